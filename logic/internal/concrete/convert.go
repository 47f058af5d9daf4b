package concrete

import "github.com/flvet/flvet/logic/fl"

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
	if r := v.Ref(); 0 < r && r <= lastRef && v == m.code(r) && m.objects[r].typ == p.Target && p.Target != nil {
		return r.Value()
	}
	m.Stop(Rejected)
	return unknown
}

func (sc scope) convert(e fl.Convert) valueFunc {
	from := e.X.Type()
	if b, ok := e.X.(fl.Binary); ok && from.Kind == fl.Int && from.Domain == fl.Math && e.To.Kind == fl.Int {
		return sc.arith(b, e.To.Domain)
	}
	x := sc.value(e.X)
	place := sc.prog.namedPlace("", e.To)
	return func(m *Machine) Value {
		v := x(m)
		if from.Domain == fl.Generic {
			m.confine(v, e.To)
		}
		switch {
		case !v.Known():
			if v == nonZero && e.To.Kind == fl.Int && e.To.Domain > fl.Uint64 {
				return v
			}
			return unknown
		case from.Kind == fl.Ref && e.To.Kind == fl.Int:
			return m.code(v.Ref())
		case from.Kind != fl.Int:
			return v
		case e.To.Kind == fl.Ref:
			return m.decode(v, place)
		case e.To.Kind == fl.Bool:
			return boolean(!m.equal(v, Value{}))
		}
		return m.arith(fl.Add, v, Value{}, e.To.Domain)
	}
}

// compared returns x, of sort s, as the operand of a comparison with one of sort
// other. Only a string is compared with a string.
func compared(x valueFunc, s, other fl.Sort) valueFunc {
	if s.Kind != fl.Int || other.Kind != fl.Int || other.Domain != fl.String {
		return x
	}
	return func(m *Machine) Value { return m.instance(x(m), s, other) }
}
