package guess

import (
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// derive defines what d says of the nodes outside a hole, if it can. The new
// definition takes the parameters of d, the hole, and each value that d needs of
// the hole: a field, a function's value, or the parent that it must point to.
func (f *Forest) derive(d descent, isList bool) {
	t := &holed{descent: d, forest: f}
	t.hole = f.g.fresh(fl.Var{Name: "m", Sort: d.root().Sort}, t.scope()...)
	whole := apply(d.Def, exprs(d.Params)...)
	t.inner = t.at(whole, t.hole)
	var atHole []fl.Expr
	var unknown []int // the parameters that change, and that no field tells
	for i, p := range d.Params {
		switch local := d.local(i); {
		case i == d.first || d.stays(p):
		case !d.Group.Inductive:
			return
		case local != nil:
			field := t.fromHole(local)
			t.inner.Args[i] = cloud(field)
			atHole = append(atHole, binary(fl.Eq, p, f.see(t, field)))
		default:
			unknown = append(unknown, i)
		}
	}
	if !d.Group.Inductive {
		atHole = append(atHole, f.see(t, t.inner))
	} else if !isList && len(d.children()) < 2 {
		return
	}
	r := &rewriter{Forest: f, t: t}
	body := r.rewrite(d.body, map[fl.Var]fl.Expr{})
	if r.failed {
		return
	}
	if isList || len(d.children()) > 1 {
		t.has = f.defineHas(t)
	}
	for i, u := range t.turns {
		u.taken = f.defineTaken(t, u)
		u.bound = f.defineBound(t, u)
		t.turns[i] = u
	}
	for _, i := range unknown {
		t.inner.Args[i] = cloud(f.defineAt(t, i))
	}
	if d.isTree() {
		body = and(body, t.once())
	}
	params := slices.Concat(d.Params, []fl.Var{t.hole}, t.values)
	t.around = fl.Apply{Def: f.name(d.Name.Local + "Around"), Args: exprs(params), Result: d.Result}
	f.Defs = append(f.Defs, fl.Def{Name: t.around.Def, Params: params, Result: d.Result, Body: t.stopping(every(atHole...), t.recur(body))})
	f.holed[d.Name] = t
}

// scope returns expressions that hold all the names in use.
func (t *holed) scope() []fl.Expr {
	return slices.Concat([]fl.Expr{t.body, t.hole}, exprs(t.Params), exprs(t.values))
}

// see returns the parameter that stands for e, a value at the hole.
func (f *Forest) see(t *holed, e fl.Expr) fl.Var {
	i := slices.IndexFunc(t.seen, func(x fl.Expr) bool { return same(x, e) })
	if i >= 0 {
		return t.values[i]
	}
	sort := e.Type()
	if is[fl.Apply](e) {
		sort = unbounded(sort)
	}
	v := f.g.fresh(fl.Var{Name: "v", Sort: sort}, t.scope()...)
	t.seen = append(t.seen, e)
	t.values = append(t.values, v)
	return v
}

// recur makes the recursive calls in e those of the new definition.
func (t *holed) recur(e fl.Expr) fl.Expr {
	e = fl.Map(e, t.recur)
	call, ok := e.(fl.Apply)
	if !ok || call.Def != t.Name {
		return e
	}
	call.Def = t.around.Def
	call.Args = slices.Concat(call.Args, t.around.Args[len(t.Params):])
	return call
}

// once says that the hole is not below two children.
func (t *holed) once() fl.Expr {
	common := t.guards()
	var reached, claims []fl.Expr
	for _, b := range t.children() {
		here := provided(b.guards[len(common):], t.at(t.has, b.child), fl.BoolLit{})
		for _, there := range reached {
			claims = append(claims, not(and(there, here)))
		}
		reached = append(reached, here)
	}
	return provided(common, every(claims...), fl.BoolLit{Value: true})
}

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
		if u, ok := r.turnOf(plain(e, names).(fl.All)); ok {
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

// instance returns one of t's expressions for an application of t and a hole.
func (t *holed) instance(e fl.Expr, app fl.Apply, hole fl.Expr) fl.Expr {
	return instantiate(e, append(slices.Clip(t.Params), t.hole), append(slices.Clip(app.Args), hole))
}

// sum returns the operator that puts the function's value together from one for each
// node, if the order of the nodes makes no difference.
func (t *holed) sum() (fl.BinaryOp, bool) {
	op, ok := map[fl.Kind]fl.BinaryOp{fl.Set: fl.BitOr, fl.Bag: fl.Add, fl.Int: fl.Add}[t.Result.Kind]
	recurs := func(e fl.Expr) bool {
		call, ok := e.(fl.Apply)
		return ok && call.Def == t.Name
	}
	var adds func(fl.Expr) bool
	adds = func(e fl.Expr) bool {
		switch e := e.(type) {
		case fl.Cond:
			return !contains(e.If, recurs) && adds(e.Then) && adds(e.Else)
		case fl.Let:
			return !contains(e.Value, recurs) && adds(e.Body)
		case fl.Binary:
			if e.Op == op {
				return adds(e.X) && adds(e.Y)
			}
		}
		return recurs(e) || !contains(e, recurs)
	}
	return op, ok && t.has.Args != nil && adds(t.body)
}

// zero returns what adds nothing to a sum.
func zero(s fl.Sort) fl.Expr {
	switch {
	case s.IsCollection():
		return fl.Collection{Sort: s}
	case s.Kind == fl.Ref:
		return fl.Nil{Node: s.Node}
	}
	return fl.Num(0)
}
