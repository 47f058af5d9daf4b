package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/search/guess"
)

// A cursor is a pointer variable that the loop moves, or a neighbour of one that is written to.
type cursor struct {
	expr fl.Expr
	// Some cursors wait at nil or at a dummy before they get to a node of the structure.
	// For those, begun is the condition that they have left that place.
	begun fl.Expr
	dummy bool
}

type places struct {
	cursors []cursor
	anchors []fl.Expr // made of variables that the loop leaves alone
	walks   []walk
	dummies []fl.Expr // the anchors at which a cursor waits
}

// speakable reports whether e has a value at the loop's head.
func (g *guesser) speakable(e fl.Expr) bool {
	if u, ok := e.(fl.Unary); ok && u.Op == fl.Old {
		return g.ofParams(u.X)
	}
	switch e.(type) {
	case fl.Var, fl.All, fl.Let:
		return closed(e, func(v fl.Var) bool { return slices.Contains(g.vars, v) || g.reassigned(v) && !isVar(e) })
	}
	return !slices.ContainsFunc(fl.Operands(e), func(x fl.Expr) bool { return !g.speakable(x) })
}

func isVar(e fl.Expr) bool {
	_, ok := e.(fl.Var)
	return ok
}

// variables returns the variables at the head for which keep is true.
func (g *guesser) variables(keep func(fl.Var) bool) []fl.Expr {
	var es []fl.Expr
	for _, v := range filter(g.vars, keep) {
		es = append(es, v)
	}
	return es
}

func (g *guesser) findPlaces() {
	fixed := g.variables(func(v fl.Var) bool { return isNode(v.Sort) && !g.modified[v] })
	anchors := slices.Clone(fixed)
	for _, p := range g.proc.Params {
		if isNode(p.Sort) && g.reassigned(p) {
			anchors = append(anchors, unary(fl.Old, p))
		}
	}
	for _, e := range g.parts {
		_, applied := e.(fl.Apply)
		if isNode(e.Type()) && !applied && !isConstant(e) && g.speakable(e) && !g.moves(e) {
			anchors = append(anchors, e)
		}
	}
	for _, v := range g.vars {
		if isNode(v.Sort) && g.modified[v] {
			g.cursors = append(g.cursors, g.newCursor(v, anchors))
		}
	}
	anchors = append(g.findWalks(), anchors...)
	for _, e := range g.trailers() {
		g.cursors = append(g.cursors, g.newCursor(e, anchors))
	}
	for _, x := range slices.Concat(fixed, g.dummies) {
		if !slices.Contains(g.proc.Params, asVar(x)) || g.reassigned(asVar(x)) || g.isDummy(x) {
			anchors = append(anchors, g.links(x)...)
		}
	}
	// A variable may still point to a node that the structure has let go of.
	anchors = slices.Concat(filter(anchors, g.isEntrance), anchors)
	for _, a := range unique(anchors) {
		repeats := func(b fl.Expr) bool { return isUnary(a, fl.Old) && g.column(a).equal(g.column(b)) }
		if g.column(a).known() && !slices.ContainsFunc(g.anchors, repeats) {
			g.anchors = append(g.anchors, a)
		}
	}
}

// trailers returns the links that lead from a cursor back to where it was, if the code
// follows them and then stores to a field that it goes forward by.
func (g *guesser) trailers() []fl.Expr {
	var found []fl.Expr
	for _, c := range g.cursors {
		for _, back := range g.beyond(c) {
			link, _ := back.(fl.Read)
			followed := slices.ContainsFunc(commands[fl.Load](g.proc.Blocks), func(load fl.Load) bool { return load.Field == link.Field })
			held := slices.ContainsFunc(g.cursors, func(other cursor) bool { return g.column(other.expr).equal(g.column(back)) })
			if followed && !held && g.hasSegments() && g.reshapes() && g.trails(back, c.expr) {
				found = append(found, back)
			}
		}
	}
	return found
}

func (c *contract) hasSegments() bool {
	return len(c.prefixes) > 0 || slices.ContainsFunc(c.defs, func(d *defs.Def) bool { return guess.Stops(d) != nil })
}

