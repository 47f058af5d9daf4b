package spec

import (
	"fmt"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/syntax"
)

func (x *context) expr(e syntax.Expr) value {
	var v value
	switch e := e.(type) {
	case *syntax.Name:
		v = x.name(e)
	case *syntax.Literal:
		v = x.literal(e)
	case *syntax.Selector:
		v = x.selector(e)
	case *syntax.Call:
		v = x.call(e)
	case *syntax.Unary:
		v = x.unary(e)
	case *syntax.Binary:
		v = x.binary(e)
	case *syntax.Cond:
		v = x.cond(e)
	case *syntax.Let:
		v = x.let(e)
	case *syntax.Braces:
		v = x.braces(e)
	case *syntax.Quantifier:
		v = x.quantifier(e)
	case *syntax.Index:
		v = x.index(e)
	case *syntax.Slice:
		v = x.slice(e)
	case *syntax.Assertion:
		v = x.assertion(e)
	default:
		panic(fmt.Sprintf("unknown expression %T", e))
	}
	x.met = append(x.met, v.Type)
	if v.at = e; len(v.Leaves) > 1 {
		x.spend(e, v.Leaves)
	}
	return v
}

func (x *context) formula(e syntax.Expr) fl.Expr { return x.scalar(x.expr(e), boolType) }

// nodes checks the operand of a free.
func (x *context) nodes(e syntax.Expr) fl.Expr {
	v := x.expr(e)
	if set := (collection{kind: fl.Set, elem: nodeType}); join(v.Type, set) != nil {
		return x.scalar(v, set)
	}
	if v.Type != nodeType && x.Model.Pointee(v.Type) == nil {
		fail(e, "free needs a pointer to a node or a set of them, not %s", x.typeString(v.Type))
	}
	return v.Leaves[0]
}

func (x *context) unary(e *syntax.Unary) value {
	if t := x.zeroType(e); t != nil {
		return x.zero(t)
	}
	v := x.expr(e.X)
	switch e.Op {
	case "!":
		return scalarValue(boolType, fl.Unary{Op: fl.Not, X: x.scalar(v, boolType)})
	case "*":
		return x.indirect(e, v)
	case "&":
		addr, err := x.Model.Address(v.Value)
		return value{Value: must(e, addr, err)}
	}
	n := x.scalar(v, intType)
	switch e.Op {
	case "-":
		n = fl.Unary{Op: fl.Neg, X: n}
	case "^":
		if n = (fl.Binary{Op: fl.Sub, X: fl.Num(-1), Y: n}); hasInfo(v.Type, types.IsUnsigned) {
			return scalarValue(v.Type, fl.Convert{X: n, To: x.Model.Sort(v.Type)})
		}
	}
	return scalarValue(intType, n)
}

func (x *context) cond(e *syntax.Cond) value {
	test, then, otherwise := x.formula(e.If), x.expr(e.Then), x.expr(e.Else)
	build := func(es ...fl.Expr) fl.Expr { return fl.Cond{If: test, Then: es[0], Else: es[1]} }
	return x.lift(x.common(e.Else, then, otherwise), build, then, otherwise)
}

func (x *context) let(e *syntax.Let) value {
	v := x.expr(e.Value)
	if v.Type == nilType { // a name of no one type would convert between pointers
		fail(e.Value, "cannot name nil, which has no type; write nil in place of %s", e.Name.Text)
	}
	leaves := x.settle(v)
	vars := x.bind(e.Name, settled(v.Type))
	body := x.expr(e.Body)
	x.unbind()
	return x.lift(body.Type, func(es ...fl.Expr) fl.Expr {
		for i, bound := range slices.Backward(vars) {
			es[0] = fl.Let{Var: bound, Value: leaves[i], Body: es[0]}
		}
		return es[0]
	}, body)
}
