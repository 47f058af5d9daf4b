package invariant

import (
	"slices"
	"strconv"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

func binary(op fl.BinaryOp, x fl.Expr, rest ...fl.Expr) fl.Expr {
	for _, y := range rest {
		x = fl.Binary{Op: op, X: x, Y: y}
	}
	return x
}

func unary(op fl.UnaryOp, x fl.Expr) fl.Expr { return fl.Unary{Op: op, X: x} }

func null(like fl.Expr) fl.Expr { return fl.Nil{Node: like.Type().Node} }

var opposites = map[fl.BinaryOp]fl.BinaryOp{fl.Eq: fl.Ne, fl.Ne: fl.Eq, fl.In: fl.NotIn, fl.NotIn: fl.In}

func not(e fl.Expr) fl.Expr {
	switch e := e.(type) {
	case fl.Unary:
		if e.Op == fl.Not {
			return e.X
		}
	case fl.Binary:
		if op, ok := opposites[e.Op]; ok {
			return fl.Binary{Op: op, X: e.X, Y: e.Y}
		}
	}
	return unary(fl.Not, e)
}

// given returns the claim on the conditions that are not nil.
func given(claim fl.Expr, conditions ...fl.Expr) fl.Expr {
	conditions = unique(slices.DeleteFunc(slices.Clone(conditions), func(e fl.Expr) bool { return e == nil }))
	if len(conditions) == 0 {
		return claim
	}
	return binary(fl.Implies, binary(fl.And, conditions[0], conditions[1:]...), claim)
}

// key tells expressions apart, also where variables share a name.
func key(es ...fl.Expr) string {
	var b strings.Builder
	for _, e := range es {
		b.WriteString(e.String())
		fl.Walk(e, func(e fl.Expr) {
			if v, ok := e.(fl.Var); ok {
				b.WriteString(" " + strconv.Itoa(v.ID))
			}
		})
		b.WriteByte(';')
	}
	return b.String()
}

func same(a, b fl.Expr) bool { return key(a) == key(b) }

// distinct returns the first item with each key.
func distinct[T any](items []T, keyOf func(T) string) []T {
	var kept []T
	seen := map[string]bool{}
	for _, item := range items {
		if k := keyOf(item); !seen[k] {
			seen[k] = true
			kept = append(kept, item)
		}
	}
	return kept
}

func unique(es []fl.Expr) []fl.Expr { return distinct(es, func(e fl.Expr) string { return key(e) }) }

func filter[T any](items []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !keep(item) })
}

func atMost[T any](n int, items []T) []T { return items[:min(n, len(items))] }

// replace returns e with each outermost occurrence of from turned into to.
func replace(e, from, to fl.Expr) fl.Expr {
	wanted := key(from)
	var rewrite func(fl.Expr) fl.Expr
	rewrite = func(e fl.Expr) fl.Expr {
		if e.Type().Kind == from.Type().Kind && key(e) == wanted {
			return to
		}
		return fl.Map(e, rewrite)
	}
	return rewrite(e)
}

// substitute replaces variables. No binder in e may capture one in the values.
func substitute(e fl.Expr, values map[fl.Var]fl.Expr) fl.Expr {
	if v, ok := e.(fl.Var); ok && values[v] != nil {
		return values[v]
	}
	return fl.Map(e, func(x fl.Expr) fl.Expr { return substitute(x, values) })
}

// contains reports whether test is true of e or of an expression inside it.
func contains(e fl.Expr, test func(fl.Expr) bool) bool {
	return test(e) || slices.ContainsFunc(fl.Operands(e), func(x fl.Expr) bool { return contains(x, test) })
}

func mentions(e fl.Expr, test func(fl.Var) bool) bool {
	return contains(e, func(e fl.Expr) bool {
		v, ok := e.(fl.Var)
		return ok && test(v)
	})
}

func isUnary(e fl.Expr, op fl.UnaryOp) bool {
	u, ok := e.(fl.Unary)
	return ok && u.Op == op
}

func isConjunction(e fl.Expr) bool {
	b, ok := e.(fl.Binary)
	return ok && (b.Op == fl.And || b.Op == fl.Star || b.Op == fl.Same)
}

func isComparison(e fl.Expr) bool {
	b, ok := e.(fl.Binary)
	return ok && fl.Eq <= b.Op && b.Op <= fl.Ge
}

// readsHeap reports whether e may read the present heap.
func readsHeap(e fl.Expr) bool {
	switch e.(type) {
	case fl.Read, fl.Spot, fl.Apply, fl.Inner:
		return true
	}
	return isUnary(e, fl.Own) || !isUnary(e, fl.Old) && slices.ContainsFunc(fl.Operands(e), readsHeap)
}

// alike reports whether it makes sense to compare values of two sorts.
func alike(a, b fl.Sort) bool {
	if a.Kind != b.Kind || a.Elem != b.Elem {
		return false
	}
	if a.Kind == fl.Ref || a.Elem == fl.Ref {
		return a.Node == b.Node || a.IsCollection() && (a.Node == fl.Name{} || b.Node == fl.Name{})
	}
	// A generic definition gives codes of any domain.
	return max(a.Domain, fl.Uint64) == max(b.Domain, fl.Uint64) && a.Layout == b.Layout || a.Domain == fl.Generic || b.Domain == fl.Generic
}

func isNumber(s fl.Sort) bool { return s.Kind == fl.Int && s.Domain <= fl.Uint64 }

func isNode(s fl.Sort) bool { return s.Kind == fl.Ref && s.Node != fl.Name{} && !s.Node.IsStorage() }

// both joins two conditions, of which either may be nil.
func both(a, b fl.Expr) fl.Expr {
	switch {
	case a == nil:
		return b
	case b == nil || same(a, b):
		return a
	}
	return binary(fl.And, a, b)
}
