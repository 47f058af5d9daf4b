package refute

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// within puts e in the scope of lets, the outermost first.
func within(lets []fl.Let, e fl.Expr) fl.Expr {
	for _, let := range slices.Backward(lets) {
		if mentions(e, let.Var) {
			e = fl.Let{Var: let.Var, Value: let.Value, Body: e}
		}
	}
	return e
}

func mentions(e fl.Expr, v fl.Var) (found bool) {
	fl.Walk(e, func(e fl.Expr) {
		w, ok := e.(fl.Var)
		found = found || ok && w == v
	})
	return found
}

// unbound returns e without the Lets around it.
func unbound(e fl.Expr) fl.Expr {
	if let, ok := e.(fl.Let); ok {
		return unbound(let.Body)
	}
	return e
}

// substitute replaces vars by values in e.
func substitute(e fl.Expr, vars []fl.Var, values []fl.Expr) fl.Expr {
	if v, ok := e.(fl.Var); ok {
		if i := slices.Index(vars, v); i >= 0 {
			return values[i]
		}
	}
	return fl.Map(e, func(x fl.Expr) fl.Expr { return substitute(x, vars, values) })
}

// fails reports whether e is false or, in a clause, reads nil.
func (s scene) fails(e fl.Expr) bool {
	return s.m.Eval(e).False() || s.m.Failure.Category != fl.CatLemma && s.readsNil(e)
}

func (s scene) readsNil(e fl.Expr) bool {
	return s.m.Eval(fl.Binary{Op: fl.In, X: fl.Nil{}, Y: fl.Unary{Op: fl.Sp, X: e}}).True()
}

// falseConjunct returns the first conjunct of e that fails, under the Lets that
// it needs. In a lemma, that is a conjunct of the conclusion.
func (s scene) falseConjunct(e fl.Expr) fl.Expr {
	var lets []fl.Let
	for {
		var parts []fl.Expr
		switch e := e.(type) {
		case fl.Let:
			lets, parts = append(lets, e), []fl.Expr{e.Body}
		case fl.Binary:
			if e.Op == fl.And || e.Op == fl.Star || e.Op == fl.Same {
				parts = []fl.Expr{e.X, e.Y}
			} else if e.Op == fl.Implies && s.m.Failure.Category == fl.CatLemma {
				parts = []fl.Expr{e.Y}
			}
		}
		i := slices.IndexFunc(parts, func(part fl.Expr) bool { return s.fails(within(lets, part)) })
		if i < 0 {
			return within(lets, e)
		}
		e = parts[i]
	}
}
