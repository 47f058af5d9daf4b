package repro

import "github.com/flvet/flvet/logic/fl"

func (c *compiler) unary(e fl.Unary) string {
	switch e.Op {
	case fl.Neg:
		return c.expr(fl.Binary{Op: fl.Sub, X: fl.Num(0), Y: e.X})
	case fl.SetOf, fl.BagOf:
		return c.method(e.X, "As", quote(collections[e.Type().Kind]))
	case fl.Indexes:
		if e.X.Type().Kind == fl.Dict {
			return c.method(e.X, "As", quote("set"))
		}
		return c.method(fl.Num(0), "Range", c.method(e.X, "Len"))
	default:
		return c.method(e.X, unaries[e.Op])
	}
}

func (c *compiler) binary(e fl.Binary) string {
	sameSupport := fl.Binary{Op: fl.Eq, X: fl.Unary{Op: fl.Sp, X: e.X}, Y: fl.Unary{Op: fl.Sp, X: e.Y}}
	not := fl.Unary{Op: fl.Not, X: e.X}
	switch e.Op {
	case fl.And:
		return c.chain(conjuncts(e))
	case fl.Implies:
		return c.binary(fl.Binary{Op: fl.Or, X: not, Y: e.Y})
	case fl.Or, fl.Either:
		if e.Op == fl.Or && !c.recursive(e.X) && !c.depends(e.X) {
			return c.method(e.X, "OrElse", c.expr(e.Y))
		}
		return c.method(e.X, "Or", c.expr(e.Y))
	case fl.Entails:
		return c.method(not, "Or", c.method(e.Y, "And", c.expr(sameSupport)))
	case fl.Same:
		return c.method(e.X, "And", c.expr(e.Y)) + ".And(" + c.expr(sameSupport) + ")"
	case fl.Star:
		return c.method(e.X, "Star", c.expr(e.Y))
	case fl.Range:
		return c.method(e.X, "Range", c.expr(e.Y))
	case fl.In, fl.NotIn:
		return c.membership(e)
	default:
		return c.operator(e)
	}
}

func (c *compiler) operator(e fl.Binary) string {
	return c.method(e.X, "Op", quote(e.Op.String()), c.expr(e.Y))
}

// membership goes by the bounds of a range, which may be too large to list.
func (c *compiler) membership(e fl.Binary) string {
	span, ok := e.Y.(fl.Binary)
	if !ok || span.Op != fl.Range {
		return c.operator(e)
	}
	var within fl.Expr = fl.Binary{Op: fl.And, X: fl.Binary{Op: fl.Le, X: span.X, Y: e.X}, Y: fl.Binary{Op: fl.Lt, X: e.X, Y: span.Y}}
	if e.Op == fl.NotIn {
		within = fl.Unary{Op: fl.Not, X: within}
	}
	return c.expr(within)
}

// chain compiles conjuncts, of which those after p != nil are read only if it holds.
func (c *compiler) chain(es []fl.Expr) string {
	if len(es) == 1 {
		return c.expr(es[0])
	}
	if b, ok := es[0].(fl.Binary); ok && b.Op == fl.Ne && (isNil(b.X) || isNil(b.Y)) {
		return c.method(b, "If", c.chain(es[1:]), c.constant("false"))
	}
	return c.method(es[0], "And", c.chain(es[1:]))
}

func isNil(e fl.Expr) bool {
	_, ok := e.(fl.Nil)
	return ok
}

func conjuncts(e fl.Expr) []fl.Expr {
	if b, ok := e.(fl.Binary); ok && b.Op == fl.And {
		return append(conjuncts(b.X), conjuncts(b.Y)...)
	}
	return []fl.Expr{e}
}
