package guess

import (
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A rewriter keeps the body of a descent from reading the hole.
type rewriter struct {
	*Forest
	t      *holed
	failed bool
}

// rewrite is given the fields that the names in scope stand for.
func (r *rewriter) rewrite(e fl.Expr, names map[fl.Var]fl.Expr) fl.Expr {
	t := r.t
	inside := func(x fl.Expr) fl.Expr { return r.rewrite(x, names) }
	switch e := e.(type) {
	case fl.Let:
		e.Value, names = inside(e.Value), withName(names, e)
		e.Body = inside(e.Body)
		return e
	case fl.Read:
		if t.childIndex(plain(e.X, names)) >= 0 {
			return fl.Cond{If: binary(fl.Eq, e.X, t.hole), Then: r.see(t, fl.Read{X: t.hole, Field: e.Field}), Else: e}
		}
	case fl.All:
		u, ok := r.turnOf(plain(e, names).(fl.All))
		if ok && is[fl.Apply](e.In) {
			t.turns = append(t.turns, u)
			e.In = r.outside(e.In.(fl.Apply), true)
			return e
		}
	case fl.Apply:
		if e.Def != t.Name && r.ix.Def(e.Def).Group.Recursive {
			return r.outside(e, false)
		}
	}
	return fl.Map(e, inside)
}

func withName(names map[fl.Var]fl.Expr, let fl.Let) map[fl.Var]fl.Expr {
	names = maps.Clone(names)
	if value := plain(let.Value, names); is[fl.Read](value) {
		names[let.Var] = value
	}
	return names
}

// outside returns app, which applies a function, in terms of the nodes outside the
// hole. With empty, the hole adds nothing to it.
func (r *rewriter) outside(app fl.Apply, empty bool) fl.Expr {
	callee := r.holed[app.Def]
	if callee == nil || callee.Group.Inductive {
		r.failed = true
		return app
	}
	around := callee.around
	around.Args = append(slices.Clip(app.Args), r.t.hole)
	for i, e := range callee.seen {
		e = callee.instance(e, app, r.t.hole)
		if i == 0 && empty {
			around.Args = append(around.Args, zero(app.Result))
			continue
		}
		varies := func(x fl.Expr) bool {
			v, isVar := x.(fl.Var)
			return isVar && v != r.t.hole && !r.t.stays(v)
		}
		r.failed = r.failed || contains(e, varies)
		around.Args = append(around.Args, r.see(r.t, e))
	}
	return around
}

// turnOf recognizes a condition on all the contents of a child.
func (r *rewriter) turnOf(all fl.All) (turn, bool) {
	t := r.t
	contents, ok := all.In.(fl.Apply)
	callee := r.holed[contents.Def]
	if !ok || callee == nil || !t.Group.Inductive || all.Quantifier != fl.Every {
		return turn{}, false
	}
	u := turn{all: all, child: t.childIndex(contents.Args[callee.first])}
	fl.Walk(all.Body, func(e fl.Expr) {
		if read, ok := e.(fl.Read); ok && same(read.X, t.root()) {
			u.pivot = read
		}
	})
	if _, adds := callee.sum(); !adds || u.child < 0 || u.pivot.X == nil || !alike(u.pivot.Type(), all.Var.Sort) {
		return turn{}, false
	}
	return u, !contains(u.condition(fl.Nil{}, fl.Nil{}), func(e fl.Expr) bool {
		v, isVar := e.(fl.Var)
		return isVar && !t.stays(v)
	})
}

// condition returns what the turn demands of an element, at a node with the given pivot.
func (u turn) condition(element, pivot fl.Expr) fl.Expr {
	var replace func(fl.Expr) fl.Expr
	replace = func(e fl.Expr) fl.Expr {
		switch {
		case same(e, u.pivot):
			return pivot
		case same(e, u.all.Var):
			return element
		}
		return fl.Map(e, replace)
	}
	return replace(u.all.Body)
}
