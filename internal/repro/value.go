package repro

import (
	"fmt"
	"go/types"
	"math/big"
	"strconv"

	"github.com/flvet/flvet/logic/fl"
)

// An operand is a Go expression of the test.
type operand struct {
	text  string // empty if there is none for the value
	typed bool   // it has the type that is wanted, and is no interface from package support
}

// scalars calls f for each part of v, the value of p, that is no struct and no array.
func (t *test) scalars(p place, v fl.Value, f func(place, fl.Value)) {
	switch {
	case isBox(v):
		f(p, v)
	case hasForm(v, fl.RecordForm):
		for i, member := range v.Elems {
			t.scalars(t.at(p, v.Layout.Members[i].Name), member, f)
		}
	case hasForm(v, fl.ArrayForm):
		for i, elem := range v.Elems {
			t.scalars(p.index(int64(i)), elem, f)
		}
	case !isZero(v):
		f(p, v)
	}
}

func hasForm(v fl.Value, form fl.Form) bool { return v.Layout != nil && v.Layout.Shape.Form == form }

func isZero(v fl.Value) bool {
	return v.Ref == 0 && v.Offset == 0 && !v.Bool && (v.Int == nil || v.Int.Sign() == 0)
}

// store gives a place, which holds the zero value, the value v.
func (t *test) store(p place, v fl.Value) {
	t.scalars(p, v, func(p place, v fl.Value) {
		x := t.operand(p.typ, v, p.direct)
		switch {
		case x.text == "":
			t.line("%s.Fill(%s, %d)", t.run, p.reflected(), int64(new(big.Int).And(v.Int, new(big.Int).SetUint64(1<<64-1)).Uint64()))
		case p.direct && x.typed:
			t.line("%s = %s", p, x.text)
		default:
			t.line("%sSet(%s, %s)", t.prefix, p.reflected(), x.text)
		}
	})
}

// operand spells v as a value of type typ. Unless untyped, a constant has its type with it.
func (t *test) operand(typ types.Type, v fl.Value, untyped bool) operand {
	switch u := typ.Underlying().(type) {
	case *types.Basic:
		return operand{t.literal(u, v, untyped), true}
	case *types.Struct:
		if u.NumFields() == 0 && t.nameable(typ) {
			return operand{t.typeName(typ) + "{}", true}
		}
		return operand{}
	case *types.Array:
		return operand{}
	}
	if isZero(v) {
		return operand{"nil", true}
	}
	switch u := typ.Underlying().(type) {
	case *types.Interface:
		if isBox(v) {
			return t.boxOperand(typ, v)
		}
		return operand{t.implementation(typ, u, v.Int), true}
	case *types.Signature:
		return t.functionOperand(u, v)
	case *types.Map:
		return t.mapOperand(typ, v)
	case *types.Slice:
		return t.sliceOperand(typ, v)
	case *types.Pointer:
		return t.pointerOperand(typ, v)
	}
	return operand{}
}

// literal spells a value of a basic type, or returns "".
func (t *test) literal(b *types.Basic, v fl.Value, untyped bool) string {
	switch info := b.Info(); {
	case info&types.IsBoolean != 0:
		return strconv.FormatBool(!isZero(v))
	case info&types.IsString != 0:
		return strconv.Quote(v.Text)
	case info&types.IsInteger != 0:
		if _, err := types.Eval(t.Fset, nil, 0, fmt.Sprintf("%s(%s)", b, v.Int)); err != nil {
			panic(obstacle(fmt.Sprintf("the counterexample needs the value %s for a type parameter, which %s cannot hold", v.Int, b)))
		}
		if !untyped {
			return fmt.Sprintf("%s(%s)", b, v.Int)
		}
		return v.Int.String()
	case info&types.IsFloat != 0 && untyped:
		return v.Int.String()
	}
	return ""
}

// implementation returns a value of an interface type, the same for the same code.
func (t *test) implementation(typ types.Type, u *types.Interface, code *big.Int) string {
	if v := t.defs.errors.variable(code); v != nil {
		name := t.defs.errors.spell(v)
		if name == "" {
			panic(obstacle("the counterexample needs " + v.Pkg().Name() + "." + v.Name() + ", which this package cannot name"))
		}
		return name
	}
	if u.Empty() {
		return strconv.Quote("value " + code.String())
	}
	key := fmt.Sprint(typ, code)
	if t.opaque[key] == "" {
		t.opaque[key] = t.locals.fresh("value")
		if types.Identical(typ, types.Universe.Lookup("error").Type()) {
			t.line("%s := %s.Errorf(\"error %s\")", t.opaque[key], t.use("fmt"), code)
		} else {
			// The failing run calls none of its methods, so this needs none.
			embedded := t.locals.fresh("methods")
			t.line("type %s = %s", embedded, t.typeName(typ))
			t.line("%s := &struct{ %s }{}", t.opaque[key], embedded)
		}
	}
	return t.opaque[key]
}
