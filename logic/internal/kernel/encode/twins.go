package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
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
			if !ws.canStandFor(twin, w) {
				continue
			}
			if l, _ := SameSupports([]*defs.Def{w.leader, twin.leader}, func(d *defs.Def, i int) bool { return ws.kept[d][i] }); proves(l) {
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
		return slices.DeleteFunc(slices.Clone(w.Fields), func(f fl.Field) bool { return f.Sort.Kind != fl.Ref && !f.IsStorage() })
	}
	// A proof in which classes are merged says nothing of heaps in which they are apart.
	reads := slices.Concat(twin.leader.Reads, w.leader.Reads)
	if slices.ContainsFunc(reads, func(f fl.Field) bool { return defs.Mixed(reads, f) }) {
		return false
	}
	return twin.twin == nil && ws.signature(twin.leader) == ws.signature(w.leader) &&
		len(pointers(w)) == len(pointers(twin)) && len(defs.AddNew(pointers(w), pointers(twin)...)) == len(pointers(w)) &&
		!slices.ContainsFunc(twin.leader.Uses, func(d *defs.Def) bool { return d.Group.Recursive && ws.of[d] != twin })
}

// SameSupports returns the lemma that the definitions have equal supports, when
// the parameters that shares selects have the same values, in order. It is in the
// form that induction can prove: each support lies within the first, and the
// first within each. It also returns the supports.
func SameSupports(ds []*defs.Def, shares func(d *defs.Def, param int) bool) (l fl.Lemma, supports []fl.Expr) {
	var shared []fl.Var
	for _, d := range ds {
		app, n := fl.Apply{Def: d.Name, Result: d.Result}, 0
		for i, v := range d.Params {
			if v.ID = len(l.Params); shares(d, i) {
				if n == len(shared) {
					shared = append(shared, v)
				}
				v, n = shared[n], n+1
			}
			l.Params, app.Args = defs.AddNew(l.Params, v), append(app.Args, v)
		}
		supports = append(supports, fl.Unary{Op: fl.Sp, X: app})
	}
	u := fl.Var{Name: "u", ID: len(l.Params), Sort: fl.Sort{Kind: fl.Ref}}
	within := func(a, b fl.Expr) fl.Expr {
		return fl.Binary{Op: fl.Implies, X: fl.Binary{Op: fl.In, X: u, Y: a}, Y: fl.Binary{Op: fl.In, X: u, Y: b}}
	}
	l.Params, l.Body = append(l.Params, u), fl.BoolLit{Value: true}
	for _, s := range supports[1:] {
		l.Body = fl.Binary{Op: fl.And, X: l.Body, Y: fl.Binary{Op: fl.And, X: within(supports[0], s), Y: within(s, supports[0])}}
	}
	return l, supports
}
