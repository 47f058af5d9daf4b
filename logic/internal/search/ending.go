package search

import (
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
	"github.com/flvet/flvet/logic/internal/memo"
	"github.com/flvet/flvet/logic/internal/search/measure"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

// endings holds the work on termination, which procedures share: each needs that of the
// callees that do not claim to end, and of its whole recursion.
type endings struct {
	awaited map[*defs.Proc]bool // the procedures that some claim needs measures for

	contracts  memo.Table[*defs.Proc, Outcome]
	loops      memo.Table[*defs.Proc, ending]
	recursions memo.Table[*defs.Proc, ending] // by the first of the cycle
	glances    memo.Table[*defs.Proc, *refute.Refutation]
}

// An ending is what was found for the loops of a procedure, or for a recursion.
type ending struct {
	descents []*kernel.Descent
	open     []int // the heads of the loops that have no measure
	failed   bool
}

func (e *ending) add(more ending) {
	e.descents = append(e.descents, more.descents...)
	e.failed = e.failed || more.failed
}

func awaited(ix *defs.Index) map[*defs.Proc]bool {
	all := map[*defs.Proc]bool{}
	for _, proc := range ix.Program.Procs {
		if !proc.Terminates || proc.Name.Pkg != ix.Program.Pkg {
			continue
		}
		for _, p := range ix.Proc(proc.Name).Awaited() {
			all[p] = true
			for _, member := range ix.Cycle(p) {
				all[member] = true
			}
		}
	}
	return all
}

// Proc checks a procedure against its contract and then, if it claims to, that it ends.
func (p *Prover) Proc(proc *defs.Proc) Outcome {
	if !p.awaited[proc] {
		return p.contract(proc)
	}
	o := p.keptContract(proc)
	if !proc.Terminates || proc.Trusted || o.failed() {
		return o
	}
	return guard(proc.Name, proc.Pos, func() Outcome { return p.ends(proc, o) })
}

func (p *Prover) keptContract(proc *defs.Proc) Outcome {
	return p.contracts.Get(proc, func() Outcome { return p.contract(proc) })
}

// ends adds to the outcome of a contract that is proved.
func (p *Prover) ends(proc *defs.Proc, o Outcome) Outcome {
	var all ending
	var culprit *defs.Proc
	for _, q := range proc.Awaited() {
		all.add(p.loopsOf(q))
		all.add(p.recursionOf(q))
		if all.failed || len(q.Blocks) == 0 {
			culprit = q
			break
		}
	}
	o.Certificate = p.kernel.Ends(o.Certificate, all.descents)
	if culprit == nil {
		return o
	}
	if o.Refutation = p.runsForever(proc); o.Refutation == nil {
		o.Refutation = p.runsForeverAtLength(proc)
	}
	if o.Refutation == nil {
		o.Faults = p.endless(proc, culprit)
	}
	return o
}

// runsForever looks briefly for an input on which proc does.
func (p *Prover) runsForever(proc *defs.Proc) *refute.Refutation {
	if !proc.Terminates {
		return nil
	}
	return p.glances.Get(proc, p.refuter.Proc(proc.Name).Quick)
}

func (p *Prover) runsForeverAtLength(proc *defs.Proc) *refute.Refutation {
	found, err := p.refuter.Proc(proc.Name).Repeating(p.solve)
	if err != nil {
		p.kernel.Fail(err)
	}
	return found
}

// endless says why proc is not known to end. The culprit is proc, or one that it awaits.
func (p *Prover) endless(proc, culprit *defs.Proc) []Fault {
	fault := func(pos fl.Pos, text string) Fault {
		return Fault{Category: fl.CatEndless, Pos: pos, Message: "not proved: " + text}
	}
	if culprit != proc {
		call := p.callOf(proc, func(q *defs.Proc) bool { return !q.Vouches() && slices.Contains(q.Awaited(), culprit) })
		callee, last := call.Proc.From(proc.Name.Pkg), culprit.Name.From(proc.Name.Pkg)
		text := callee + " is not known to end"
		if call.Proc != culprit.Name {
			text += ", because " + last + " is not"
		}
		return []Fault{fault(call.Site.Pos, text+"; add //@terminates to the contract of "+last)}
	}
	var faults []Fault
	for _, head := range p.loopsOf(proc).open {
		faults = append(faults, fault(proc.Blocks[head].Loop.Pos, loopMayNotEnd(proc.Blocks[head].Loop)))
	}
	if cycle := p.Index.Cycle(proc); p.recursionOf(proc).failed {
		call := p.callOf(proc, func(q *defs.Proc) bool { return slices.Contains(cycle, q) })
		text := "the recursion through " + call.Proc.Local + " may not end; no measure was found, so give one with //@decreases"
		if len(proc.Decreases) > 0 {
			text = "the recursion through " + call.Proc.Local + " may not end; " + mayNotDecrease(proc.Decreases)
		}
		faults = append(faults, fault(call.Site.Pos, text))
	}
	return faults
}

func loopMayNotEnd(l *fl.Loop) string {
	switch {
	case len(l.Decreases) > 0:
		return "this loop may not end; " + mayNotDecrease(l.Decreases)
	case l.Over != nil:
		return "this range may not end; a function that it calls may add keys to the map, unless the precondition owns that"
	case l.Via != "":
		return "a loop in " + l.Via + " may not end; no measure was found, so give that function a contract, and the loop a //@decreases"
	}
	return "this loop may not end; no measure was found, so give one with //@decreases"
}

func mayNotDecrease(written []fl.Clause) string {
	text := "its measure " + measure.Text(measure.Written(written)) + " may not get smaller"
	if slices.ContainsFunc(written, func(c fl.Clause) bool { return c.Expr.Type().Kind == fl.Int }) {
		text += ", or may be negative"
	}
	return text
}

// callOf returns the first call in proc of a procedure that is wanted.
func (p *Prover) callOf(proc *defs.Proc, wanted func(*defs.Proc) bool) fl.Call {
	for _, b := range proc.Blocks {
		for _, c := range b.Cmds {
			if call, ok := c.(fl.Call); ok && wanted(p.Index.Proc(call.Proc)) {
				return call
			}
		}
	}
	panic("a callee is never called")
}

// heads returns those of the loops of proc, in order.
func heads(proc *defs.Proc) []int { return slices.Sorted(maps.Keys(vc.Bodies(proc.Blocks))) }
