package concrete

import (
	"iter"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// each yields the elements of the known collection v, at a unit of fuel each. It does
// not list a range, so the first few elements of a huge one can settle a quantifier.
func (m *Machine) each(v Value, s fl.Sort) iter.Seq[Value] {
	return func(yield func(Value) bool) {
		if !isRange(v) {
			for _, e := range m.Elements(v, s) {
				if m.Spend(1); !yield(e) {
					return
				}
			}
			return
		}
		first, count := m.span(m.limits(v))
		for i := range count {
			if m.Spend(1); !yield(Value{N: Small(first + i)}) {
				return
			}
		}
	}
}

// A quantifier is a compiled [fl.All].
type quantifier struct {
	sort    fl.Sort // of the collection
	slot    int
	body    valueFunc
	support readFunc // of the body, for Sep
}

func (sc scope) all(e fl.All) valueFunc {
	inner, b := sc.bind(e.Var, e.In)
	in, result := sc.value(e.In), e.Type()
	q := &quantifier{sort: e.In.Type(), slot: b.slot, body: inner.value(e.Body)}
	if e.Quantifier == fl.Sep {
		q.support = inner.support(e.Body)
	}
	return func(m *Machine) Value {
		elems := in(m)
		switch {
		case !elems.Known() || isPile(elems):
			return unknown
		case e.Quantifier == fl.Union:
			return q.union(m, elems, result)
		case e.Quantifier == fl.Sep:
			return q.sep(m, elems)
		}
		return q.junction(m, elems, boolean(e.Quantifier == fl.Some))
	}
}

// junction is Kleene's "and" over the elements if settled is false, and else "or".
func (q *quantifier) junction(m *Machine, elems, settled Value) Value {
	result := not(settled)
	for v := range m.each(elems, q.sort) {
		m.set(q.slot, v)
		holds := q.body(m)
		if holds == settled {
			return holds
		}
		if !holds.Known() {
			result = unknown
		}
	}
	return result
}

// sep checks each element's support at once, so that an input with sharing is
// dropped before the rest of it is made up.
func (q *quantifier) sep(m *Machine, elems Value) Value {
	result := trueValue
	var read Nodes
	var seen []Value
	for v := range m.each(elems, q.sort) {
		if slices.Contains(seen, v) {
			continue
		}
		m.set(q.slot, v)
		holds := q.body(m)
		if holds.False() {
			return holds
		}
		s := q.support(m)
		if s&read&^uncertain != 0 && m.index(seen, v) < 0 {
			return falseValue
		}
		if !holds.Known() || s&uncertain != 0 {
			result = unknown
		}
		read |= s
		if !isRange(elems) {
			seen = append(seen, v)
		}
	}
	return result
}

func (q *quantifier) union(m *Machine, elems Value, s fl.Sort) Value {
	var all Value
	for v := range m.each(elems, q.sort) {
		m.set(q.slot, v)
		set := q.body(m)
		if !set.Known() {
			return unknown
		}
		all = m.combine(fl.BitOr, all, set, s)
	}
	return all
}

// readEach reads the body of e for each element. What the body reads when the
// element is unknown does not depend on it, and is read in any case.
func (sc scope) readEach(e fl.All, q question) readFunc {
	inner, b := sc.bind(e.Var, e.In)
	body := inner.reads(e.Body, q)
	if body == nil {
		return nil
	}
	in, sort := sc.value(e.In), e.In.Type()
	return func(m *Machine) Nodes {
		m.set(b.slot, unknown)
		probing := m.probing
		m.probing = true
		s := body(m)
		m.probing = probing
		if s&uncertain == 0 {
			return s
		}
		elems := in(m)
		if !elems.Known() || isPile(elems) {
			return s
		}
		s &^= uncertain
		for v := range m.each(elems, sort) {
			m.set(b.slot, v)
			s |= body(m)
		}
		return s
	}
}
