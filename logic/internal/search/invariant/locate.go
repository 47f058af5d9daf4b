package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// shapeFacts states the atoms that the shape leaves out, and where the cursors lie.
func (d *draft) shapeFacts() {
	for _, a := range d.further {
		if d.writes() {
			d.state(given(a.claim, a.when))
		} else {
			d.facts = append(d.facts, a.formula()) // to read the nodes is to say that they are owned
		}
	}
	located := !d.proc.Effects.None() || slices.ContainsFunc(d.terms, func(t *term) bool { return t.expr.Type().Elem == fl.Ref && t.expr.Type().IsCollection() })
	for _, c := range d.cursors {
		at := func(a *atom) bool { return same(a.from, c.expr) }
		d.enrol(c)
		switch i := slices.IndexFunc(d.further, at); {
		case slices.ContainsFunc(d.atoms, at), d.isTarget(c) && (!d.whole || !d.writes()):
		case i < 0:
			d.locate(c.expr, fl.In, d.atNode(c))
		case located:
			d.locate(unary(fl.Sp, d.further[i].claim), fl.Le, d.further[i].when)
		}
	}
}

// grows reports whether some iteration adds a node to those that a has.
func (g *guesser) grows(a *atom) bool {
	for i, s := range g.states {
		if s.first != i && a.nodes[i]&^a.nodes[i-1] != 0 && a.nodes[i-1] != 0 {
			return true
		}
	}
	return false
}

// locate states that a node or a set of nodes lies in the smallest structure that always holds it.
func (d *draft) locate(x fl.Expr, op fl.BinaryOp, when fl.Expr) {
	for _, a := range d.wholes {
		intact := d.whole || !d.writes() || !meet(a.nodes, d.nodes)
		if intact && d.offer(given(binary(op, x, unary(fl.Sp, a.claim)), when)) {
			return
		}
	}
}

// enrol states that a cursor is in each set of nodes that a definition gives of a container.
func (d *draft) enrol(c cursor) {
	for _, t := range d.pick(fl.Set, func(t *term) bool { return alike(t.expr.Type().Element(), c.expr.Type()) }) {
		if _, applied := t.expr.(fl.Apply); applied && isVar(c.expr) && !d.moves(t.expr) {
			d.offer(given(binary(fl.In, c.expr, t.expr), d.atNode(c), t.when))
		}
	}
}
