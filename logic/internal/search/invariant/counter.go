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

// cutOff returns e with a counter, or its neighbour, in the place of a parameter that is a number.
func (d *draft) cutOff(e fl.Expr) []*term {
	var all []*term
	for _, p := range d.proc.Params {
		limit := d.atReturn(p)
		if !isNumber(p.Sort) || same(e, replace(e, limit, fl.Num(0))) {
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
