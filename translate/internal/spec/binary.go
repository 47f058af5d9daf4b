package spec

import (
	"go/types"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/syntax"
)

var binaryOps = map[string]fl.BinaryOp{
	"&&": fl.And, "||": fl.Or, "==>": fl.Implies, "|=": fl.Entails, "**": fl.Star, "&=&": fl.Same,
	"==": fl.Eq, "!=": fl.Ne, "<": fl.Lt, "<=": fl.Le, ">": fl.Gt, ">=": fl.Ge, "in": fl.In, "!in": fl.NotIn,
	"+": fl.Add, "-": fl.Sub, "*": fl.Mul, "/": fl.Div, "%": fl.Rem,
	"|": fl.BitOr, "&": fl.BitAnd, "^": fl.BitXor, "&^": fl.AndNot, "<<": fl.Shl, ">>": fl.Shr,
}

// collectionOps lists what each kind of collection has besides == and in.
var collectionOps = map[fl.Kind][]fl.BinaryOp{
	fl.Set:  {fl.BitOr, fl.BitAnd, fl.Sub, fl.Lt, fl.Le, fl.Gt, fl.Ge},
	fl.Bag:  {fl.Add, fl.Sub, fl.Lt, fl.Le, fl.Gt, fl.Ge},
	fl.Seq:  {fl.Add, fl.Lt, fl.Le, fl.Gt, fl.Ge},
	fl.Dict: {fl.BitOr},
}

func (x *context) binary(e *syntax.Binary) value {
	if binaryOps[e.Op.Text] == fl.Star {
		return x.star(e)
	}
	op, a, b := binaryOps[e.Op.Text], x.expr(e.X), x.expr(e.Y)
	if op == fl.BitOr && isBool(a.Type) {
		op = fl.Either
	}
	switch op {
	case fl.And, fl.Or, fl.Implies, fl.Either, fl.Entails, fl.Same:
		return scalarValue(boolType, fl.Binary{Op: op, X: x.scalar(a, boolType), Y: x.scalar(b, boolType)})
	case fl.In, fl.NotIn:
		return x.membership(e, op, a, b)
	}
	if c, ok := a.Type.(collection); ok && c.kind == fl.Dict && op == fl.Sub {
		return x.without(a, b)
	}
	if left, ok := e.X.(*syntax.Binary); ok && op < fl.Add && isBool(a.Type) && !isBool(b.Type) {
		if inner := binaryOps[left.Op.Text]; fl.Eq <= inner && inner <= fl.Ge {
			fail(e.Op, "comparisons do not chain; join them with &&")
		}
	}
	if op < fl.Add {
		a, b = a.bySign(b), b.bySign(a)
	}
	t := x.common(e.Op, a, b)
	if op == fl.Eq || op == fl.Ne {
		return scalarValue(boolType, x.equality(op, settled(t), a, b))
	}
	build := func(es ...fl.Expr) fl.Expr {
		if s := es[0].Type(); s.IsCollection() && !slices.Contains(collectionOps[s.Kind], op) {
			x.failOperator(e.Op, settled(t).(collection).as(s.Kind))
		}
		return fl.Binary{Op: op, X: es[0], Y: es[1]}
	}
	switch isOrdering := op < fl.Add; {
	case isOrdering && (isOrdered(t) || isCollection(t)):
		return scalarValue(boolType, build(x.scalar(a, settled(t)), x.scalar(b, settled(t))))
	case isInteger(t):
		t = intType
	case !isCollection(t):
		x.failOperator(e.Op, t)
	}
	return x.lift(t, build, a, b)
}

func (x *context) failOperator(op syntax.Token, t types.Type) {
	hint := ""
	switch c, _ := t.(collection); {
	case (c.kind == fl.Set || c.kind == fl.Dict) && op.Text == "+":
		hint = "; union is |"
	case c.kind > fl.Set && op.Text == "|":
		hint = "; use +"
	case isBool(t) && op.Text == "*":
		hint = "; the separating conjunction is **"
	}
	fail(op, "annotations do not have %s on %s%s", op.Text, x.typeString(t), hint)
}

// equality compares two values of type t. Structs are compared as in Go.
func (x *context) equality(op fl.BinaryOp, t types.Type, a, b value) fl.Expr {
	left, right := x.convert(a, t), x.convert(b, t)
	if !isStruct(t) {
		same := x.Model.Equal(t, left[0], right[0]).(fl.Binary)
		same.Op = op
		return same
	}
	var each []fl.Clause
	for i, leaf := range x.leaves(t) {
		if !strings.Contains(leaf.Path, "_#") { // not a blank field
			each = append(each, fl.Clause{Expr: x.Model.Equal(leaf.Type, left[i], right[i])})
		}
	}
	if op == fl.Ne {
		return fl.Unary{Op: fl.Not, X: fl.Conjoin(each)}
	}
	return fl.Conjoin(each)
}
