package refute

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A read is the place where a clause reads a node that it must not.
type read struct {
	scene
	expr fl.Expr
	lets []fl.Let

	intro  string // which elements of quantifiers lead to it
	inside string // the application in the clause whose definition holds it
	reason string // why it is read although its value is not needed
}

// reads reports whether the support of e holds the node.
func (s scene) reads(e, node fl.Expr) bool {
	return s.m.Eval(fl.Binary{Op: fl.In, X: node, Y: fl.Unary{Op: fl.Sp, X: e}}).True()
}

// nilRead explains a clause whose value is not false, but which reads nil.
func (s scene) nilRead(e fl.Expr, lets []fl.Let) string {
	r := read{scene: s, expr: e, lets: lets}.narrow(fl.Nil{})
	app, isApply := r.expr.(fl.Apply)
	_, isField := r.expr.(fl.Read)
	if isField || isApply && app.Def.Notation() != "" && app.Def.Notation() != fl.NoteOwn {
		return r.intro + r.Say(fl.Operands(r.expr)[0]) + " is nil in " + r.String()
	}
	return r.intro + r.Say(r.expr) + " reads a field of nil" + r.state(r.expr, r.lets) + r.reason
}

// overreach explains a clause that reads nodes which are not owned.
func (s scene) overreach(e fl.Expr, nodes concrete.Nodes) string {
	text := "it reads " + s.nodes(nodes) + ", which " + verb(nodes) + " not owned"
	for first := range nodes.All() {
		node := s.m.Constant(first.Value(), fl.Sort{Kind: fl.Ref})
		if s.reads(e, node) {
			r := read{scene: s, expr: e}.narrow(node)
			return text + ", " + r.intro + "in " + r.String()
		}
	}
	return text
}

func (r read) String() string {
	text := r.Say(r.expr)
	if r.inside != "" {
		text += ", inside " + r.inside
	}
	return text + r.reason
}

// narrow returns the smallest part of r that reads the node.
func (r read) narrow(node fl.Expr) read {
	for _, part := range r.parts() {
		if r.reads(within(part.lets, part.expr), node) {
			return part.narrow(node)
		}
	}
	return r
}

func (r read) at(e fl.Expr) read {
	r.expr = e
	return r
}

func (r read) value(e fl.Expr) value { return r.m.Eval(within(r.lets, e)) }

// parts returns the places where r can read a node, the likeliest first.
func (r read) parts() []read {
	var parts []read
	for _, x := range fl.Operands(r.expr) {
		parts = append(parts, r.at(x))
	}
	switch e := r.expr.(type) {
	case fl.Let:
		parts[1].lets = append(slices.Clip(r.lets), e)
	case fl.Cond:
		if r.value(e.If).False() {
			parts[1], parts[2] = parts[2], parts[1]
		}
		parts[2].reason = "; both branches are read, since " + r.Say(e.If) + " depends on the recursion"
	case fl.Binary:
		if reason := r.needless(e); reason != "" {
			parts[1].reason = reason
		}
	case fl.All:
		return append(parts[:1], r.elements(e)...)
	case fl.Apply:
		if inner, body := r.open(e); body != nil {
			part := r.at(body)
			part.scene = inner
			if part.inside == "" {
				part.inside = r.Say(e)
			}
			parts = append(parts, part)
		}
	}
	return parts
}

// needless says why the right side of e is read, if its left side settles its value.
func (r read) needless(e fl.Binary) string {
	if e.Op > fl.Implies {
		return ""
	}
	left := r.value(e.X)
	state, cure := "false", "a ? b : false"
	switch {
	case e.Op == fl.And && left.False():
	case e.Op == fl.Implies && left.False():
		cure = "a ? b : true"
	case e.Op == fl.Or && left.True():
		state, cure = "true", "a ? true : b"
	default:
		return ""
	}
	return "; " + e.Op.String() + " reads its right side even though " + r.Say(e.X) + " is " + state + ", which " + cure + " would not"
}

// elements returns the body of a quantifier, once for each of its first elements.
func (r read) elements(e fl.All) []read {
	in := r.value(e.In)
	if !in.Known() {
		return nil
	}
	var parts []read
	for _, v := range r.m.Some(in, e.In.Type(), maxShown) {
		part := r.at(e.Body)
		part.lets = r.bind(r.lets, e.Var, v)
		part.intro += "with " + e.Var.Name + " = " + r.show(v, e.Var.Sort) + ", "
		parts = append(parts, part)
	}
	return parts
}
