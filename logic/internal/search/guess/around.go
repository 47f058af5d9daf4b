package guess

import (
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
