package vc

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Measure is a tuple of expressions of which [fl.IsMeasure] is true.
//
// One value of a measure is below another if some part is smaller, and none before it is
// larger. A smaller set or bag is a proper part of the other. A smaller number counts only if
// the other is not negative. Collections are finite, so the first part can get smaller only
// finitely often; after that the same goes for the second, and so on. So no descent is endless.
type Measure []fl.Expr

// Measures are what is to get smaller. Each gives rise to checks of category [fl.CatEndless],
// which nothing after them assumes.
type Measures struct {
	// Loops holds, by a loop's head, what gets smaller from one visit there to the next. A loop
	// with [fl.Loop.Over] may have the empty measure, and its map must then be out of reach.
	Loops map[int]Measure
	// Procs holds, for each procedure of a recursion, a function of its parameters and the heap.
	// It is smaller at each call of one of them than it was when the caller began.
	Procs map[fl.Name]Measure
	// Promises holds what some procedures ensure besides their postconditions, as that neither
	// half of a list is empty. Each is assumed after a call, and checked at a return.
	Promises map[fl.Name][]fl.Expr
}

// Bodies returns, by the head of each loop, which blocks lie in it. Each cycle of blocks
// has an edge from such a body to its head.
func Bodies(blocks []fl.Block) map[int][]bool {
	bodies := map[int][]bool{}
	if len(blocks) > 0 {
		_, loops := analyze(blocks)
		for _, l := range loops {
			bodies[l.head] = l.body
		}
	}
	return bodies
}

// beginTurn takes the measure of a loop at its head.
func (g *generator) beginTurn(l *loop) {
	m, wanted := g.Measures.Loops[l.head]
	switch {
	case !wanted:
	case len(m) > 0 || l.Over == nil:
		l.measured, l.measure = true, g.measure(m, g.env())
	case l.effects.Roams: // which leaves alone what stays owned
		ranged := g.value(l.Over.(fl.Read).X)
		g.aside(g.Or(g.IsNil(ranged), g.Mem(ranged, l.outside)), Check{Pos: l.Pos, Head: l.head})
	}
}

// endTurn checks that an iteration has made the measure of its loop smaller.
func (g *generator) endTurn(l *loop) {
	if l.measured {
		now := g.measure(g.Measures.Loops[l.head], g.env())
		g.aside(g.below(now, l.measure), Check{Pos: l.Pos, Head: l.head})
	}
}

// descend checks that a call within a recursion, which begins in the given state, has a smaller measure.
func (g *generator) descend(c fl.Call, begins encode.State) {
	m, wanted := g.Measures.Procs[c.Proc]
	if !wanted {
		return
	}
	// Each is taken in one state alone, so that it is the same function for the caller and the callee.
	before := g.measure(g.Measures.Procs[g.proc.Name], encode.Env{State: g.old, Old: g.old})
	now := g.measure(m, encode.Env{State: begins, Old: begins})
	g.aside(g.below(now, before), Check{Pos: c.Site.Pos, Enters: c.Proc})
}

// trust assumes what a callee promises, in the environment of its postcondition.
func (g *generator) trust(callee fl.Name, env encode.Env) {
	for _, e := range g.Measures.Promises[callee] {
		g.assume(g.Eval(e, env).Term)
	}
}

// keep checks what the procedure promises, likewise.
func (g *generator) keep(pos fl.Pos, env encode.Env) {
	for _, e := range g.Measures.Promises[g.proc.Name] {
		g.aside(g.Eval(e, env).Term, Check{Pos: pos, Conjunct: e})
	}
}

func (g *generator) measure(m Measure, env encode.Env) []*term.Term {
	var parts []*term.Term
	for _, e := range m {
		if !fl.IsMeasure(e) {
			panic("a measure has no well-founded order")
		}
		v := g.Eval(e, env)
		g.assume(g.MarkReads(v.Support))
		parts = append(parts, v.Term)
	}
	return parts
}

// below says that the measure a is below b. It looks no further than the parts can be compared.
func (g *generator) below(a, b []*term.Term) *term.Term {
	if len(a) == 0 || len(b) == 0 || a[0].Sort != b[0].Sort {
		return g.Bool(false)
	}
	x, y := a[0], b[0]
	rest := g.below(a[1:], b[1:])
	if x.Sort == term.Int {
		return g.And(g.Le(x, y), g.Or(g.And(g.Not(g.Le(y, x)), g.Le(g.Num(0), y)), rest))
	}
	return g.And(g.Subset(x, y), g.Or(g.Not(g.Subset(y, x)), rest))
}

// aside makes a check for termination, which the rest of the path does not assume.
func (g *generator) aside(claim *term.Term, c Check) {
	here := g.state
	g.state = here.clone()
	c.Category, c.Fault = fl.CatEndless, "a measure may not get smaller"
	g.check(claim, c)
	g.state = here
}
