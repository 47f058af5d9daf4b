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
