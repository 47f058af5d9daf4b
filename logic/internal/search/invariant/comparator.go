package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// findComparator returns a call of the function that the contract states to be an order,
// with arguments that are yet to be replaced, or nil.
func (c *contract) findComparator() *fl.Apply {
	var order fl.Expr
	var calls []fl.Apply
	look := func(e fl.Expr) {
		app, ok := e.(fl.Apply)
		if ok && app.Def.Notation() == fl.NoteCall && len(app.Args) == 3 {
			calls = append(calls, app)
		}
	}
	for _, claim := range c.claims {
		fl.Walk(claim, look)
		app, ok := claim.(fl.Apply)
		if ok && slices.Contains([]fl.Notation{fl.NoteOrder, fl.NoteTotalOrder}, app.Def.Notation()) && !mentions(app, c.isResult) {
			order = app.Args[0]
		}
	}
	for _, d := range c.defs {
		fl.Walk(d.Body, look)
	}
	if order == nil || calls == nil {
		return nil
	}
	call := calls[0]
	call.Args = []fl.Expr{order, call.Args[1], call.Args[2]}
	return &call
}

// keyOrder returns a op b for two keys, in the order of the comparator if there is one for them.
func (c *contract) keyOrder(op fl.BinaryOp, a, b fl.Expr) fl.Expr {
	if c.comparator == nil || !alike(a.Type(), c.comparator.Args[1].Type()) {
		return binary(op, a, b)
	}
	call := func(x, y fl.Expr) fl.Expr {
		return fl.Apply{Def: c.comparator.Def, Args: []fl.Expr{c.comparator.Args[0], x, y}, Result: c.comparator.Result}
	}
	if c.comparator.Result.Kind == fl.Int {
		return binary(op, call(a, b), fl.Num(0))
	}
	switch op {
	case fl.Lt:
		return call(a, b)
	case fl.Gt:
		return call(b, a)
	case fl.Le:
		return unary(fl.Not, call(b, a))
	case fl.Ge:
		return unary(fl.Not, call(a, b))
	default:
		return binary(fl.Or, call(a, b), call(b, a))
	}
}
