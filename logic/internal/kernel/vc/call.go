package vc

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// call hands the support of the precondition to the callee, which changes
// nothing else, and takes back the support of the postcondition.
func (g *generator) call(c fl.Call) {
	callee, args := g.Index.Proc(c.Proc), g.values(c.Args)
	before := encode.Bind(g.Heap, callee.Params, args)
	given := g.handOver(c, callee, before)
	g.descend(c, before)

	since, called := g.Clock(), g.at
	g.Heap = g.Havoc(g.Heap, callee.Effects, g.bounds(c, c.Site, callee.Effects, given.Whole()))
	g.overwrite(given.Spots, callee.Effects)
	g.callees = defs.AddNew(g.callees, callee.Name)
	for _, v := range c.Results {
		result := g.Fresh(v.Name, v.Sort)
		args = append(args, result)
		g.set(v, result)
	}
	after := encode.Bind(g.Heap, slices.Concat(callee.Params, callee.Results), args)
	back := g.suppose(fl.Conjoin(callee.Post), encode.Env{State: after, Old: before})
	g.trust(callee.Name, encode.Env{State: after, Old: before})
	g.takeBack(callee, given.Support, back.Support, since)
	// Nothing checks a trusted postcondition. A plain false says that the call does not return.
	if _, plain := fl.Conjoin(callee.Post).(fl.BoolLit); callee.Trusted && !plain {
		g.Premises = append(g.Premises, Premise{Category: fl.CatPost, Pos: c.Site.Pos, Callee: callee.Name, before: called, after: g.at})
	}
}

// handOver checks the callee's precondition, and that all it reads is the caller's to give.
func (g *generator) handOver(c fl.Call, callee *defs.Proc, before encode.State) encode.Value {
	where := " at this call of " + callee.Name.From(g.Index.Program.Pkg) + via(c.Site)
	check := Check{Category: fl.CatPre, Pos: c.Site.Pos}
	speaker := g.speaker().With(callee.Params, c.Args).Inside(fl.Conjoin(callee.Pre))
	given := g.establish(fl.Conjoin(callee.Pre), encode.Env{State: before, Old: before}, check, speaker, "precondition", where)
	check.Fault = "the precondition may read a node that is not owned" + where
	g.check(g.And(g.Subset(given.Support, g.owned), g.mayPass(given)), check)
	switch effects := callee.Effects; {
	case len(effects.Writes) > 0 || effects.Frees:
		g.confine(given.Support, c.Site, "a node is passed to "+callee.Name.Local+" to change")
	case len(effects.Lax) > 0:
		for _, l := range g.within {
			g.guess(l.confined(), c.Site.Pos, g.stays(l, given.Support))
		}
	}
	return given
}

// takeBack works out what is owned after a call.
func (g *generator) takeBack(callee *defs.Proc, given, back *term.Term, since int) {
	effects := callee.Effects
	if callee.Mode == fl.Heapless {
		g.owned = g.Minus(g.owned, given)
		return
	}
	if effects.Bears() {
		g.assume(g.exist(back))
	}
	switch {
	case effects.Frees:
		g.assume(g.oldOrNew(back, given, since))
		g.owned = g.Nodes(g.Minus(g.owned, given), back)
	case effects.None() || g.droppable(callee, g.Nil()).Op != term.False:
		g.assume(g.oldOrNew(back, given, since))
		if !effects.None() {
			g.assume(g.Forall(given, func(u *term.Term) *term.Term { return g.Or(g.Mem(u, back), g.droppable(callee, u)) }))
		}
		if effects.Bears() {
			g.owned = g.Nodes(g.owned, back)
		}
	case !effects.Bears():
		g.assume(g.Equal(back, given))
		if g.owned == given { // then the next call's precondition is often owned by its very form
			g.owned = back
		}
	default:
		g.assume(g.oldOrNew(back, given, since), g.Subset(given, back))
		if g.owned == given {
			g.owned = g.Nodes()
		}
		g.owned = g.Nodes(g.owned, back)
	}
}

// oldOrNew says that each of the nodes is in old, or was born after since.
func (g *generator) oldOrNew(nodes, old *term.Term, since int) *term.Term {
	if since == g.Clock() {
		return g.Subset(nodes, old)
	}
	return g.Forall(nodes, func(u *term.Term) *term.Term { return g.Or(g.Mem(u, old), g.BornAfter(u, since)) })
}
