package repro

import (
	"fmt"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// A compiler turns expressions into calls of package support. It settles here
// which operands each operator reads, by the rules in package fl.
type compiler struct {
	*definitions
	locals   namer
	vars     map[fl.Var]string
	group    []fl.Name       // of the definition being compiled
	circular map[fl.Var]bool // whether a variable depends on that group
}

func (c *compiler) constant(text string) string { return c.prefix + "Const(" + text + ")" }

func (c *compiler) method(x fl.Expr, name string, args ...string) string {
	return c.expr(x) + "." + name + "(" + strings.Join(args, ", ") + ")"
}

func quote(s string) string { return fmt.Sprintf("%q", s) }

func (c *compiler) expr(e fl.Expr) string {
	switch e := e.(type) {
	case fl.Var:
		return c.vars[e]
	case fl.BoolLit, fl.StringLit, fl.Nil:
		return c.constant(e.String())
	case fl.IntLit:
		return c.prefix + "Int(" + quote(e.Value.String()) + ")"
	case fl.Read:
		return c.method(e.X, "Field", quote(e.Field.Name))
	case fl.Inner:
		return c.method(e.X, "Part", quote(e.Part.Name))
	case fl.Unary:
		return c.unary(e)
	case fl.Binary:
		return c.binary(e)
	case fl.Cond:
		if c.depends(e.If) {
			return c.method(e.If, "IfBoth", c.expr(e.Then), c.expr(e.Else))
		}
		return c.method(e.If, "If", c.expr(e.Then), c.expr(e.Else))
	case fl.Let:
		return c.binder("Let", e.Var, e.Value, e.Body)
	case fl.All:
		return c.binder("All", e.Var, e.In, e.Body)
	case fl.Apply:
		return c.function(e.Def) + "(" + strings.Join(each(e.Args, c.expr), ", ") + ")"
	case fl.Collection:
		kind, _, _ := strings.Cut(e.Sort.String(), "[")
		return c.prefix + "Of(" + strings.Join(append([]string{quote(kind)}, each(e.Elems, c.expr)...), ", ") + ")"
	case fl.Convert:
		if e.IsLength() {
			return c.method(e.X, "Len")
		}
		if lo, hi := e.To.Domain.Bounds(); lo != nil && e.To.Kind == fl.Int && e.X.Type().Kind == fl.Int {
			return c.method(e.X, "Wrap", quote(lo.String()), quote(hi.String()))
		}
		if e.To.Kind == fl.Bool {
			return c.expr(fl.Binary{Op: fl.Ne, X: e.X, Y: fl.Num(0)})
		}
		return c.expr(e.X) // a test has the real values, and needs no codes
	}
	panic(fmt.Sprintf("repro: unexpected expression %T", e))
}

func (c *compiler) binder(method string, v fl.Var, value, body fl.Expr) string {
	receiver, outer, was := c.expr(value), c.vars[v], c.circular[v]
	name := c.locals.fresh(v.Name)
	c.vars[v], c.circular[v] = name, c.depends(value)
	defer func() { c.vars[v], c.circular[v] = outer, was }()
	return fmt.Sprintf("%s.%s(func(%s %[4]sExpr) %[4]sExpr {\nreturn %s\n})", receiver, method, name, c.prefix, c.expr(body))
}

// depends reports whether e depends on the group being compiled.
func (c *compiler) depends(e fl.Expr) (found bool) {
	fl.Walk(e, func(e fl.Expr) {
		switch e := e.(type) {
		case fl.Var:
			found = found || c.circular[e]
		case fl.Apply:
			found = found || slices.Contains(c.group, e.Def)
		}
	})
	return found
}

func (c *compiler) unary(e fl.Unary) string {
	switch e.Op {
	case fl.Neg:
		return c.expr(fl.Binary{Op: fl.Sub, X: fl.Num(0), Y: e.X})
	case fl.Ends:
		return c.method(e.X, "Ends", quote(c.groupName(e.X.(fl.Apply).Def)))
	default:
		return c.method(e.X, map[fl.UnaryOp]string{fl.Not: "Not", fl.Sp: "Sp", fl.Cloud: "Cloud", fl.Own: "Own", fl.Old: "Old"}[e.Op])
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
	default:
		return c.method(e.X, "Op", quote(e.Op.String()), c.expr(e.Y))
	}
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
