package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// confine drops the run unless v, a value of a type parameter, is one that the
// instance s can take.
func (m *Machine) confine(v Value, s fl.Sort) {
	lo, hi, sized := Bounds(s.Domain)
	switch {
	case s.Kind == fl.Bool:
		lo, hi = Small(0), Small(1)
	case s.Domain == fl.String:
		lo, hi = Small(0), Pow2(maxBits)
	case !sized:
		return
	}
	if v.Known() && (m.less(v, Value{N: lo}) || m.less(Value{N: hi}, v)) {
		m.Stop(Rejected)
	}
	if v.Sym > 0 {
		m.oracle.Confined(v)
	}
}

// freshCodes lifts the codes of allocated nodes above those of any input.
var freshCodes = Pow2(70)

func (m *Machine) code(r Ref) Value {
	if m.fresh.Has(r) {
		return Value{N: freshCodes.Add(Small(int64(r)))}
	}
	return r.Value()
}

// decode is the inverse of code. It drops the run if v stands for no
// reference of the place's sort.
func (m *Machine) decode(v Value, p *Place) Value {
	if v.Sym > 0 {
		if r := m.oracle.Input(p); m.equal(v, r) {
			return r
		}
		m.Stop(Rejected)
	}
	if v == (Value{}) {
		return v
	}
	if r := v.Ref(); 0 < r && r <= lastRef && v == m.code(r) && p.admits(m.TypeOf(r)) {
		return r.Value()
	}
	m.Stop(Rejected)
	return unknown
}

// admits reports whether a reference in p can lead to a node of type t. Generic code
// knows a map by another layout than its instances do, so only the names count.
func (p *Place) admits(t *Type) bool {
	return t != nil && (t.Name == p.Sort.Node || p.Sort.Node == fl.Name{})
}

func (sc scope) convert(e fl.Convert) valueFunc {
	from := e.X.Type()
	if b, ok := e.X.(fl.Binary); ok && from.Kind == fl.Int && from.Domain == fl.Math && e.To.Kind == fl.Int {
		return sc.arith(b, e.To.Domain)
	}
	x := sc.value(e.X)
	if !from.IsCollection() {
		place := sc.prog.Place("", e.To)
		return func(m *Machine) Value { return m.convert(x(m), &from, place) }
	}
	if from.Kind == fl.Dict || from.Elem == e.To.Elem {
		return x
	}
	elem, place := from.Element(), sc.prog.Place("", e.To.Element())
	return func(m *Machine) Value {
		v := x(m)
		if !v.Known() {
			return unknown
		}
		elems := slices.Clone(m.Elements(v, from))
		for i := range elems {
			elems[i] = m.convert(elems[i], &elem, place)
		}
		return m.Collect(e.To, elems)
	}
}

func (m *Machine) convert(v Value, from *fl.Sort, place *Place) Value {
	to := &place.Sort
	if from.Domain == fl.Generic {
		m.confine(v, *to)
	}
	switch {
	case !v.Known():
		if v == nonZero && to.Kind == fl.Int && to.Domain > fl.Uint64 {
			return v
		}
		return unknown
	case from.Kind == fl.Ref && to.Kind == fl.Int:
		return m.code(v.Ref())
	case from.Kind != fl.Int:
		return v
	case to.Kind == fl.Ref:
		return m.decode(v, place)
	case to.Kind == fl.Bool:
		return boolean(!m.equal(v, Value{}))
	case to.Domain > fl.Uint64 && to.Layout != "":
		return m.resolve(v, *to)
	case to.Domain > fl.Uint64:
		return v
	}
	return m.arith(fl.Add, v, Value{}, to.Domain)
}

// compared returns x, of sort s, as the operand of a comparison with one of sort
// other. Only a string is compared with a string.
func compared(x valueFunc, s, other fl.Sort) valueFunc {
	if s.Kind != fl.Int || other.Kind != fl.Int || other.Domain != fl.String {
		return x
	}
	return func(m *Machine) Value { return m.instance(x(m), s, other) }
}
