package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// maxVariants bounds the conditions that are made of one claim.
const maxVariants = 40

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
