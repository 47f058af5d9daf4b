package guess

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// orders returns the facts that make the functions which a claim calls into orders. A claim
// that takes transitivity is false without them.
func (g *guesser) orders(claim fl.Expr) []fl.Expr {
	order := g.notation(fl.NoteOrder)
	if order == nil {
		order = g.notation(fl.NoteTotalOrder)
	}
	if order == nil {
		return nil
	}
	var facts []fl.Expr
	fl.Walk(claim, func(e fl.Expr) {
		call, ok := e.(fl.Apply)
		if !ok || call.Def.Notation() != fl.NoteCall {
			return
		}
		fact := fl.Apply{Def: order.Name, Args: call.Args[:1], Result: truth}
		if !slices.ContainsFunc(facts, func(known fl.Expr) bool { return same(known, fact) }) {
			facts = append(facts, fact)
		}
	})
	return facts
}

// notation returns the program's definition for a notation, or nil if it does not use that.
func (g *guesser) notation(n fl.Notation) *defs.Def {
	for _, d := range g.kernel.Index.Defs {
		if d.Name.Notation() == n {
			return d
		}
	}
	return nil
}
