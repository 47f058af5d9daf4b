package concrete

import (
	"fmt"

	"github.com/flvet/flvet/logic/fl"
)

// A valueFunc computes an expression's value. It reads no more than it must,
// so that an oracle is asked as little as possible.
type valueFunc func(*Machine) Value

func constant(v Value) valueFunc { return func(*Machine) Value { return v } }

func (sc scope) values(es []fl.Expr) []valueFunc {
	fs := make([]valueFunc, len(es))
	for i, e := range es {
		fs[i] = sc.value(e)
	}
	return fs
}

func (sc scope) value(e fl.Expr) valueFunc {
	return metered(sc, unknown, func(sc scope) valueFunc { return sc.compileValue(e) })
}

func (sc scope) compileValue(e fl.Expr) valueFunc {
	switch e := e.(type) {
	case fl.Var:
		return sc.variable(e)
	case fl.BoolLit:
		return constant(boolean(e.Value))
	case fl.IntLit:
		if n, ok := FromBig(e.Value); ok {
			return constant(Value{N: n})
		}
		return constant(unknown)
	case fl.StringLit:
		return constant(sc.prog.stringCode(e.Value))
	case fl.Nil:
		return constant(Value{})
	case fl.Read:
		return sc.read(e.X, e.Field)
	case fl.Spot:
		if e.Index == nil {
			return sc.read(e.X, e.Field)
		}
		return sc.item(fl.Item{X: fl.Read{X: e.X, Field: e.Field}, Index: e.Index})
	case fl.Inner:
		x, f := sc.value(e.X), sc.prog.member(e.Part.Owner, e.Part.Name)
		return func(m *Machine) Value {
			if v := x(m); v != (Value{}) {
				return m.read(v, f)
			}
			return Value{}
		}
	case fl.Unary:
		return sc.unary(e)
	case fl.Binary:
		return sc.binary(e)
	case fl.Cond:
		return branch(sc.value(e.If), sc.value(e.Then), sc.value(e.Else), unknown)
	case fl.Let:
		inner, b := sc.bind(e.Var, e.Value)
		return let(b, sc.value(e.Value), inner.value(e.Body))
	case fl.Apply:
		d, args := sc.prog.defs[e.Def], sc.values(e.Args)
		if d == nil {
			return constant(unknown)
		}
		return func(m *Machine) Value { return m.apply(d, ofValue, args) }
	case fl.All:
		return sc.all(e)
	case fl.Collection:
		return sc.collection(e)
	case fl.Convert:
		return sc.convert(e)
	case fl.Item:
		return sc.item(e)
	case fl.Piece:
		return sc.piece(e)
	case fl.Abstract:
		return sc.abstract(e)
	case fl.Pack:
		return sc.pack(e)
	case fl.Unpack:
		return sc.unpack(e)
	}
	panic(fmt.Sprintf("concrete: unexpected expression %T", e))
}

func branch[T any, F ~func(*Machine) T](guard valueFunc, then, otherwise F, undecided T) F {
	return func(m *Machine) T {
		switch guard(m) {
		case trueValue:
			return then(m)
		case falseValue:
			return otherwise(m)
		}
		return undecided
	}
}

func let[T any, F ~func(*Machine) T](b *binding, value valueFunc, body F) F {
	if !b.used {
		return body
	}
	return func(m *Machine) T {
		m.set(b.slot, value(m))
		return body(m)
	}
}

func (sc scope) unary(e fl.Unary) valueFunc {
	switch e.Op {
	case fl.Not:
		return negation(sc.value(e.X))
	case fl.Neg:
		return sc.arith(fl.Binary{Op: fl.Sub, X: fl.Num(0), Y: e.X}, fl.Math)
	case fl.Sp:
		x := sc.support(e.X)
		return func(m *Machine) Value { return x(m).value() }
	case fl.Cloud:
		return sc.value(e.X)
	case fl.Own:
		return sc.value(fl.Binary{Op: fl.Ne, X: e.X, Y: fl.Nil{}})
	case fl.Old:
		return sc.old(e.X)
	case fl.Len, fl.Indexes, fl.SetOf, fl.BagOf:
		return sc.measure(e)
	case fl.Ends:
		a, _ := e.X.(fl.Apply)
		d, args := sc.prog.defs[a.Def], sc.values(a.Args)
		if d == nil {
			return constant(unknown)
		}
		return func(m *Machine) Value {
			base := m.push(args)
			v := m.ends(d, base)
			m.stack = m.stack[:base]
			return v
		}
	}
	panic(fmt.Sprintf("concrete: unexpected unary operator %d", e.Op))
}

func (sc scope) old(e fl.Expr) valueFunc {
	if sc.entry == nil {
		return sc.value(e)
	}
	sc.atEntry = true
	x := sc.value(e)
	return func(m *Machine) Value {
		now := m.time
		m.time = m.act.entry
		v := x(m)
		m.time = now
		return v
	}
}
