package suggest

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/internal/hook"
)

// A guess is a clause that a contract may get.
type guess struct {
	clause
	group string // of the guesses of one group, only the first that holds is kept

	seen   int
	failed bool
	reads  int  // the sizes of its supports, added up
	misses bool // the function touched a node that it does not read
}

// guesses holds those of one function, the strongest first.
type guesses []*guess

func (gs *guesses) add(keyword, group, format string, args ...any) *guess {
	g := &guess{clause: clause{keyword: keyword, text: fmt.Sprintf(format, args...), optional: true}, group: group}
	*gs = append(*gs, g)
	return g
}

func (gs *guesses) pre(group, format string, args ...any)  { gs.add("pre", group, format, args...) }
func (gs *guesses) post(group, format string, args ...any) { gs.add("post", group, format, args...) }

func (g *guess) stands() bool { return !g.failed && !g.dropped }

// standing returns the first guess of each group that held at all the calls, if there were any.
func (gs guesses) standing() (clauses []*clause) {
	taken := map[string]bool{}
	for _, g := range gs {
		if g.stands() && g.seen > 0 && !taken[g.group] {
			clauses = append(clauses, &g.clause)
			taken[g.group] = g.group != ""
		}
	}
	return clauses
}

// try evaluates guesses at each call that the runs make. It counts only the steps that
// keep the invariant, so that a contract tells how a function is meant to behave.
func (d *draft) try(all map[*function]guesses) error {
	s, byClause := d.pkg.probeSheet(), map[*clause]*guess{}
	for f, gs := range all {
		s.above[f.decl] = []*clause{always()}
		for _, g := range gs {
			s.add(f.decl, &g.clause)
			byClause[&g.clause] = g
		}
	}
	invariants := map[*container]*clause{}
	for _, c := range d.pkg.containers {
		invariants[c] = s.watch(c, c.valid(d.level))[0]
	}
	pr, err := s.probe()
	if err != nil {
		return err
	}
	wanted := func(c *clause) bool { return byClause[c] != nil && !byClause[c].failed }
	for _, c := range d.pkg.containers {
		if invariants[c].dropped {
			return &misfit{c, "its invariant cannot be written in the terms of its package"}
		}
		pr.play(c, c.starts, atLength, wanted, func(r *run, s step) bool {
			if s.Status == hook.Stuck {
				return false
			}
			if s.Status == hook.Panicked || (s.first || s.Wrote) && len(r.look(func(cl *clause) bool { return cl == invariants[c] })) == 0 {
				r.blame(s)
				return false
			}
			for call := range slices.Values(s.Calls) {
				for _, t := range call.Clauses {
					g := byClause[pr.clauses[t.Pos]]
					g.seen++
					g.reads += t.Reads.Len()
					g.failed = g.failed || !t.Holds
					g.misses = g.misses || call.Touched&^t.Reads != 0
				}
			}
			return true
		})
	}
	return nil
}
