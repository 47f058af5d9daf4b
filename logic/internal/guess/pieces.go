package guess

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/defs"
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
	y := r.end()[0]
	for _, of := range g.contents(r) {
		s := of(r.start(), r.end())
		for _, key := range g.fields(y, fl.Int) {
			for _, op := range []fl.BinaryOp{fl.Le, fl.Lt, fl.Ge, fl.Gt} {
				side := binary(op, s, key)
				if k := g.fresh(fl.Var{Name: "k", Sort: s.Result.Element()}, hypothesis); s.Result.IsCollection() && ordered(k.Sort, key.Type()) {
					side = fl.All{Var: k, In: s, Body: binary(op, k, key)}
				} else if !ordered(s.Result, key.Type()) {
					continue
				}
				side = binary(fl.Or, binary(fl.Eq, y, fl.Nil{Node: y.Type().Node}), side)
				family = append(family, lemma(name, binary(fl.Implies, and(hypothesis, side), claim)))
			}
		}
	}
	g.families = append(g.families, append(family, lemma(name, binary(fl.Implies, hypothesis, whole))))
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
	toEnd := map[fl.Var]fl.Expr{}
	for i, x := range r.start() {
		toEnd[x.(fl.Var)] = r.end()[i]
	}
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
			visit(d, whole, substitute(whole, toEnd).(fl.Apply))
		}
	}
}

// close conjectures that a segment and the list at its end make a list.
func (g *guesser) close(seg segment) {
	r := g.route(seg)
	g.tails(r, func(d *defs.Def, whole, tail fl.Apply) {
		if d.Group.Inductive {
			g.assemble(title("close", whole), r, binary(fl.Star, r.whole, tail), tail, whole)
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
		g.add(title("close", whole), and(r.whole, ends(tail)), append(claims, walked)...)
	})
}

// split conjectures that a segment or list comes apart at any of its nodes.
func (g *guesser) split(seg segment) {
	r := g.route(seg)
	m := g.fresh(fl.Var{Name: "m", Sort: r.start()[0].Type()}, r.whole)
	mid := r.start()
	mid[0] = m
	for i, p := range r.pairs[1:] {
		if p.local == nil {
			return
		}
		mid[i+1] = fl.Unary{Op: fl.Cloud, X: r.at(mid, p.local)}
	}
	apart := func(front, back, whole fl.Apply) fl.Expr {
		return and(binary(fl.Star, front, back), binary(fl.Eq, sp(whole), binary(fl.BitOr, sp(front), sp(back))))
	}
	front, inside := r.between(r.start(), mid), and(r.whole, binary(fl.In, m, sp(r.whole)))
	g.add(title("split", r.whole), inside, apart(front, r.between(mid, r.end()), r.whole))
	g.addUp("split", r, inside, mid, r.end())

	toMid := map[fl.Var]fl.Expr{}
	for i, x := range r.start() {
		toMid[x.(fl.Var)] = mid[i]
	}
	g.tails(r, func(d *defs.Def, whole, tail fl.Apply) {
		if d.Group.Inductive {
			g.add(title("split", whole), and(whole, binary(fl.In, m, sp(whole))), apart(front, substitute(whole, toMid).(fl.Apply), whole))
			g.add(title("skip", whole), and(r.whole, whole), apart(r.whole, tail, whole))
		}
	})
}
