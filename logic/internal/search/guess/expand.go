package guess

import (
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// maxBody bounds the expressions in a body that is written out, which can double with each name.
const maxBody = 2000

// writeOut replaces, in body, the definitions about nodes that are not recursive by
// their bodies, and names for collections by their values. It reports false if the
// result is too large.
func writeOut(ix *defs.Index, body fl.Expr) (fl.Expr, bool) {
	left := maxBody
	spend := func(fl.Expr) bool {
		left--
		return left < 0
	}
	var expand func(fl.Expr) fl.Expr
	expand = func(e fl.Expr) fl.Expr {
		if spend(e) {
			return e
		}
		e = fl.Map(e, expand)
		switch x := e.(type) {
		case fl.Let:
			if x.Var.Sort.IsCollection() && left >= 0 {
				e = substitute(x.Body, map[fl.Var]fl.Expr{x.Var: x.Value})
				contains(e, spend)
			}
		case fl.Apply:
			d := ix.Def(x.Def)
			if d.Group.Recursive || len(d.Reads) == 0 || x.Def.Notation() != "" {
				break
			}
			inner := expand(d.Body)
			if left >= 0 {
				e = instantiate(inner, d.Params, x.Args)
				contains(e, spend)
			}
		}
		return e
	}
	body = expand(body)
	return body, left >= 0
}

// instantiate replaces params by args, and renames the binders that would hide a name in those.
func instantiate(e fl.Expr, params []fl.Var, args []fl.Expr) fl.Expr {
	var visit func(fl.Expr, map[fl.Var]fl.Expr) fl.Expr
	visit = func(e fl.Expr, values map[fl.Var]fl.Expr) fl.Expr {
		bind := func(v fl.Var) (fl.Var, map[fl.Var]fl.Expr) {
			renamed := v
			renamed.Name = unused(v.Name, slices.Collect(maps.Values(values)))
			inside := maps.Clone(values)
			inside[v] = renamed
			return renamed, inside
		}
		switch e := e.(type) {
		case fl.Var:
			return substitute(e, values)
		case fl.Let:
			v, inside := bind(e.Var)
			return fl.Let{Var: v, Value: visit(e.Value, values), Body: visit(e.Body, inside)}
		case fl.All:
			v, inside := bind(e.Var)
			return fl.All{Var: v, In: visit(e.In, values), Body: visit(e.Body, inside), Quantifier: e.Quantifier}
		}
		return fl.Map(e, func(x fl.Expr) fl.Expr { return visit(x, values) })
	}
	values := map[fl.Var]fl.Expr{}
	for i, p := range params {
		values[p] = args[i]
	}
	return visit(e, values)
}
