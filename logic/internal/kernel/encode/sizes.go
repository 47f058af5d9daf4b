package encode

import (
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// SizeOf is the role of the number of elements of a set or bag. All are finite.
const SizeOf Role = "size"

// size returns the number of elements of any collection.
func (t *Theory) size(c *Term) *Term {
	switch {
	case isSeq(c.Sort):
		return t.length(c)
	case c.Sort == term.IntDict:
		return t.size(t.keys(c))
	case c.Op == term.Ite:
		return t.across("size", c, t.size)
	case Is(c, Interval):
		return t.distance(c.Args[0], c.Args[1])
	}
	return t.rawSize(c)
}

func (t *Theory) rawSize(s *Term) *Term {
	return t.builtin(SizeOf, 0, term.Int, func(n *Term) []Axiom {
		s := n.Args[0]
		k, other := t.Var(s.Sort.Elem()), t.Var(s.Sort)
		some := t.picker("some", k.Sort, n.Args)
		one := t.Num(1)
		counted := t.And(t.Le(one, n), t.Implies(t.Eq(n, one), t.Eq(k, some)))
		smaller := t.And(t.Le(n, t.rawSize(other)), t.Implies(t.Eq(n, t.rawSize(other)), t.Eq(s, other)))
		return []Axiom{
			about(Size, n, t.And(t.Le(t.Num(0), n), t.Implies(t.Le(one, n), t.holds(some, s)))),
			about(Counted, n, t.Implies(t.holds(k, s), counted), k),
			about(Smaller, n, t.Implies(t.Subset(s, other), smaller), other).relating(t.rawSize(other)),
		}
	}, s)
}

// sizeAxioms give the size of s, an operation on variables, by those of its operands.
func (t *Theory) sizeAxioms(s *Term) []Axiom {
	if !t.Survey.Sizes || isSeq(s.Sort) {
		return nil
	}
	n := t.rawSize(s)
	return []Axiom{about(SizeOfResult, s, t.sizeFact(s, n)).relating(n)}
}

func (t *Theory) sizeFact(s, n *Term) *Term {
	switch {
	case isEmpty(s):
		return t.Eq(n, t.Num(0))
	case Is(s, union):
		return t.Eq(n, t.sizeOfUnion(s))
	case Is(s, Interval):
		return t.Eq(n, t.size(s))
	}
	first := t.size(s.Args[0])
	switch {
	case Is(s, BagOf), Is(s, recoded) && s.Sort.Elem() == term.Ref:
		return t.Eq(n, first)
	case Is(s, intersect):
		return t.And(t.Le(n, first), t.Le(n, t.size(s.Args[1])))
	case Is(s, difference) && isBag(s.Sort):
		return t.Implies(t.Subset(s.Args[1], s.Args[0]), t.Eq(n, t.minus(first, t.size(s.Args[1]))))
	case Is(s, difference):
		return t.Eq(n, t.minus(first, t.size(t.intersection(s.Args[0], s.Args[1]))))
	}
	return t.Le(n, first)
}

// sizeOfUnion adds the first operand to the union of the others.
func (t *Theory) sizeOfUnion(s *Term) *Term {
	first, rest := s.Args[0], t.union(s.Sort, s.Args[1:]...)
	var more *Term
	switch single := first.Sort != s.Sort; {
	case single && isBag(s.Sort):
		more = t.Num(1)
	case single:
		more = t.Ite(t.Mem(first, rest), t.Num(0), t.Num(1))
	case isBag(s.Sort):
		more = t.size(first)
	default:
		more = t.minus(t.size(first), t.size(t.intersection(first, rest)))
	}
	return t.plus(t.size(rest), more)
}
