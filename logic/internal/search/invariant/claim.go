package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// maxVariants bounds the conditions that are made of one claim.
const maxVariants = 40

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

// variants returns the conditions that can be made of a claim.
func (d *draft) variants(claim fl.Expr) []*term {
	_, applied := claim.(fl.Apply)
	if applied || isUnary(claim, fl.Own) || isVar(claim) || isComparison(claim) && !d.isKeyTest(claim) {
		return nil
	}
	variants := []*term{{expr: claim}}
	if whole := collectionIn(claim); whole != nil && !d.placesResult(claim) {
		for _, piece := range d.standIns(whole) {
			variants = append(variants, &term{expr: withCollection(claim, piece.expr), when: piece.when})
		}
	}
	variants = append(variants, d.cutOff(claim)...)
	for _, result := range d.proc.Results {
		variants = d.withResult(variants, result)
	}
	return filter(atMost(maxVariants, variants), func(t *term) bool { return d.speakable(t.expr) })
}

// placesResult reports whether a claim says that a result is in a collection. That is true of the whole or not at all.
func (d *draft) placesResult(claim fl.Expr) bool {
	test, ok := claim.(fl.Binary)
	return ok && test.Op == fl.In && mentions(test.X, d.isResult) && !mentions(test.Y, d.isResult)
}

// isKeyTest reports whether a comparison is one of scalars that the other kinds of fact do not cover.
func (d *draft) isKeyTest(claim fl.Expr) bool {
	return fl.Operands(claim)[0].Type().Kind == fl.Int && mentions(claim, d.isResult) && !d.ix.Recurses(claim) && (readsHeap(claim) || ordersKeys(claim))
}

// collectionIn returns the collection that a claim ranges over or looks into, or nil.
func collectionIn(claim fl.Expr) fl.Expr {
	switch e := claim.(type) {
	case fl.All:
		return e.In
	case fl.Binary:
		if e.Op == fl.In || e.Op == fl.NotIn {
			return e.Y
		}
	}
	return nil
}

// withCollection returns a claim with another collection in the place of [collectionIn].
func withCollection(claim, other fl.Expr) fl.Expr {
	if quantified, ok := claim.(fl.All); ok {
		quantified.In = other
		return quantified
	}
	test, _ := claim.(fl.Binary)
	test.Y = other
	return test
}

// standIns returns the collections that may take the place of whole: pieces, and what is left of it without one.
func (d *draft) standIns(whole fl.Expr) []*term {
	if span, ok := whole.(fl.Binary); ok && span.Op == fl.Range {
		return nil // see [draft.subranges]
	}
	pieces := d.pick(whole.Type().Kind, func(t *term) bool {
		return alike(t.expr.Type(), whole.Type()) && (t.varies || t.role == measured) && !same(t.expr, whole)
	})
	if whole.Type().Kind != fl.Set || !d.speakable(whole) || d.rewritesShape(whole) {
		return pieces
	}
	ticked := d.pick(fl.Set, func(t *term) bool { return t.varies && isVar(t.expr) })
	leading := filter(d.ahead(), func(t *term) bool {
		return slices.ContainsFunc(d.cursors, func(c cursor) bool { return same(c.expr, t.at) && c.begun == nil })
	})
	for _, t := range slices.Concat(leading, ticked) {
		if alike(t.expr.Type(), whole.Type()) {
			pieces = append(pieces, &term{expr: binary(fl.Sub, whole, t.total())})
		}
	}
	return pieces
}

// ahead returns the sets that lie ahead of a cursor, if no segment says what lies behind it.
func (d *draft) ahead() []*term {
	return d.pick(fl.Set, func(t *term) bool {
		behind := func(a *atom) bool { return a.to != nil }
		return t.role == measured && d.isCursor(t.at) && !slices.ContainsFunc(d.atoms, behind)
	})
}

// withResult puts the loop's variables, and the fields of its cursors, in the place of a result.
func (d *draft) withResult(variants []*term, result fl.Var) []*term {
	holders := d.pick(result.Sort.Kind, func(t *term) bool {
		return t.varies && result.Sort.Layout == "" && alike(t.expr.Type(), result.Sort) && (isVar(t.expr) || t.role == member && result.Sort.Kind == fl.Int)
	})
	for _, v := range d.containers(result.Sort) {
		holders = append(holders, &term{expr: v})
	}
	var all []*term
	for _, v := range variants {
		if !mentions(v.expr, func(w fl.Var) bool { return w == result }) {
			all = append(all, v)
			continue
		}
		for _, h := range holders {
			when := h.when
			if i := slices.IndexFunc(d.cursors, func(c cursor) bool { return same(c.expr, h.expr) }); i >= 0 {
				when = d.atNode(d.cursors[i])
			}
			all = append(all, &term{expr: replace(v.expr, result, h.expr), when: both(v.when, when)})
		}
	}
	return all
}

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
