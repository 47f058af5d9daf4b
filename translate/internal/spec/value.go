package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// A value is a checked expression.
type value struct {
	model.Value
	at syntax.Node
	// open takes the place of the leaves if the sort depends on the context,
	// as that of nil or {} does. It is called once, with a settled type.
	open func(types.Type) fl.Expr
	sign fl.Expr // of a call that may be of an order: see [model.Model.Sign]
}

func scalarValue(t types.Type, e fl.Expr) value {
	return value{Value: model.Value{Type: t, Leaves: []fl.Expr{e}}}
}

func openValue(t types.Type, open func(types.Type) fl.Expr) value {
	return value{Value: model.Value{Type: t}, open: open}
}

// isZero reports whether v is the constant 0, which is also a float.
func (v value) isZero() bool {
	if v.Type != intType {
		return false
	}
	n, ok := v.Leaves[0].(fl.IntLit)
	return ok && n.Value.Sign() == 0
}

// convert returns the leaves of v as a value of type t, which is settled.
func (x *context) convert(v value, t types.Type) []fl.Expr {
	if boxes(v.Type, t) {
		return []fl.Expr{x.box(v)}
	}
	if join(v.Type, t) == nil && (!v.isZero() || !isFloat(t)) {
		fail(v.at, "found %s where %s is needed%s", x.typeString(v.Type), x.typeString(t), advice(v.Type, t))
	}
	if c, ok := t.(collection); ok && c.kind == fl.Dict && (c.elem == nodeType || c.val == nodeType) {
		fail(v.at, "the pointers in a dict must have one known type")
	}
	if v.open != nil {
		return []fl.Expr{v.open(t)}
	}
	x.checkNodes(v.at, v.Type, t)
	x.checkNodes(v.at, t, v.Type)
	if c, ok := t.(collection); ok && v.Leaves[0].Type().Elem != x.sort(c).Elem {
		return []fl.Expr{x.recode(v, c)}
	}
	return v.Leaves
}

// checkNodes fails if pointers of type t meet nodes of any type, though they may lead to elements.
func (x *context) checkNodes(at syntax.Node, t, other types.Type) {
	if c, ok := t.(collection); ok {
		t = c.elem
		other = other.(collection).elem
	}
	if other == nodeType && t != nil && x.Model.Referent(t) != nil {
		fail(at, "a %s is not a node, because this package takes the address of such an element", x.typeString(t))
	}
}

// scalar is like convert, for a type that is not a struct.
func (x *context) scalar(v value, t types.Type) fl.Expr { return x.convert(v, t)[0] }

// settle returns the leaves of a value whose context asks for no type.
func (x *context) settle(v value) []fl.Expr { return x.convert(v, settled(v.Type)) }

// common returns the type at which two values meet.
func (x *context) common(at syntax.Node, a, b value) types.Type {
	t := join(a.Type, b.Type)
	switch {
	case t != nil:
	case isFloat(a.Type) && b.isZero(), boxes(b.Type, a.Type):
		t = a.Type
	case isFloat(b.Type) && a.isZero(), boxes(a.Type, b.Type):
		t = b.Type
	default:
		fail(at, "mismatched types %s and %s%s", x.typeString(a.Type), x.typeString(b.Type), advice(a.Type, b.Type))
	}
	return t
}

// advice explains a mismatch that Go would not have.
func advice(a, b types.Type) string {
	switch {
	case isCollection(a) || isCollection(b):
	case isInterface(a) != isInterface(b):
		return "; x.(T) gives the value in an interface"
	case isFloat(a) != isFloat(b):
		return "; floats are only compared with each other and with 0"
	}
	return ""
}

// lift builds a value of type t, leaf by leaf, from operands of that type. The
// result is open if they all are.
func (x *context) lift(t types.Type, build func(...fl.Expr) fl.Expr, operands ...value) value {
	leaves := func(t types.Type) []fl.Expr {
		var rows [][]fl.Expr
		for _, v := range operands {
			for i, leaf := range x.convert(v, t) {
				if i == len(rows) {
					rows = append(rows, nil)
				}
				rows[i] = append(rows[i], leaf)
			}
		}
		built := make([]fl.Expr, len(rows))
		for i, row := range rows {
			built[i] = build(row...)
		}
		return built
	}
	for _, v := range operands {
		if v.open == nil {
			return value{Value: model.Value{Type: t, Leaves: leaves(t)}}
		}
	}
	return openValue(t, func(t types.Type) fl.Expr { return leaves(t)[0] })
}
