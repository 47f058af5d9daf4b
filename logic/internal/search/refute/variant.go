package refute

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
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
