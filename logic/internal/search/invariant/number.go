package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// numbers returns the terms that can be added up.
func (d *draft) numbers() []*term {
	return d.pick(fl.Int, func(t *term) bool { return isNumber(t.expr.Type()) && t.role != member })
}

// equations states how the numbers add up: always, or in some of the states.
func (d *draft) equations() {
	one := &term{expr: fl.Num(1), values: d.column(fl.Num(1))}
	free := d.relate(slices.Concat([]*term{one}, d.numbers()), nil)
	cases := d.flags()
	for _, c := range d.cursors {
		// A cursor that goes backwards has a place among the nodes only until it falls off.
		if there := d.atNode(c); there != nil && d.whole {
			cases = append(cases, there, not(there))
		}
	}
	for _, when := range unique(cases) {
		d.relate(free, when)
	}
	d.extremes()
}

// relate states each term that is a linear combination of those before it, where a
// condition is true. It returns the others.
func (d *draft) relate(terms []*term, when fl.Expr) (free []*term) {
	var span span
	for i, t := range terms {
		values := t.values
		if when != nil {
			values = d.column(fl.Cond{If: when, Then: t.total(), Else: fl.Num(0)})
		}
		factors := span.add(values)
		switch {
		case factors == nil:
			free = append(free, t)
		case t.varies && (when == nil || d.hasCounter(terms, factors)):
			d.offer(given(equation(terms[:i+1], factors), when))
		}
	}
	return free
}

// hasCounter reports whether a variable that changes has a factor.
func (d *draft) hasCounter(terms []*term, factors []int64) bool {
	for i, n := range factors {
		if n != 0 && terms[i].varies && isVar(terms[i].expr) {
			return true
		}
	}
	return false
}

// equation says that the multiples of the terms add up to zero.
func equation(terms []*term, factors []int64) fl.Expr {
	var sides [2]fl.Expr
	for i, t := range slices.Backward(terms) {
		n, side := factors[i], &sides[0]
		if n < 0 {
			n, side = -n, &sides[1]
		}
		e := t.total()
		switch {
		case n == 0:
			continue
		case i == 0:
			e = fl.Num(n)
		case n > 1:
			e = binary(fl.Mul, fl.Num(n), e)
		}
		if *side != nil {
			e = binary(fl.Add, *side, e)
		}
		*side = e
	}
	if sides[1] == nil {
		sides[1] = fl.Num(0)
	}
	return binary(fl.Eq, sides[0], sides[1])
}

// extremes states that a variable and a measure of what is left give the least or the greatest of all.
func (d *draft) extremes() {
	for _, rest := range d.pick(fl.Int, func(t *term) bool { return t.varies && t.role == measured && t.when == nil }) {
		for _, best := range d.variables(func(v fl.Var) bool { return d.modified[v] && !d.counts(v) && alike(v.Sort, rest.expr.Type()) }) {
			for _, all := range d.pick(fl.Int, func(t *term) bool { return !t.varies && !isVar(t.expr) }) {
				d.offer(binary(fl.Eq, binary(fl.Min, best, rest.expr), all.expr))
				d.offer(binary(fl.Eq, binary(fl.Max, best, rest.expr), all.expr))
			}
		}
	}
}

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
