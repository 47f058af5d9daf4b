package guess

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// outsiders conjectures whether the nodes that pred only compares with, such as
// the end of a segment, lie in its support.
func (g *guesser) outsiders(pred *defs.Def) {
	shape, first := g.generic(pred), root(pred)
	if first < 0 {
		return
	}
	x := shape.Args[first]
	for i, y := range shape.Args {
		if i == first || !alike(x.Type(), y.Type()) {
			continue
		}
		g.add(title("outside", shape), shape, binary(fl.NotIn, y, sp(shape)))
		for j, last := range shape.Args {
			if j == i || j == first || !alike(x.Type(), last.Type()) {
				continue
			}
			for _, next := range g.fields(last, fl.Ref) {
				if alike(next.Type(), y.Type()) {
					g.add(title("last", shape), and(shape, binary(fl.Ne, x, y)), and(binary(fl.In, last, sp(shape)), binary(fl.Eq, next, y)))
				}
			}
		}
	}
}

// members conjectures what holds of each node in the support of pred.
func (g *guesser) members(pred *defs.Def) {
	shape, first := g.generic(pred), root(pred)
	if first < 0 {
		return
	}
	y := g.fresh(fl.Var{Name: "m", Sort: shape.Args[first].Type()}, shape)
	inside := and(shape, binary(fl.In, y, sp(shape)))
	rest := apply(pred, slices.Clone(shape.Args)...)
	rest.Args[first] = y
	_, isSegment := segmentOf(pred)
	if !isSegment {
		g.add(title("rest", shape), inside, and(rest, binary(fl.Le, sp(rest), sp(shape))))
	}
	for _, s := range g.related(pred, shape) {
		if !s.Result.IsCollection() {
			continue
		}
		for _, x := range append(g.fields(y, s.Result.Elem), y) {
			if alike(x.Type(), s.Result.Element()) {
				g.add(title("holds", s), inside, binary(fl.In, x, s))
			}
		}
	}
	// A neighbour is inside too, unless the node is the first, or else unless the
	// neighbour is nil or one of the arguments.
	for _, next := range g.fields(y, fl.Ref) {
		if isSegment || !alike(next.Type(), y.Sort) { // splitting a segment says more
			continue
		}
		g.add(title("above", shape), and(inside, binary(fl.Ne, y, shape.Args[first])), binary(fl.In, next, sp(shape)))
		claim := binary(fl.Eq, next, fl.Nil{Node: next.Type().Node})
		for i, x := range shape.Args {
			if i != first && alike(x.Type(), next.Type()) {
				claim = binary(fl.Or, claim, binary(fl.Eq, next, x))
			}
		}
		g.add(title("neighbour", shape), inside, binary(fl.Or, claim, binary(fl.In, next, sp(shape))))
	}
}

// landmarks conjectures that a function that finds a node finds one of pred's,
// and that one that counts its way along stays among them while the count is
// below a measure.
func (g *guesser) landmarks(pred *defs.Def) {
	shape, first := g.generic(pred), root(pred)
	if first < 0 {
		return
	}
	related := g.related(pred, shape)
	for _, app := range related {
		if app.Result.Kind == fl.Ref {
			found := and(shape, binary(fl.Ne, shape.Args[first], fl.Nil{Node: shape.Args[first].Type().Node}))
			g.add(title("inside", app), found, binary(fl.In, app, sp(shape)))
			for _, next := range g.fields(app, fl.Ref) {
				g.add(title("outermost", app), found, binary(fl.Eq, next, fl.Nil{Node: next.Type().Node}))
			}
		}
		for i, steps := range g.kernel.Index.Def(app.Def).Steps {
			for _, m := range related {
				if n := app.Args[i]; steps && m.Def != app.Def && ordered(n.Type(), fl.Sort{Kind: fl.Int}) && ordered(n.Type(), m.Result) {
					g.add(title("index", app), and(shape, binary(fl.Le, fl.Num(0), n), binary(fl.Lt, n, m)), and(ends(app), binary(fl.Le, sp(app), sp(shape))))
				}
			}
		}
	}
}
