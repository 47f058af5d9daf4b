// Package measure guesses what gets smaller in a loop or a recursion. Nothing here is
// trusted: the kernel checks a guess as it does a written measure.
//
// Candidates come from two places, and no name plays a part:
//
//   - the code: the distance between the sides of a comparison, and the numbers and
//     lengths that change;
//   - the annotations: the support of a predicate, also from a cursor on, up to it or
//     above it, and the numbers and collections that they compute.
package measure

import (
	"fmt"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
)

// Written returns the measure that some clauses spell.
func Written(clauses []fl.Clause) vc.Measure {
	var m vc.Measure
	for _, c := range clauses {
		m = append(m, c.Expr)
	}
	return m
}

// Text spells a measure as a decreases would.
func Text(m vc.Measure) string {
	var parts []string
	for _, e := range m {
		parts = append(parts, e.String())
	}
	return strings.Join(parts, ", ")
}

func binary(op fl.BinaryOp, x, y fl.Expr) fl.Expr { return fl.Binary{Op: op, X: x, Y: y} }

func unary(op fl.UnaryOp, x fl.Expr) fl.Expr { return fl.Unary{Op: op, X: x} }

// asNumber returns 1 if cond holds, and else 0.
func asNumber(cond fl.Expr) fl.Expr { return fl.Convert{X: cond, To: fl.Sort{Kind: fl.Int}} }

func isNumber(s fl.Sort) bool { return s.Kind == fl.Int && s.Domain <= fl.Uint64 }

func isNode(s fl.Sort) bool { return s.Kind == fl.Ref && s.Node != fl.Name{} && !s.Node.IsStorage() }

func contains(e fl.Expr, test func(fl.Expr) bool) bool {
	return test(e) || slices.ContainsFunc(fl.Operands(e), func(x fl.Expr) bool { return contains(x, test) })
}

// free returns the variables of e that it does not bind.
func free(e fl.Expr) []fl.Var {
	var vars []fl.Var
	for _, x := range fl.Operands(e) {
		vars = append(vars, free(x)...)
	}
	switch e := e.(type) {
	case fl.Var:
		return []fl.Var{e}
	case fl.Let:
		return slices.DeleteFunc(vars, func(v fl.Var) bool { return v == e.Var })
	case fl.All:
		return slices.DeleteFunc(vars, func(v fl.Var) bool { return v == e.Var })
	}
	return vars
}

// substitute replaces the variables that have values. It returns nil if one of those is nil.
func substitute(e fl.Expr, values map[fl.Var]fl.Expr) fl.Expr {
	unknown := false
	var replace func(fl.Expr) fl.Expr
	replace = func(e fl.Expr) fl.Expr {
		v, _ := e.(fl.Var)
		x, ok := values[v]
		switch {
		case !ok:
			return fl.Map(e, replace)
		case x == nil:
			unknown = true
			return e
		}
		return x
	}
	if e = replace(e); unknown {
		return nil
	}
	return e
}

func binding(params []fl.Var, args []fl.Expr) map[fl.Var]fl.Expr {
	values := map[fl.Var]fl.Expr{}
	for i, p := range params {
		values[p] = args[i]
	}
	return values
}

// key is the same for two expressions if they are written alike, with the same variables.
func key(e fl.Expr) string {
	text := e.String()
	for _, v := range free(e) {
		text += fmt.Sprint(" ", v.ID)
	}
	return text
}

// usable returns the candidates that are measures and pass a test, each once.
func usable(candidates []fl.Expr, pass func(fl.Expr) bool) []fl.Expr {
	seen := map[string]bool{}
	var kept []fl.Expr
	for _, e := range candidates {
		if e != nil && !seen[key(e)] && fl.IsMeasure(e) && pass(e) {
			seen[key(e)] = true
			kept = append(kept, e)
		}
	}
	return kept
}

func atMost[T any](n int, items []T) []T { return items[:min(n, len(items))] }
