package guess

import (
	"math/big"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// implications conjectures that pred implies another shape, or itself with a
// looser bound.
func (g *guesser) implications(pred *defs.Def) {
	shape := g.generic(pred)
	for _, other := range g.related(pred, shape) {
		if other.Result.Kind == fl.Bool {
			g.add(title("implies", shape, other), shape, other)
		}
	}
	for i, p := range pred.Params {
		if !ordered(p.Sort, p.Sort) {
			continue
		}
		looser := apply(pred, slices.Clone(shape.Args)...)
		looser.Args[i] = g.fresh(p, shape)
		for _, op := range []fl.BinaryOp{fl.Le, fl.Ge} {
			g.add(title("loosen", shape), and(shape, binary(op, looser.Args[i], shape.Args[i])), and(looser, binary(fl.Eq, sp(looser), sp(shape))), looser)
		}
	}
}

// bounds conjectures how the measures and contents of pred's nodes compare with
// constants, with one another, with the first node and with pred's arguments.
func (g *guesser) bounds(pred *defs.Def) {
	shape := g.generic(pred)
	var measures, contents, tests []fl.Apply
	for _, app := range g.related(pred, shape) {
		switch {
		case app.Result.Kind == fl.Int:
			measures = append(measures, app)
		case app.Result.IsCollection():
			contents = append(contents, app)
		case app.Result.Kind == fl.Bool:
			tests = append(tests, app)
		}
	}
	others := slices.Clone(shape.Args)
	if i := root(pred); i >= 0 {
		others = append(others, g.fields(shape.Args[i], fl.Int)...)
	}
	for i, m := range measures {
		g.constantBounds(shape, m)
		for _, n := range measures[:i] {
			g.compare(title("order", m, n), shape, m, n)
		}
		for _, x := range shape.Args {
			g.compare(title("bound", m), shape, m, x)
		}
	}
	for i, s := range contents {
		k := g.fresh(fl.Var{Name: "k", Sort: s.Result.Element()}, shape, s)
		if s.Result.Kind == fl.Set && k.Sort.Kind == fl.Ref {
			g.add(title("nodes", s), shape, binary(fl.Eq, s, sp(shape)), binary(fl.Le, s, sp(shape)))
		}
		holds := and(shape, binary(fl.In, k, s))
		for _, m := range measures {
			if g.compare(title("bound", s, m), holds, k, m); ordered(k.Sort, m.Result) {
				g.add(title("attained", s, m), and(shape, binary(fl.Ne, s, fl.Collection{Sort: s.Result})), binary(fl.In, m, s))
			}
		}
		for _, x := range others {
			g.compare(title("bound", s), holds, k, x)
		}
		for j, t := range contents {
			if i != j && alike(k.Sort, t.Result.Element()) {
				g.add(title("within", s, t), holds, binary(fl.In, k, t))
			}
		}
		for _, test := range tests {
			for _, x := range test.Args {
				if !slices.Contains(shape.Args, x) && x.Type().Kind == fl.Int && alike(k.Sort, x.Type()) {
					g.add(title("tests", test, s), shape, binary(fl.Eq, test, binary(fl.In, x, s)))
				}
			}
		}
	}
}

// cached conjectures bounds on each field of the root that pred computes from its
// children's, and that the field holds a measure.
func (g *guesser) cached(pred *defs.Def) {
	t, ok := descentOf(g.kernel.Index, pred)
	if !ok {
		return
	}
	shape := g.generic(pred)
	x := shape.Args[t.first]
	node := and(shape, binary(fl.Ne, x, fl.Nil{Node: x.Type().Node}))
	for _, field := range g.fields(x, fl.Int) {
		if !ordered(field.Type(), fl.Sort{Kind: fl.Int}) || !t.computes(field.(fl.Read).Field) {
			continue
		}
		g.add(title("floor", shape), node, binary(fl.Ge, field, fl.Num(1)), binary(fl.Ge, field, fl.Num(0)))
		for _, m := range g.related(pred, shape) {
			if ordered(m.Result, field.Type()) {
				g.add(title("cached", m), node, binary(fl.Eq, field, m))
			}
		}
	}
}

// computes reports whether the body equates a field of the root with something that
// reads the same field of a child.
func (t descent) computes(f fl.Field) bool {
	below := func(e fl.Expr) bool {
		r, ok := e.(fl.Read)
		return ok && r.Field == f && t.childIndex(r.X) >= 0
	}
	here := fl.Read{X: t.root(), Field: f}
	return contains(plain(t.body, map[fl.Var]fl.Expr{}), func(e fl.Expr) bool {
		test, ok := e.(fl.Binary)
		return ok && test.Op == fl.Eq && (same(test.X, here) || same(test.Y, here)) && contains(test, below)
	})
}

// compare conjectures that a lies below b, or above it.
func (g *guesser) compare(name string, hypothesis, a, b fl.Expr) {
	if ordered(a.Type(), b.Type()) {
		g.add(name, hypothesis, binary(fl.Lt, a, b), binary(fl.Le, a, b))
		g.add(name, hypothesis, binary(fl.Gt, a, b), binary(fl.Ge, a, b))
	}
}

// constantBounds conjectures that m is at least a constant of its definition and,
// if that has infinite values, how it compares with those.
func (g *guesser) constantBounds(shape, m fl.Apply) {
	if !ordered(m.Result, fl.Sort{Kind: fl.Int}) {
		return
	}
	floors, infinite := []*big.Int{new(big.Int)}, false
	fl.Walk(g.kernel.Index.Def(m.Def).Body, func(e fl.Expr) {
		if n, ok := e.(fl.IntLit); ok && n.Value.CmpAbs(fl.Inf().Value) == 0 {
			infinite = true
		} else if ok {
			floors = append(floors, n.Value, new(big.Int).Neg(n.Value))
		}
	})
	if infinite {
		low := fl.Unary{Op: fl.Neg, X: fl.Inf()}
		g.add(title("ceiling", m), shape, binary(fl.Lt, m, fl.Inf()), binary(fl.Le, m, fl.Inf()))
		g.add(title("floor", m), shape, binary(fl.Gt, m, low), binary(fl.Ge, m, low))
		return
	}
	slices.SortFunc(floors, func(a, b *big.Int) int { return b.Cmp(a) })
	var claims []fl.Expr
	for _, n := range slices.CompactFunc(floors, func(a, b *big.Int) bool { return a.Cmp(b) == 0 }) {
		claims = append(claims, binary(fl.Ge, m, fl.IntLit{Value: n}))
	}
	g.add(title("floor", m), shape, claims...)
}
