package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// pointerFacts states which pointers are nil, and which are equal.
func (d *draft) pointerFacts() {
	pointers := d.pick(fl.Ref, func(t *term) bool { return isNode(t.expr.Type()) || isVar(t.expr) })
	for _, a := range d.dummies {
		pointers = slices.Insert(pointers, 0, &term{expr: a})
	}
	for i, t := range pointers {
		if !t.varies || d.isTarget(cursor{expr: t.expr}) || d.equate(t, pointers[:i], nil) || t.role == member {
			continue
		}
		d.childFacts(t)
		d.shortOf(t, filter(pointers, fixed))
		there := binary(fl.Ne, t.expr, null(t.expr))
		always := t.role == written && d.offer(there)
		for _, c := range d.cursors {
			if c.begun == nil || same(c.expr, t.expr) || t.role == measured || !d.sometimes(c.begun) {
				continue
			}
			// The shape says all of the cursors that move on while c is at its dummy.
			if !c.dummy || !isVar(t.expr) {
				d.equate(t, pointers[:i], not(c.begun))
			}
			if !always && t.role == written && !c.dummy {
				d.offer(given(there, c.begun))
			}
		}
	}
}

// equate states that t is nil or one of the others, where a condition is true.
func (d *draft) equate(t *term, others []*term, when fl.Expr) bool {
	if d.offer(given(binary(fl.Eq, t.expr, null(t.expr)), when, t.when)) {
		return true
	}
	for _, u := range others {
		if alike(t.expr.Type(), u.expr.Type()) && d.offer(given(binary(fl.Eq, t.expr, u.expr), when, t.when, u.when)) {
			return true
		}
	}
	return false
}

// childFacts states which child of another cursor t is, if that depends on a flag or on
// how a key compares with that of the cursor.
func (d *draft) childFacts(t *term) {
	for _, c := range d.cursors {
		children := filter(d.beyond(c), func(e fl.Expr) bool { return alike(e.Type(), t.expr.Type()) })
		is := func(child fl.Expr) fl.Expr { return binary(fl.Eq, t.expr, child) }
		there := d.atNode(c)
		for i, a := range children {
			for _, b := range children[:i] {
				either := given(binary(fl.Or, is(a), is(b)), there)
				if same(c.expr, t.expr) || d.always(given(is(a), there)) || d.always(given(is(b), there)) || !d.always(either) {
					continue
				}
				d.stateTurn(t.expr, c, a, b)
			}
		}
	}
}

// stateTurn states that x is a or b where c is at a node, and each thing that this depends on.
func (d *draft) stateTurn(x fl.Expr, c cursor, a, b fl.Expr) {
	there := d.atNode(c)
	for _, test := range d.turns(c) {
		for _, choice := range []fl.Cond{{If: test, Then: a, Else: b}, {If: test, Then: b, Else: a}} {
			d.offer(given(binary(fl.Eq, x, choice), there))
		}
	}
	d.offer(given(binary(fl.Or, binary(fl.Eq, x, a), binary(fl.Eq, x, b)), there))
}

// turns returns the conditions that may say which way the loop went at c.
func (d *draft) turns(c cursor) []fl.Expr {
	var tests, signs []fl.Expr
	for _, k := range d.keys() {
		if k.varies && isVar(k.expr) && isNumber(k.expr.Type()) {
			signs = append(signs, binary(fl.Lt, k.expr, fl.Num(0)))
		}
		for _, own := range d.fields(c.expr, fl.Int) {
			if !k.varies && alike(k.expr.Type(), own.Type()) {
				tests = append(tests, d.keyOrder(fl.Lt, k.expr, own), d.keyOrder(fl.Lt, own, k.expr))
			}
		}
	}
	return slices.Concat(tests, signs, d.variables(func(v fl.Var) bool { return v.Sort.Kind == fl.Bool && d.modified[v] }))
}

// looksFor reports whether the loop compares two pointers, neither of them nil, of the type of x.
func (l *loop) looksFor(x fl.Expr) bool {
	return slices.ContainsFunc(l.code, func(b fl.Block) bool {
		branch, _ := b.Exit.(fl.If)
		sides := fl.Operands(branch.Cond)
		return isComparison(branch.Cond) && alike(sides[0].Type(), x.Type()) && !slices.ContainsFunc(sides, isConstant)
	})
}

// shortOf states that t never gets to an anchor, if it does get next to it.
func (d *draft) shortOf(t *term, anchors []*term) {
	for _, a := range anchors {
		beside := func(next fl.Expr) bool {
			return alike(next.Type(), a.expr.Type()) && d.sometimes(binary(fl.Eq, next, a.expr))
		}
		if alike(t.expr.Type(), a.expr.Type()) && d.looksFor(a.expr) && slices.ContainsFunc(d.links(t.expr), beside) {
			d.offer(binary(fl.Ne, t.expr, a.expr))
		}
	}
}
