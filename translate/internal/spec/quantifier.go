package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/syntax"
)

var quantifiers = map[string]fl.Quantifier{"all": fl.Every, "some": fl.Some, "sep": fl.Sep, "union": fl.Union}

// quantifierCall checks some(…), sep(…) or union(…), which parse as calls.
func (x *context) quantifierCall(e *syntax.Call) value {
	q := e.AsQuantifier()
	if q == nil {
		fail(e, "%s is written %[1]s(k in c, e)", spell(e.Fun))
	}
	return x.quantifier(q)
}

func (x *context) quantifier(e *syntax.Quantifier) value {
	in, c := x.members(x.expr(e.In))
	c = settled(c).(collection)
	all := fl.All{Quantifier: quantifiers[e.Word], In: x.scalar(in, c)}
	c.elem = c.member()
	all.Var = x.newVar(e.Name.Text, x.sort(c).Element())
	x.locals = append(x.locals, local{e.Name.Text, x.decode(all.Var, c.elem)})
	body := x.expr(e.Body)
	x.unbind()
	t := boolType
	if all.Quantifier == fl.Union {
		t = x.unionType(body)
	}
	return x.lift(t, func(es ...fl.Expr) fl.Expr {
		all.Body = es[0]
		return all
	}, body)
}

// unionType returns the type of a union of the sets that body gives.
func (x *context) unionType(body value) types.Type {
	c, ok := body.Type.(collection)
	if !ok || c.kind != fl.Set && c.kind != undecided {
		fail(body.at, "union needs sets, not %s", x.typeString(body.Type))
	}
	c.kind = fl.Set
	return c
}
