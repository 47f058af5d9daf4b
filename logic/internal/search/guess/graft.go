package guess

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// A Step is a conjecture about a tree. It may need those before it.
type Step struct {
	fl.Lemma
	Scaffold bool // it serves only to prove later steps
}

// A grafter conjectures about one tree that keeps its subtrees apart.
type grafter struct {
	*guesser
	site
	functions, predicates []site // the other definitions in play, on the same nodes
	steps                 []Step
}

// grafters returns one for each such tree in play.
func (f *Forest) grafters(k *kernel.Kernel, inPlay []*defs.Def) []*grafter {
	var all []*grafter
	for _, d := range inPlay {
		t := f.holed[d.Name]
		if t == nil || !t.separates() {
			continue
		}
		g := &grafter{guesser: &guesser{kernel: k, inPlay: inPlay}}
		whole := g.generic(d)
		g.site = site{t, whole, g.fresh(t.hole, whole)}
		for _, app := range g.related(d, whole) {
			switch other := f.holed[app.Def]; {
			case other == nil || other.separates():
			case other.Group.Inductive:
				g.predicates = append(g.predicates, site{other, app, g.m})
			default:
				g.functions = append(g.functions, site{other, app, g.m})
			}
		}
		all = append(all, g)
	}
	return all
}

// Conjectures returns the steps of a tier, [Links] or a later one, for the trees in play.
func (f *Forest) Conjectures(k *kernel.Kernel, inPlay []*defs.Def, tier Tier) []Step {
	var steps []Step
	for _, g := range f.grafters(k, inPlay) {
		switch {
		case g.isTree() == (tier == Links):
		case tier == Members:
			g.inside()
		case tier == Holes, tier == Links:
			g.holes()
		default:
			for _, s := range append(g.predicates, g.site) {
				g.paths(s)
			}
		}
		steps = append(steps, g.steps...)
	}
	return steps
}

func (g *grafter) claim(name string, about site, claim fl.Expr, given ...fl.Expr) {
	g.steps = append(g.steps, Step{Lemma: lemma(title(name, about.whole), binary(fl.Implies, every(given...), claim))})
}

// scaffold marks the last claim.
func (g *grafter) scaffold() { g.steps[len(g.steps)-1].Scaffold = true }

// reaches conjectures that the nodes that can be the hole are those of the support.
func (g *grafter) reaches() {
	g.claim("reaches", g.site, binary(fl.Eq, g.reached(), g.member()), append([]fl.Expr{g.whole}, g.real()...)...)
	g.scaffold()
}

// inside conjectures what holds at each node of the tree.
func (g *grafter) inside() {
	follows := func(s site) bool {
		return contains(s.below(), func(e fl.Expr) bool { return same(e, g.whole.Args[g.first]) })
	}
	if follows(g.site) || slices.ContainsFunc(g.predicates, follows) {
		g.reaches()
	}
	for _, test := range g.real() {
		if _, known := defs.NonNil(test); !known {
			g.claim("sentinel", g.site, test, g.whole, g.member())
		}
	}
	g.claim("subtree", g.site, and(g.below(), binary(fl.Le, sp(g.below()), sp(g.whole))), g.whole, g.member())
	for _, q := range g.predicates {
		g.claim("subtree", q, q.below(), g.whole, q.whole, g.member())
	}
	for _, s := range g.functions {
		if _, adds := s.sum(); adds && s.Result.IsCollection() {
			g.claim("within", s, binary(fl.Le, s.below(), s.whole), g.whole, g.member())
		}
		if s.holdsNodes() {
			g.claim("among", s, binary(fl.Le, s.whole, sp(g.whole)), g.whole)
			g.claim("own", s, binary(fl.In, g.m, s.below()), g.whole, g.member(), binary(fl.In, g.m, s.whole))
		}
		if ordered(s.Result, fl.Sort{Kind: fl.Int}) {
			g.claim("floor", s, binary(fl.Ge, s.whole, fl.Num(0)), g.whole)
		}
	}
	up, ok := g.up()
	if !ok {
		return
	}
	parent := fl.Read{X: g.m, Field: up}
	var links []fl.Expr
	for _, b := range g.children() {
		links = append(links, binary(fl.Eq, g.of(substitute(b.child, map[fl.Var]fl.Expr{g.root(): fl.Read{X: g.hole, Field: up}})), g.m))
	}
	claim := and(binary(fl.In, parent, sp(g.whole)), binary(fl.Or, links[0], links[1:]...))
	g.claim("parent", g.site, claim, g.whole, g.member(), binary(fl.Ne, g.m, g.whole.Args[g.first]))
}

