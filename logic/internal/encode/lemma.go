package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/term"
)

// A Lemma is a lemma with advice on its use.
type Lemma struct {
	fl.Lemma
	// Quiet says that it is of use only in a proof that has all its symbols.
	Quiet bool
}

// claims returns the conjuncts of a lemma in h, about vars.
func (t *Theory) claims(l fl.Lemma, h *Heap, vars []*Term) (claims []*Term, support *Term) {
	v := t.eval(l.Body, Env{State: Bind(h, l.Params, vars)})
	for _, c := range t.Conjuncts(v.Term) {
		used := make([]bool, len(vars))
		for i, v := range vars {
			used[i] = term.Mentions(v)(c)
		}
		claims = append(claims, t.Implies(t.haveTypes(pick(vars, used), pick(l.Params, used)), c))
	}
	return claims, v.Support
}

// applyLemmas states the lemmas for each observed heap that lacks them.
func (t *Theory) applyLemmas() {
	for _, h := range t.observed {
		if h.ruled {
			continue
		}
		h.ruled = true
		for i, l := range t.Lemmas {
			vars := make([]*Term, len(l.Params))
			for j, p := range l.Params {
				vars[j] = t.slot(-1-i-j*len(t.Lemmas), sortOf(p.Sort))
			}
			claims, _ := t.claims(l.Lemma, h, vars)
			for _, claim := range claims {
				rule := t.quantify(vars, claim, nil)
				if l.Quiet {
					rule.When = t.symbolsOf(claim)
				}
				t.rules = append(t.rules, rule)
				// A hypothesis that is carried forward into h occurs in no goal.
				if triggers := rule.Axiom.Triggers; !l.Quiet && len(triggers) > 0 && t.forward(triggers[0][0]) {
					for _, f := range t.symbolsOf(claim) {
						t.rules = append(t.rules, term.Rule{Axiom: rule.Axiom, When: []*term.Func{f}})
					}
				}
			}
		}
	}
}

func (t *Theory) symbolsOf(terms ...*Term) []*term.Func {
	var funcs []*term.Func
	term.Walk(func(x *Term) bool {
		if _, ok := t.meaning[x.Fn]; ok {
			funcs = append(funcs, x.Fn)
		}
		return true
	}, terms...)
	return funcs
}

// quantify returns the rule that claim holds for all vars. Its trigger starts
// with first, if that is not nil, goes on with hypotheses, and only then takes
// terms from the conclusion.
func (t *Theory) quantify(vars []*Term, claim, first *Term) term.Rule {
	vars = slices.DeleteFunc(slices.Clone(vars), func(v *Term) bool { return !term.Mentions(v)(claim) })
	rule := term.Rule{Axiom: axiom{Vars: vars, Body: claim}}
	if len(vars) == 0 {
		return rule
	}
	c := cover{t: t, left: slices.Clone(vars)}
	hypotheses := t.Conjuncts(t.Not(claim))
	if first != nil {
		c.take(first)
	}
	var apps, probes, sets []*Term
	term.Walk(func(x *Term) bool {
		switch {
		case is(x, value) || is(x, ends):
			apps = append(apps, x)
		case is(x, support):
			sets = append(sets, x)
		case is(x, member):
			probes = append(probes, x)
		default:
			return true
		}
		// New arguments must not lead to new instances without end.
		for _, arg := range x.Args {
			if arg.Open && arg.Op != term.Bound && arg.Sort == term.Int {
				rule.Axiom.Nesting = 2 * t.nesting()
			} else if arg.Op != term.Bound && arg.Sort == term.Ref && (!is(x, member) || t.Depth >= exhaustive) {
				c.markWithin(arg)
			}
		}
		return true
	}, claim)
	assumed := func(xs []*Term) []*Term {
		return slices.DeleteFunc(slices.Clone(xs), func(x *Term) bool { return !slices.Contains(hypotheses, x) })
	}
	c.take(assumed(apps)...)
	c.take(assumed(probes)...)
	eager := cover{t, slices.Clone(c.left), slices.Clone(c.terms), slices.Clone(c.marked)}
	c.take(slices.Concat(apps, probes, sets)...)
	rule.Axiom.Triggers, rule.When = [][]*Term{c.trigger()}, t.symbolsOf(c.terms...)
	// A lemma that joins two hypotheses also serves a goal that names only one.
	if given := assumed(apps); len(given) > 1 && len(eager.terms) > 1 && first == nil {
		for _, h := range given {
			for _, goal := range apps {
				other := cover{t, slices.Clone(vars), nil, c.marked}
				if other.take(h, goal); len(other.left) == 0 && !slices.Contains(given, goal) {
					rule.Axiom.Triggers = append(rule.Axiom.Triggers, other.trigger())
				}
			}
		}
	}
	// Deeper rounds try marked nodes where the first waits for a goal to name them.
	if t.Depth > 0 && len(eager.terms) > 0 && len(eager.left) > 0 && !slices.ContainsFunc(eager.left, func(v *Term) bool { return v.Sort != term.Ref }) {
		rule.Axiom.Triggers, rule.When = append(rule.Axiom.Triggers, eager.trigger()), t.symbolsOf(eager.terms...)
	}
	return rule
}

// A cover collects the terms of a trigger, until each variable is in one.
type cover struct {
	t      *Theory
	left   []*Term // the variables that are in none yet
	terms  []*Term
	marked []*Term // the variables that must also be marked
}

// take adds each candidate that can be matched and holds a new variable.
func (c *cover) take(candidates ...*Term) {
	for _, x := range candidates {
		covered := func(v *Term) bool { return term.Mentions(v)(x) }
		if !c.t.matchable(x) || !slices.ContainsFunc(c.left, covered) {
			continue
		}
		if is(x, member) && slices.Contains(c.left, x.Args[0]) {
			c.markWithin(x.Args[0])
		}
		c.left, c.terms = slices.DeleteFunc(c.left, covered), append(c.terms, x)
	}
}

func (c *cover) markWithin(x *Term) {
	term.Walk(func(x *Term) bool {
		if x.Op == term.Bound && x.Sort == term.Ref && !slices.Contains(c.marked, x) {
			c.marked = append(c.marked, x)
		}
		return x.Open
	}, x)
}

func (c *cover) trigger() []*Term {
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
