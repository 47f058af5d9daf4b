package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A set of nodes is a bit mask. Any other collection is a run of known values
// in the machine's arena, in which a set may list one element twice.

// Elements returns the elements of v, a known collection of sort s. A set may
// list an element more than once.
func (m *Machine) Elements(v Value, s fl.Sort) []Value {
	if !isNodeSet(s) {
		return m.list(v)
	}
	var elems []Value
	for r := range v.nodes().All() {
		elems = append(elems, r.Value())
	}
	return elems
}

func (m *Machine) list(v Value) []Value { return m.arena[v.N.lo:][:v.N.hi] }

// seal returns the collection of the values added to the arena since start.
func (m *Machine) seal(start int) Value {
	n := len(m.arena) - start
	if n == 0 {
		return Value{}
	}
	m.Spend(n / 4)
	return Value{N: Int{int64(n), uint64(start)}}
}

func (sc scope) collection(e fl.Collection) valueFunc {
	elems := sc.values(e.Elems)
	return func(m *Machine) Value {
		base := m.push(elems)
		values := m.stack[base:]
		m.stack = m.stack[:base]
		if !allKnown(values) {
			return unknown
		}
		if isNodeSet(e.Sort) {
			var s Nodes
			for _, v := range values {
				s |= singleton(v)
			}
			return s.value()
		}
		m.arena = append(m.arena, values...)
		return m.seal(len(m.arena) - len(values))
	}
}

func allKnown(values []Value) bool {
	return !slices.ContainsFunc(values, func(v Value) bool { return !v.Known() })
}

// index finds an element equal to v. It tries first for one that needs no oracle.
func (m *Machine) index(elems []Value, v Value) int {
	if i := slices.Index(elems, v); i >= 0 {
		return i
	}
	return slices.IndexFunc(elems, func(w Value) bool { return m.equal(v, w) })
}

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
	xs, ys := m.list(a), m.list(b)
	if s.Kind == fl.Set {
		return !slices.ContainsFunc(xs, func(v Value) bool { return m.index(ys, v) < 0 })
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
	return m.index(m.list(in), v) >= 0
}