// trails reports whether each iteration leaves back where it was, or where the cursor c was.
func (g *guesser) trails(back, c fl.Expr) bool {
	behind, at := g.column(back), g.column(c)
	moved := false
	for i, s := range g.states {
		if s.first == i || behind[i].equal(behind[i-1]) {
			continue
		}
		if !behind[i].equal(at[i-1]) {
			return false
		}
		moved = true
	}
	return moved && behind.known()
}

func asVar(e fl.Expr) fl.Var {
	v, _ := e.(fl.Var)
	return v
}

func (g *guesser) isCursor(e fl.Expr) bool {
	return slices.ContainsFunc(g.cursors, func(c cursor) bool { return same(c.expr, e) })
}

// isEntrance reports whether e is a link from a dummy, or one that the contract follows.
func (g *guesser) isEntrance(e fl.Expr) bool {
	r, ok := e.(fl.Read)
	return ok && (g.isDummy(r.X) || slices.ContainsFunc(g.parts, func(part fl.Expr) bool { return same(part, e) }))
}

func (g *guesser) isDummy(e fl.Expr) bool {
	return slices.ContainsFunc(g.dummies, func(d fl.Expr) bool { return same(d, e) })
}

func (g *guesser) newCursor(v fl.Expr, anchors []fl.Expr) cursor {
	values := g.column(v)
	if g.atEntry(func(i int) bool { return values[i].n == 0 }) {
		return cursor{expr: v, begun: binary(fl.Ne, v, null(v))}
	}
	for _, a := range anchors {
		starts := g.column(a)
		if alike(a.Type(), v.Type()) && g.atEntry(func(i int) bool { return values[i].equal(starts[i]) }) && g.standsBefore(a) {
			g.dummies = append(g.dummies, a)
			return cursor{expr: v, begun: binary(fl.Ne, v, a), dummy: true}
		}
	}
	return cursor{expr: v}
}

// standsBefore reports whether a structure begins after the node a: the contract or
// the code looks at what it links to, and the contract applies no recursion to it.
func (g *guesser) standsBefore(a fl.Expr) bool {
	for _, app := range g.seeds {
		d := g.ix.Def(app.Def)
		if d.Group.Recursive && root(d) >= 0 && same(app.Args[root(d)], a) {
			return false
		}
	}
	if _, part := a.(fl.Inner); part {
		return true
	}
	follows := func(from fl.Expr, f fl.Field) bool { return same(from, a) && alike(f.Sort, a.Type()) }
	inContract := slices.ContainsFunc(g.parts, func(e fl.Expr) bool {
		r, ok := e.(fl.Read)
		return ok && follows(r.X, r.Field)
	})
	return inContract || slices.ContainsFunc(commands[fl.Load](g.proc.Blocks), func(c fl.Load) bool { return follows(c.Ptr, c.Field) })
}

// fields returns x.f for each field of the given kind that a definition in play reads.
func (g *guesser) fields(x fl.Expr, kind fl.Kind) []fl.Expr {
	var read []fl.Field
	for _, d := range g.defs {
		read = defs.AddNew(read, d.Reads...)
	}
	for _, e := range g.claims {
		fl.Walk(e, func(e fl.Expr) {
			if r, ok := e.(fl.Read); ok {
				read = defs.AddNew(read, r.Field)
			}
		})
	}
	var reads []fl.Expr
	for _, f := range read {
		if f.Owner == x.Type().Node && f.Sort.Kind == kind {
			reads = append(reads, fl.Read{X: x, Field: f})
		}
	}
	return reads
}

func (g *guesser) links(x fl.Expr) []fl.Expr {
	return filter(g.fields(x, fl.Ref), func(e fl.Expr) bool { return isNode(e.Type()) })
}

// atNode returns the condition under which the fields of c can be read, or nil if they always can.
func (g *guesser) atNode(c cursor) fl.Expr {
	if g.isHolder(c) {
		return c.begun // until then, the holder is of some other type
	}
	there := binary(fl.Ne, c.expr, null(c.expr))
	if !g.always(there) {
		return there
	}
	return nil
}

// atMember is like atNode, but rules out a dummy too.
func (g *guesser) atMember(c cursor) fl.Expr {
	if c.dummy {
		return both(g.atNode(c), c.begun)
	}
	return g.atNode(c)
}
