package spec

import (
	"go/constant"
	"go/token"
	"go/types"
	"math/big"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/syntax"
)

func (x *context) literal(e *syntax.Literal) value {
	kind := token.INT
	switch {
	case e.Kind == syntax.String:
		return x.constant(e, constant.MakeFromLiteral(e.Text, token.STRING, 0), types.Typ[types.UntypedString], "")
	case e.Kind == syntax.Char:
		kind = token.CHAR
	case strings.ContainsAny(e.Text, ".pP"), strings.ContainsAny(e.Text, "eE") && !strings.ContainsAny(e.Text, "xX"):
		kind = token.FLOAT
	}
	val := constant.MakeFromLiteral(e.Text, kind, 0)
	if val.Kind() == constant.Unknown {
		fail(e, "%s is not a valid integer", e.Text)
	}
	if val.ExactString() == e.Text {
		return x.constant(e, val, intType, "")
	}
	return x.constant(e, val, intType, e.Text)
}

// constant returns a constant of type t, which messages will call text.
func (x *context) constant(at syntax.Node, val constant.Value, t types.Type, text string) value {
	switch val.Kind() {
	case constant.Bool:
		return scalarValue(t, fl.BoolLit{Value: constant.BoolVal(val)})
	case constant.String:
		return scalarValue(t, fl.StringLit{Value: constant.StringVal(val)})
	}
	if isUntyped(t) {
		t = intType
	}
	n := new(big.Int)
	switch exact := constant.Val(constant.ToInt(val)).(type) {
	case int64:
		n.SetInt64(exact)
	case *big.Int:
		n.Set(exact)
	default:
		t = nil
	}
	if t == nil || !isInteger(t) && n.Sign() != 0 {
		fail(at, "%s is not an integer; annotations have no floating-point constants but 0", text)
	}
	return scalarValue(t, fl.IntLit{Value: n, Text: text})
}

// nilValue returns nil, which is a reference or a code as its context asks.
func (x *context) nilValue() value {
	return openValue(nilType, func(t types.Type) fl.Expr {
		if s := x.sort(t); s.Kind == fl.Ref {
			return fl.Nil{Node: s.Node}
		}
		return nilCode()
	})
}

func nilCode() fl.Expr { return fl.IntLit{Value: new(big.Int), Text: "nil"} }

// limits returns a stand-in for package math that holds its integer limits.
func (x *context) limits() *types.Package {
	pkg := types.NewPackage("math", "math")
	add := func(name string, n *big.Int) {
		pkg.Scope().Insert(types.NewConst(token.NoPos, pkg, name, intType, constant.Make(n)))
	}
	for kind := types.Int; kind <= types.Uint64; kind++ {
		t := types.Typ[kind]
		name := strings.ToUpper(t.Name()[:1]) + t.Name()[1:]
		lo, hi := x.Model.Sort(t).Domain.Bounds()
		if add("Max"+name, hi); lo.Sign() < 0 {
			add("Min"+name, lo)
		}
	}
	return pkg
}
