package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// A role says where a term comes from.
type role uint8

const (
	written  role = iota // a variable, or a part of the contract
	measured             // a definition, applied where an atom begins
	member               // a field of a cursor
	single               // what one node adds to a measure
	sofar                // a part of the contract, cut off at a counter
)

// A term is a value that facts can be about.
type term struct {
	expr   fl.Expr
	role   role
	when   fl.Expr // if not nil, the term means something only where this is true
	at     fl.Expr // the node from which it is measured or read, or nil
	varies bool    // an iteration may change it
	values column  // of total; nil if it has none
}

// total returns the term with zero, or the empty collection, where it means nothing.
func (t *term) total() fl.Expr {
	sort := t.expr.Type()
	switch {
	case t.when == nil:
		return t.expr
	case sort.IsCollection():
		return fl.Cond{If: t.when, Then: t.expr, Else: fl.Collection{Sort: sort}}
	case isNumber(sort):
		return fl.Cond{If: t.when, Then: t.expr, Else: fl.Num(0)}
	}
	return nil
}

// maxMeasures bounds the ways in which one function is applied at one place.
const maxMeasures = 4

// findTerms lists the terms, with those that the loop cannot change first.
func (d *draft) findTerms() {
	for _, v := range d.vars {
		d.add(term{expr: v})
	}
	for _, e := range d.parts {
		d.add(term{expr: d.atReturn(e)})
	}
	for _, e := range slices.Concat(d.parts, d.variables(d.reassigned)) {
		d.add(term{expr: d.atStart(e)})
	}
	for _, app := range d.seeds {
		if app.Result.Kind == fl.Bool && d.ofParams(app) {
			d.add(term{expr: d.atReturn(app)})
			d.add(term{expr: d.atStart(app)})
		}
	}
	for _, a := range slices.Concat(d.atoms, d.further, d.passed) {
		d.measure(a)
	}
	for _, a := range d.anchors {
		if !d.isDummy(a) {
			d.measure(&atom{from: a})
			d.add(term{expr: a})
		}
	}
	for _, v := range d.variables(func(v fl.Var) bool { return isNode(v.Sort) && !d.modified[v] && !d.isDummy(v) }) {
		for _, f := range filter(d.fields(v, fl.Int), d.loads) {
			d.add(term{expr: f, role: member, at: v})
		}
	}
	d.cursorTerms()
	d.resultTerms()
	d.counterTerms()
	d.sliceTerms()
	d.terms = slices.Concat(filter(d.terms, func(t *term) bool { return !t.varies }), filter(d.terms, func(t *term) bool { return t.varies }))
}

// loads reports whether the loop loads the field that e reads, from the same variable.
func (d *draft) loads(e fl.Expr) bool {
	return slices.ContainsFunc(commands[fl.Load](d.code), func(c fl.Load) bool { return same(fl.Read{X: c.Ptr, Field: c.Field}, e) })
}

func (d *draft) cursorTerms() {
	for _, c := range d.cursors {
		if d.isTarget(c) && d.whole {
			continue // the link and its holder say all
		}
		if d.whole && !d.writes() {
			d.measure(&atom{from: c.expr, when: c.heldWhen()})
		}
		if !d.isHolder(c) {
			d.add(term{expr: c.expr})
		}
		for _, next := range d.beyond(c) {
			d.add(term{expr: next, role: member, when: d.atNode(c), at: c.expr})
		}
		for _, f := range d.fields(c.expr, fl.Int) {
			d.add(term{expr: f, role: member, when: d.atMember(c), at: c.expr})
		}
	}
}

// measure adds what the functions in play say of the nodes of an atom.
func (d *draft) measure(a *atom) {
	for _, def := range slices.Concat(d.defs, d.prefixes) {
		switch {
		case a.isOwn():
			d.singles(def, a)
		case a.to == nil && slices.Contains(d.prefixes, def), def.Result.Kind == fl.Bool && (a.to != nil || linking(def)):
		default:
			for _, app := range atMost(maxMeasures, d.applications(def, a.from, a.to)) {
				if len(unique(app.Args)) == len(app.Args) {
					d.add(term{expr: app, role: measured, when: a.when, at: a.from})
				}
			}
		}
	}
}

// linking reports whether d takes several nodes, so that most ways to apply it mean nothing.
func linking(d *defs.Def) bool {
	return len(filter(d.Params, func(v fl.Var) bool { return isNode(v.Sort) })) > 1
}

