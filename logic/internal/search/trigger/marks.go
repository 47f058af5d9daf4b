package trigger

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Marks are natural proofs' choice of terms: a definition unfolds only at a
// marked node. A mark of level n spreads to level n-1 of the node's fields.

// levels is more than any depth that a proof can reach.
const levels = 1 << 16

func (g *guide) mark(x *Term, level int) *Term { return g.t.NewMark(g.era*levels+level, x) }

// Forget implements [encode.Guide].
func (g *guide) Forget() { g.era++ }

// Notice implements [encode.Guide].
func (g *guide) Notice(x *Term, used bool) *Term { return g.t.And(g.notice(x, used), g.seek(x)) }

func (g *guide) notice(x *Term, used bool) *Term {
	if g.Thrifty && !used || x.Sort != term.Ref && !g.markInts {
		return g.t.Bool(true)
	}
	if g.Trees.Read && used && x.Sort == term.Ref {
		return g.t.And(g.mark(x, g.Depth), g.Focus(x, false))
	}
	return g.mark(x, g.Depth)
}

// Spread implements [encode.Guide].
func (g *guide) Spread(app *Term) []term.Axiom {
	return slices.Concat(g.spreadMarks(app), g.compare(app), g.spreadSought(app))
}

func (g *guide) spreadMarks(app *Term) []term.Axiom {
	switch {
	case encode.Is(app, encode.FieldOf), encode.Is(app, encode.PartOf):
		return g.alongField(app)
	case encode.Is(app, encode.DefValue), encode.Is(app, encode.Decoded):
		return g.found(app)
	case len(app.Args) != 1:
		return nil
	}
	if encode.Is(app, encode.Mark) && app == g.mark(app.Args[0], cutLevel) {
		return g.cuts()
	}
	for level := range g.Depth + 1 {
		if encode.Is(app, encode.Mark) && app == g.mark(app.Args[0], level) {
			return g.fromMark(app, level)
		}
	}
	return nil
}

func wherever(app, body *Term) term.Axiom {
	return term.Axiom{Vars: app.Args, Body: body, Triggers: [][]*Term{{app}}}
}

// fromMark passes a mark down to level 0, which nil and the booleans always have.
// The deepest rounds give it to the members of sets too.
func (g *guide) fromMark(mark *Term, level int) []term.Axiom {
	t, x := g.t, mark.Args[0]
	switch {
	case level > 0:
		return []term.Axiom{wherever(mark, t.Implies(mark, g.mark(x, level-1)))}
	case x.Sort == term.Bool:
		return []term.Axiom{{Body: t.And(g.mark(t.Bool(true), 0), g.mark(t.Bool(false), 0))}}
	case x.Sort != term.Ref:
		return nil
	}
	hints := []term.Axiom{{Body: g.mark(t.Nil(), 0)}}
	if g.Depth >= exhaustive {
		in := t.Probe(x, t.Var(term.RefSet))
		members := wherever(in, t.Implies(in, mark))
		members.Nesting = g.Depth - exhaustive + 1
		hints = append(hints, members)
	}
	return hints
}

// alongField passes marks on from a node to step, one of its fields or parts.
func (g *guide) alongField(step *Term) []term.Axiom {
	if step.Sort != term.Ref && !g.markInts {
		return nil
	}
	var hints []term.Axiom
	for level := g.Depth; level > 0; level-- {
		from := g.mark(step.Args[0], level)
		body := g.t.Implies(from, g.mark(step, level-1))
		hints = append(hints, term.Axiom{Vars: step.Args, Body: body, Triggers: [][]*Term{{from, step}}})
	}
	return hints
}

// found marks a node that was found by other means than following a field.
func (g *guide) found(x *Term) []term.Axiom {
	if g.Depth == 0 || x.Sort != term.Ref {
		return nil
	}
	hint := wherever(x, g.mark(x, g.Depth-1))
	hint.Nesting = g.Depth
	return []term.Axiom{hint}
}
