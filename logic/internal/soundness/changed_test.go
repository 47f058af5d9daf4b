package soundness

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// changedClaims returns the lemmas and procedures that differ in the two programs.
func changedClaims(before, after *fl.Program) (names []fl.Name) {
	for _, l := range after.Lemmas {
		if !slices.ContainsFunc(before.Lemmas, func(k fl.Lemma) bool { return k.String() == l.String() }) {
			names = append(names, l.Name)
		}
	}
	for _, p := range after.Procs {
		if !slices.ContainsFunc(before.Procs, func(q fl.Proc) bool { return q.Name == p.Name && q.String() == p.String() }) {
			names = append(names, p.Name)
		}
	}
	return names
}

// withOnly returns p with only the named procedures and those that they call.
func withOnly(p *fl.Program, names []fl.Name) *fl.Program {
	names = slices.Clone(names)
	for i := 0; i < len(names); i++ { //nolint:intrange // callees are appended meanwhile
		for _, proc := range p.Procs {
			for _, b := range proc.Blocks {
				for _, c := range b.Cmds {
					if call, ok := c.(fl.Call); ok && proc.Name == names[i] && !slices.Contains(names, call.Proc) {
						names = append(names, call.Proc)
					}
				}
			}
		}
	}
	q := *p
	q.Procs = slices.DeleteFunc(slices.Clone(p.Procs), func(proc fl.Proc) bool { return !slices.Contains(names, proc.Name) })
	return &q
}
