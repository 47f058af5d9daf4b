package search

import (
	"reflect"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
	"github.com/flvet/flvet/logic/internal/search/measure"
)

// A recursion is the work on the measures of a cycle of procedures.
type recursion struct {
	members  []*shrinker
	promises map[fl.Name][]fl.Expr // of the callees that give them their arguments
	kept     []*kernel.Descent     // the proofs of those
}

// recursionOf finds measures for the recursion that proc is a part of.
func (p *Prover) recursionOf(proc *defs.Proc) ending {
	cycle := p.Index.Cycle(proc)
	if len(cycle) == 0 {
		return ending{}
	}
	return p.recursions.Get(cycle[0], func() ending {
		descents := p.proveRecursion(cycle)
		return ending{descents: descents, failed: descents == nil}
	})
}

func (p *Prover) proveRecursion(cycle []*defs.Proc) []*kernel.Descent {
	r := &recursion{promises: map[fl.Name][]fl.Expr{}}
	for _, member := range cycle {
		r.members = append(r.members, p.shrinker(member))
	}
	choices := measure.OfCycle(p.Index, cycle)
	if slices.Contains(r.members, nil) || len(choices) == 0 {
		return nil
	}
	if descents := r.descend(choices[0], helps[0]); descents != nil {
		return descents
	}
	if slices.ContainsFunc(cycle, func(q *defs.Proc) bool { return p.runsForever(q) != nil }) {
		return nil
	}
	for _, callee := range measure.Suppliers(p.Index, cycle) {
		r.sound(p.shrinker(callee))
	}
	for _, h := range helps {
		for _, choice := range choices {
			if descents := r.descend(choice, h); descents != nil {
				return append(descents, r.kept...)
			}
		}
	}
	return nil
}

// sound finds out what a callee can promise. It drops the guesses that fail until the rest stand together.
func (r *recursion) sound(callee *shrinker) {
	if callee == nil {
		return
	}
	promises := measure.Promises(callee.Index, callee.proc)
	for n := len(promises) + 1; 0 < len(promises) && len(promises) < n; {
		n = len(promises)
		d := callee.try(vc.Measures{Promises: map[fl.Name][]fl.Expr{callee.name: promises}}, helps[0])
		if d == nil {
			return
		}
		if proved(d) {
			r.promises[callee.name], r.kept = promises, append(r.kept, d)
			return
		}
		promises = slices.DeleteFunc(promises, func(e fl.Expr) bool {
			others := func(check int) bool { return !reflect.DeepEqual(d.Checks[check].Conjunct, e) }
			return d.Prove(slices.DeleteFunc(d.Pending(), others)) != solver.Unsat
		})
	}
}

// descend tries a choice of measures. Where they stay the same from one procedure to another,
// it tries them again with a rank for each.
func (r *recursion) descend(choice measure.Choice, h help) []*kernel.Descent {
	descents, level := r.descendOnce(choice, h)
	if len(level) == 0 {
		return descents
	}
	ranked := choice.Ranked(level)
	if ranked == nil {
		return nil
	}
	descents, _ = r.descendOnce(ranked, h)
	return descents
}

// descendOnce returns a proved descent for each member, or else the calls at which there is none.
func (r *recursion) descendOnce(choice measure.Choice, h help) (descents []*kernel.Descent, level []measure.Call) {
	for _, s := range r.members {
		m := vc.Measures{Procs: choice, Promises: r.promises}
		d := s.try(m, h)
		if d == nil && len(r.members) > 1 { // the help may be for the others
			d = s.try(m, helps[0])
		}
		if d == nil {
			return nil, nil
		}
		for _, check := range d.Pending() {
			if len(r.members) == 1 || d.Prove([]int{check}) != solver.Unsat {
				level = append(level, measure.Call{From: s.name, To: d.Checks[check].Enters})
			}
		}
		descents = append(descents, d)
	}
	if len(level) > 0 {
		return nil, level
	}
	return descents, nil
}
