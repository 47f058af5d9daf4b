package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// bounds states how the numbers that change compare with others.
func (d *draft) bounds() {
	numbers := filter(d.numbers(), func(t *term) bool { return t.when == nil && t.role <= measured && !isConstant(t.expr) })
	for i, t := range numbers {
		if !t.varies {
			continue
		}
		measure := d.ix.Recurses(t.expr) || isUnary(t.expr, fl.Len)
		for _, u := range numbers[:i] {
			// How a measure compares with what never changes is a matter for lemmas.
			if !measure || u.varies || isVar(u.expr) {
				d.bound(t, u)
			}
		}
		if measure {
			continue
		}
		for _, n := range d.constants() {
			d.bound(t, &term{expr: n, values: d.column(n)})
			if d.column(n)[0].n > maxVisits { // small runs may never get that far
				d.offer(binary(fl.Le, t.expr, n))
			}
		}
		d.boundWithRest(t, numbers)
	}
}

// boundWithRest states that a counter and a measure of what is left stay within a total, as
// they do where only some of the nodes are counted.
func (d *draft) boundWithRest(t *term, numbers []*term) {
	if !d.counts(asVar(t.expr)) {
		return
	}
	for _, rest := range filter(numbers, func(u *term) bool { return u.varies && u.role == measured && d.isCursor(u.at) }) {
		sum := binary(fl.Add, t.expr, rest.expr)
		for _, total := range filter(numbers, fixed) {
			if d.sometimes(binary(fl.Lt, sum, total.expr)) && d.atEntry(func(i int) bool { return d.column(sum)[i].equal(total.values[i]) }) {
				d.offer(binary(fl.Le, sum, total.expr))
			}
		}
	}
}

// maxConstants bounds the constants that a number is compared with.
const maxConstants = 4

// constants returns zero, and the constants that the loop or the contract compares something with.
func (d *draft) constants() []fl.Expr {
	found := []fl.Expr{fl.Num(0)}
	tests := slices.Clone(d.claims)
	for _, b := range d.code {
		if branch, ok := b.Exit.(fl.If); ok {
			tests = append(tests, branch.Cond)
		}
	}
	for _, test := range filter(tests, isComparison) {
		found = append(found, filter(fl.Operands(test), func(e fl.Expr) bool { return isConstant(e) && isNumber(e.Type()) })...)
	}
	return atMost(maxConstants, unique(found))
}

// bound states the tightest of t < u, t <= u and t <= u + 1, and the same the other way round.
func (d *draft) bound(t, u *term) {
	if t.values.equal(u.values) {
		return
	}
	for _, pair := range [][2]fl.Expr{{t.expr, u.expr}, {u.expr, t.expr}} {
		low, high := pair[0], pair[1]
		switch {
		case d.offer(binary(fl.Lt, low, high)), d.offer(binary(fl.Le, low, high)):
		case !isVar(t.expr) || d.ix.Recurses(u.expr):
		case !d.offer(binary(fl.Le, low, binary(fl.Add, high, fl.Num(1)))):
			d.boundOnceBegun(t, u, binary(fl.Le, low, high))
			d.boundByFlag(t, u, low, high)
		}
	}
}

// boundOnceBegun states a bound on a counter that holds unless the loop never goes round,
// as i <= n does where n may be negative.
func (d *draft) boundOnceBegun(t, u *term, bound fl.Expr) {
	if u.varies || isConstant(u.expr) || !d.counts(asVar(t.expr)) {
		return
	}
	if start, ok := d.startOf(t); ok && d.sometimes(binary(fl.Ne, t.expr, start)) {
		d.offer(binary(fl.Or, binary(fl.Eq, t.expr, start), bound))
	}
}

// boundByFlag states a bound on a counter that holds until something is found, or from then on.
func (d *draft) boundByFlag(t, u *term, low, high fl.Expr) {
	if isConstant(u.expr) || !isVar(u.expr) || !d.counts(asVar(t.expr)) && !d.counts(asVar(u.expr)) {
		return
	}
	for _, flag := range d.flags() {
		_ = d.offer(given(binary(fl.Lt, low, high), flag)) || d.offer(given(binary(fl.Le, low, high), flag))
	}
}

// startOf returns the constant that t is whenever the loop begins, if there is one.
func (d *draft) startOf(t *term) (fl.Expr, bool) {
	first := t.values[0]
	return fl.Num(first.n), d.atEntry(func(i int) bool { return t.values[i].equal(first) })
}
