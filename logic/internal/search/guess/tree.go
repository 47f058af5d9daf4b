package guess

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// A descent is a definition that recurs only into children of its root.
type descent struct {
	*defs.Def
	body     fl.Expr // with the definitions that are not recursive written out
	first    int     // the index of the root
	branches []branch
}

// A branch is a recursive call, without clouds and names for fields.
type branch struct {
	call   fl.Apply
	child  fl.Expr
	guards []fl.Expr // the tests of the root on the way to it
}

func descentOf(ix *defs.Index, d *defs.Def) (descent, bool) {
	t := descent{Def: d, first: root(d)}
	if t.first < 0 || d.Fault != "" || len(d.Group.Defs) > 1 {
		return t, false
	}
	body, ok := writeOut(ix, d.Body)
	if !ok {
		return t, false
	}
	t.body = body
	t.findBranches(ix, plain(t.body, map[fl.Var]fl.Expr{}), nil)
	strays := func(b branch) bool {
		return len(fl.Operands(b.child)) == 0 || !t.ofRoot(b.child) || !alike(b.child.Type(), t.root().Sort)
	}
	return t, len(t.branches) > 0 && !slices.ContainsFunc(t.branches, strays)
}

func (t descent) root() fl.Var { return t.Params[t.first] }

func (t *descent) findBranches(ix *defs.Index, e fl.Expr, guards []fl.Expr) {
	under := func(test fl.Expr) []fl.Expr {
		if ix.Recurses(test) || !t.ofRoot(test) {
			return guards
		}
		return append(slices.Clip(guards), test)
	}
	switch e := e.(type) {
	case fl.Apply:
		if e.Def == t.Name {
			t.branches = append(t.branches, branch{e, e.Args[t.first], guards})
		}
	case fl.Cond:
		t.findBranches(ix, e.If, guards)
		t.findBranches(ix, e.Then, under(e.If))
		t.findBranches(ix, e.Else, under(not(e.If)))
		return
	case fl.Binary:
		switch e.Op {
		case fl.Or:
			t.findBranches(ix, e.X, guards)
			t.findBranches(ix, e.Y, under(not(e.X)))
			return
		case fl.Implies:
			t.findBranches(ix, e.X, guards)
			t.findBranches(ix, e.Y, under(e.X))
			return
		case fl.And:
			for _, conjunct := range defs.Chain(e) {
				t.findBranches(ix, conjunct, guards)
				if _, isTest := defs.NonNil(conjunct); isTest {
					guards = under(conjunct)
				}
			}
			return
		}
	}
	for _, x := range fl.Operands(e) {
		t.findBranches(ix, x, guards)
	}
}

// ofRoot reports whether e is made of the root, its own fields and the parameters that stay.
func (t descent) ofRoot(e fl.Expr) bool {
	return !contains(e, func(e fl.Expr) bool {
		switch e := e.(type) {
		case fl.Var:
			return e != t.root() && !t.stays(e)
		case fl.Read:
			return !same(e.X, t.root())
		}
		return false
	})
}

// stays reports whether v is a parameter that the recursion passes on unchanged.
func (t descent) stays(v fl.Var) bool {
	i := slices.Index(t.Params, v)
	return i >= 0 && !slices.ContainsFunc(t.branches, func(b branch) bool { return !same(b.call.Args[i], v) })
}

// children returns one branch for each child, under the guards that all its calls have.
func (t descent) children() []branch {
	var children []branch
	for _, b := range t.branches {
		i := slices.IndexFunc(children, func(c branch) bool { return same(c.child, b.child) })
		if i < 0 {
			children = append(children, b)
		} else {
			children[i].guards = shared(children[i].guards, b.guards)
		}
	}
	return children
}

// childIndex returns the place of e among the children, or -1.
func (t descent) childIndex(e fl.Expr) int {
	return slices.IndexFunc(t.children(), func(b branch) bool { return same(b.child, e) })
}

