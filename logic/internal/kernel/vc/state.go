package vc

import (
	"cmp"
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

type generator struct {
	*Conditions
	Options
	proc      *defs.Proc
	asserts   int          // so far
	joins     int          // so far
	old       encode.State // at entry
	given     encode.Value // the precondition
	used      []*defs.Def
	*state               // at the command in hand
	unborn    []*newborn // in the block in hand
	looksBack bool
	within    []*loop // the loops around that command
}

// A state describes the executions that reach some point.
type state struct {
	encode.State
	at    *point
	owned *term.Term
	made  *term.Term          // nodes that the procedure's own commands allocated
	known map[*term.Term]bool // conjuncts of the facts on every path to at

	fanout    Fanout
	cut       int
	afterLoop bool
	callees   []fl.Name
}

func (s *state) clone() *state {
	c := *s
	c.Vars, c.known, c.callees = maps.Clone(s.Vars), maps.Clone(s.known), slices.Clip(s.callees)
	return &c
}

func (g *generator) env() encode.Env { return encode.Env{State: g.State, Old: g.old} }

func (g *generator) value(e fl.Expr) *term.Term {
	g.reveal(e)
	return g.Eval(e, g.env()).Term
}

func (g *generator) values(es []fl.Expr) []*term.Term {
	values := make([]*term.Term, len(es))
	for i, e := range es {
		values[i] = g.value(e)
	}
	return values
}

// set gives v a value. Definitions unfold at the values of variables.
func (g *generator) set(v fl.Var, x *term.Term) {
	g.Vars[v] = x
	g.assume(g.MarkValue(x))
}

// learn records the conjuncts of facts, and returns those that are new.
func (g *generator) learn(facts ...*term.Term) *term.Term {
	var news []*term.Term
	for _, c := range g.Conjuncts(g.And(facts...)) {
		if !g.known[c] {
			g.known[c], news = true, append(news, c)
		}
	}
	return g.And(news...)
}

func (g *generator) advance(p *point) { g.at.next, g.at = append(g.at.next, p), p }

func (g *generator) assume(facts ...*term.Term) {
	if fact := g.learn(facts...); fact.Op != term.True {
		g.advance(&point{fact: fact})
	}
}

// check demands a proof of claim, and assumes it from then on.
func (g *generator) check(claim *term.Term, c Check) {
	claim = g.learn(claim)
	c.Fanout = g.fanout
	c.Settled, c.Cut, c.AfterLoop, c.Callees = claim.Op == term.True, g.cut, g.afterLoop, g.callees
	if g.Checks = append(g.Checks, c); !c.Settled {
		g.advance(&point{fact: claim, check: len(g.Checks)})
	}
}

// merge returns the state of the executions of a and of b, which it uses up.
func (g *generator) merge(a, b *state) *state {
	choice, join := g.Const("path", "", term.Bool), &point{fact: g.Bool(true)}
	a.at.next = append(a.at.next, &point{fact: choice, next: []*point{join}})
	b.at.next = append(b.at.next, &point{fact: g.Not(choice), next: []*point{join}})
	var differing []fl.Var
	for v, x := range a.Vars {
		if y := b.Vars[v]; y == nil {
			delete(a.Vars, v)
		} else if x != y {
			differing = append(differing, v)
		}
	}
	// Terms are made in a fixed order, so that scripts can be cached.
	slices.SortFunc(differing, func(v, w fl.Var) int {
		return cmp.Or(a.Vars[v].ID()-a.Vars[w].ID(), b.Vars[v].ID()-b.Vars[w].ID())
	})
	for _, v := range differing {
		a.Vars[v] = g.Choose(choice, a.Vars[v], b.Vars[v])
	}
	maps.DeleteFunc(a.known, func(fact *term.Term, _ bool) bool { return !b.known[fact] })
	a.at, a.Heap = join, g.Merge(choice, a.Heap, b.Heap)
	a.owned, a.made = g.Ite(choice, a.owned, b.owned), g.Ite(choice, a.made, b.made)
	a.cut = min(a.cut, b.cut)
	a.afterLoop, a.callees = a.afterLoop || b.afterLoop, defs.AddNew(a.callees, b.callees...)
	return a
}
