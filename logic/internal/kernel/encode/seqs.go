package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Sequences are a monoid with cancellation, a length and two ends. The empty
// sequence is the union of nothing.
const (
	unit   Role = "unit"
	concat Role = "concat"
)

func (t *Theory) length(s *Term) *Term {
	return t.builtin("length", 0, term.Int, func(n *Term) []Axiom {
		s := n.Args[0]
		return []Axiom{about(Length, n, t.And(t.Le(t.Num(0), n), t.Eq(t.Le(n, t.Num(0)), t.Eq(s, t.union(s.Sort)))))}
	}, s)
}

func (t *Theory) first(s *Term) *Term { return t.builtin("first", 0, s.Sort.Elem(), nil, s) }
func (t *Theory) last(s *Term) *Term  { return t.builtin("last", 0, s.Sort.Elem(), nil, s) }

func (t *Theory) unit(sort term.Sort, x *Term) *Term {
	return t.builtin(unit, 0, sort, func(s *Term) []Axiom {
		x := s.Args[0]
		return append(slices.Concat(t.pointwise(s), t.memberAxioms(s)), about(Ends, s, t.And(t.Eq(t.length(s), t.Num(1)), t.Eq(t.first(s), x), t.Eq(t.last(s), x))))
	}, x)
}

func (t *Theory) concat(a, b *Term) *Term {
	switch {
	case isEmpty(a):
		return b
	case isEmpty(b):
		return a
	}
	return t.builtin(concat, 0, a.Sort, t.concatAxioms, a, b)
}

func (t *Theory) concatAxioms(s *Term) []Axiom {
	a, b, c, empty := s.Args[0], s.Args[1], t.Var(s.Sort), t.union(s.Sort)
	cut := func(r Role, kept *Term) *Term { return t.builtin(r, 0, s.Sort, nil, s, t.length(kept)) }
	shape := t.And(
		t.Eq(t.length(s), t.plus(t.length(a), t.length(b))),
		t.Ite(t.Eq(a, empty), t.Eq(s, b), t.Eq(t.first(s), t.first(a))),
		t.Ite(t.Eq(b, empty), t.Eq(s, a), t.Eq(t.last(s), t.last(b))))
	left, right := t.concat(s, c), t.concat(a, t.concat(b, c))
	// With an empty piece there is nothing to regroup, and no end of ways to do it.
	regrouped := t.Or(t.Eq(a, empty), t.Eq(b, empty), t.Eq(c, empty), t.Eq(left, right))
	return append(slices.Concat(t.pointwise(s), t.memberAxioms(s)),
		about(Ends, s, shape),
		about(Cancel, s, t.And(t.Eq(cut("prefix", a), a), t.Eq(cut("suffix", b), b))),
		about(Regroup, s, regrouped, c).relating(left, right))
}