// guards returns the tests on the way to every child.
func (t descent) guards() []fl.Expr {
	guards := t.branches[0].guards
	for _, b := range t.branches {
		guards = shared(guards, b.guards)
	}
	return guards
}

// shared returns the longest list with which both a and b start.
func shared(a, b []fl.Expr) []fl.Expr {
	n := 0
	for n < min(len(a), len(b)) && same(a[n], b[n]) {
		n++
	}
	return a[:n]
}

// fold combines a value for each child that is visited. It reads the root just
// where the definition does, so that the two can share a walk.
func (t descent) fold(op fl.BinaryOp, zero fl.Expr, value func(int, branch) fl.Expr) fl.Expr {
	common := t.guards()
	var parts []fl.Expr
	for i, b := range t.children() {
		parts = append(parts, provided(b.guards[len(common):], value(i, b), zero))
	}
	return provided(common, binary(op, parts[0], parts[1:]...), zero)
}

func provided(guards []fl.Expr, then, otherwise fl.Expr) fl.Expr {
	for _, guard := range slices.Backward(guards) {
		then = fl.Cond{If: guard, Then: then, Else: otherwise}
	}
	return then
}

// isNode returns the tests that tell a node at the root from nil or a sentinel.
func (t descent) isNode() []fl.Expr {
	reads := func(e fl.Expr) bool { return is[fl.Read](e) || is[fl.Apply](e) }
	return slices.DeleteFunc(slices.Clone(t.guards()), func(guard fl.Expr) bool { return contains(guard, reads) })
}

// separates reports whether the definition keeps its subtrees apart.
func (t descent) separates() bool {
	return t.Group.Inductive && contains(t.body, func(e fl.Expr) bool {
		u, isUnary := e.(fl.Unary)
		b, isBinary := e.(fl.Binary)
		return isUnary && u.Op == fl.Sp || isBinary && b.Op == fl.Star
	})
}

// equated returns the reads that the body compares with e.
func (t descent) equated(e fl.Expr) []fl.Read {
	var reads []fl.Read
	fl.Walk(plain(t.body, map[fl.Var]fl.Expr{}), func(x fl.Expr) {
		test, ok := x.(fl.Binary)
		if !ok || test.Op != fl.Eq {
			return
		}
		for _, sides := range [][2]fl.Expr{{test.X, test.Y}, {test.Y, test.X}} {
			if r, ok := sides[0].(fl.Read); ok && same(sides[1], e) {
				reads = append(reads, r)
			}
		}
	})
	return reads
}

// local returns the field of the root that the parameter i must equal, or nil.
func (t descent) local(i int) fl.Expr {
	for _, r := range t.equated(t.Params[i]) {
		if same(r.X, t.root()) {
			return r
		}
	}
	return nil
}

func (t descent) isTree() bool { return t.separates() && len(t.children()) > 1 }

// finds reports whether t is a function from a node of some sort to another, which takes no count.
func (t descent) finds(sort fl.Sort) bool {
	moves := func(p fl.Var) bool { return p != t.root() && !t.stays(p) }
	return alike(t.root().Sort, sort) && alike(t.Result, sort) && !slices.ContainsFunc(t.Params, moves)
}

// Up returns the field through which the nodes of the tree d point to their parents.
func Up(ix *defs.Index, d *defs.Def) (fl.Field, bool) {
	t, ok := descentOf(ix, d)
	if !ok || !t.isTree() {
		return fl.Field{}, false
	}
	return t.up()
}

// up returns the field through which a child points back to the root.
func (t descent) up() (fl.Field, bool) {
	for i, arg := range t.branches[0].call.Args {
		if r, ok := t.local(i).(fl.Read); ok && same(arg, t.root()) {
			return r.Field, true
		}
	}
	for _, r := range t.equated(t.root()) {
		if t.childIndex(r.X) >= 0 {
			return r.Field, true
		}
	}
	return fl.Field{}, false
}
