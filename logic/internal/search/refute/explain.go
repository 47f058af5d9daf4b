package refute

import (
	"maps"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// explain says why e fails, in terms of values. Lets are in scope.
func (s scene) explain(e fl.Expr, lets []fl.Let) string {
	eval := func(e fl.Expr) value { return s.m.Eval(within(lets, e)) }
	if let, ok := e.(fl.Let); ok {
		return s.explain(let.Body, append(slices.Clip(lets), let))
	}
	if !eval(e).False() {
		return s.nilRead(e, lets)
	}
	switch e := e.(type) {
	case fl.Cond:
		if eval(e.If).True() {
			return s.explain(e.Then, lets)
		}
		return s.explain(e.Else, lets)
	case fl.Unary:
		if e.Op == fl.Own {
			return e.X.String() + " is nil"
		}
		if e.Implicit {
			return s.explain(e.X, lets)
		}
		if e.Op == fl.Not {
			return e.X.String() + " is true" + s.state(e.X, lets)
		}
	case fl.All:
		return s.explainAll(e, lets)
	case fl.Apply:
		if e.Def.Notation() == fl.NoteOwn {
			return e.Args[0].String() + " is nil"
		}
		if why := s.unfold(e, lets); why != "" {
			return why
		}
	case fl.Binary:
		return s.explainBinary(e, lets)
	}
	return e.String() + " is false" + s.state(e, lets)
}

func (s scene) explainBinary(e fl.Binary, lets []fl.Let) string {
	x, y := s.m.Eval(within(lets, e.X)), s.m.Eval(within(lets, e.Y))
	support := func(e fl.Expr) fl.Expr { return fl.Unary{Op: fl.Sp, X: e} }
	switch {
	case e.Op >= fl.Eq:
		return s.compare(e, x, y)
	case e.Op == fl.Or || e.Op == fl.Either:
		return s.explain(e.X, lets) + "; " + s.explain(e.Y, lets)
	case x.False():
		return s.explain(e.X, lets)
	case y.False():
		return s.explain(e.Y, lets)
	case e.Op == fl.Star:
		both := fl.Binary{Op: fl.BitAnd, X: support(e.X), Y: support(e.Y)}
		return e.X.String() + " and " + e.Y.String() + " share " + s.show(s.m.Eval(within(lets, both)), both.Type())
	}
	return s.explainBinary(fl.Binary{Op: fl.Eq, X: support(e.X), Y: support(e.Y)}, lets)
}

// compare gives the two sides of a false comparison.
func (s scene) compare(e fl.Binary, x, y value) string {
	if isConstant(e.X) && !isConstant(e.Y) && e.Op < fl.In {
		mirror := map[fl.BinaryOp]fl.BinaryOp{fl.Eq: fl.Eq, fl.Ne: fl.Ne, fl.Lt: fl.Gt, fl.Le: fl.Ge, fl.Gt: fl.Lt, fl.Ge: fl.Le}
		return s.compare(fl.Binary{Op: mirror[e.Op], X: e.Y, Y: e.X}, y, x)
	}
	sort := e.X.Type()
	if e.Op < fl.In && sort.Domain == fl.Math {
		sort.Domain, sort.Layout = e.Y.Type().Domain, e.Y.Type().Layout
	}
	name, got, want := e.X.String(), s.show(x, sort), s.show(y, sort)
	if zero, ok := e.Y.(fl.IntLit); ok && zero.Text != "" && sort.Domain == fl.Opaque {
		want = zero.Text
	}
	if e.Op >= fl.In {
		where := map[fl.BinaryOp]string{fl.In: " is not in ", fl.NotIn: " is in "}[e.Op]
		if got != name {
			name += " (" + got + ")"
		}
		return name + where + s.collection(e.Y, y)
	}
	switch {
	case e.Op == fl.Eq && got == name:
		return name + " is not " + want
	case e.Op == fl.Eq:
		return name + " is " + got + ", want " + want
	case e.Op == fl.Ne && (isConstant(e.Y) || got == name || got == e.Y.String()):
		return name + " is " + e.Y.String()
	case e.Op == fl.Ne:
		return name + " and " + e.Y.String() + " are both " + got
	}
	return name + " is " + got + ", want " + e.Op.String() + " " + want
}

func isConstant(e fl.Expr) bool {
	switch e := e.(type) {
	case fl.Nil, fl.IntLit, fl.BoolLit, fl.StringLit:
		return true
	case fl.Unary:
		return e.Op == fl.Neg && isConstant(e.X)
	}
	return false
}

// unfold explains a false application by its body, if it is not recursive.
func (s scene) unfold(e fl.Apply, lets []fl.Let) string {
	d := s.refuter.def(e.Def)
	if d == nil || e.Def.Notation() != "" || s.refuter.program().Recursive(e.Def) {
		return ""
	}
	body := spelledOut(substitute(d.Body, d.Params, e.Args))
	if !s.m.Eval(within(lets, body)).False() {
		return ""
	}
	return s.explain(body, lets)
}

// spelledOut renames the variables of the Lets in e, which mean nothing outside
// their definition, after their values.
func spelledOut(e fl.Expr) fl.Expr {
	if let, ok := e.(fl.Let); ok {
		if isRead(let.Value) {
			v := let.Var
			v.Name = let.Value.String()
			e = fl.Let{Var: v, Value: let.Value, Body: substitute(let.Body, []fl.Var{let.Var}, []fl.Expr{v})}
		}
	}
	return fl.Map(e, spelledOut)
}

// isRead reports whether e is written as the read of a field or an element.
func isRead(e fl.Expr) bool {
	if u, ok := e.(fl.Unary); ok && u.Implicit {
		e = u.X
	}
	if app, ok := e.(fl.Apply); ok {
		return app.Def.Notation() != ""
	}
	_, ok := e.(fl.Read)
	return ok
}

// nilRead explains a clause whose value is not false, but which reads nil.
func (s scene) nilRead(e fl.Expr, lets []fl.Let) string {
	for _, x := range fl.Operands(e) {
		if s.readsNil(within(lets, x)) {
			return s.nilRead(x, lets)
		}
	}
	switch e := e.(type) {
	case fl.Read:
		return e.X.String() + " is nil in " + e.String()
	case fl.Apply:
		if n := e.Def.Notation(); n != "" && n != fl.NoteOwn {
			return e.Args[0].String() + " is nil in " + e.String()
		}
	case fl.All:
		if why := s.nilReadOfAll(e, lets); why != "" {
			return why
		}
	}
	return e.String() + " reads a field of nil" + s.state(e, lets)
}

// state shows what the arguments of e now lead to, if it is an application.
func (s scene) state(e fl.Expr, lets []fl.Let) string {
	app, _ := e.(fl.Apply)
	var roots []root
	for _, arg := range app.Written() {
		// An argument that is a field of an earlier one is in that one's picture.
		shown := func(r root) bool { return strings.HasPrefix(arg.String()+".", r.expr.String()+".") }
		if !isConstant(arg) && !arg.Type().IsCollection() && !slices.ContainsFunc(roots, shown) {
			roots = append(roots, root{arg, s.m.Eval(within(lets, arg))})
		}
	}
	text := s.picture(s.m.Now()).draw(roots)
	if text == "" || s.m.Failure.Category == fl.CatLemma {
		return ""
	}
	return " when " + text
}

// show prints a value of any sort.
func (s scene) show(v value, sort fl.Sort) string {
	p := s.picture(s.m.Now())
	p.namer = s.nodeName
	if l := s.layout(v, sort); l != nil && l.Shape.Form == fl.PointerForm {
		maps.Copy(p.names, s.entry.names)
	}
	return p.value(v, fl.Var{Name: "it", Sort: sort})
}
