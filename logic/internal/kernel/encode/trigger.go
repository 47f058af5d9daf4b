package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// quantify returns the rule that claim holds for all vars. Its triggers start
// with first, if that is not nil, go on with hypotheses, and only then take terms
// from the conclusion.
func (t *Theory) quantify(vars []*Term, claim, first *Term) term.Rule {
	vars = slices.DeleteFunc(slices.Clone(vars), func(v *Term) bool { return !term.Mentions(v)(claim) })
	rule := term.Rule{Axiom: axiom{Vars: vars, Body: claim}}
	if len(vars) == 0 {
		return rule
	}
	none := cover{t: t, left: vars}
	var apps, others []*Term
	apps, others, none.marked, rule.Axiom.Nesting = none.survey(claim)
	hypotheses := t.Conjuncts(t.Not(claim))
	assumed := func(xs []*Term) []*Term {
		return slices.DeleteFunc(slices.Clone(xs), func(x *Term) bool { return !slices.Contains(hypotheses, x) })
	}
	given, base := assumed(apps), none
	if first != nil {
		base = base.with(first)
	}
	base = base.with(given...).with(assumed(others)...)
	full := base.with(apps...).with(others...)
	covers := []cover{full}
	switch {
	case first != nil || len(base.terms) == 0:
	case len(base.left) > 0: // any term of the goal may name what the hypotheses leave open
		for _, goal := range slices.Concat(apps, others) {
			covers = append(covers, base.with(goal))
		}
		full = base
	case len(given) > 1: // a lemma that joins two hypotheses serves a goal that names only one
		for _, h := range given {
			for _, goal := range apps {
				if c := none.with(h, goal); len(base.terms) > 1 && !slices.Contains(given, goal) {
					covers = append(covers, c)
				}
			}
		}
	}
	// Deeper rounds try marked nodes where the first waits for a goal to name them.
	eager := t.Depth > 0 && len(base.terms) > 0 && !slices.ContainsFunc(base.left, func(v *Term) bool { return v.Sort != term.Ref })
	for i, c := range append(covers, base) {
		if i > 0 && len(c.left) > 0 && (i < len(covers) || !eager) {
			continue
		}
		if trigger := c.trigger(); !slices.ContainsFunc(rule.Axiom.Triggers, func(old []*Term) bool { return slices.Equal(old, trigger) }) {
			rule.Axiom.Triggers = append(rule.Axiom.Triggers, trigger)
		}
	}
	rule.When = t.symbolsOf(full.terms...)
	return rule
}

// A cover is the terms of a trigger. It is complete when each variable is in one.
type cover struct {
	t      *Theory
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
		case is(x, value) || is(x, ends):
			apps = append(apps, x)
		case is(x, support):
			sets = append(sets, x)
		case is(x, member):
			others = append(others, x)
		default:
			return true
		}
		for _, arg := range x.Args {
			switch {
			case !arg.Open || arg.Op == term.Bound:
			case arg.Sort == term.Int:
				nesting = 2 * c.t.nesting()
			case arg.Sort == term.Ref && (!is(x, member) || c.t.Depth >= exhaustive):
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
		if !c.t.matchable(x) || !slices.ContainsFunc(c.left, covered) {
			continue
		}
		if is(x, member) && slices.Contains(c.left, x.Args[0]) {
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
		if mark := c.t.mark(v, 0); !slices.Contains(trigger, mark) {
			trigger = append(trigger, mark)
		}
		c.t.markInts = c.t.markInts || v.Sort != term.Ref
	}
	return trigger
}

// matchable reports whether x is made of variables, constants and the symbols
// that look the same in every term that the solver sees.
func (t *Theory) matchable(x *Term) bool {
	_, isSymbol := t.meaning[x.Fn]
	return len(x.Args) == 0 || (isSymbol || is(x, member) || is(x, "part")) &&
		!slices.ContainsFunc(x.Args, func(a *Term) bool { return !t.matchable(a) })
}
