package search

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
)

func (pr *procProof) faults(recursive bool) []Fault {
	var faults []Fault
	for _, i := range pr.books.Pending(0) {
		c := pr.last.Checks[i]
		f := Fault{c.Category, c.Pos, c.Fault}
		switch {
		case !pr.open[i]:
			f.Category, f.Message = fl.CatSolver, outOfBudget(c.Fault)
		case c.Category != fl.CatSpec && c.Category != fl.CatUnsupported:
			f.Message = notProved(c.Fault, causes(c, recursive))
		}
		// What fails at one place mostly fails for one reason.
		if !slices.ContainsFunc(faults, func(g Fault) bool { return g.Pos == f.Pos }) {
			faults = append(faults, f)
		}
	}
	return faults
}

// causes lists what may keep a true check from being proved, likeliest first.
func causes(c vc.Check, recursive bool) []string {
	var list []string
	if c.AfterLoop {
		list = append(list, "a loop invariant is too weak")
	}
	if len(c.Callees) > 0 {
		var names []string
		for _, n := range c.Callees[max(0, len(c.Callees)-3):] {
			names = append(names, n.Local)
		}
		list = append(list, "the postcondition of "+strings.Join(names, " or ")+" is too weak")
	}
	if recursive {
		list = append(list, "a lemma is missing", "it takes a larger input")
	}
	return list
}

func notProved(fault string, causes []string) string {
	if len(causes) == 0 {
		causes = []string{"it rests on arithmetic or values that flvet models loosely"}
	}
	return "not proved: " + fault + "; no small input breaks it, so probably " + strings.Join(causes[:min(2, len(causes))], ", or ")
}

func outOfBudget(fault string) string {
	return "out of budget: could not rule out that " + fault + "; raise -resource, or add an assert that splits the proof"
}
