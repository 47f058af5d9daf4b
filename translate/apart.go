package translate

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// keepPartsApart returns the precondition that a function leaves unsaid: no parameter is a
// struct that another holds by value. Its body may assume that, and its callers prove it.
// A contract that mentions the address of such a struct speaks for itself.
func keepPartsApart(m *model.Model, proc *fl.Proc) []fl.Clause {
	mentioned := map[fl.Part]bool{}
	fl.Walk(fl.Conjoin(slices.Concat(proc.Pre, proc.Post)), func(e fl.Expr) {
		inner, ok := e.(fl.Inner)
		if ok && !inner.Reads {
			mentioned[inner.Part] = true
		}
	})
	var clauses []fl.Clause
	for _, holder := range proc.Params {
		for _, inner := range attachedParts(m, holder) {
			for _, p := range proc.Params {
				if p.Sort.Node != inner.Part.Node || mentioned[inner.Part] {
					continue
				}
				absent := fl.Binary{Op: fl.Eq, X: p, Y: model.Zero(p.Sort)}
				apart := fl.Binary{Op: fl.Or, X: absent, Y: fl.Binary{Op: fl.Ne, X: p, Y: inner}}
				clauses = append(clauses, fl.Clause{Pos: proc.Pos, Expr: apart})
			}
		}
	}
	return clauses
}

// attachedParts returns the addresses of the attached parts of a node, at any depth.
func attachedParts(m *model.Model, node fl.Expr) []fl.Inner {
	var parts []fl.Inner
	for _, part := range m.Node(node.Type().Node).Parts {
		if part.Attached {
			inner := fl.Inner{X: node, Part: part}
			parts = append(append(parts, inner), attachedParts(m, inner)...)
		}
	}
	return parts
}
