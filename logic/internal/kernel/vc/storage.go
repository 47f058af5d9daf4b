package vc

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Confined is the guess that a procedure's lax stores go only to the nodes that it was
// given, and to new ones. Its own proof never assumes that; its callers' may.
const Confined Guess = -1

// laxStore notes that nodes are written without being owned. Whether they lie in the
// footprint of the procedure, and of each loop around, is left to a guess.
func (g *generator) laxStore(at encode.Spot, site fl.Site) {
	harmless := g.Or(g.IsNil(at.Node), g.BornAfter(at.Node, 0))
	g.guess(Confined, site.Pos, g.Or(harmless, g.Mem(at.Node, g.given.Whole()), g.wasGiven(at)))
	for _, l := range g.within {
		g.guess(l.confined(), site.Pos, g.Or(g.IsNil(at.Node), g.stays(l, g.Nodes(at.Node))))
	}
}

// guess checks a claim aside, so that the rest of the path does not assume it.
func (g *generator) guess(guess Guess, pos fl.Pos, claim *term.Term) {
	here := g.state
	g.state = here.clone()
	g.check(claim, Check{Category: fl.CatInv, Pos: pos, Fault: "a guess about a support may be wrong", Guess: guess})
	g.state = here
}

// strays returns the fields that c may write in any node at all.
func (g *generator) strays(c fl.Cmd) []fl.Field {
	switch c := c.(type) {
	case fl.Disturb:
		return c.Fields
	case fl.Call:
		if !g.Confined[c.Proc] {
			return g.Index.Proc(c.Proc).Effects.Lax
		}
	}
	return nil
}

// bounds returns those of a command with the given footprint.
func (g *generator) bounds(c fl.Cmd, site fl.Site, effects defs.Effects, footprint *term.Term) encode.Bounds {
	b := encode.Bounds{Footprint: footprint, Strays: g.strays(c), Kept: g.owned}
	if len(effects.Lax) > 0 {
		g.guess(Confined, site.Pos, g.Bool(len(b.Strays) == 0))
	}
	return b
}

func (g *generator) disturb(c fl.Disturb) {
	effects := defs.Effects{Lax: c.Fields, Roams: true}
	g.Heap = g.Havoc(g.Heap, effects, g.bounds(c, c.Site, effects, g.Nodes()))
}

// wasGiven says that a place lies in a spot of the precondition.
func (g *generator) wasGiven(at encode.Spot) *term.Term {
	var cases []*term.Term
	for _, s := range g.given.Spots {
		switch {
		case s.Field != g.View(at.Field):
		case s.Index == nil:
			cases = append(cases, g.And(s.When, g.Eq(s.Node, at.Node)))
		case at.Index != nil:
			cases = append(cases, g.And(s.When, g.Eq(s.Node, at.Node), g.Eq(s.Index, at.Index)))
		}
	}
	return g.Or(cases...)
}

// partial says that the precondition gives x only at some spots.
func (g *generator) partial(x *term.Term) *term.Term {
	var cases []*term.Term
	for _, s := range g.given.Spots {
		cases = append(cases, g.And(s.When, g.Eq(s.Node, x)))
	}
	return g.And(g.Or(cases...), g.Not(g.Mem(x, g.given.Whole())))
}

// mayTouch says that a place, in a node that is owned, is not among those withheld.
func (g *generator) mayTouch(at encode.Spot) *term.Term {
	return g.Implies(g.And(at.When, g.partial(at.Node)), g.wasGiven(at))
}

// mayPass is mayTouch for all that a callee's precondition reads.
func (g *generator) mayPass(pre encode.Value) *term.Term {
	if len(g.given.Spots) == 0 {
		return g.Bool(true)
	}
	all := []*term.Term{g.Forall(pre.Whole(), func(u *term.Term) *term.Term { return g.Not(g.partial(u)) })}
	for _, s := range pre.Spots {
		all = append(all, g.mayTouch(s))
	}
	return g.And(all...)
}

// overwrite gives an unknown value to each of the spots that a callee can store to.
func (g *generator) overwrite(spots []encode.Spot, effects defs.Effects) {
	effects = g.Viewed(effects)
	for _, s := range spots {
		if !effects.Rewrites(s.Field) {
			continue
		}
		sort := s.Field.Sort
		if s.Index != nil {
			sort = fl.Sort{Kind: fl.Int, Domain: fl.Generic}
		}
		g.write(s, g.Fresh(s.Field.Name, sort))
	}
}

func (g *generator) write(at encode.Spot, value *term.Term) {
	heap, valid := g.Store(g.Heap, at, value)
	g.Heap = heap
	g.assume(g.Implies(at.When, valid))
}

// droppable says that p may leave the node u out of its postcondition, as it may any
// array or map. Behind a slice, it cannot tell an array from a node that has one.
func (g *generator) droppable(p *defs.Proc, u *term.Term) *term.Term {
	pre := g.Index.Survey(fl.Conjoin(p.Pre))
	if !pre.Storage {
		return g.Bool(false)
	}
	return g.Or(g.isStorage(u), g.And(g.Bool(pre.Holders), g.HoldsArrays(u)))
}

func (g *generator) isStorage(u *term.Term) *term.Term {
	return g.And(g.Bool(g.Survey.Storage), g.Or(g.IsA(u, fl.ArrayNode), g.IsA(u, fl.MapNode)))
}

// exist says that the nodes of a support that is owned have been born. That follows
// from the laws unless some are reached through codes.
func (g *generator) exist(nodes *term.Term) *term.Term {
	recursive := func(d *defs.Def) bool { return d.Decodes && d.Group.Recursive }
	if !slices.ContainsFunc(g.used, recursive) {
		return g.Bool(true)
	}
	return g.Forall(nodes, func(u *term.Term) *term.Term { return g.Not(g.BornAfter(u, g.Clock())) })
}
