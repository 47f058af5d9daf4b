package refute

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
	"github.com/flvet/flvet/logic/internal/words"
)

// Variant returns the target for a changed copy of one of the program's procedures.
// Calls, even its own, go to the original.
func (r *Refuter) Variant(proc fl.Proc) Target {
	return Target{refuter: r, routine: r.program().Compile(&proc)}
}

// Promises reports what a glance at small inputs says about one more postcondition for proc.
func (r *Refuter) Promises(proc fl.Proc, claim fl.Expr) Fate {
	return r.try(r.promising(proc, claim), glance)
}

// Breaks searches longer, and reports whether proc fails with one more postcondition.
func (r *Refuter) Breaks(proc fl.Proc, claim fl.Expr) bool {
	routine := r.promising(proc, claim)
	return r.try(routine, quick) == Refuted || r.try(routine, saplings) == Refuted
}

func (r *Refuter) promising(proc fl.Proc, claim fl.Expr) *concrete.Routine {
	proc.Post = append(slices.Clip(proc.Post), fl.Clause{Expr: claim})
	if proc.Mode == fl.Exact {
		proc.Mode = fl.Relaxed // a leak has no bearing on the claim
	}
	return r.Variant(proc).routine
}

// A Sight says how much a search for a failing input can see.
type Sight uint8

// The sights.
const (
	Clear    Sight = iota // it runs the code to the end
	Hindered              // some runs stop at a value or a call that is unknown
	NoInput               // it finds no input on which to run the code
)

// Sight searches briefly, to find out what it means that no failing input was found.
func (t Target) Sight() Sight {
	if t.routine == nil {
		return NoInput
	}
	s := t.refuter.newSearch(t.routine, nil)
	defer s.release()
	s.find(concrete.Violated, quick)
	switch {
	case s.hindered:
		return Hindered
	case s.passed:
		return Clear
	}
	return NoInput
}

// forgotten returns the postcondition that would hand back some leaked nodes, if the
// function seems to keep what its precondition says of them.
func (s scene) forgotten(leaked concrete.Nodes) string {
	proc := *s.routine.Proc
	var kept []fl.Expr
	for _, c := range words.Conjuncts(fl.Conjoin(proc.Pre)) {
		if !isDescription(c) {
			continue
		}
		reads := fl.Unary{Op: fl.Sp, X: c}
		before := fl.Unary{Op: fl.Old, X: reads}
		given, claim := s.nodesOf(before), c
		// A structure that has lost a node, or of which the rest is returned, is a sign of a
		// removal, and so of a missing free, unless the function hands back nothing at all.
		if len(proc.Post)+len(proc.Results) > 0 {
			whole := fl.Binary{Op: fl.And, X: c, Y: fl.Binary{Op: fl.Le, X: before, Y: reads}}
			claim = fl.Binary{Op: fl.Star, X: s.aboutResults(), Y: whole}
		}
		if given&leaked != 0 && s.refuter.Promises(proc, claim) == Survived {
			kept = append(kept, c)
			leaked &^= given
		}
	}
	if leaked != 0 {
		return ""
	}
	clause := kept[0]
	for _, c := range kept[1:] {
		clause = fl.Binary{Op: fl.And, X: clause, Y: c}
	}
	return s.Expr(clause).String()
}

// aboutResults returns what the postcondition says of the pointers that are returned.
func (s scene) aboutResults() fl.Expr {
	var clauses []fl.Clause
	for _, c := range words.Conjuncts(fl.Conjoin(s.routine.Proc.Post)) {
		describes := func(v fl.Var) bool { return v.Sort.Kind == fl.Ref && words.Mentions(c, v) }
		if isDescription(c) && slices.ContainsFunc(s.routine.Proc.Results, describes) {
			clauses = append(clauses, fl.Clause{Expr: c})
		}
	}
	return fl.Conjoin(clauses)
}

// isDescription reports whether a conjunct is of a kind that is there to own nodes.
func isDescription(c fl.Expr) bool {
	u, _ := unbound(c).(fl.Unary)
	_, isApply := unbound(c).(fl.Apply)
	return isApply || u.Op == fl.Own
}

func (s scene) nodesOf(set fl.Expr) (nodes concrete.Nodes) {
	for r := range s.m.Given.All() {
		if s.m.Eval(fl.Binary{Op: fl.In, X: s.m.Constant(r.Value(), fl.Sort{Kind: fl.Ref}), Y: set}).True() {
			nodes |= 1 << r
		}
	}
	return nodes
}
