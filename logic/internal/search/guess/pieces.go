package guess

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// extend conjectures that a segment can take in the node at its end.
func (g *guesser) extend(seg segment) {
	r := g.route(seg)
	next := r.each(func(p pair) fl.Expr { return r.at(r.end(), p.step) })
	g.glue("extend", r, next, binary(fl.Ne, next[0], r.end()[0]))
}

// join conjectures that two segments make one.
func (g *guesser) join(seg segment) {
	r := g.route(seg)
	g.glue("join", r, r.each(func(p pair) fl.Expr { return g.fresh(seg.Params[p.to], r.whole) }))
}

// glue conjectures that r and the segment from its end to c make a segment.
func (g *guesser) glue(name string, r route, c place, given ...fl.Expr) {
	a, b := r.start(), r.end()
	second, whole := r.between(b, c), r.between(a, c)
	hypothesis := and(binary(fl.Star, r.whole, second), append(given, binary(fl.NotIn, c[0], sp(r.whole)))...)
	g.assemble(title(name, whole), r, hypothesis, second, whole)
	g.addUp(name, r, hypothesis, b, c)
}

// assemble conjectures that r and second make whole, if need be given that the
// contents of r lie to one side of the node at its end.
func (g *guesser) assemble(name string, r route, hypothesis fl.Expr, second, whole fl.Apply) {
	claim := and(whole, binary(fl.Eq, sp(whole), binary(fl.BitOr, sp(r.whole), sp(second))))
	family := []fl.Lemma{lemma(name, binary(fl.Implies, hypothesis, claim))}
	for _, side := range slices.Concat(g.sides(r, r.end(), hypothesis)...) {
		family = append(family, lemma(name, binary(fl.Implies, and(hypothesis, side), claim)))
	}
	g.families = append(g.families, append(family, lemma(name, binary(fl.Implies, hypothesis, whole))))
}

// sides returns the claims that the contents of r up to b lie to one side of the
// node there, in pairs of a weak and a strict one.
func (g *guesser) sides(r route, b place, context fl.Expr) [][]fl.Expr {
	var pairs [][]fl.Expr
	for _, of := range g.contents(r) {
		s := of(r.start(), b)
		k := g.fresh(fl.Var{Name: "k", Sort: s.Result.Element()}, context)
		for _, key := range g.fields(b[0], fl.Int) {
			side := func(op fl.BinaryOp) fl.Expr {
				claim := binary(op, s, key)
				if s.Result.IsCollection() {
					claim = fl.All{Var: k, In: s, Body: binary(op, k, key)}
				}
				return binary(fl.Or, binary(fl.Eq, b[0], fl.Nil{Node: b[0].Type().Node}), claim)
			}
			if ordered(s.Result, key.Type()) || s.Result.IsCollection() && ordered(k.Sort, key.Type()) {
				pairs = append(pairs, []fl.Expr{side(fl.Le), side(fl.Lt)}, []fl.Expr{side(fl.Ge), side(fl.Gt)})
			}
		}
	}
	return pairs
}

// addUp conjectures how the contents from the start of r to c are made of those
// before and after b.
func (g *guesser) addUp(name string, r route, hypothesis fl.Expr, b, c place) {
	for _, of := range g.contents(r) {
		whole, front, back := of(r.start(), c), of(r.start(), b), of(b, c)
		var claims []fl.Expr
		for _, sum := range sums(front, back) {
			claims = append(claims, and(ends(front), ends(back), ends(whole), binary(fl.Eq, whole, sum)))
		}
		g.add(title(name, whole), hypothesis, claims...)
	}
}

// tails visits each definition in play that goes on where a segment would stop,
// applied at the start of r and at its end.
func (g *guesser) tails(r route, visit func(d *defs.Def, whole, tail fl.Apply)) {
	for _, d := range g.inPlay {
		if _, isSegment := segmentOf(d); isSegment || root(d) < 0 || !g.follows(r.Def, d) {
			continue
		}
		for _, whole := range ways(d, func(i int) []fl.Expr {
			options := slices.DeleteFunc(matches(d, i, r.Def, r.whole), func(x fl.Expr) bool { return slices.Contains(r.end(), x) })
			if len(options) == 0 && i != root(d) {
				return []fl.Expr{g.fresh(d.Params[i], r.whole)}
			}
			return options
		}) {
			visit(d, whole, r.moved(whole, r.end()))
		}
	}
}

