package encode

import (
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Equal says that a and b are equal. Two sets or bags that are not differ at
// some element.
func (t *Theory) Equal(a, b *Term) *Term {
	switch {
	case a == b || a.Sort <= term.Ref || isSeq(a.Sort):
		return t.Eq(a, b)
	case isEmpty(a):
		return t.Subset(b, a)
	case isEmpty(b):
		return t.Subset(a, b)
	}
	return t.builtin("same", 0, term.Bool, func(same *Term) []Axiom {
		a, b := same.Args[0], same.Args[1]
		k := t.builtin("differ", 0, a.Sort.Elem(), nil, a, b)
		return []Axiom{about(Extension, same, t.Ite(same, t.Eq(a, b), t.Not(t.Eq(t.Probe(k, a), t.Probe(k, b)))))}
	}, a, b)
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
