package logic

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// listAssumptions fills in what each procedure's verdict rests on: what it and
// all that it calls take for granted.
func listAssumptions(ix *defs.Index, results []Result) {
	failed := map[fl.Name]bool{}
	for _, r := range results {
		failed[r.Name] = len(r.Failures) > 0
	}
	for i := range results {
		r, self := &results[i], ix.Proc(results[i].Name)
		seen := map[*defs.Proc]bool{self: true}
		for work := []*defs.Proc{self}; len(work) > 0; work = work[1:] {
			p, prefix := work[0], ""
			if p != self {
				prefix = "in " + p.Name.Local + ": "
			}
			for _, a := range p.Assumptions {
				r.Assumptions = defs.AddNew(r.Assumptions, prefix+a)
			}
			if p.Trusted {
				r.Assumptions = defs.AddNew(r.Assumptions, p.Name.Local+" is trusted")
			} else if p != self && (failed[p.Name] || len(p.Blocks) == 0) {
				r.Assumptions = defs.AddNew(r.Assumptions, p.Name.Local+" keeps its contract, which is not proved")
			}
			for _, callee := range p.Callees {
				if !seen[callee] {
					seen[callee], work = true, append(work, callee)
				}
			}
		}
	}
}
