package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// counters returns the variables that the loop counts with.
func (d *draft) counters() []fl.Expr { return d.variables(d.counts) }

// counterTerms adds the contract's functions of numbers, with a counter in the place of a parameter.
func (d *draft) counterTerms() {
	for _, part := range d.parts {
		if !isVar(part) && isNumber(part.Type()) && !isLinear(part) {
			for _, t := range d.cutOff(d.atReturn(part)) {
				d.add(term{expr: t.expr, role: sofar})
			}
		}
	}
}

// isLinear reports whether e is a sum of variables, constants and measures of the heap alone.
func isLinear(e fl.Expr) bool {
	return !contains(e, func(e fl.Expr) bool {
		switch e := e.(type) {
		case fl.Binary:
			return e.Op > fl.Sub && (e.Op != fl.Mul || !isConstant(e.X) && !isConstant(e.Y))
		case fl.Apply:
			return slices.ContainsFunc(e.Args, func(x fl.Expr) bool { return isNumber(x.Type()) })
		}
		return false
	})
}

// cutOff returns e with a counter, or its neighbour, in the place of a limit: a number or a length that was passed in.
func (d *draft) cutOff(e fl.Expr) []*term {
	var all []*term
	if quantified, ok := e.(fl.All); ok {
		return d.subranges(quantified)
	}
	for _, part := range d.parts {
		_, isLength := part.(fl.Unpack)
		limit := d.atReturn(part)
		if !isNumber(part.Type()) || !isVar(part) && !isLength || !d.speakable(limit) || same(e, replace(e, limit, fl.Num(0))) {
			continue
		}
		for _, i := range d.counters() {
			if d.always(binary(fl.Le, i, binary(fl.Add, binary(fl.Max, limit, fl.Num(0)), fl.Num(1)))) {
				all = append(all, &term{expr: replace(e, limit, i)}, &term{expr: replace(e, limit, binary(fl.Sub, i, fl.Num(1)))})
			}
		}
	}
	return all
}

// indexes returns the variables that the loop may move along an array.
func (d *draft) indexes() []fl.Expr {
	near := func(v fl.Var) bool {
		return d.modified[v] && isNumber(v.Sort) && d.always(binary(fl.Le, fl.Num(-1), v))
	}
	return filter(d.variables(near), func(i fl.Expr) bool { return d.counts(asVar(i)) || d.tested(asVar(i)) })
}

// subranges returns a claim about a range of integers, for the parts that an index cuts off.
func (d *draft) subranges(claim fl.All) []*term {
	whole, ok := claim.In.(fl.Binary)
	if !ok || whole.Op != fl.Range || !d.speakable(whole) {
		return nil
	}
	var all []*term
	over := func(from, to fl.Expr) {
		claim.In = binary(fl.Range, from, to)
		// Beyond the whole, the claim is about nothing that the contract knows.
		if d.always(binary(fl.Le, claim.In, whole)) && d.sometimes(binary(fl.Lt, from, to)) {
			all = append(all, &term{expr: claim})
		}
	}
	indexes := d.indexes()
	for _, i := range indexes {
		next := binary(fl.Add, i, fl.Num(1))
		over(whole.X, i)
		over(i, whole.Y)
		over(whole.X, next)
		over(next, whole.Y)
		for _, j := range indexes {
			over(j, next)
		}
	}
	return filter(all, func(t *term) bool { return !isSingle(t.expr.(fl.All).In) })
}

// isSingle reports whether e is range(i, i + 1).
func isSingle(e fl.Expr) bool {
	bounds := fl.Operands(e)
	return same(binary(fl.Add, bounds[0], fl.Num(1)), bounds[1])
}
