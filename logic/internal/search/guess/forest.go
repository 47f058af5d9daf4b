package guess

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// A Forest holds what is made up about the trees of a program. A tree is a predicate
// that recurs into several children. Its hole is one of its nodes, with all below it.
// For each definition that goes down a tree there is one that stops at the hole.
//
// A list counts as a tree if a function finds one of its nodes, such as the last.
type Forest struct {
	Defs []fl.Def // each after those that it applies

	ix     *defs.Index
	g      guesser
	holed  map[fl.Name]*holed
	shared map[string]fl.Name // by what they say, the definitions that several trees can use
	taken  map[string]bool
}

// A holed is a descent with a hole. Its expressions are in terms of the descent's
// parameters and the hole.
type holed struct {
	descent
	forest *Forest
	hole   fl.Var
	around fl.Apply // the descent outside the hole, given values for seen
	values []fl.Var
	seen   []fl.Expr // what the nodes outside need to know of the hole

	// Of a tree:
	has   fl.Apply // the hole is reached
	inner fl.Apply // the tree at the hole
	turns []turn
}

// A turn is a condition that each node puts on all the contents of one child. If it
// is an order, the hole's contents need only meet that of the last node at which the
// path to the hole takes that child.
type turn struct {
	all   fl.All
	child int
	pivot fl.Read  // all that the condition reads of the node
	taken fl.Apply // the path takes that child somewhere
	bound fl.Apply // the pivot at the last such place
}

var truth = fl.Sort{Kind: fl.Bool}

// NewForest derives the trees with a hole from the definitions of p.
func NewForest(p *fl.Program) *Forest {
	f := &Forest{
		ix: defs.New(&fl.Program{Nodes: p.Nodes, Defs: p.Defs}), g: guesser{vars: 1 << 21},
		holed: map[fl.Name]*holed{}, shared: map[string]fl.Name{}, taken: map[string]bool{},
	}
	var descents []descent
	branching := map[fl.Name]bool{} // the types of node that trees are made of
	for _, d := range f.ix.Defs {
		f.taken[d.Name.Local] = true
		t, ok := descentOf(f.ix, d)
		_, isSegment := segmentOf(d)
		if !ok || isSegment || HoleOf(d) >= 0 {
			continue
		}
		descents = append(descents, t)
		if t.isTree() {
			branching[t.root().Sort.Node] = true
		}
	}
	for _, t := range descents {
		sort := t.root().Sort
		if branching[sort.Node] || slices.ContainsFunc(descents, func(d descent) bool { return d.finds(sort) }) {
			f.derive(t, !branching[sort.Node])
		}
	}
	return f
}

// HoleOf returns the parameter at which the recursion of d stops before anything
// else, if d does go down a tree, and otherwise -1.
func HoleOf(d *defs.Def) int {
	body, _ := d.Body.(fl.Cond)
	test, _ := body.If.(fl.Binary)
	hole, _ := test.Y.(fl.Var)
	i, first := slices.Index(d.Params, hole), root(d)
	if i < 0 || first < 0 || test.Op != fl.Eq || d.Steps[i] || !same(test.X, d.Params[first]) {
		return -1
	}
	if _, _, isLinear := linear(d); isLinear && d.Name.Pkg != treePkg {
		return -1
	}
	return i
}

// IsContext reports whether d is a tree with a hole, and keeps its subtrees apart.
func (f *Forest) IsContext(d *defs.Def) bool {
	for _, t := range f.holed {
		if t.around.Def == d.Name {
			return t.separates()
		}
	}
	return false
}

// IsFinder reports whether d is a function that goes down a list or a tree to a node.
func (f *Forest) IsFinder(d *defs.Def) bool {
	t := f.holed[d.Name]
	return t != nil && t.finds(t.root().Sort)
}

// name returns a name that no definition has.
func (f *Forest) name(wanted string) fl.Name {
	for f.taken[wanted] {
		wanted += "1"
	}
	f.taken[wanted] = true
	return fl.Name{Pkg: treePkg, Local: wanted}
}

