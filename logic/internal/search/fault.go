package search

import (
	"cmp"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

// A suspect is a check that is not proved.
type suspect struct {
	vc.Check
	open bool // the solver had the budget to give up on it
	// lacks is the piece of its conjunct that is not proved, if that is known.
	lacks string
}

// faults returns the findings of a proof that has no witness. Checks mostly fail together for one
// cause, so like a refuted function it gets one, besides those that say it cannot be checked at all.
func (pr *procProof) faults(used []*defs.Def) []Fault {
	if pr.Err() != nil { // the run is void
		return nil
	}
	var faults []Fault
	var open, unanswered []suspect
	for _, i := range pr.books.Pending(0) {
		c := pr.last.Checks[i]
		switch {
		case slices.ContainsFunc(faults, func(f Fault) bool { return f.Pos == c.Pos }):
		case !pr.open[i]:
			unanswered = append(unanswered, suspect{Check: c})
		case c.Category == fl.CatSpec, c.Category == fl.CatUnsupported:
			faults = append(faults, Fault{Category: c.Category, Pos: c.Pos, Message: c.Fault})
		default:
			open = append(open, suspect{Check: c, open: true})
		}
	}
	if len(open) == 0 && len(faults) > 0 {
		return faults
	}
	if suspects := append(open, unanswered...); len(suspects) > 0 {
		faults = append(faults, pr.inquire(used, suspects))
	}
	return faults
}

// lackOf brings in the piece of a conjunct that is at fault.
const lackOf = ", for lack of "

// because returns the finding for a check whose cause is known. It is reported at pos, unless that is 0.
func (s suspect) because(pos fl.Pos, cause string) *Fault {
	if s.lacks != "" {
		s.Fault += lackOf + s.lacks
	}
	f := &Fault{Category: s.Category, Pos: cmp.Or(pos, s.Pos), Message: notProved(s.Fault, cause)}
	if f.Pos != s.Pos {
		f.Origin = s.Pos
	}
	return f
}

func notProved(fault, cause string) string { return "not proved: " + fault + "; " + cause }

func outOfBudget(fault, cure string) string {
	return "out of budget: could not rule out that " + fault + "; raise -resource, or " + cure
}

// exhausted returns the finding for a check that the solver had too little budget for.
func (s suspect) exhausted() *Fault {
	return &Fault{Category: fl.CatSolver, Pos: s.Pos, Message: outOfBudget(s.Fault, "add an assert that splits the proof")}
}

// unrefuted begins a guess at a cause, with what the search for a failing input has shown.
func unrefuted(sight refute.Sight) string {
	switch sight {
	case refute.Hindered:
		return "it may be false, since flvet could not run every case to look for a failing input, or "
	case refute.NoInput:
		return "it may be false, since flvet found no small input to try, or "
	}
	return "no small input breaks it, so "
}
