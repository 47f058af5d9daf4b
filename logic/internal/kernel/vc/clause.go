package vc

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
	"github.com/flvet/flvet/logic/internal/words"
)

// truth says that a clause holds: it is true, and does not read nil.
func (g *generator) truth(v encode.Value) *term.Term {
	return g.And(g.MarkReads(v.Support), v.Term, g.Not(g.Mem(g.Nil(), v.Support)))
}

// suppose assumes that the clause e holds.
func (g *generator) suppose(e fl.Expr, env encode.Env) encode.Value {
	v := g.Eval(e, env)
	g.assume(g.Focus(v.Term, false), g.truth(v))
	return v
}

// establish checks that the clause e holds, a conjunct at a time. A fault reads
// as noun, the conjunct, and where.
func (g *generator) establish(e fl.Expr, env encode.Env, c Check, speaker words.Speaker, noun, where string) encode.Value {
	v := g.Eval(e, env)
	g.assume(g.Focus(v.Term, true), g.MarkReads(v.Support))
	check := func(claim *term.Term, fault string) {
		c.Fault = fault
		g.check(claim, c)
	}
	g.conjuncts(e, env, func(e fl.Expr, env encode.Env) {
		c.Conjunct = e
		fault := noun + " " + speaker.Say(e) + " may not hold" + where
		when, claim := g.unlessNil(e, env)
		g.parts(claim, env, func(d *defs.Def, part fl.Expr, env encode.Env) {
			inside := speaker.With(d.Params, fl.Operands(claim)).Inside(d.Body)
			check(g.Implies(when, g.Eval(part, env).Term), fault+", for lack of "+inside.Say(part))
		})
		check(g.Eval(e, env).Term, fault)
	})
	c.Conjunct = nil
	c.Fault = "the " + noun + " may read through nil" + where
	g.check(g.truth(v), c)
	return v
}

// unlessNil takes apart "result != nil ==> claim", as a type's invariant has it, so that the
// parts of the claim can be named. Any other clause is claimed always.
func (g *generator) unlessNil(e fl.Expr, env encode.Env) (when *term.Term, claim fl.Expr) {
	if rule, ok := e.(fl.Binary); ok && rule.Op == fl.Implies {
		tested, _ := defs.NonNil(rule.X)
		if v, ok := tested.(fl.Var); ok && slices.Contains(g.proc.Results, v) {
			return g.Eval(rule.X, env).Term, rule.Y
		}
	}
	return g.Bool(true), e
}

// speaker returns the words of the procedure's own clauses.
func (g *generator) speaker() words.Speaker { return words.Speaker{Pkg: g.Index.Program.Pkg} }

// conjuncts visits the pieces of e that must all be true, smallest first.
func (g *generator) conjuncts(e fl.Expr, env encode.Env, visit func(fl.Expr, encode.Env)) {
	switch x := e.(type) {
	case fl.Let:
		g.conjuncts(x.Body, g.Let(x, env), visit)
		return
	case fl.Binary:
		if x.Op == fl.And || x.Op == fl.Star || x.Op == fl.Same {
			g.conjuncts(x.X, env, visit)
			g.conjuncts(x.Y, env, visit)
		}
		if x.Op == fl.And {
			return
		}
	}
	visit(e, env)
}

// parts visits the conjuncts of the definition that e applies, if it is one that
// is not recursive and has several.
func (g *generator) parts(e fl.Expr, env encode.Env, visit func(*defs.Def, fl.Expr, encode.Env)) {
	app, ok := e.(fl.Apply)
	if !ok || g.Index.Def(app.Def).Group.Recursive {
		return
	}
	d, args := g.Index.Def(app.Def), make([]*term.Term, len(app.Args))
	for i, x := range app.Args {
		args[i] = g.Eval(x, env).Term
	}
	inside, n := encode.Env{State: encode.Bind(env.Heap, d.Params, args)}, 0
	if g.conjuncts(d.Body, inside, func(fl.Expr, encode.Env) { n++ }); n > 1 {
		g.conjuncts(d.Body, inside, func(part fl.Expr, env encode.Env) { visit(d, part, env) })
	}
}
