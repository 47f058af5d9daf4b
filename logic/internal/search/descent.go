package search

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// Some definitions follow no pointer, but count down, or up to a bound, or cut a slice.
// No shape predicate says that they end, so their lemmas take induction on a measure.

// counts reports whether d's recursion computes new values only for what is not a node.
func counts(d *defs.Def) bool {
	for i, p := range d.Params {
		if d.Steps[i] && p.Sort.Kind == fl.Ref {
			return false
		}
	}
	return len(d.Group.Defs) == 1 && slices.Contains(d.Steps, true)
}

// maxMeasures bounds the measures that are tried for one lemma.
const maxMeasures = 8

// measures returns what may shrink in the recursions that l starts.
func (p *Prover) measures(l fl.Lemma) []fl.Expr {
	var found []fl.Expr
	fl.Walk(l.Body, func(e fl.Expr) {
		app, ok := e.(fl.Apply)
		if !ok || !counts(p.Index.Def(app.Def)) || !closedUnder(app, l.Params) {
			return
		}
		for _, m := range shrinking(p.Index.Def(app.Def), app.Args) {
			if !slices.ContainsFunc(found, func(old fl.Expr) bool { return old.String() == m.String() }) {
				found = append(found, m)
			}
		}
	})
	return found[:min(len(found), maxMeasures)]
}

// shrinking returns the size of each argument that the recursion changes, and then its
// distance below each other one.
func shrinking(d *defs.Def, args []fl.Expr) []fl.Expr {
	sizes := make([]fl.Expr, len(args))
	for i, x := range args {
		sizes[i] = sizeOf(d, d.Params[i], x)
	}
	var own, distances []fl.Expr
	for i, size := range sizes {
		if size == nil || !d.Steps[i] {
			continue
		}
		own = append(own, size)
		for j, other := range sizes {
			if j != i && other != nil {
				distances = append(distances, fl.Binary{Op: fl.Sub, X: other, Y: size}, fl.Binary{Op: fl.Sub, X: size, Y: other})
			}
		}
	}
	return append(own, distances...)
}

// sizeOf returns x, the argument for a parameter of d, as a number. It returns nil for a
// code whose length d does not take.
func sizeOf(d *defs.Def, param fl.Var, x fl.Expr) (size fl.Expr) {
	switch {
	case param.Sort.IsCollection():
		return fl.Unary{Op: fl.Len, X: x}
	case param.Sort.Kind == fl.Int && param.Sort.Domain < fl.String:
		return x
	}
	fl.Walk(d.Body, func(e fl.Expr) {
		length, ok := e.(fl.Unpack)
		if v, _ := length.X.(fl.Var); ok && v == param && length.Shape.Form == fl.SliceForm && length.Index == fl.Length {
			length.X = x
			size = length
		}
	})
	return size
}

// closedUnder reports whether all the variables in e are among vars.
func closedUnder(e fl.Expr, vars []fl.Var) bool {
	if v, ok := e.(fl.Var); ok {
		return slices.Contains(vars, v)
	}
	return !slices.ContainsFunc(fl.Operands(e), func(x fl.Expr) bool { return !closedUnder(x, vars) })
}

// descend returns l as a theorem if an induction on some measure proves it.
func (a asker) descend(l fl.Lemma, r round) *kernel.Theorem {
	for _, measure := range a.measures(l) {
		plan := a.plan(r)
		plan.Measure = measure
		if theorem, _ := a.kernel.Prove(l, plan); theorem != nil {
			return theorem
		}
	}
	return nil
}

// countingLemmas returns the lemmas that the counting definitions among some end, and
// that they read no more than the slices that they are given.
func (p *Prover) countingLemmas(used []*defs.Def) []lemma {
	var lemmas []lemma
	for _, d := range used {
		if d.Group.Recursive && counts(d) {
			lemmas = append(lemmas, p.counting.Get(d, func() []lemma { return append(p.proveEnding(d), p.proveWithin(d)...) })...)
		}
	}
	return lemmas
}

// onParams applies d to its own parameters.
func onParams(d *defs.Def) fl.Apply {
	app := fl.Apply{Def: d.Name, Result: d.Result}
	for _, v := range d.Params {
		app.Args = append(app.Args, v)
	}
	return app
}

// proveWithin tries to bound the support of d by the arrays behind its parameters.
func (p *Prover) proveWithin(d *defs.Def) []lemma {
	support := fl.Unary{Op: fl.Sp, X: onParams(d)}
	holders := fl.Collection{Sort: support.Type()}
	for _, v := range d.Params {
		if l, ok := p.Index.Layout(v.Sort.Layout); ok && l.Shape.Form == fl.SliceForm {
			holders.Elems = append(holders.Elems, fl.Unpack{Shape: l.Shape, Index: fl.Holder, X: v, Sort: fl.Sort{Kind: fl.Ref}})
		}
	}
	if len(holders.Elems) == 0 {
		return nil
	}
	within := fl.Lemma{Params: d.Params, Body: fl.Binary{Op: fl.Le, X: support, Y: holders}}
	if theorem := p.modest().descend(within, round{}); theorem != nil {
		return []lemma{{Theorem: theorem, quiet: true}}
	}
	return nil
}

// proveEnding is for a function. One that counts down to 0 and no further may end only
// where it starts at 0 or above.
func (p *Prover) proveEnding(d *defs.Def) []lemma {
	if d.Group.Inductive {
		return nil
	}
	app := onParams(d)
	ends := fl.Unary{Op: fl.Ends, X: app}
	claims := []fl.Expr{ends}
	for _, m := range shrinking(d, app.Args) {
		claims = append(claims, fl.Binary{Op: fl.Implies, X: fl.Binary{Op: fl.Ge, X: m, Y: fl.Num(0)}, Y: ends})
	}
	for _, claim := range claims[:min(len(claims), maxMeasures)] {
		if theorem := p.modest().descend(fl.Lemma{Params: d.Params, Body: claim}, round{}); theorem != nil {
			return []lemma{{Theorem: theorem, quiet: true}}
		}
	}
	return nil
}
