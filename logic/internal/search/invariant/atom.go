package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// An atom is a predicate that holds in every state, of nodes that are owned.
type atom struct {
	claim    fl.Expr // an application, or own(from)
	from, to fl.Expr // to is nil unless it is a segment up to a cursor
	when     fl.Expr // if not nil, it is claimed only where this is true
	nodes    []concrete.Nodes
}

// formula returns the atom as an operand of **. Its arguments read nothing, since
// other atoms own the nodes that they are taken from.
func (a *atom) formula() fl.Expr {
	unread := func(e fl.Expr) fl.Expr {
		if _, part := e.(fl.Inner); readsHeap(e) && !part {
			return unary(fl.Cloud, e)
		}
		return e
	}
	claim := fl.Map(a.claim, unread)
	if isConnective(a.claim) {
		claim = a.claim
	}
	if a.when == nil {
		return claim
	}
	return binary(fl.Or, unread(not(a.when)), claim)
}

func (a *atom) isOwn() bool {
	app, applied := a.claim.(fl.Apply)
	return a.claim != nil && !applied || app.Def.Notation() != ""
}

// holding returns a with its nodes, or nil if it does not always hold or is always empty.
func (g *guesser) holding(a atom) *atom {
	if !g.always(a.formula()) {
		return nil
	}
	a.nodes = g.supports(a.formula())
	if !slices.ContainsFunc(a.nodes, func(n concrete.Nodes) bool { return n != 0 }) {
		return nil
	}
	return &a
}

// predicates returns the predicates among some definitions. Those that set nodes
// apart come first, as they say the most about a shape.
func predicates(ds []*defs.Def) []*defs.Def {
	separates := func(d *defs.Def) bool {
		return slices.ContainsFunc(d.Uses, func(u *defs.Def) bool {
			return contains(u.Body, func(e fl.Expr) bool {
				b, ok := e.(fl.Binary)
				return ok && b.Op == fl.Star || isUnary(e, fl.Sp)
			})
		})
	}
	all := filter(ds, func(d *defs.Def) bool { return d.Result.Kind == fl.Bool })
	return slices.Concat(filter(all, separates), filter(all, func(d *defs.Def) bool { return !separates(d) }))
}

// atomsAt returns, for each of some predicates, the first way in which it holds from a
// node on, under the first of the conditions that lets it. A nil condition is true.
func (g *guesser) atomsAt(ds []*defs.Def, from, to fl.Expr, conditions ...fl.Expr) []*atom {
	var atoms []*atom
	for _, d := range predicates(ds) {
		apps := g.applications(d, from, to)
	search:
		for _, when := range conditions {
			for _, app := range apps {
				if a := g.holding(atom{claim: app, from: from, to: to, when: when}); a != nil {
					atoms = append(atoms, a)
					break search
				}
			}
		}
	}
	return atoms
}

// A stock holds the atoms of a loop, by kind.
type stock struct {
	wrappers []*atom // predicates that are not recursive, at anchors
	cursors  []*atom // from a cursor on
	segments []*atom // up to a cursor
	beyond   []*atom // from a cursor's neighbour on
	nodes    []*atom // single nodes
	anchors  []*atom // from an anchor on
}

func (g *guesser) stock() *stock {
	s := new(stock)
	recursive := filter(g.defs, func(d *defs.Def) bool { return d.Group.Recursive })
	wrappers := filter(g.defs, func(d *defs.Def) bool { return !d.Group.Recursive })
	starts := filter(g.anchors, func(e fl.Expr) bool { return !g.isDummy(e) })
	for _, c := range g.cursors {
		if !c.dummy {
			starts = slices.Insert(starts, 0, c.expr)
			s.cursors = append(s.cursors, g.atomsAt(g.defs, c.expr, nil, nil, binary(fl.Ne, c.expr, null(c.expr)))...)
		}
		for _, next := range g.beyond(c) {
			s.beyond = append(s.beyond, g.atomsAt(recursive, next, nil, g.atNode(c))...)
		}
		s.nodes = append(s.nodes, g.holding(atom{claim: unary(fl.Own, c.expr), from: c.expr, when: g.atMember(c)}))
	}
	for _, c := range g.cursors {
		s.segments = append(s.segments, g.segmentsTo(c, starts, slices.Concat(recursive, g.prefixes))...)
	}
	for _, a := range g.anchors {
		s.wrappers = append(s.wrappers, g.atomsAt(wrappers, a, nil, nil)...)
		s.nodes = append(s.nodes, g.holding(atom{claim: unary(fl.Own, a), from: a}))
		if !g.isDummy(a) {
			s.anchors = append(s.anchors, g.atomsAt(recursive, a, nil, nil)...)
		}
	}
	s.nodes = append(s.nodes, g.storageAtoms()...)
	s.nodes = filter(s.nodes, func(a *atom) bool { return a != nil })
	return s
}

// segmentsTo returns the segments that lead to c. While c waits at its start, there may be none.
func (g *guesser) segmentsTo(c cursor, starts []fl.Expr, ds []*defs.Def) []*atom {
	var atoms []*atom
	for _, from := range starts {
		if same(from, c.expr) {
			continue
		}
		if !c.dummy {
			atoms = append(atoms, g.atomsAt(ds, from, c.expr, nil)...)
		}
		if when := g.atMember(c); when != nil {
			atoms = append(atoms, g.atomsAt(ds, from, c.expr, when)...)
		}
	}
	return atoms
}