// alongside defines a recursion that visits what t does, up to the hole, where its
// value is atHole. It takes only the parameters that say where t goes.
func (f *Forest) alongside(t *holed, word string, result fl.Sort, atHole fl.Expr, body func(below func(branch) fl.Apply) fl.Expr) fl.Apply {
	params := []fl.Var{t.root()}
	for _, p := range t.Params {
		steers := func(b branch) bool {
			return contains(every(append(slices.Clip(b.guards), b.child)...), func(e fl.Expr) bool { return same(e, p) })
		}
		if p != t.root() && slices.ContainsFunc(t.branches, steers) {
			params = append(params, p)
		}
	}
	params = append(params, t.hole)
	define := func(name fl.Name) (fl.Def, fl.Apply) {
		app := fl.Apply{Def: name, Args: exprs(params), Result: unbounded(result)}
		below := func(b branch) fl.Apply { return t.at(app, b.child) }
		return fl.Def{Name: name, Params: params, Result: app.Result, Body: t.stopping(atHole, body(below))}, app
	}
	nameless, _ := define(fl.Name{})
	var places []fl.Expr
	for i := range params {
		places = append(places, fl.Var{Name: fmt.Sprint("#", i)})
	}
	key := fmt.Sprintf("%#v %s", t.root().Sort.Node, instantiate(nameless.Body, params, places))
	if name, ok := f.shared[key]; ok {
		_, app := define(name)
		return app
	}
	d, app := define(f.name(t.Name.Local + word))
	f.shared[key] = d.Name
	f.Defs = append(f.Defs, d)
	return app
}

func (t *holed) stopping(atHole, elsewhere fl.Expr) fl.Expr {
	return fl.Cond{If: binary(fl.Eq, t.root(), t.hole), Then: atHole, Else: elsewhere}
}

// at returns app with another node in the place of the root.
func (t *holed) at(app fl.Apply, node fl.Expr) fl.Apply {
	return substitute(app, map[fl.Var]fl.Expr{t.root(): node}).(fl.Apply)
}

// fromHole returns e with the hole in the place of the root.
func (t *holed) fromHole(e fl.Expr) fl.Expr {
	return substitute(e, map[fl.Var]fl.Expr{t.root(): t.hole})
}

// defineHas defines whether the hole is reached.
func (f *Forest) defineHas(t *holed) fl.Apply {
	return f.alongside(t, "Has", truth, fl.BoolLit{Value: true}, func(below func(branch) fl.Apply) fl.Expr {
		return t.fold(fl.Either, fl.BoolLit{}, func(_ int, b branch) fl.Expr { return below(b) })
	})
}

// defineTaken defines whether the path to the hole takes a turn.
func (f *Forest) defineTaken(t *holed, u turn) fl.Apply {
	return f.alongside(t, fmt.Sprint("Turns", u.child), truth, fl.BoolLit{}, func(below func(branch) fl.Apply) fl.Expr {
		return t.fold(fl.Either, fl.BoolLit{}, func(i int, b branch) fl.Expr {
			if i == u.child {
				return binary(fl.Either, t.at(t.has, b.child), below(b))
			}
			return below(b)
		})
	})
}

// defineBound defines the pivot of the last node at which the path takes a turn.
func (f *Forest) defineBound(t *holed, u turn) fl.Apply {
	none := zero(u.pivot.Type())
	return f.alongside(t, fmt.Sprint("Bound", u.child), u.pivot.Type(), none, func(below func(branch) fl.Apply) fl.Expr {
		return f.choose(t, t.children(), below, u.taken, u.pivot, none)
	})
}

// choose returns the value below the branch at which test holds, or else here. Where
// the recursion stops it returns none. Each call is named, so that all are read.
func (f *Forest) choose(t *holed, branches []branch, below func(branch) fl.Apply, test fl.Apply, here, none fl.Expr) fl.Expr {
	body := here
	var lets []fl.Let
	context := t.scope()
	common := t.guards()
	for _, b := range branches {
		v := f.g.fresh(fl.Var{Name: "b", Sort: below(b).Result}, context...)
		context = append(context, v)
		own := b.guards[len(common):]
		lets = append(lets, fl.Let{Var: v, Value: provided(own, below(b), none)})
		body = fl.Cond{If: provided(own, t.at(test, b.child), fl.BoolLit{}), Then: v, Else: body}
	}
	for _, let := range slices.Backward(lets) {
		let.Body = body
		body = let
	}
	return provided(common, body, none)
}

// defineAt defines the value that the recursion gives the parameter i at the hole.
func (f *Forest) defineAt(t *holed, i int) fl.Apply {
	p := t.Params[i]
	params := append(slices.Clip(t.Params), t.hole)
	app := fl.Apply{Def: f.name(t.Name.Local + "_" + p.Name), Args: exprs(params), Result: unbounded(p.Sort)}
	below := func(b branch) fl.Apply {
		return fl.Apply{Def: app.Def, Args: append(slices.Clip(b.call.Args), t.hole), Result: app.Result}
	}
	body := t.stopping(p, f.choose(t, t.branches, below, t.has, p, p))
	f.Defs = append(f.Defs, fl.Def{Name: app.Def, Params: params, Result: app.Result, Body: body})
	return app
}

// unbounded returns the sort of the values that are computed from those of s.
func unbounded(s fl.Sort) fl.Sort {
	if s.Kind == fl.Int && s.Domain <= fl.Uint64 {
		s.Domain = fl.Math
	}
	return s
}
