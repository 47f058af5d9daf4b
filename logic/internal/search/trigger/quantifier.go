package trigger

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// The marks that are not about nodes. Their variants lie below those of any level.
const (
	// indexMark says that a sequence is to be looked at there.
	indexMark = -1 - iota
	// exceptionMark says that some quantifier fails at an integer.
	exceptionMark
	// differenceMark says that two sets may differ at an integer.
	differenceMark
	// sameMark and differentMark only make the solver decide whether two collections are equal.
	sameMark
	differentMark
	// soughtMark says that a node, or each node of a set, is to be traced to the child that holds it.
	soughtMark
	// decidedMark makes the solver decide a formula.
	decidedMark
	// ownMarks is the first of those that [guide.markIndex] gives out.
	ownMarks
)

// eachElement applies a quantifier to the elements that are tested against its
// collection. If that leads to more tests, their nesting is bounded.
func (g *guide) eachElement(a encode.Axiom) encode.Advice {
	k := last(a.Vars)
	mentions := term.Mentions(k)
	probe := g.t.Probe(k, a.About.Args[0])
	var tested bool
	var others, items []*Term // the terms about k that may lead to more instances
	term.Walk(func(x *Term) bool {
		quantifies := encode.Is(x, encode.ForAll) || encode.Is(x, encode.ForRange) || encode.Is(x, encode.Image)
		switch {
		case x == probe:
			tested = true
		case encode.Is(x, encode.ItemOf) && mentions(x):
			items = append(items, x)
		case encode.Is(x, encode.Member) && x.Args[0] != k, quantifies && x != a.About:
			others = append(others, x)
		}
		return mentions(x)
	}, a.Body)
	advice := on(a.About, probe)
	if !tested {
		advice = g.eachIndex(a, items)
	}
	elsewhere := func(item *Term) bool { return offset(g.t, item.Args[1], k) == nil || item.Args[1] != items[0].Args[1] }
	switch {
	case slices.ContainsFunc(items, elsewhere) && !tested:
		advice.Nesting = g.nesting()
	case a.Law == encode.ImageUp || len(others) > 0 || slices.ContainsFunc(items, elsewhere):
		advice.Nesting = g.hops()
	}
	return advice
}

// drifts bounds the way from a position to an index and back. It has no end where the
// solver takes off one name of an offset and adds another.
const drifts = 8

// eachIndex is for a quantifier over an interval, which nothing is tested against. It
// applies wherever one of the items that it reads is read.
//
// A solver cannot match the position c+k. So a hint matches any position p, and marks
// p-c. That also finds the items that are read through another slice of the array.
func (g *guide) eachIndex(a encode.Axiom, items []*Term) encode.Advice {
	t, k := g.t, last(a.Vars)
	mentions := term.Mentions(k)
	advice := on(a.About, g.markIndex(a.About, k))
	for _, item := range items {
		c := offset(t, item.Args[1], k)
		if c == nil || mentions(item.Args[0]) || !isPattern(item.Args[0]) {
			continue
		}
		trigger := []*Term{a.About, t.RawItem(item.Args[0], k)}
		mark := g.markIndex(a.About, t.Arith(term.Sub, k, c))
		advice.Hints = append(advice.Hints, term.Axiom{Vars: a.Vars, Body: mark, Triggers: [][]*Term{trigger}, Nesting: drifts * g.nesting()})
	}
	if len(advice.Hints) > 0 && g.Depth == 0 {
		return advice
	}
	advice.Triggers = append(advice.Triggers, []*Term{a.About, t.NewMark(exceptionMark, k)})
	term.Walk(func(x *Term) bool {
		if x.Op == term.App && slices.Contains(x.Args, k) && isPattern(x) && !encode.Is(x, encode.ItemOf) {
			advice.Triggers = append(advice.Triggers, []*Term{a.About, x})
		}
		return mentions(x)
	}, a.Body)
	advice.Hints = append(advice.Hints, g.atBounds(a)...)
	return advice
}

// markIndex says that a quantifier is to be applied at k. The mark is that quantifier's
// own, since another may know the same offset by another name, and so would drift.
func (g *guide) markIndex(quantifier, k *Term) *Term {
	if !slices.Contains(g.indexed, quantifier.Fn) {
		g.indexed = append(g.indexed, quantifier.Fn)
	}
	variant := ownMarks - slices.Index(g.indexed, quantifier.Fn)
	return g.t.NewMark(variant, append(slices.Clip(quantifier.Args), k)...)
}

// atBounds returns the hints that apply a quantifier at the ends of its interval.
func (g *guide) atBounds(a encode.Axiom) []term.Axiom {
	t, k := g.t, last(a.Vars)
	var lo, hi *Term
	term.Walk(func(x *Term) bool {
		if x.Op == term.Le && x.Args[1] == k && !term.Mentions(k)(x.Args[0]) {
			if lo == nil {
				lo = x.Args[0]
			} else if hi == nil {
				hi = x.Args[0]
			}
		}
		return x.Open
	}, a.Terms[0])
	if hi == nil {
		return nil
	}
	ends := t.And(g.markIndex(a.About, lo), g.markIndex(a.About, t.Arith(term.Sub, hi, t.Num(1))))
	hint := wherever(a.About, ends)
	hint.Nesting = g.nesting()
	return []term.Axiom{hint}
}

// exception marks the integer at which a quantifier fails.
func (g *guide) exception(a encode.Axiom) encode.Advice {
	advice := on(a.About)
	if k := a.Terms[0]; k.Sort == term.Int {
		advice.Hints = []term.Axiom{wherever(a.About, g.t.Or(a.About, g.t.NewMark(exceptionMark, k)))}
	}
	return advice
}

// offset returns c if x is k+c, and otherwise nil.
func offset(t *encode.Theory, x, k *Term) *Term {
	if x == k {
		return t.Num(0)
	}
	if x.Op != term.Add && x.Op != term.Sub {
		return nil
	}
	a, b := x.Args[0], x.Args[1]
	mentions := term.Mentions(k)
	if x.Op == term.Add && mentions(b) {
		a, b = b, a
	}
	c := offset(t, a, k)
	if c == nil || mentions(b) {
		return nil
	}
	return t.Arith(x.Op, c, b)
}

// isPattern reports whether x is made of variables, numbers and uninterpreted symbols.
func isPattern(x *Term) bool {
	plain := x.Op == term.App || x.Op == term.Bound || x.Op == term.Num
	return plain && !slices.ContainsFunc(x.Args, func(a *Term) bool { return !isPattern(a) })
}