// singles adds what the one node of a gives to the recursive function def: def's body, with
// nothing in the place of the recursion.
func (d *draft) singles(def *defs.Def, a *atom) {
	sort := def.Result
	if !def.Group.Recursive || !isNode(a.from.Type()) || d.isDummy(a.from) || !sort.IsCollection() && !isNumber(sort) || slices.Contains(d.prefixes, def) {
		return
	}
	for _, app := range atMost(1, d.applications(def, a.from, nil)) {
		for _, e := range summands(substitute(plain(def.Body), binding(def.Params, app.Args)), def.Name) {
			d.add(term{expr: e, role: single, when: a.when, at: a.from})
		}
	}
}

// summands returns what the body of a recursive function adds to its recursive calls.
func summands(e fl.Expr, self fl.Name) []fl.Expr {
	recurs := func(e fl.Expr) bool {
		return contains(e, func(e fl.Expr) bool {
			app, ok := e.(fl.Apply)
			return ok && app.Def == self
		})
	}
	if !recurs(e) {
		return []fl.Expr{e}
	}
	switch e := e.(type) {
	case fl.Cond:
		var all []fl.Expr
		for _, branch := range filter([]fl.Expr{e.Then, e.Else}, recurs) {
			all = append(all, summands(branch, self)...)
		}
		return all
	case fl.Binary:
		if e.Op == fl.Add || e.Op == fl.BitOr {
			return slices.Concat(summands(e.X, self), summands(e.Y, self))
		}
	}
	return nil
}

// add makes a term, unless it repeats one or cannot be used.
func (d *draft) add(t term) {
	if !d.speakable(t.expr) || slices.ContainsFunc(d.terms, func(u *term) bool { return same(given(u.expr, u.when), given(t.expr, t.when)) }) {
		return
	}
	whole := given(t.expr, t.when)
	t.varies = d.moves(whole)
	if d.rewrites(t.expr) {
		changes, usable := d.relation(&t)
		if !usable {
			return
		}
		t.varies = t.varies || changes
	}
	if total := t.total(); total != nil && total.Type().Kind != fl.Dict {
		t.values = d.column(total)
		repeats := func(u *term) bool {
			return !u.varies && !t.varies && alike(u.expr.Type(), t.expr.Type()) && u.values.equal(t.values)
		}
		// A boolean can agree with another by chance, and nil with nil.
		if !t.values.known() || t.expr.Type().Kind != fl.Bool && slices.ContainsFunc(d.terms, repeats) {
			return
		}
	}
	d.terms = append(d.terms, &t)
}

// rewrites reports whether the loop stores to a field that e reads.
func (d *draft) rewrites(e fl.Expr) bool {
	var fields []fl.Field
	switch e := e.(type) {
	case fl.Read:
		fields = []fl.Field{e.Field}
	case fl.Spot:
		fields = []fl.Field{e.Field}
	case fl.Apply:
		fields = d.ix.Def(e.Def).Reads
	}
	return slices.ContainsFunc(fields, d.effects.Changes) || !isUnary(e, fl.Old) && slices.ContainsFunc(fl.Operands(e), d.rewrites)
}

// relation reports whether t reads nodes of the shape, and whether it is of use then:
// a recursion that runs across several atoms would take lemmas at every turn.
func (d *draft) relation(t *term) (reads, usable bool) {
	if t.role != written && t.role != measured || t.when != nil {
		return true, true
	}
	e := t.expr
	if app, ok := e.(fl.Apply); ok && app.Def.Notation() == "" {
		e = fl.Map(app, func(x fl.Expr) fl.Expr { return unary(fl.Cloud, x) })
	}
	nodes := d.supports(e)
	if nodes == nil || !d.ix.Recurses(e) || len(d.effects.Writes) == 0 && !d.effects.Allocs {
		return d.rewritesShape(t.expr), true
	}
	if !meet(nodes, d.nodes) {
		return slices.ContainsFunc(fl.Operands(t.expr), d.rewritesShape), true
	}
	return true, slices.ContainsFunc(d.atoms, func(a *atom) bool { return within(nodes, a.nodes) && !a.isOwn() })
}

func (d *draft) rewritesShape(e fl.Expr) bool {
	if !d.rewrites(e) {
		return false
	}
	nodes := d.supports(e)
	return nodes == nil || meet(nodes, d.nodes)
}

// pick returns the terms of a kind for which keep is true.
func (d *draft) pick(kind fl.Kind, keep func(*term) bool) []*term {
	return filter(d.terms, func(t *term) bool { return t.expr.Type().Kind == kind && keep(t) })
}

func varying(t *term) bool { return t.varies }
func fixed(t *term) bool   { return !t.varies }