// close conjectures that a segment and the list at its end make a list.
func (g *guesser) close(seg segment) {
	r := g.route(seg)
	g.tails(r, func(d *defs.Def, whole, tail fl.Apply) {
		if d.Group.Inductive {
			g.assemble(title("close", whole), r, binary(fl.Star, r.whole, tail), tail, whole)
		}
	})
	g.closeContents(r)
	g.shrinks(r)
}

// shrinks conjectures that a measure is no larger at the end of a segment than at its
// start. That stands in for its bounds where no predicate describes the whole list.
func (g *guesser) shrinks(r route) {
	described := false
	g.tails(r, func(d *defs.Def, _, _ fl.Apply) { described = described || d.Group.Inductive })
	g.tails(r, func(d *defs.Def, whole, tail fl.Apply) {
		if !described && ordered(d.Result, fl.Sort{Kind: fl.Int}) {
			g.add(title("shrinks", whole), and(r.whole, ends(tail)), binary(fl.Ge, whole, tail))
		}
	})
}

// closeContents conjectures how the contents of a list are made of those of r and
// of the rest.
func (g *guesser) closeContents(r route) {
	g.tails(r, func(d *defs.Def, whole, tail fl.Apply) {
		if d.Group.Inductive {
			return
		}
		walked := and(ends(whole), binary(fl.Eq, sp(whole), binary(fl.BitOr, sp(r.whole), sp(tail))))
		var claims []fl.Expr
		for _, of := range g.contents(r) {
			if front := of(r.start(), r.end()); alike(front.Result, d.Result) {
				for _, sum := range sums(front, tail) {
					claims = append(claims, and(walked, binary(fl.Eq, whole, sum)))
				}
			}
		}
		y := r.end()[0] // what lies at the end of a list is all in its tail
		claims = append(claims, binary(fl.Or, binary(fl.Eq, y, fl.Nil{Node: y.Type().Node}), and(walked, binary(fl.Eq, whole, tail))))
		g.add(title("close", whole), and(r.whole, ends(tail)), append(claims, walked)...)
	})
}

// placeOf returns the place on r that has the node m, if the node tells.
func (r route) placeOf(m fl.Expr) (place, bool) {
	mid := r.start()
	mid[0] = m
	for i, p := range r.pairs[1:] {
		if p.local == nil {
			return nil, false
		}
		mid[i+1] = fl.Unary{Op: fl.Cloud, X: r.at(mid, p.local)}
	}
	return mid, true
}

// moved returns app, which starts where r does, at the place b.
func (r route) moved(app fl.Apply, b place) fl.Apply {
	values := map[fl.Var]fl.Expr{}
	for i, x := range r.start() {
		values[x.(fl.Var)] = b[i]
	}
	return substitute(app, values).(fl.Apply)
}

func apart(front, back, whole fl.Apply) fl.Expr {
	return and(binary(fl.Star, front, back), binary(fl.Eq, sp(whole), binary(fl.BitOr, sp(front), sp(back))))
}

// split conjectures that a segment or list comes apart at any of its nodes.
func (g *guesser) split(seg segment) {
	r := g.route(seg)
	m := g.fresh(fl.Var{Name: "m", Sort: r.start()[0].Type()}, r.whole)
	mid, ok := r.placeOf(m)
	if !ok {
		return
	}
	front, inside := r.between(r.start(), mid), and(r.whole, binary(fl.In, m, sp(r.whole)))
	g.add(title("split", r.whole), inside, apart(front, r.between(mid, r.end()), r.whole))
	g.addUp("split", r, inside, mid, r.end())
	g.tails(r, func(d *defs.Def, whole, tail fl.Apply) {
		if d.Group.Inductive {
			g.add(title("split", whole), and(whole, binary(fl.In, m, sp(whole))), apart(front, r.moved(whole, mid), whole))
			g.add(title("skip", whole), and(r.whole, whole), apart(r.whole, tail, whole))
		}
	})
}
