package guess

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// Subtree returns the tree at its node m, if tree is one.
func (f *Forest) Subtree(tree fl.Apply, m fl.Expr) (fl.Expr, bool) {
	t := f.holed[tree.Def]
	if t == nil || !t.Group.Inductive {
		return nil, false
	}
	return site{t, tree, m}.below(), true
}

// Belongs returns the claim that the order of a tree leads the key k to its node m,
// or below. It reports false if the tree has no order on such keys. A loop that goes
// down to k keeps the claim, as the lemmas of [Paths] show.
func (f *Forest) Belongs(tree fl.Apply, m, k fl.Expr) (fl.Expr, bool) {
	t := f.holed[tree.Def]
	if t == nil || len(t.turns) == 0 || !alike(t.turns[0].all.Var.Sort, k.Type()) {
		return nil, false
	}
	return site{t, tree, m}.belongs(k), true
}

// paths conjectures how the turns on the way to a child follow from those to its parent.
func (g *grafter) paths(s site) {
	for i, b := range s.children() {
		onward := s
		onward.m = cloud(s.of(s.fromHole(b.child)))
		var claims []fl.Expr
		for _, u := range s.turns {
			if u.child == i {
				claims = append(claims, onward.of(u.taken), binary(fl.Eq, onward.of(u.bound), s.of(s.fromHole(u.pivot))))
				continue
			}
			kept := binary(fl.Eq, onward.of(u.bound), s.of(u.bound))
			claims = append(claims, binary(fl.Eq, onward.of(u.taken), s.of(u.taken)), binary(fl.Implies, s.of(u.taken), kept))
		}
		given := []fl.Expr{g.whole, g.member()}
		for _, guard := range b.guards {
			given = append(given, s.of(s.fromHole(guard)))
		}
		if len(claims) > 0 {
			g.claim("onward", s, every(claims...), slices.Concat(given, onward.real())...)
		}
	}
}
