package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A set of nodes is a bit mask. Any other set, bag or sequence, unless it is a range, is
// a run of known values in the machine's arena, in which a set may list one element twice.

// Elements returns the elements of v, a known collection of sort s. A set may
// list an element more than once.
func (m *Machine) Elements(v Value, s fl.Sort) []Value {
	if s.Kind == fl.Dict {
		return m.keys(v)
	}
	if !isNodeSet(s) {
		return m.list(m.listed(v))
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
		return m.Collect(e.Sort, values)
	}
}

// Collect returns the collection of sort s with the given elements. For a dict, keys
// and values take turns.
func (m *Machine) Collect(s fl.Sort, values []Value) Value {
	switch {
	case s.Kind == fl.Dict:
		return m.overlay(Value{}, values)
	case !allKnown(values):
		return unknown
	case !isNodeSet(s):
		return m.run(values)
	}
	var nodes Nodes
	for _, v := range values {
		nodes |= singleton(v)
	}
	return nodes.value()
}

// run copies values to the arena.
func (m *Machine) run(values []Value) Value {
	m.arena = append(m.arena, values...)
	return m.seal(len(m.arena) - len(values))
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
