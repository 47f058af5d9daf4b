package repro

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
)

// isBox reports whether v is an interface of which the witness tells what it holds.
func isBox(v fl.Value) bool { return v.Layout != nil && v.Layout.Box != nil }

// heldPlace returns a variable with the given name for the value in the interface v.
func (t *test) heldPlace(v fl.Value, name string) place {
	typ := t.Output.DynamicType(v.Layout.Name)
	if typ == nil || !t.nameable(typ) {
		panic(obstacle("this package cannot name the type " + v.Layout.Box.Type))
	}
	return place{variable: name, byValue: true, typ: typ, direct: true}
}

// boxOperand declares the value that the interface v holds, and returns its name.
func (t *test) boxOperand(typ types.Type, v fl.Value) operand {
	held := t.heldPlace(v, t.locals.fresh("held"))
	if !types.AssignableTo(held.typ, typ) {
		panic(misfit(held.typ, typ))
	}
	t.line("var %s %s", held.variable, t.typeName(held.typ))
	t.store(held, v.Elems[0])
	return operand{held.variable, true}
}

// dynamic compiles is[T](x), x.(T) or any(x), by the name that package support has for it.
func (c *compiler) dynamic(e fl.Apply, method string) string {
	typ := e.Def.DynamicType()
	if typ == "" {
		return c.call("NoValue", c.expr(e.Args[0]))
	}
	return c.method(e.Args[0], method, quote(typ))
}
