package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// required returns the precondition of each call in the loop, in the loop's terms.
func (g *guesser) required() []fl.Expr {
	var pres []fl.Expr
	for _, c := range commands[fl.Call](g.code) {
		callee := g.ix.Proc(c.Proc)
		pres = append(pres, substitute(plain(fl.Conjoin(callee.Pre)), binding(callee.Params, c.Args)))
	}
	return pres
}

// buildsAside reports whether the loop walks one structure and has its callees change another, as a copy does.
func (g *guesser) buildsAside(touched, visited []concrete.Nodes) bool {
	if !g.delegates() || within(visited, touched) {
		return false
	}
	for _, c := range commands[fl.Call](g.code) {
		callee := g.ix.Proc(c.Proc)
		pre := substitute(fl.Conjoin(callee.Pre), binding(callee.Params, c.Args))
		if !g.speakable(pre) {
			return false
		}
		given := g.supports(pre)
		for _, cursor := range g.cursors {
			for i, at := range g.column(cursor.expr) {
				if given == nil || given[i]&node(at) != 0 {
					return false
				}
			}
		}
	}
	return true
}

// callFacts states the comparisons that callees require of what the loop changes. The shape has their predicates.
func (d *draft) callFacts() {
	if !d.delegates() {
		return
	}
	for work := d.required(); len(work) > 0; work = work[1:] {
		switch e := work[0]; {
		case isConjunction(e):
			work = slices.Concat(work, fl.Operands(e))
		case isComparison(e) && readsHeap(e) && d.speakable(e) && d.always(e) && d.supports(e) != nil:
			d.facts = append(d.facts, e) // not under cloud, since the callee takes all that it reads
		}
	}
}
