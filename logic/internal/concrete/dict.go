package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A dict is a run of the arena in which keys and values take turns. Its keys are
// known and differ, but a value may be unknown.

func (m *Machine) keys(d Value) []Value {
	pairs := m.list(d)
	keys := make([]Value, len(pairs)/2)
	for i := range keys {
		keys[i] = pairs[2*i]
	}
	return keys
}

// Pairs returns the keys of the known dict d, each followed by its value.
func (m *Machine) Pairs(d Value) []Value { return m.list(d) }

func (m *Machine) lookUp(d, key Value) Value {
	if i := m.index(m.keys(d), key); i >= 0 {
		return m.list(d)[2*i+1]
	}
	return Value{}
}

// overlay returns the dict d with the given pairs, of which a later one wins.
func (m *Machine) overlay(d Value, pairs []Value) Value {
	keys, all := m.keys(d), slices.Clone(m.list(d))
	for pair := range slices.Chunk(pairs, 2) {
		if !pair[0].Known() {
			return unknown
		}
		if i := m.index(keys, pair[0]); i >= 0 {
			all[2*i+1] = pair[1]
			continue
		}
		keys = append(keys, pair[0])
		all = append(all, pair...)
	}
	return m.run(all)
}

func (m *Machine) withEntry(d, key, v Value) Value {
	if !d.Known() {
		return unknown
	}
	return m.overlay(d, []Value{key, v})
}

func (m *Machine) withoutKeys(d, keys Value) Value {
	var kept []Value
	for pair := range slices.Chunk(m.list(d), 2) {
		if !m.member(pair[0], keys, fl.Sort{Kind: fl.Set, Elem: fl.Int}) {
			kept = append(kept, pair...)
		}
	}
	return m.run(kept)
}

func (m *Machine) sameDict(a, b Value) bool {
	if a.N.hi != b.N.hi {
		return false
	}
	var xs, ys []Value
	keys := m.keys(b)
	for pair := range slices.Chunk(m.list(a), 2) {
		i := m.index(keys, pair[0])
		if i < 0 {
			return false
		}
		xs = append(xs, pair[1])
		ys = append(ys, m.list(b)[2*i+1])
	}
	return m.allEqual(xs, ys)
}

// combineDicts applies an operator to the known dict a and b, which for Sub is a set.
func (m *Machine) combineDicts(op fl.BinaryOp, a, b Value) Value {
	switch op {
	case fl.Eq, fl.Ne:
		return boolean(m.sameDict(a, b) == (op == fl.Eq))
	case fl.BitOr:
		return m.overlay(a, m.list(b))
	case fl.Sub:
		return m.withoutKeys(a, b)
	default:
		return unknown
	}
}
