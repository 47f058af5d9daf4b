package refute

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// explainAll says why a quantifier is false, by the elements at fault.
func (s scene) explainAll(e fl.All, lets []fl.Let) string {
	in := s.m.Eval(within(lets, e.In))
	if e.Quantifier == fl.Some {
		return fmt.Sprintf("%s is false for each %s in %s", s.Say(e.Body), e.Var, s.collection(e.In, in))
	}
	elems := s.m.Some(in, e.In.Type(), maxShown)
	for _, v := range elems {
		if inner := s.bind(lets, e.Var, v); s.m.Eval(within(inner, e.Body)).False() {
			return s.introduce(e, v) + s.explain(e.Body, inner)
		}
	}
	supports := make([]value, len(elems))
	support := fl.Unary{Op: fl.Sp, X: e.Body}
	for i, v := range elems {
		supports[i] = s.m.Eval(within(s.bind(lets, e.Var, v), support))
		for j, w := range elems[:i] {
			x, y := s.m.Constant(supports[i], support.Type()), s.m.Constant(supports[j], support.Type())
			if both := s.m.Eval(fl.Binary{Op: fl.BitAnd, X: x, Y: y}); v != w && both.Known() && both != (value{}) {
				return fmt.Sprintf("%s shares %s between %s = %s and %[3]s = %[5]s",
					s.Say(e.Body), s.show(both, support.Type()), e.Var, s.show(w, e.Var.Sort), s.show(v, e.Var.Sort))
			}
		}
	}
	return s.Say(e) + " is false"
}

func (s scene) bind(lets []fl.Let, v fl.Var, to value) []fl.Let {
	return append(slices.Clip(lets), fl.Let{Var: v, Value: s.m.Constant(to, v.Sort)})
}

// introduce begins a sentence about the element v of a quantifier.
func (s scene) introduce(e fl.All, v value) string {
	if isIndexes(e.In) || e.Var.Sort.Kind == fl.Ref {
		return "with " + e.Var.Name + " = " + s.show(v, e.Var.Sort) + ", "
	}
	return s.Say(e.In) + " holds " + s.show(v, e.Var.Sort) + ", and "
}

// isIndexes reports whether e is written as a range.
func isIndexes(e fl.Expr) bool {
	switch e := e.(type) {
	case fl.Unary:
		return e.Op == fl.Indexes || e.Implicit && isIndexes(e.X)
	case fl.Binary:
		return e.Op == fl.Range
	case fl.Convert:
		return isIndexes(e.X)
	}
	return false
}

// collection prints e with its value v, unless that is how it is written.
func (s scene) collection(e fl.Expr, v value) string {
	text := s.show(v, e.Type())
	if text == s.Say(e) {
		return text
	}
	return s.Say(e) + ", which is " + text
}
