package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// claimFacts states what holds of the contract's conditions, when the loop's own
// values stand in for the results and for the whole of a collection.
func (d *draft) claimFacts() {
	tests := d.pick(fl.Bool, func(t *term) bool { return !d.isAtom(t.expr) })
	for _, claim := range slices.Concat(d.claims, d.unchanged()) {
		for _, t := range d.variants(claim) {
			t.varies = d.moves(t.expr) || d.rewritesShape(t.expr)
			tests = append(tests, t)
		}
	}
	tests = distinct(tests, func(t *term) string { return key(t.expr) })
	answers := filter(tests, func(t *term) bool { return !t.varies && d.sometimes(t.expr) && d.sometimes(not(t.expr)) })
	for _, t := range filter(tests, varying) {
		d.stateTest(t, answers)
	}
	for _, flag := range d.flags() {
		for _, answer := range answers {
			_ = d.offer(given(answer.expr, flag)) || d.offer(given(not(answer.expr), flag))
		}
	}
}

// isAtom reports whether e applies a predicate that always holds, which is a matter for the shape.
func (d *draft) isAtom(e fl.Expr) bool {
	_, applied := e.(fl.Apply)
	return applied && !d.sometimes(not(e))
}

// stateTest states that a condition always has one value, or that it agrees with one of the
// answers, which do not change. Failing that, it looks for a flag that makes it so.
func (d *draft) stateTest(t *term, answers []*term) {
	outcomes := []fl.Expr{t.expr}
	if deniable(t.expr) {
		outcomes = append(outcomes, not(t.expr))
	}
	for _, e := range outcomes {
		if d.offer(given(e, t.when)) {
			return
		}
	}
	for _, answer := range answers {
		if t.when == nil && d.offer(binary(fl.Eq, t.expr, answer.expr)) {
			return
		}
	}
	if isVar(t.expr) {
		d.stateFlag(t.expr)
	}
	for _, flag := range d.flags() {
		if same(flag, t.expr) || same(not(flag), t.expr) || t.when != nil && !d.sometimes(binary(fl.And, flag, t.when)) {
			continue
		}
		if slices.ContainsFunc(outcomes, func(e fl.Expr) bool { return d.offer(given(e, flag, t.when)) }) {
			continue
		}
		for _, answer := range answers {
			settled := d.always(given(answer.expr, flag)) || d.always(given(not(answer.expr), flag))
			if t.when == nil && !settled {
				d.offer(given(binary(fl.Eq, t.expr, answer.expr), flag))
			}
		}
	}
}

// stateFlag states that a boolean variable says whether a cursor has left its start.
func (d *draft) stateFlag(flag fl.Expr) {
	for _, c := range d.cursors {
		if c.begun != nil {
			_ = d.offer(binary(fl.Eq, flag, c.begun)) || d.offer(binary(fl.Ne, flag, c.begun))
		}
	}
}

// deniable reports whether it may be of use to know that e is false.
func deniable(e fl.Expr) bool {
	switch e := e.(type) {
	case fl.All:
		return e.Quantifier == fl.Some
	case fl.Binary:
		return !isComparison(e) || e.Op <= fl.Ne && readsHeap(e)
	}
	return true
}

// flags returns the conditions by which the loop remembers that it has found something:
// a boolean, a pointer that is no longer nil, an index that is no longer negative.
func (d *draft) flags() []fl.Expr {
	flags := d.variables(func(v fl.Var) bool { return v.Sort.Kind == fl.Bool && d.modified[v] })
	for _, c := range d.cursors {
		if c.begun != nil && !c.dummy && !slices.ContainsFunc(d.atoms, func(a *atom) bool { return same(a.from, c.expr) }) {
			flags = append(flags, c.begun)
		}
	}
	for _, t := range d.pick(fl.Int, func(t *term) bool { return t.varies && isVar(t.expr) && !d.counts(asVar(t.expr)) }) {
		if start, ok := d.startOf(t); ok && t.values[0].n < 0 {
			flags = append(flags, binary(fl.Ne, t.expr, start))
		}
	}
	var all []fl.Expr
	for _, flag := range flags {
		repeats := func(other fl.Expr) bool { return d.column(flag).equal(d.column(other)) }
		if !slices.ContainsFunc(all, repeats) && d.sometimes(flag) && d.sometimes(not(flag)) {
			all = append(all, flag, not(flag))
		}
	}
	return all
}
