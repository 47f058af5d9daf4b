package defs

import "slices"

// reach returns the procedures that p leads to by one or more calls. It goes on
// only from those that pass.
func (p *Proc) reach(pass func(*Proc) bool) []*Proc {
	reached := slices.Clone(p.Callees)
	for i := 0; i < len(reached); i++ {
		if pass(reached[i]) {
			reached = AddNew(reached, reached[i].Callees...)
		}
	}
	return reached
}

// Cycle returns the procedures that p leads to and that lead back to it, in the order
// of the program. It has none unless p is recursive.
func (ix *Index) Cycle(p *Proc) []*Proc {
	all := func(*Proc) bool { return true }
	reached := p.reach(all)
	if !slices.Contains(reached, p) {
		return nil
	}
	var cycle []*Proc
	for i := range ix.Program.Procs {
		q := ix.Proc(ix.Program.Procs[i].Name)
		if slices.Contains(reached, q) && slices.Contains(q.reach(all), p) {
			cycle = append(cycle, q)
		}
	}
	return cycle
}

// Vouches reports whether callers may take p to end, as they take its postcondition to hold.
func (p *Proc) Vouches() bool { return p.Trusted || p.Terminates }

// Awaited returns p, and then the procedures that must be shown to end if p is to. Those
// that vouch for themselves are left out, with all that lies behind them.
func (p *Proc) Awaited() []*Proc {
	reached := p.reach(func(q *Proc) bool { return !q.Vouches() })
	return AddNew([]*Proc{p}, slices.DeleteFunc(reached, (*Proc).Vouches)...)
}
