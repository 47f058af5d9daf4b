package translate

import (
	"iter"
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// strongestFact returns the strongest fact about functions that e states, also in the
// definitions that it leads to, or "".
func (t *translator) strongestFact(e fl.Expr) fl.Notation {
	need := needsOf(e)
	for before := 0; need.size() > before; {
		before = need.size()
		for _, u := range append(slices.Clip(t.out.imports), t.out.own) {
			for _, d := range u.Defs {
				if need.defs[d.Name] {
					need.add(needsOf(d.Body))
				}
			}
		}
	}
	return strongestOf(maps.Keys(need.defs))
}

// statedFact returns the strongest fact about functions that the definitions and contracts
// checked so far state, or those of an import. An import that calls a function states one too.
func (t *translator) statedFact() fl.Notation {
	all := slices.Clone(t.Model.Declarations().Notations)
	for _, u := range t.out.imports {
		all = append(all, u.Memory.Notations...)
	}
	var names []fl.Name
	for _, d := range all {
		names = append(names, d.Name)
	}
	return strongestOf(slices.Values(names))
}

func strongestOf(names iter.Seq[fl.Name]) (strongest fl.Notation) {
	for name := range names {
		if slices.Index(fl.Facts, name.Notation()) > slices.Index(fl.Facts, strongest) {
			strongest = name.Notation()
		}
	}
	return strongest
}
