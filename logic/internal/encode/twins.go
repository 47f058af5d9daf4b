package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/defs"
)

// Support returns the walk whose symbols stand for the support of w.
func (w *Walk) Support() *Walk {
	if w.twin != nil {
		return w.twin
	}
	return w
}

// Unite lets the walks of some definitions share a support where proves says that they have the same.
// A red-black tree also reads its children's colours, which gives it a walk of
// its own but no more nodes. No theory may be in use meanwhile.
func (ws *Walks) Unite(among func(*defs.Def) bool, proves func(fl.Lemma) bool) {
	var walks []*Walk
	for _, d := range ws.defs {
		if among(d) {
			walks = defs.AddNew(walks, ws.of[d])
		}
	}
	slices.SortStableFunc(walks, func(a, b *Walk) int { return a.size - b.size })
	for i, w := range walks {
		for _, twin := range walks[:i] {
			if ws.canStandFor(twin, w) && proves(ws.sameSupport(w, twin)) {
				w.twin = twin
				break
			}
		}
	}
}

// canStandFor demands that the equation of twin has no other walk in it, so that
// its least solution stays the same, and that it follows the same pointers as w.
func (ws *Walks) canStandFor(twin, w *Walk) bool {
	pointers := func(w *Walk) []fl.Field {
		return slices.DeleteFunc(slices.Clone(w.Fields), func(f fl.Field) bool { return f.Sort.Kind != fl.Ref })
	}
	return twin.twin == nil && ws.signature(twin.leader) == ws.signature(w.leader) &&
		len(pointers(w)) == len(pointers(twin)) && len(defs.AddNew(pointers(w), pointers(twin)...)) == len(pointers(w)) &&
		!slices.ContainsFunc(twin.leader.Uses, func(d *defs.Def) bool { return d.Group.Recursive && ws.of[d] != twin })
}

func (ws *Walks) sameSupport(walks ...*Walk) fl.Lemma {
	var l fl.Lemma
	var shared []fl.Var
	var supports []fl.Expr
	for _, w := range walks {
		d, n := w.leader, 0
		app := fl.Apply{Def: d.Name, Result: d.Result}
		for i, v := range d.Params {
			if v.ID = len(l.Params); ws.kept[d][i] {
				if n == len(shared) {
					shared = append(shared, v)
				}
				v, n = shared[n], n+1
			}
			l.Params, app.Args = defs.AddNew(l.Params, v), append(app.Args, v)
		}
		supports = append(supports, fl.Unary{Op: fl.Sp, X: app})
	}
	return SameSupports(l, supports...)
}

// SameSupports gives l, which has the parameters of the supports, the claim that
// they are equal, in the form that induction can prove: each lies within the
// first, and the first within each.
func SameSupports(l fl.Lemma, supports ...fl.Expr) fl.Lemma {
	u := fl.Var{Name: "u", ID: len(l.Params), Sort: fl.Sort{Kind: fl.Ref}}
	within := func(a, b fl.Expr) fl.Expr {
		return fl.Binary{Op: fl.Implies, X: fl.Binary{Op: fl.In, X: u, Y: a}, Y: fl.Binary{Op: fl.In, X: u, Y: b}}
	}
	l.Params, l.Body = append(slices.Clip(l.Params), u), fl.BoolLit{Value: true}
	for _, s := range supports[1:] {
		l.Body = fl.Binary{Op: fl.And, X: l.Body, Y: fl.Binary{Op: fl.And, X: within(supports[0], s), Y: within(s, supports[0])}}
	}
	return l
}
