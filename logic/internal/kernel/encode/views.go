package encode

import (
	"math/big"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// The collections that are made from integers, or from a collection of another sort.
const (
	Interval Role = "range"
	setOf    Role = "setof"
	BagOf    Role = "bagof"
	recoded  Role = "recode"
)

// within says that lo <= x < hi.
func (t *Theory) within(x, lo, hi *Term) *Term { return t.And(t.Le(lo, x), t.Lt(x, hi)) }

// distance returns hi - lo, or 0 if that is negative.
func (t *Theory) distance(lo, hi *Term) *Term { return t.Ite(t.Le(lo, hi), t.minus(hi, lo), t.Num(0)) }

func (t *Theory) interval(lo, hi *Term) *Term {
	return t.builtin(Interval, 0, term.IntSet, t.viewAxioms, lo, hi)
}

// maxFew is the size up to which a quantifier over a constant interval is written out.
const maxFew = 4

// few returns the elements of s, if it is a short interval between constants.
func (t *Theory) few(s *Term) ([]*Term, bool) {
	if !Is(s, Interval) {
		return nil, false
	}
	n := t.distance(s.Args[0], s.Args[1])
	if s.Args[0].Op != term.Num || n.Op != term.Num || n.Num.Cmp(big.NewInt(maxFew)) > 0 {
		return nil, false
	}
	var elems []*Term
	for i := range int(n.Num.Int64()) {
		elems = append(elems, t.plus(s.Args[0], t.Num(i)))
	}
	return elems, true
}

// indexes returns the indexes of a sequence, or the keys of a dict.
func (t *Theory) indexes(c *Term) *Term {
	if isSeq(c.Sort) {
		return t.interval(t.Num(0), t.length(c))
	}
	return t.keys(c)
}

// domain returns the simplest set, bag or sequence with the elements of c.
func (t *Theory) domain(c *Term) *Term {
	switch {
	case c.Sort == term.IntDict:
		return t.keys(c)
	case Is(c, setOf):
		return c.Args[0]
	}
	return c
}

func (t *Theory) setOf(q *Term) *Term {
	return t.builtin(setOf, 0, q.Sort-term.IntSeq+term.IntSet, t.viewAxioms, q)
}

// viewAxioms define an interval, or the set of a sequence, by its members.
func (t *Theory) viewAxioms(s *Term) []Axiom {
	k := t.Var(s.Sort.Elem())
	members := about(MemberDown, s, t.Eq(t.Probe(k, s), t.Mem(k, s)), k)
	if Is(s, setOf) {
		members = members.relating(s.Args[0])
	}
	return append(t.sizeAxioms(s), members)
}

// recode returns the references whose codes are the elements of c, or the reverse.
// Node is the sort of those references. A set or bag loses any of another type.
func (t *Theory) recode(c *Term, to term.Sort, node fl.Sort) *Term {
	if isEmpty(c) {
		return t.union(to)
	}
	_, tag := t.Index.Node(node.Node)
	across := func(x *Term) *Term {
		if x.Sort == term.Ref {
			return t.code(x, node)
		}
		return t.decode(x, node)
	}
	return t.builtin(recoded, tag, to, func(s *Term) []Axiom {
		c := s.Args[0]
		if isSeq(to) {
			i := t.Var(term.Int)
			return append(t.sequenceAxioms(s, t.length(c), i, across(t.Item(c, i))), t.recodedMembers(s, node, across)...)
		}
		return append(t.sizeAxioms(s), t.recodedMembers(s, node, across)...)
	}, c)
}

func (t *Theory) recodedMembers(s *Term, node fl.Sort, across func(*Term) *Term) []Axiom {
	c := s.Args[0]
	k, j := t.Var(s.Sort.Elem()), t.Var(c.Sort.Elem())
	typed := func(x *Term) *Term {
		if x.Sort == term.Ref {
			return t.hasType(x, node)
		}
		return t.Bool(true)
	}
	up := t.Implies(t.And(typed(j), t.holds(j, c)), t.holds(across(j), s))
	axioms := []Axiom{about(MemberUp, s, up, j).relating(c)}
	if isSeq(s.Sort) {
		return axioms // the positions tell the rest
	}
	none := t.Bool(false)
	if isBag(s.Sort) {
		none = t.Num(0)
	}
	return append(axioms, about(MemberDown, s, t.Eq(t.Probe(k, s), t.Ite(typed(k), t.Probe(across(k), c), none)), k))
}

// Has says that k is an element of any collection, or a key of a dict.
func (t *Theory) Has(c, k *Term) *Term { return t.Mem(k, t.domain(c)) }
