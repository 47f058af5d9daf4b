package trigger

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Lemmas that split and join segments meet every three nodes in every heap, if left alone.
// But to take a segment apart it is enough to split what runs to its end, in the heap where
// it is given. And to build one it is enough to join what runs to its end, in the heap where
// it is wanted. So, if Reach.Ends is set, the clauses mark those ends and the lemmas wait for them.

// endMarks is the first of the marks for ends. They count down, far below all others.
const endMarks = -1 << 20

// endOf returns the node at which app stops, if it applies a segment predicate that has an end.
func (g *guide) endOf(app *Term) *Term {
	if !encode.Is(app, encode.DefValue) || app.Sort != term.Bool {
		return nil
	}
	if i, ok := g.Ends[app.Fn.Note]; ok && i < len(app.Args) {
		return app.Args[i]
	}
	return nil
}

// endMark returns the mark for the end of a segment that is a goal, or else given.
func (g *guide) endMark(app *Term, goal bool) *Term {
	key := role{app.Fn, goal}
	if !slices.Contains(g.roles, key) {
		g.roles = append(g.roles, key)
	}
	return g.t.NewMark(endMarks-slices.Index(g.roles, key), g.endOf(app))
}

// A role is a segment predicate in one heap, as a goal or as given.
type role struct {
	symbol *term.Func
	goal   bool
}

// markEnds returns the marks for the segments in a clause.
func (g *guide) markEnds(clause *Term, goal bool) *Term {
	var marks []*Term
	term.Walk(func(x *Term) bool {
		if g.endOf(x) != nil && !x.Open {
			marks = append(marks, g.endMark(x, goal))
			g.wanted[x.Fn] = g.wanted[x.Fn] || goal
		}
		return g.Ends != nil
	}, clause)
	return g.t.And(marks...)
}

// towardEnds narrows the advice for a lemma that splits or joins segments.
func (g *guide) towardEnds(a encode.Axiom, advice encode.Advice) encode.Advice {
	hypotheses := g.t.Conjuncts(g.t.Not(a.Body))
	segments := slices.DeleteFunc(slices.Clone(hypotheses), func(h *Term) bool { return g.endOf(h) == nil })
	var mark *Term
	switch {
	case len(segments) == 2 && slices.Contains(segments[1].Args, g.endOf(segments[0])):
		if g.endOf(segments[1]).Op != term.Bound {
			return encode.Advice{} // it adds one node at the end, where unfolding can add one at the start
		}
		mark = g.endMark(segments[1], true)
	case len(segments) == 1 && g.endOf(segments[0]).Op == term.Bound && g.splits(a.Body, segments[0], hypotheses):
		mark = g.endMark(segments[0], false)
		// Any marked node will do. Z3 4.8 misses some matches of the membership that is supposed.
		advice.Triggers = [][]*Term{cover{g: g, left: a.Vars}.with(segments[0]).trigger()}
	default:
		return advice
	}
	for i, trigger := range advice.Triggers {
		advice.Triggers[i] = append(slices.Clip(trigger), mark)
	}
	for i, when := range advice.When {
		advice.When[i] = append(slices.Clip(when), mark.Fn)
	}
	if len(segments) == 2 {
		// Where the whole holds already, the solver would not look at the rest, and so never add up their contents.
		advice.Triggers = slices.DeleteFunc(advice.Triggers, func(trigger []*Term) bool { return !slices.Contains(trigger, segments[0]) })
		advice.Hints = []term.Axiom{{Vars: a.Vars, Body: g.t.NewMark(decidedMark, segments[1]), Triggers: advice.Triggers}}
	}
	return advice
}

// decideRest returns the hints that make the solver decide the rest of a segment that is
// wanted. It could else refute the segment by its support alone, of which it knows nothing
// until the rest is joined.
func (g *guide) decideRest(unfolding encode.Axiom, trigger []*Term) (hints []term.Axiom) {
	if g.endOf(unfolding.About) == nil || !g.wanted[unfolding.About.Fn] {
		return nil
	}
	trigger = append(slices.Clip(trigger), g.endMark(unfolding.About, true))
	term.Walk(func(x *Term) bool {
		if x.Fn == unfolding.About.Fn && x != unfolding.About {
			hints = append(hints, term.Axiom{Vars: unfolding.Vars, Body: g.t.NewMark(decidedMark, x), Triggers: [][]*Term{trigger}})
		}
		return x.Open
	}, unfolding.Body)
	return hints
}

// splits reports whether a claim starts or stops a recursion at a node that it supposes to be
// in a set, and that the segment does not name.
func (g *guide) splits(claim, segment *Term, hypotheses []*Term) (found bool) {
	for _, h := range hypotheses {
		if !encode.Is(h, encode.Member) || h.Args[0].Op != term.Bound || slices.Contains(segment.Args, h.Args[0]) {
			continue
		}
		term.Walk(func(x *Term) bool {
			found = found || g.isSymbol(x) && slices.Contains(x.Args, h.Args[0])
			return x.Open
		}, claim)
	}
	return found
}
