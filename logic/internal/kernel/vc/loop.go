package vc

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A loop is like a call whose footprint is the invariant's support at entry: it
// changes only those nodes and the ones that it allocates.
type loop struct {
	fl.Loop
	head int
	body []bool // by block

	effects   defs.Effects
	footprint *term.Term
	since     int        // the clock at entry
	outside   *term.Term // the nodes that stay owned, whatever the invariant says

	measured bool
	measure  []*term.Term // at the head
}

// enterLoop checks the invariant, and goes on from any number of iterations.
func (g *generator) enterLoop(l *loop) {
	var blocks []fl.Block
	for i, b := range g.proc.Blocks {
		if l.body[i] {
			blocks = append(blocks, b)
		}
	}
	l.footprint = g.holdInvariant(l, " on entry to the loop")
	l.effects, l.since, l.outside = g.Index.Effects(blocks), g.Clock(), g.owned
	g.Heap = g.Havoc(g.Heap, l.effects, g.loopBounds(l, blocks))
	g.afterLoop = true
	forgotten := map[fl.Var]bool{}
	for _, b := range blocks {
		for _, c := range b.Cmds {
			for _, v := range defs.Assigned(c) {
				if g.Vars[v] != nil && !forgotten[v] {
					forgotten[v] = true
					g.set(v, g.Fresh(v.Name, v.Sort))
				}
			}
		}
	}
	inv := g.suppose(fl.Conjoin(l.Inv), g.env())
	g.premise(fl.CatInv, l.Pos, g.truth(inv))
	g.assume(g.oldOrNew(inv.Support, g.owned, l.since))
	if l.effects.Frees {
		l.outside = g.Minus(g.owned, l.footprint)
	}
	if l.effects.Bears() || l.effects.Frees {
		g.owned = g.Nodes(l.outside, inv.Support)
		g.assume(g.exist(inv.Support))
	}
	g.guesses(l, inv.Support, func(guess Guess, claim *term.Term) {
		if !g.Dropped[guess] {
			g.assume(claim)
		}
	})
	g.beginTurn(l)
}

// confined is the guess that the lax stores of a loop stay in its footprint.
func (l *loop) confined() Guess { return Guess(3*l.head + 3) }

func (g *generator) loopBounds(l *loop, blocks []fl.Block) encode.Bounds {
	// What is owned outside the footprint stays owned, and so is safe from code that roams.
	b := encode.Bounds{Footprint: l.footprint, Kept: g.owned}
	if l.effects.Frees {
		b.Kept = g.Minus(g.owned, l.footprint)
	}
	if g.Dropped[l.confined()] {
		b.Strays = l.effects.Lax
		return b
	}
	for _, block := range blocks {
		for _, c := range block.Cmds {
			b.Strays = defs.AddNew(b.Strays, g.strays(c)...)
		}
	}
	return b
}

// repeatLoop checks that an iteration ends as enterLoop took it to begin.
func (g *generator) repeatLoop(l *loop) {
	support := g.holdInvariant(l, " after an iteration")
	g.guesses(l, support, func(guess Guess, claim *term.Term) { g.guess(guess, l.Pos, claim) })
	if l.effects.Allocs || l.effects.Frees {
		g.account(g.Nodes(l.outside, support), l.Pos, "the invariant")
	}
	g.endTurn(l)
}

func (g *generator) holdInvariant(l *loop, when string) (support *term.Term) {
	c := Check{Category: fl.CatInv, Pos: l.Pos, Head: l.head}
	support = g.establish(fl.Conjoin(l.Inv), g.env(), c, g.speaker(), "invariant", when).Support
	c.Fault = "the invariant may read a node that is not owned" + when
	g.check(g.Subset(support, g.owned), c)
	return support
}

// guesses visits the invariants that relate the support to the footprint: that
// it gains only new nodes, and that it loses none. Both hold at entry. An
// in-place reversal needs both, and a traversal has only the first.
func (g *generator) guesses(l *loop, support *term.Term, visit func(Guess, *term.Term)) {
	if g.proc.Effects.None() && len(g.proc.Effects.Lax) == 0 {
		return
	}
	visit(Guess(3*l.head+1), g.stays(l, support))
	if !l.effects.Frees {
		visit(Guess(3*l.head+2), g.Subset(l.footprint, support))
	}
}

// stays says that each of the nodes is in the loop's footprint or was allocated
// by the loop.
func (g *generator) stays(l *loop, nodes *term.Term) *term.Term {
	if !l.effects.Bears() {
		return g.Subset(nodes, l.footprint)
	}
	return g.oldOrNew(nodes, l.footprint, l.since)
}

// confine checks that each enclosing loop may change the nodes.
func (g *generator) confine(nodes *term.Term, site fl.Site, what string) {
	for _, l := range g.within {
		g.check(g.stays(l, nodes), fault(fl.CatAccess, site, what+" in a loop but may be outside the support of its invariant"))
	}
}
