package concrete

import "github.com/flvet/flvet/logic/fl"

func negation(x valueFunc) valueFunc { return func(m *Machine) Value { return not(x(m)) } }

// junction is Kleene's "and" if settled is false, and "or" if it is true.
func junction(x, y valueFunc, settled Value) valueFunc {
	return func(m *Machine) Value {
		a := x(m)
		if a == settled {
			return a
		}
		if b := y(m); b == settled || a.Known() {
			return b
		}
		return unknown
	}
}

func and(x, y valueFunc) valueFunc { return junction(x, y, falseValue) }
func or(x, y valueFunc) valueFunc  { return junction(x, y, trueValue) }

func (sc scope) binary(e fl.Binary) valueFunc {
	if e.Type().Kind == fl.Int {
		return sc.arith(e, fl.Math)
	}
	x, y := sc.value(e.X), sc.value(e.Y)
	switch e.Op {
	case fl.And:
		return and(x, y)
	case fl.Or, fl.Either:
		return or(x, y)
	case fl.Implies:
		return or(negation(x), y)
	case fl.Entails:
		return or(negation(x), and(y, sameNodes(sc.support(e.X), sc.support(e.Y))))
	case fl.Same:
		return and(and(x, y), sameNodes(sc.support(e.X), sc.support(e.Y)))
	case fl.Star:
		return and(and(x, y), disjoint(sc.support(e.X), sc.support(e.Y)))
	}
	op, s := e.Op, e.Y.Type()
	if e.X.Type().Kind == fl.Dict {
		s = e.X.Type()
	}
	x, y = compared(x, e.X.Type(), s), compared(y, s, e.X.Type())
	return func(m *Machine) Value {
		a, b := x(m), y(m)
		switch {
		case !a.Known() || !b.Known():
			if (op == fl.Eq || op == fl.Ne) && (a == nonZero && b == Value{} || a == Value{} && b == nonZero) {
				return boolean(op == fl.Ne)
			}
			return unknown
		case op == fl.Range:
			return m.newRange(a, b)
		case s.Kind == fl.Dict && (isPile(a) || isPile(b)):
			return unknown // only the items of a node's elements are specified
		case op == fl.In || op == fl.NotIn:
			return boolean(m.member(a, b, s) == (op == fl.In))
		case s.IsCollection():
			return m.combine(op, a, b, s)
		case op == fl.Eq || op == fl.Ne:
			return boolean(m.equal(a, b) == (op == fl.Eq))
		case op == fl.Lt || op == fl.Ge:
			return boolean(m.less(a, b) == (op == fl.Lt))
		case op == fl.Gt || op == fl.Le:
			return boolean(m.less(b, a) == (op == fl.Gt))
		}
		return unknown
	}
}

func sameNodes(x, y readFunc) valueFunc {
	return func(m *Machine) Value {
		a, b := x(m), y(m)
		if (a|b)&uncertain != 0 {
			return unknown
		}
		return boolean(a == b)
	}
}

func disjoint(x, y readFunc) valueFunc {
	return func(m *Machine) Value {
		a, b := x(m), y(m)
		switch {
		case a&b&^uncertain != 0:
			return falseValue
		case (a|b)&uncertain != 0:
			return unknown
		}
		return trueValue
	}
}
