package guess

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// alongside defines a recursion that visits what t does, up to the hole, where its
// value is atHole. It takes only the parameters that say where t goes.
func (f *Forest) alongside(t *holed, word string, result fl.Sort, atHole fl.Expr, body func(below func(branch) fl.Apply) fl.Expr) fl.Apply {
	params := []fl.Var{t.root()}
	for _, p := range t.Params {
		steers := func(b branch) bool {
			return contains(every(append(slices.Clip(b.guards), b.child)...), func(e fl.Expr) bool { return same(e, p) })
		}
		if p != t.root() && slices.ContainsFunc(t.branches, steers) {
			params = append(params, p)
		}
	}
	params = append(params, t.hole)
	define := func(name fl.Name) (fl.Def, fl.Apply) {
		app := fl.Apply{Def: name, Args: exprs(params), Result: unbounded(result)}
		below := func(b branch) fl.Apply { return t.at(app, b.child) }
		return fl.Def{Name: name, Params: params, Result: app.Result, Body: t.stopping(atHole, body(below))}, app
	}
	nameless, _ := define(fl.Name{})
	var places []fl.Expr
	for i := range params {
		places = append(places, fl.Var{Name: fmt.Sprint("#", i)})
	}
	key := fmt.Sprintf("%#v %s", t.root().Sort.Node, instantiate(nameless.Body, params, places))
	if name, ok := f.shared[key]; ok {
		_, app := define(name)
		return app
	}
	d, app := define(f.name(t.Name.Local + word))
	f.shared[key] = d.Name
	f.Defs = append(f.Defs, d)
	return app
}

// defineHas defines whether the hole is reached.
func (f *Forest) defineHas(t *holed) fl.Apply {
	return f.alongside(t, "Has", truth, fl.BoolLit{Value: true}, func(below func(branch) fl.Apply) fl.Expr {
		return t.fold(fl.Either, fl.BoolLit{}, func(_ int, b branch) fl.Expr { return below(b) })
	})
}

// defineTaken defines whether the path to the hole takes a turn.
func (f *Forest) defineTaken(t *holed, u turn) fl.Apply {
	return f.alongside(t, fmt.Sprint("Turns", u.child), truth, fl.BoolLit{}, func(below func(branch) fl.Apply) fl.Expr {
		return t.fold(fl.Either, fl.BoolLit{}, func(i int, b branch) fl.Expr {
			if i == u.child {
				return binary(fl.Either, t.at(t.has, b.child), below(b))
			}
			return below(b)
		})
	})
}

// defineBound defines the pivot of the last node at which the path takes a turn.
func (f *Forest) defineBound(t *holed, u turn) fl.Apply {
	none := zero(u.pivot.Type())
	return f.alongside(t, fmt.Sprint("Bound", u.child), u.pivot.Type(), none, func(below func(branch) fl.Apply) fl.Expr {
		return f.choose(t, t.children(), below, u.taken, u.pivot, none)
	})
}

// choose returns the value below the branch at which test holds, or else here. Where
// the recursion stops it returns none. Each call is named, so that all are read.
func (f *Forest) choose(t *holed, branches []branch, below func(branch) fl.Apply, test fl.Apply, here, none fl.Expr) fl.Expr {
	body := here
	var lets []fl.Let
	context := t.scope()
	common := t.guards()
	for _, b := range branches {
		v := f.g.fresh(fl.Var{Name: "b", Sort: below(b).Result}, context...)
		context = append(context, v)
		own := b.guards[len(common):]
		lets = append(lets, fl.Let{Var: v, Value: provided(own, below(b), none)})
		body = fl.Cond{If: provided(own, t.at(test, b.child), fl.BoolLit{}), Then: v, Else: body}
	}
	for _, let := range slices.Backward(lets) {
		let.Body = body
		body = let
	}
	return provided(common, body, none)
}

// defineAt defines the value that the recursion gives the parameter i at the hole.
func (f *Forest) defineAt(t *holed, i int) fl.Apply {
	p := t.Params[i]
	params := append(slices.Clip(t.Params), t.hole)
	app := fl.Apply{Def: f.name(t.Name.Local + "_" + p.Name), Args: exprs(params), Result: unbounded(p.Sort)}
	below := func(b branch) fl.Apply {
		return fl.Apply{Def: app.Def, Args: append(slices.Clip(b.call.Args), t.hole), Result: app.Result}
	}
	body := t.stopping(p, f.choose(t, t.branches, below, t.has, p, p))
	f.Defs = append(f.Defs, fl.Def{Name: app.Def, Params: params, Result: app.Result, Body: body})
	return app
}

// unbounded returns the sort of the values that are computed from those of s.
func unbounded(s fl.Sort) fl.Sort {
	if s.Kind == fl.Int && s.Domain <= fl.Uint64 {
		s.Domain = fl.Math
	}
	return s
}
