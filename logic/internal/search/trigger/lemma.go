package trigger

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// lemma also says which queries get the lemma.
func (g *guide) lemma(a encode.Axiom) encode.Advice {
	if g.Trees.Has(a.Lemma) {
		if advice, ok := g.focused(a); ok {
			return advice
		}
	}
	advice := g.quantified(a)
	switch {
	case g.Quiet[a.Lemma]:
		advice.When = [][]*term.Func{g.symbolsOf(a.Body)}
	case len(advice.Triggers) > 0 && g.forward(advice.Triggers[0][0]):
		// A hypothesis that is carried forward into a heap occurs in no goal.
		for _, f := range g.symbolsOf(a.Body) {
			advice.When = append(advice.When, []*term.Func{f})
		}
	}
	return g.towardEnds(a, advice)
}

func (g *guide) symbolsOf(terms ...*Term) []*term.Func {
	var funcs []*term.Func
	term.Walk(func(x *Term) bool {
		if g.isSymbol(x) {
			funcs = append(funcs, x.Fn)
		}
		return true
	}, terms...)
	return funcs
}

// quantified chooses the triggers of a lemma or of the hypothesis of an induction.
// They start with the term that it is about, if any, go on with hypotheses, and
// only then take terms from the conclusion.
func (g *guide) quantified(a encode.Axiom) encode.Advice {
	if len(a.Vars) == 0 {
		return encode.Advice{When: [][]*term.Func{nil}}
	}
	var advice encode.Advice
	var apps, others []*Term
	none := cover{g: g, left: a.Vars}
	apps, others, none.marked, advice.Nesting = none.survey(a.Body)
	hypotheses := g.t.Conjuncts(g.t.Not(a.Body))
	assumed := func(xs []*Term) []*Term {
		return slices.DeleteFunc(slices.Clone(xs), func(x *Term) bool { return !slices.Contains(hypotheses, x) })
	}
	given, base := assumed(apps), none
	if a.About != nil {
		base = base.with(a.About)
	}
	base = base.with(given...).with(assumed(others)...)
	full := base.with(apps...).with(others...)
	var more []cover
	switch {
	case a.About != nil || len(base.terms) == 0:
	case len(base.left) > 0: // any term of the goal may name what the hypotheses leave open
		for _, goal := range slices.Concat(apps, others) {
			more = append(more, base.with(goal))
		}
	case len(given) > 1 && len(base.terms) > 1: // a lemma that joins two hypotheses serves a goal that names only one
		for _, h := range given {
			for _, goal := range apps {
				if !slices.Contains(given, goal) {
					more = append(more, none.with(h, goal))
				}
			}
		}
	}
	more = slices.DeleteFunc(more, func(c cover) bool { return len(c.left) > 0 })
	// Deeper rounds try marked nodes where the first waits for a goal to name them.
	onlyNodes := !slices.ContainsFunc(base.left, func(v *Term) bool { return v.Sort != term.Ref })
	if len(base.left) == 0 || g.Depth > 0 && len(base.terms) > 0 && onlyNodes {
		more = append(more, base)
	}
	for _, c := range append([]cover{full}, more...) {
		trigger := c.trigger()
		if !slices.ContainsFunc(advice.Triggers, func(old []*Term) bool { return slices.Equal(old, trigger) }) {
			advice.Triggers = append(advice.Triggers, trigger)
		}
	}
	if a.About == nil && len(base.terms) > 0 {
		full = base
	}
	advice.When = [][]*term.Func{g.symbolsOf(full.terms...)}
	return advice
}

// A cover is the terms of a trigger. It is complete when each variable is in one.
type cover struct {
	g      *guide
	left   []*Term // the variables that are in none yet
	terms  []*Term
	marked []*Term // the variables that must also be marked
}

// survey returns the terms of claim that may go into a trigger: applications of
// definitions, and then memberships and supports. So that new arguments do not
// lead to new instances without end, it also returns the nodes that they are made
// from, to be marked, and for numbers a bound on the nesting.
func (c cover) survey(claim *Term) (apps, others, marked []*Term, nesting int) {
	var sets []*Term
	term.Walk(func(x *Term) bool {
		switch {
		case encode.Is(x, encode.DefValue) || encode.Is(x, encode.DefEnds):
			apps = append(apps, x)
		case encode.Is(x, encode.DefSupport):
			sets = append(sets, x)
		case encode.Is(x, encode.Member):
			others = append(others, x)
		default:
			return true
		}
		for _, arg := range x.Args {
			switch {
			case !arg.Open || arg.Op == term.Bound:
			case arg.Sort == term.Int:
				nesting = 2 * c.g.nesting()
			case arg.Sort == term.Ref && (!encode.Is(x, encode.Member) || c.g.Depth >= exhaustive):
				c.marked = c.markWithin(arg)
			}
		}
		return true
	}, claim)
	return apps, append(others, sets...), c.marked, nesting
}

// with returns c with each candidate that can be matched and holds a new variable.
func (c cover) with(candidates ...*Term) cover {
	for _, x := range candidates {
		covered := func(v *Term) bool { return term.Mentions(v)(x) }
		if !c.g.matchable(x) || !slices.ContainsFunc(c.left, covered) {
			continue
		}
		if encode.Is(x, encode.Member) && slices.Contains(c.left, x.Args[0]) {
			c.marked = c.markWithin(x.Args[0])
		}
		c.left, c.terms = slices.DeleteFunc(slices.Clone(c.left), covered), append(slices.Clip(c.terms), x)
	}
	return c
}

// markWithin returns the marked variables, and the nodes among those of x.
func (c cover) markWithin(x *Term) []*Term {
	term.Walk(func(x *Term) bool {
		if x.Op == term.Bound && x.Sort == term.Ref && !slices.Contains(c.marked, x) {
			c.marked = append(slices.Clip(c.marked), x)
		}
		return x.Open
	}, x)
	return c.marked
}

func (c cover) trigger() []*Term {
	trigger := slices.Clone(c.terms)
	for _, v := range slices.Concat(c.marked, c.left) {
		if mark := c.g.mark(v, 0); !slices.Contains(trigger, mark) {
			trigger = append(trigger, mark)
		}
		c.g.markInts = c.g.markInts || v.Sort != term.Ref
	}
	return trigger
}

// matchable reports whether x is made of variables, constants and the symbols
// that look the same in every term that the solver sees.
func (g *guide) matchable(x *Term) bool {
	return len(x.Args) == 0 || (g.isSymbol(x) || encode.Is(x, encode.Member) || encode.Is(x, encode.PartOf)) &&
		!slices.ContainsFunc(x.Args, func(a *Term) bool { return !g.matchable(a) })
}