// holes conjectures that the tree comes apart at any node, and goes together again
// with whatever fits there.
func (g *grafter) holes() {
	g.reaches()
	var values []fl.Expr
	for _, v := range g.values {
		values = append(values, g.fresh(v, slices.Concat(values, []fl.Expr{g.whole, g.m})...))
	}
	anyContext := append([]fl.Expr{g.context(values...)}, g.real()...)
	below := fl.Cond{If: g.reached(), Then: sp(g.below()), Else: zero(sp(g.whole).Type())}
	g.claim("nodes", g.site, binary(fl.Eq, sp(g.whole), binary(fl.BitOr, sp(anyContext[0]), below)), anyContext...)
	for _, s := range g.functions {
		g.contents(s, anyContext)
	}
	g.cutAndPlug(g.site, nil, nil)
	for _, q := range g.predicates {
		g.cutAndPlug(q, []fl.Expr{g.whole}, anyContext[:1])
	}
}

// contents conjectures how the value of a function is made from its value at the hole.
func (g *grafter) contents(s site, context []fl.Expr) {
	var known []fl.Expr
	for _, e := range s.seen {
		if app, ok := s.of(e).(fl.Apply); ok {
			known = append(known, ends(app))
		}
	}
	given := append(slices.Clip(context), binary(fl.Implies, g.reached(), every(known...)))
	if s.finds(g.m.Type()) && !g.isTree() { // the end of a list is that of its tail
		kept := binary(fl.Implies, g.reached(), binary(fl.Eq, s.whole, s.below()))
		g.claim("through", s, and(ends(s.whole), kept), given...)
	}
	op, adds := s.sum()
	if adds {
		none := zero(s.Result)
		sum := binary(op, s.context(none), fl.Cond{If: g.reached(), Then: s.below(), Else: none})
		g.claim("sum", s, and(ends(s.whole), binary(fl.Eq, s.whole, sum)), given...)
	}
	if adds && s.holdsNodes() {
		g.claim("among", s, binary(fl.Le, s.context(zero(s.Result)), sp(context[0])), context...)
	}
	sees := func(other site) bool {
		return other.holed != s.holed && slices.ContainsFunc(other.seen, func(e fl.Expr) bool {
			app, ok := e.(fl.Apply)
			return ok && app.Def == s.Name
		})
	}
	if !adds || sees(g.site) || slices.ContainsFunc(g.functions, sees) || slices.ContainsFunc(g.predicates, sees) {
		g.claim("value", s, and(ends(s.whole), binary(fl.Eq, s.whole, s.context())), given...)
	}
}

// cutAndPlug conjectures that a predicate holds just if it does around the hole and
// in it, and the hole's contents fit. One that does not keep its subtrees apart is
// given the tree that does, or that tree's context.
func (g *grafter) cutAndPlug(s site, tree, context []fl.Expr) {
	tree = append(tree, s.whole)
	context = slices.Concat([]fl.Expr{s.context()}, context, g.real())
	g.claim("prune", s, s.context(), slices.Concat(tree, g.real())...)
	g.scaffold()
	pieces := []fl.Expr{and(s.context(), s.below())}
	if s.separates() {
		pieces[0] = binary(fl.Star, s.context(), s.below())
	}
	var order []fl.Expr
	for _, u := range s.turns {
		g.claim("turn", s, g.reached(), s.of(u.taken))
		g.scaffold()
		bound := binary(fl.In, s.of(u.bound), s.outside(u))
		g.claim("bound", s, bound, append(slices.Clip(context), s.of(u.taken))...)
		g.scaffold()
		order = append(order, binary(fl.Implies, s.of(u.taken), bound))
		k := g.fresh(u.all.Var, s.whole, s.m)
		pieces = append(pieces, binary(fl.Implies, s.of(u.taken), fl.All{Var: k, In: s.contents(u).below(), Body: s.demands(u, k)}))
	}
	fits := binary(fl.Implies, g.reached(), every(pieces...))
	g.claim("plug", s, s.whole, slices.Concat(context, []fl.Expr{fits}, g.orders(fits))...)
	// Nothing is gained by a cut at the root, but the induction passes through it.
	inside := append(tree, g.member())
	below := append(slices.Clip(inside), binary(fl.Ne, g.m, g.whole.Args[g.first]))
	g.claim("pieces", s, and(g.reached(), pieces...), inside...)
	g.scaffold()
	g.claim("cut", s, and(g.reached(), pieces...), below...)
	if len(s.turns) > 0 {
		k := g.fresh(s.turns[0].all.Var, s.whole, s.m)
		outside := binary(fl.In, k, s.outside(s.turns[0]))
		g.claim("elsewhere", s, not(s.belongs(k)), slices.Concat(inside, []fl.Expr{outside}, g.orders(s.belongs(k)))...)
		g.claim("bounds", s, every(order...), below...)
	}
}
