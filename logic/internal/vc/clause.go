package vc

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/encode"
	"github.com/flvet/flvet/logic/internal/term"
)

// truth says that a clause holds: it is true, and does not read nil.
func (g *generator) truth(v encode.Value) *term.Term {
	return g.And(g.MarkReads(v.Support), v.Term, g.Not(g.Mem(g.Nil(), v.Support)))
}

// suppose assumes that the clause e holds.
func (g *generator) suppose(e fl.Expr, env encode.Env) encode.Value {
	v := g.Eval(e, env)
	g.assume(g.truth(v))
	return v
}

// establish checks that the clause e holds, a conjunct at a time. A fault reads
// as noun, the conjunct, and where.
func (g *generator) establish(e fl.Expr, env encode.Env, c Check, noun, where string) encode.Value {
	v := g.Eval(e, env)
	g.assume(g.MarkReads(v.Support))
	conjuncts(e, func(e fl.Expr) fl.Expr { return e }, func(shown, scoped fl.Expr) {
		c.Fault = noun + " " + shown.String() + " may not hold" + where
		g.check(g.Eval(scoped, env).Term, c)
	})
	c.Fault = "the " + noun + " may read through nil" + where
	g.check(g.truth(v), c)
	return v
}

// conjuncts visits the parts of e that must all be true, smallest first, each as
// it is shown and with the bindings around it that scope adds.
func conjuncts(e fl.Expr, scope func(fl.Expr) fl.Expr, visit func(shown, scoped fl.Expr)) {
	switch x := e.(type) {
	case fl.Let:
		conjuncts(x.Body, func(body fl.Expr) fl.Expr { return scope(fl.Let{Var: x.Var, Value: x.Value, Body: body}) }, visit)
		return
	case fl.Binary:
		if x.Op == fl.And || x.Op == fl.Star || x.Op == fl.Same {
			conjuncts(x.X, scope, visit)
			conjuncts(x.Y, scope, visit)
		}
		if x.Op == fl.And {
			return
		}
	}
	visit(e, scope(e))
}
