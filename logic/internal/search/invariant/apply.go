package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/search/guess"
)

// root returns the index of the parameter at which d begins to read, or -1.
func root(d *defs.Def) int {
	for i, p := range d.Params {
		if isNode(p.Sort) && (d.Steps[i] || !d.Group.Recursive) {
			return i
		}
	}
	return -1
}

// carried reports whether the recursion of d passes something else for its parameter i.
func carried(d *defs.Def, i int) bool {
	return contains(d.Body, func(e fl.Expr) bool {
		app, ok := e.(fl.Apply)
		return ok && app.Def == d.Name && !same(app.Args[i], d.Params[i])
	})
}

// maxWays bounds the ways in which one definition is given arguments at one place.
const maxWays = 100

// applications returns the ways to apply d at a node and, if to is not nil, as far as another.
func (g *guesser) applications(d *defs.Def, from, to fl.Expr) []fl.Apply {
	first, stops := root(d), guess.Stops(d)
	if first < 0 || !alike(d.Params[first].Sort, from.Type()) || to != nil && (stops == nil || !alike(from.Type(), to.Type())) {
		return nil
	}
	apps := []fl.Apply{{Def: d.Name, Result: d.Result}}
	for i := range d.Params {
		var options []fl.Expr
		switch {
		case i == first:
			options = []fl.Expr{from}
		case to != nil && i == stops[0]:
			options = []fl.Expr{to}
		case to != nil && slices.Contains(stops, i):
			options = g.arguments(d, i, to)
		case carried(d, i):
			options = g.arguments(d, i, from)
		default:
			options = g.arguments(d, i, nil)
		}
		var longer []fl.Apply
		for _, app := range apps {
			for _, x := range options {
				longer = append(longer, fl.Apply{Def: d.Name, Args: append(slices.Clip(app.Args), x), Result: d.Result})
			}
		}
		apps = atMost(maxWays, longer)
	}
	return apps
}

// arguments returns what may be passed for the parameter i of d. If the recursion
// carries that parameter along, near is the node that it goes with.
func (g *guesser) arguments(d *defs.Def, i int, near fl.Expr) []fl.Expr {
	sort := d.Params[i].Sort
	var written, moving []fl.Expr
	for _, app := range g.seeds {
		whole := g.ix.Def(app.Def)
		if (whole == d || guess.IsPrefixOf(d, whole) && i < len(app.Args)) && g.speakable(app.Args[i]) {
			written = append(written, g.atReturn(app.Args[i]))
		}
	}
	if len(written) == 0 {
		written = g.variables(func(v fl.Var) bool { return alike(v.Sort, sort) && !g.modified[v] })
		if sort.Kind == fl.Ref {
			written = append(written, fl.Nil{Node: sort.Node})
		}
	}
	if near == nil && !d.Group.Recursive && d.Result.Kind != fl.Bool && isNode(sort) {
		// Such a function tells something of a node in a container, such as its position.
		written = slices.Concat(g.variables(func(v fl.Var) bool { return alike(v.Sort, sort) && g.modified[v] }), written)
	}
	if near == nil {
		return unique(written)
	}
	moving = g.variables(func(v fl.Var) bool { return alike(v.Sort, sort) && g.modified[v] && !same(v, near) })
	if r, ok := near.(fl.Read); ok && alike(r.X.Type(), sort) {
		moving = append(moving, r.X)
	}
	if sort.Kind == fl.Ref {
		back := filter(g.links(near), func(e fl.Expr) bool { return alike(e.Type(), sort) })
		return unique(slices.Concat(written, moving, back, []fl.Expr{fl.Nil{Node: sort.Node}}))
	}
	for _, count := range filter(moving, func(e fl.Expr) bool { return g.counts(asVar(e)) }) {
		for _, total := range written {
			moving = append(moving, binary(fl.Sub, total, count))
		}
	}
	return unique(slices.Concat(written, moving))
}
