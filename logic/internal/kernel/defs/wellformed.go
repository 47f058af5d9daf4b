package defs

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A Taint tells which expressions in a definition's body depend on that
// definition's own recursive group. Supports are defined before values, so
// which nodes a body reads must not depend on such an expression.
type Taint struct {
	Index *Index
	Group *Group // nil outside a recursive definition
	vars  []fl.Var
}

// Depends reports whether e depends on the group.
func (t Taint) Depends(e fl.Expr) bool {
	found := false
	if t.Group != nil {
		fl.Walk(e, func(e fl.Expr) {
			switch e := e.(type) {
			case fl.Apply:
				found = found || t.Index.Def(e.Def).Group == t.Group
			case fl.Var:
				found = found || slices.Contains(t.vars, e)
			}
		})
	}
	return found
}

// Bind returns the taint in the scope where v takes its value from e.
func (t Taint) Bind(v fl.Var, e fl.Expr) Taint {
	if t.Depends(e) {
		t.vars = append(slices.Clip(t.vars), v)
	}
	return t
}

// NonNil returns p if e is "p != nil" or "nil != p".
func NonNil(e fl.Expr) (p fl.Expr, ok bool) {
	if b, ok := e.(fl.Binary); ok && b.Op == fl.Ne {
		if _, ok := b.Y.(fl.Nil); ok {
			return b.X, true
		}
		if _, ok := b.X.(fl.Nil); ok {
			return b.Y, true
		}
	}
	return nil, false
}

// Chain returns the operands of a chain of Ands.
func Chain(e fl.Expr) []fl.Expr {
	if b, ok := e.(fl.Binary); ok && b.Op == fl.And {
		return append(Chain(b.X), Chain(b.Y)...)
	}
	return []fl.Expr{e}
}

// fault says why d is ill formed, or returns "".
func (ix *Index) fault(d *Def) string {
	fault := ""
	fl.Walk(d.Body, func(e fl.Expr) {
		if u, ok := e.(fl.Unary); ok && u.Op == fl.Old {
			fault = "old has no meaning in a definition"
		}
	})
	if fault != "" || !d.Group.Recursive {
		return fault
	}
	if e := steering(d.Body, Taint{Index: ix, Group: d.Group}); e != nil {
		return fmt.Sprintf("which nodes %s reads may not depend on its own recursion, as it does in %s", d.Name, e)
	}
	if d.Result.Kind == fl.Bool {
		if e := (polarity{ix, d.Group, nil}).negative(d.Body, positive); e != nil {
			return fmt.Sprintf("%s occurs negatively in the definition of %s, which therefore has no least fixpoint", e, d.Name)
		}
	}
	return ""
}

// steering returns a subexpression in which the group's own results choose
// what is read.
func steering(e fl.Expr, t Taint) fl.Expr {
	var steers []fl.Expr
	switch x := e.(type) {
	case fl.Read:
		steers = []fl.Expr{x.X}
	case fl.Spot:
		steers = []fl.Expr{x.X}
	case fl.Inner:
		if x.Reads {
			steers = []fl.Expr{x.X}
		}
	case fl.Apply:
		steers = x.Args
	case fl.Unary:
		if x.Op == fl.Own || x.Op == fl.Ends {
			steers = []fl.Expr{x.X}
		}
	case fl.Binary:
		if p, ok := NonNil(x); ok {
			steers = []fl.Expr{p}
		}
	case fl.Let:
		t = t.Bind(x.Var, x.Value)
	case fl.All:
		t = t.Bind(x.Var, x.In)
	}
	if slices.ContainsFunc(steers, t.Depends) {
		return e
	}
	for _, x := range fl.Operands(e) {
		if bad := steering(x, t); bad != nil {
			return bad
		}
	}
	return nil
}

type sign int8

const (
	negative sign = -1
	mixed    sign = 0
	positive sign = 1
)

type polarity struct {
	index *Index
	group *Group
	lets  []fl.Let // the enclosing bindings whose values hold the group's predicates
}

// negative returns an occurrence of one of the group's predicates that is not
// positive, if e itself occurs with sign s.
func (p polarity) negative(e fl.Expr, s sign) fl.Expr {
	signs := []sign{} // of the operands; mixed if not listed
	switch x := e.(type) {
	case fl.Var:
		if s != positive && slices.ContainsFunc(p.lets, func(l fl.Let) bool { return l.Var == x }) {
			return e
		}
	case fl.Apply:
		if s != positive && x.Result.Kind == fl.Bool && p.index.Def(x.Def).Group == p.group {
			return e
		}
	case fl.Let:
		if s == mixed {
			break
		}
		if p.negative(x.Value, mixed) != nil {
			p.lets = append(slices.Clip(p.lets), x)
		}
		signs = []sign{positive, s}
	case fl.Unary:
		switch x.Op {
		case fl.Sp:
			return nil
		case fl.Not:
			signs = []sign{-s}
		case fl.Cloud:
			signs = []sign{s}
		}
	case fl.Binary:
		switch x.Op {
		case fl.And, fl.Or, fl.Either, fl.Star, fl.Same:
			signs = []sign{s, s}
		case fl.Implies, fl.Entails:
			signs = []sign{-s, s}
		}
	case fl.Cond:
		signs = []sign{mixed, s, s}
	case fl.All:
		if x.Quantifier != fl.Union {
			signs = []sign{mixed, s}
		}
	}
	for i, x := range fl.Operands(e) {
		s := mixed
		if i < len(signs) {
			s = signs[i]
		}
		if bad := p.negative(x, s); bad != nil {
			return bad
		}
	}
	return nil
}
