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

// The names that package support has for the forms of package fl.
var (
	quantifiers = map[fl.Quantifier]string{fl.Every: "All", fl.Some: "Some", fl.Sep: "Sep", fl.Union: "Union"}
	collections = map[fl.Kind]string{fl.Set: "set", fl.Bag: "bag", fl.Seq: "seq", fl.Dict: "dict"}
	unaries     = map[fl.UnaryOp]string{
		fl.Not: "Not", fl.Sp: "Sp", fl.Cloud: "Cloud", fl.Own: "Own", fl.Old: "Old", fl.Ends: "Ends", fl.Len: "Len",
	}
)

func (c *compiler) call(name string, args ...string) string {
	return c.prefix + name + "(" + strings.Join(args, ", ") + ")"
}

func (c *compiler) constant(text string) string { return c.call("Const", text) }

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
		return c.integer(e)
	case fl.Read:
		return c.method(e.X, "Field", quote(e.Field.Name))
	case fl.Inner:
		part := c.method(e.X, "Part", quote(e.Part.Name))
		if e.Reads {
			part += ".Reading(" + c.expr(e.X) + ")"
		}
		return part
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
		return c.binder(quantifiers[e.Quantifier], e.Var, e.In, e.Body)
	case fl.Apply:
		return c.apply(e)
	case fl.Collection:
		return c.call("Of", append([]string{quote(collections[e.Sort.Kind])}, each(e.Elems, c.expr)...)...)
	case fl.Item:
		return c.method(e.X, "Item", c.expr(e.Index))
	case fl.Piece:
		return c.method(e.X, "Piece", c.expr(e.From), c.expr(e.To))
	case fl.Pack:
		return c.pack(e)
	case fl.Unpack:
		return c.unpack(e)
	case fl.Abstract:
		return c.call("NoValue", each(e.Args, c.expr)...)
	case fl.Convert:
		return c.convert(e)
	}
	panic(cannotEvaluate(e))
}

func cannotEvaluate(e fl.Expr) obstacle { return obstacle("a test cannot evaluate " + e.String()) }

// integer compiles a constant, which may be the code of a package's error variable.
func (c *compiler) integer(e fl.IntLit) string {
	v := c.errors.variable(e.Value)
	if v == nil {
		return c.call("Int", quote(e.Value.String()))
	}
	name := c.errors.spell(v)
	if name == "" {
		return c.call("NoValue")
	}
	return c.call("Var", "&"+name, `""`)
}

func (c *compiler) convert(e fl.Convert) string {
	lo, hi := e.To.Domain.Bounds()
	switch {
	case lo != nil && e.To.Kind == fl.Int && e.X.Type().Kind == fl.Int:
		return c.method(e.X, "Wrap", quote(lo.String()), quote(hi.String()))
	case e.To.Kind == fl.Bool:
		return c.expr(fl.Binary{Op: fl.Ne, X: e.X, Y: fl.Num(0)})
	}
	return c.expr(e.X) // a test has the real values, and needs no codes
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
