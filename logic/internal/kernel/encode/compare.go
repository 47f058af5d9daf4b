package encode

import (
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Equal says that a and b are equal. Two collections that are not differ somewhere.
func (t *Theory) Equal(a, b *Term) *Term {
	switch {
	case a == b || a.Sort <= term.Ref:
		return t.Eq(a, b)
	case isSeq(a.Sort) && !t.Survey.Positions: // the laws of concatenation do better alone
		return t.Eq(a, b)
	case isSeq(a.Sort):
	case isEmpty(a):
		return t.Equal(b, a)
	case isEmpty(b):
		return t.Subset(t.domain(a), t.domain(b))
	}
	return t.builtin("same", 0, term.Bool, func(same *Term) []Axiom {
		a, b := same.Args[0], same.Args[1]
		k := t.builtin("differ", 0, a.Sort.Elem(), nil, a, b)
		if isSeq(a.Sort) {
			k = t.builtin("differ", 0, term.Int, nil, a, b)
		}
		return []Axiom{about(Extension, same, t.Ite(same, t.Eq(a, b), t.Not(t.agree(a, b, k)))).relating(k)}
	}, a, b)
}

// agree says that two collections cannot be told apart at k, an element or an index.
func (t *Theory) agree(a, b, k *Term) *Term {
	switch {
	case isSeq(a.Sort):
		return t.And(t.Eq(t.length(a), t.length(b)), t.Implies(t.inSeq(k, a), t.Eq(t.Item(a, k), t.Item(b, k))))
	case a.Sort == term.IntDict:
		return t.And(t.agree(t.keys(a), t.keys(b), k), t.Eq(t.Item(a, k), t.Item(b, k)))
	}
	return t.Eq(t.Probe(k, a), t.Probe(k, b))
}

// Subset says that the set or bag a is included in b.
func (t *Theory) Subset(a, b *Term) *Term {
	if isBag(a.Sort) && !isEmpty(b) {
		return t.Forall(a, func(k *Term) *Term { return t.Le(t.count(k, a), t.count(k, b)) })
	}
	if !isBag(a.Sort) {
		a = t.without(a, append([]*Term{b}, partsOf(b)...))
	}
	return t.Forall(a, func(k *Term) *Term { return t.Mem(k, b) })
}

// Disjoint says that two sets share no element.
func (t *Theory) Disjoint(a, b *Term) *Term {
	var all []*Term
	var sets []*Term
	for _, p := range partsOf(b) {
		if p.Sort == b.Sort {
			sets = append(sets, p)
		} else {
			all = append(all, t.Not(t.Mem(p, a)))
		}
	}
	rest := t.union(b.Sort, sets...)
	return t.And(append(all, t.Forall(a, func(k *Term) *Term { return t.Not(t.Mem(k, rest)) }))...)
}
