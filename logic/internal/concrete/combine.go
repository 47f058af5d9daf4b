package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// sift returns the elements of a that are in b, or else those that are not.
// In a bag, each element of b matches only once.
func (m *Machine) sift(a, b []Value, kind fl.Kind, in bool) Value {
	if kind == fl.Bag {
		b = slices.Clone(b)
	}
	start := len(m.arena)
	var doubtful []Value
	settle := func(v Value, i int) {
		if i >= 0 && kind == fl.Bag {
			b = slices.Delete(b, i, i+1)
		}
		if (i >= 0) == in {
			m.arena = append(m.arena, v)
		}
	}
	for _, v := range a {
		if i := slices.Index(b, v); i >= 0 {
			settle(v, i)
		} else {
			doubtful = append(doubtful, v)
		}
	}
	for _, v := range doubtful {
		settle(v, m.index(b, v))
	}
	return m.seal(start)
}

func (m *Machine) included(a, b Value, s fl.Sort) bool {
	if isNodeSet(s) {
		return a.nodes()&^b.nodes() == 0
	}
	if isRange(a) && isRange(b) {
		return m.rangeIncluded(a, b)
	}
	if isRange(a) {
		for v := range m.each(a, s) {
			if !m.member(v, b, s) {
				return false
			}
		}
		return true
	}
	xs := m.list(a)
	if s.Kind == fl.Set {
		return !slices.ContainsFunc(xs, func(v Value) bool { return !m.member(v, b, s) })
	}
	ys := m.list(b)
	if s.Kind == fl.Seq {
		return m.isPrefix(xs, ys)
	}
	return len(xs) <= len(ys) && m.sift(xs, ys, fl.Bag, false) == Value{}
}

func (m *Machine) sameElements(a, b Value, s fl.Sort) bool {
	switch s.Kind {
	case fl.Seq:
		return slices.EqualFunc(m.list(a), m.list(b), m.equal)
	case fl.Bag:
		return a.N.hi == b.N.hi && m.included(a, b, s)
	}
	return m.included(a, b, s) && m.included(b, a, s)
}

func (m *Machine) join(a, b Value, kind fl.Kind) Value {
	switch (Value{}) {
	case a:
		return b
	case b:
		return a
	}
	start := len(m.arena)
	m.arena = append(m.arena, m.list(a)...)
	for _, v := range m.list(b) {
		if kind != fl.Set || !slices.Contains(m.list(a), v) {
			m.arena = append(m.arena, v)
		}
	}
	return m.seal(start)
}

// combine applies an operator to two known collections of sort s.
func (m *Machine) combine(op fl.BinaryOp, a, b Value, s fl.Sort) Value {
	if s.Kind == fl.Dict {
		return m.combineDicts(op, a, b)
	}
	if op >= fl.Add {
		a, b = m.listed(a), m.listed(b)
	}
	switch op {
	case fl.Eq, fl.Ne:
		return boolean(m.sameElements(a, b, s) == (op == fl.Eq))
	case fl.Le, fl.Lt:
		return boolean(m.included(a, b, s) && (op == fl.Le || !m.included(b, a, s)))
	case fl.Ge:
		return m.combine(fl.Le, b, a, s)
	case fl.Gt:
		return m.combine(fl.Lt, b, a, s)
	case fl.Add, fl.BitOr:
		if isNodeSet(s) {
			return (a.nodes() | b.nodes()).value()
		}
		if op == fl.BitOr && s.Kind == fl.Bag {
			b = m.combine(fl.Sub, b, a, s)
		}
		return m.join(a, b, s.Kind)
	case fl.Sub, fl.BitAnd:
		if !isNodeSet(s) {
			return m.sift(m.list(a), m.list(b), s.Kind, op == fl.BitAnd)
		}
		if op == fl.Sub {
			return (a.nodes() &^ b.nodes()).value()
		}
		return (a.nodes() & b.nodes()).value()
	}
	return unknown
}

func (m *Machine) member(v, in Value, s fl.Sort) bool {
	if isNodeSet(s) {
		return in.nodes().Has(v.Ref())
	}
	if isRange(in) {
		lo, hi := m.limits(in)
		return m.inRange(v, lo, hi)
	}
	return m.index(m.Elements(in, s), v) >= 0
}
