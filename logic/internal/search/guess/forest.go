package guess

import (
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
