package spec

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// hide puts each read of an owned node under a cloud. The way to the node goes
// with it, since the own operand reads that too. But an index or a bound is not on
// that way, so one that reads something is computed first, outside the cloud.
func (c chain) hide(e fl.Expr) fl.Expr {
	if len(c.owned) == 0 || readsNothing(e) {
		return e
	}
	// What gets the address of a part goes on to read the part, which is no written-out read.
	if _, isAddress := e.(fl.Inner); isAddress || !c.owns(readNode(e)) {
		return fl.Map(e, c.hide)
	}
	var indexes []fl.Let
	e = fl.Unary{Op: fl.Cloud, X: c.detach(e, &indexes), Implicit: true}
	for _, let := range slices.Backward(indexes) {
		let.Body = e
		e = let
	}
	return e
}

// owns reports whether node, which may be nil, is or lies in what an own operand names.
func (c chain) owns(node fl.Expr) bool {
	return node != nil && (c.owned.has(node) || c.owns(whole(node)))
}

// detach replaces by variables the indexes and bounds that lie between e and the
// owned node, if they read something. It adds their bindings to indexes.
func (c chain) detach(e fl.Expr, indexes *[]fl.Let) fl.Expr {
	if node := fl.Operands(e)[0]; !c.owned.has(node) {
		e = withFirst(e, c.detach(node, indexes))
	}
	apply, ok := e.(fl.Apply)
	if !ok {
		return e
	}
	apply.Args = slices.Clone(apply.Args)
	for i := 1; i < len(apply.Args); i++ {
		if index := c.hide(apply.Args[i]); mayRead(index) {
			v := c.context.newVar(fl.Unspelt, index.Type())
			*indexes = append(*indexes, fl.Let{Var: v, Value: index})
			apply.Args[i] = v
		}
	}
	return apply
}

// withFirst returns e with another first operand.
func withFirst(e, first fl.Expr) fl.Expr {
	seen := 0
	return fl.Map(e, func(operand fl.Expr) fl.Expr {
		if seen++; seen == 1 {
			return first
		}
		return operand
	})
}

// mayRead reports whether e can have a support.
func mayRead(e fl.Expr) bool {
	if readsNothing(e) {
		return false
	}
	_, applies := e.(fl.Apply)
	return applies || readNode(e) != nil || ownedNode(e) != nil || slices.ContainsFunc(fl.Operands(e), mayRead)
}
