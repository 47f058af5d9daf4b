package guess

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// positions conjectures, if a function in play finds a node by counting along seg, how
// it agrees with a length: from the front, and from the back where nodes point back.
func (g *guesser) positions(seg segment) {
	r := g.route(seg)
	x := r.start()[0]
	m := g.fresh(fl.Var{Name: "m", Sort: x.Type()}, r.whole)
	inside := and(r.whole, binary(fl.In, m, sp(r.whole)))
	for _, nth := range g.related(seg.Def, r.whole) {
		count := g.counter(nth)
		if count < 0 || nth.Result.Kind != fl.Ref {
			continue
		}
		for _, of := range g.contents(r) {
			position := func(node fl.Expr) fl.Apply { return of(r.start(), place{node}) }
			if !ordered(position(m).Result, nth.Args[count].Type()) {
				continue
			}
			nth.Args = slices.Clone(nth.Args)
			nth.Args[count] = position(m)
			g.add(title("position", nth), inside, and(ends(position(m)), binary(fl.Ge, position(m), fl.Num(0)), ends(nth), binary(fl.Eq, nth, m)))
			precedes := func(a, b fl.Expr) fl.Expr {
				next := binary(fl.Add, position(a), fl.Num(1))
				return and(binary(fl.In, a, sp(r.whole)), ends(position(a)), ends(position(b)), binary(fl.Eq, position(b), next))
			}
			mid, ok := r.placeOf(m)
			for i := 1; ok && i < len(mid); i++ {
				if alike(mid[i].Type(), m.Sort) {
					g.add(title("before", position(m)), and(inside, binary(fl.Ne, m, x)), precedes(mid[i], m))
					g.add(title("last", position(m)), and(r.whole, binary(fl.Ne, x, r.end()[0])), precedes(r.end()[i], r.end()[0]))
				}
			}
		}
	}
}

// counter returns the index of an integer argument that the recursion of app changes, or -1.
func (g *guesser) counter(app fl.Apply) int {
	for i, steps := range g.kernel.Index.Def(app.Def).Steps {
		if steps && ordered(app.Args[i].Type(), fl.Sort{Kind: fl.Int}) {
			return i
		}
	}
	return -1
}
