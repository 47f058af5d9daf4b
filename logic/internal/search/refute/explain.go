package refute

import (
	"maps"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/words"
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
			return s.Say(e.X) + " is nil"
		}
		if e.Implicit {
			return s.explain(e.X, lets)
		}
		if e.Op == fl.Not {
			return s.Say(e.X) + " is true" + s.state(e.X, lets)
		}
	case fl.All:
		return s.explainAll(e, lets)
	case fl.Apply:
		if e.Def.Notation() == fl.NoteOwn {
			return s.Say(e.Args[0]) + " is nil"
		}
		if s.recursing && s.depth >= maxDepth {
			return endless
		}
		if why := s.unfold(e, lets); why != "" {
			return why
		}
	case fl.Binary:
		return s.explainBinary(e, lets)
	}
	return s.Say(e) + " is false" + s.state(e, lets)
}

func (s scene) explainBinary(e fl.Binary, lets []fl.Let) string {
	x, y := s.m.Eval(within(lets, e.X)), s.m.Eval(within(lets, e.Y))
	support := func(e fl.Expr) fl.Expr { return fl.Unary{Op: fl.Sp, X: e} }
	switch {
	case e.Op >= fl.Eq:
		return s.compare(e, x, y)
	case e.Op == fl.Or && s.recursing && isTest(e.X):
		return s.explain(e.Y, lets) // that it is not the base case goes without saying
	case e.Op == fl.Or || e.Op == fl.Either:
		return s.explain(e.X, lets) + "; " + s.explain(e.Y, lets)
	case x.False():
		return s.explain(e.X, lets)
	case y.False():
		return s.explain(e.Y, lets)
	case e.Op == fl.Star:
		both := fl.Binary{Op: fl.BitAnd, X: support(e.X), Y: support(e.Y)}
		return s.Say(e.X) + " and " + s.Say(e.Y) + " share " + s.show(s.m.Eval(within(lets, both)), both.Type())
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
	name, got, want := s.Say(e.X), s.show(x, sort), s.show(y, sort)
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
	case e.Op == fl.Ne && (isConstant(e.Y) || got == name || got == s.Say(e.Y)):
		return name + " is " + s.Say(e.Y)
	case e.Op == fl.Ne:
		return name + " and " + s.Say(e.Y) + " are both " + got
	}
	return name + " is " + got + ", want " + e.Op.String() + " " + want
}

// isTest reports whether e compares two pointers.
func isTest(e fl.Expr) bool {
	b, ok := e.(fl.Binary)
	return ok && b.Op == fl.Eq && b.X.Type().Kind == fl.Ref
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

// unfold explains a false application by its body, if that leads to an end.
func (s scene) unfold(e fl.Apply, lets []fl.Let) string {
	inner, body := s.open(e)
	if body == nil || !s.m.Eval(within(lets, body)).False() {
		return ""
	}
	if !s.refuter.program().Recursive(e.Def) {
		return inner.explain(body, lets)
	}
	inner.recursing = true
	switch why := inner.explain(body, lets); {
	case s.recursing:
		return why
	case strings.Contains(why, endless): // as on a cycle, which the picture shows
		return ""
	default:
		return why + s.state(e, lets)
	}
}

// maxDepth is how many definitions deep an explanation goes.
const maxDepth = 10

// endless stands for the explanation of what lies deeper.
const endless = "\x00"

// open returns the body of an application and the scene in which to speak of it. The
// body is nil for a notation, and at too great a depth.
func (s scene) open(e fl.Apply) (scene, fl.Expr) {
	d := s.refuter.def(e.Def)
	if d == nil || e.Def.Notation() != "" || s.depth >= maxDepth {
		return s, nil
	}
	s.depth++
	body := words.Substitute(s.renamed(d.Body), d.Params, e.Args)
	s.Speaker = s.Inside(body)
	return s, body
}

// renamed sets the variables of the Lets in e apart from those at other depths.
func (s scene) renamed(e fl.Expr) fl.Expr {
	if let, ok := e.(fl.Let); ok {
		v := let.Var
		v.ID -= s.depth << 20
		e = fl.Let{Var: v, Value: let.Value, Body: words.Substitute(let.Body, []fl.Var{let.Var}, []fl.Expr{v})}
	}
	return fl.Map(e, s.renamed)
}

// state shows what the arguments of e now lead to, if it is an application.
func (s scene) state(e fl.Expr, lets []fl.Let) string {
	if s.recursing { // the outermost application shows all
		return ""
	}
	app, _ := e.(fl.Apply)
	var roots []root
	for _, arg := range app.Written() {
		// An argument that is a field of an earlier one is in that one's picture.
		shown := func(r root) bool { return strings.HasPrefix(s.Expr(arg).String()+".", r.expr.String()+".") }
		if !isConstant(arg) && !arg.Type().IsCollection() && !slices.ContainsFunc(roots, shown) {
			roots = append(roots, root{s.Expr(arg), s.m.Eval(within(lets, arg))})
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
