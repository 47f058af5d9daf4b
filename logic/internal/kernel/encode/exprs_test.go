package encode_test

import (
	"math/rand/v2"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// The types of the random programs.
var (
	boolSort = fl.Sort{Kind: fl.Bool}
	intSort  = fl.Sort{Kind: fl.Int, Domain: fl.Int64}
	byteSort = fl.Sort{Kind: fl.Int, Domain: fl.Uint8}
	codeSort = fl.Sort{Kind: fl.Int, Domain: fl.Generic}
	textSort = fl.Sort{Kind: fl.Int, Domain: fl.String}
	linkSort = fl.Sort{Kind: fl.Ref, Node: fl.Name{Local: "Link"}}
	boxSort  = fl.Sort{Kind: fl.Ref, Node: fl.Name{Local: "Box"}}
	anyRef   = fl.Sort{Kind: fl.Ref}
	dictSort = fl.Sort{Kind: fl.Dict, Elem: fl.Int, Domain: fl.Generic}

	ints, links = many(fl.Set, codeSort), many(fl.Set, linkSort)
	intSeq      = many(fl.Seq, codeSort)
	collections = []fl.Sort{ints, links, many(fl.Bag, codeSort), many(fl.Bag, linkSort), intSeq, many(fl.Seq, linkSort), dictSort}
	sorts       = append([]fl.Sort{boolSort, intSort, byteSort, codeSort, textSort, linkSort, linkSort, boxSort}, collections...)

	link = fl.Node{
		Name:   linkSort.Node,
		Fields: []fl.Field{{Owner: linkSort.Node, Name: "next", Sort: linkSort}, {Owner: linkSort.Node, Name: "box", Sort: boxSort}, {Owner: linkSort.Node, Name: "refs", Sort: byteSort}},
	}
	box = fl.Node{
		Name:   boxSort.Node,
		Fields: []fl.Field{{Owner: boxSort.Node, Name: "val", Sort: codeSort}, {Owner: boxSort.Node, Name: "full", Sort: boolSort}},
		Parts:  []fl.Part{{Owner: boxSort.Node, Name: "root", Node: link.Name}, {Owner: boxSort.Node, Name: "spare", Node: link.Name, Attached: true}},
		Arrays: []fl.Array{{Name: "slots", Start: 1, Len: 2, Class: "int", Elem: intSort}},
	}
	storage = []fl.Field{fl.Class("int").Elements(), fl.Class("int").Elements(), fl.Class("int").Entries(), fl.AnyClass.Elements()}

	record, array  = fl.Shape{Form: fl.RecordForm, N: 2}, fl.Shape{Form: fl.ArrayForm, N: 2}
	slice, pointer = fl.Shape{Form: fl.SliceForm, N: 64}, fl.Shape{Form: fl.PointerForm}
)

func many(kind fl.Kind, elem fl.Sort) fl.Sort {
	return fl.Sort{Kind: kind, Elem: elem.Kind, Domain: elem.Domain, Node: elem.Node}
}

// A writer makes up well-typed expressions.
type writer struct {
	*rand.Rand
	vars  []fl.Var
	defs  []fl.Def // those that it may apply
	depth int
}

// A form is one way to make an expression.
type form = func() fl.Expr

// like reports whether a value of sort a may stand where sort b is wanted.
func like(a, b fl.Sort) bool {
	return a.Kind == b.Kind && a.Elem == b.Elem && (a.Node == b.Node || b == anyRef)
}

func (g writer) expr(s fl.Sort) fl.Expr {
	if g.depth <= 0 || g.IntN(5) == 0 {
		return g.leaf(s)
	}
	g.depth--
	forms := g.general(s)
	if g.IntN(3) > 0 {
		forms = g.special(s)
	}
	return pick(g.Rand, forms)()
}

func (g writer) leaf(s fl.Sort) fl.Expr {
	vars := slices.DeleteFunc(slices.Clone(g.vars), func(v fl.Var) bool { return !like(v.Sort, s) })
	switch {
	case len(vars) > 0 && g.IntN(4) > 0:
		return vars[max(g.IntN(len(vars)), g.IntN(len(vars)))] // most often one that is bound nearby
	case s.Kind == fl.Bool:
		return fl.BoolLit{Value: g.IntN(2) == 0}
	case s.Kind == fl.Int && g.IntN(10) == 0:
		return fl.StringLit{Value: pick(g.Rand, []string{"", "a", "ab", "b"})}
	case s.Kind == fl.Int:
		return fl.Num(g.Int64N(6) - 1)
	case s.Kind == fl.Ref:
		return fl.Nil{Node: s.Node}
	}
	return fl.Collection{Sort: s}
}

func (g writer) each(sorts ...fl.Sort) []fl.Expr {
	es := make([]fl.Expr, len(sorts))
	for i, s := range sorts {
		es[i] = g.expr(s)
	}
	return es
}

func (g writer) binding(s fl.Sort) (fl.Var, writer) {
	v := fl.Var{Name: "k", ID: len(g.vars), Sort: s}
	g.vars = append(slices.Clip(g.vars), v)
	return v, g
}

func (g writer) binary(x, y fl.Sort, ops ...fl.BinaryOp) form {
	return func() fl.Expr { return fl.Binary{Op: pick(g.Rand, ops), X: g.expr(x), Y: g.expr(y)} }
}

func (g writer) unary(op fl.UnaryOp, from ...fl.Sort) form {
	return func() fl.Expr { return fl.Unary{Op: op, X: g.expr(pick(g.Rand, from))} }
}

func (g writer) convert(from, to fl.Sort) form {
	return func() fl.Expr { return fl.Convert{X: g.expr(from), To: to} }
}

func (g writer) pack(shape fl.Shape, members ...fl.Sort) form {
	return func() fl.Expr { return fl.Pack{Shape: shape, Members: g.each(members...), Sort: codeSort} }
}

func (g writer) unpack(shape fl.Shape, s fl.Sort, indexes ...int) form {
	return func() fl.Expr {
		return fl.Unpack{Shape: shape, X: g.expr(codeSort), Index: pick(g.Rand, indexes), Sort: s}
	}
}

func (g writer) all(body fl.Sort, quantifiers ...fl.Quantifier) form {
	return func() fl.Expr {
		in := pick(g.Rand, collections)
		k, inner := g.binding(in.Element())
		inner.depth++
		return fl.All{Var: k, In: g.expr(in), Body: inner.expr(body), Quantifier: pick(g.Rand, quantifiers)}
	}
}

func (g writer) apply(d fl.Def) fl.Expr {
	app := fl.Apply{Def: d.Name, Result: d.Result}
	for _, p := range d.Params {
		app.Args = append(app.Args, g.expr(p.Sort))
	}
	return app
}

// general returns the forms that any sort may have.
func (g writer) general(s fl.Sort) []form {
	forms := []form{
		func() fl.Expr { return fl.Cond{If: g.expr(boolSort), Then: g.expr(s), Else: g.expr(s)} },
		func() fl.Expr {
			v, inner := g.binding(pick(g.Rand, sorts))
			return fl.Let{Var: v, Value: g.expr(v.Sort), Body: inner.expr(s)}
		},
	}
	if s == anyRef { // a choice has the sort of one branch, so both must have the same
		return g.general(linkSort)
	}
	for _, d := range g.defs {
		if like(d.Result, s) {
			apply := func() fl.Expr { return g.apply(d) }
			forms = append(forms, apply, apply)
		}
	}
	for _, f := range slices.Concat(link.Fields, box.Fields) {
		if like(f.Sort, s) {
			owner := fl.Sort{Kind: fl.Ref, Node: f.Owner}
			forms = append(forms,
				func() fl.Expr { return fl.Read{X: g.expr(owner), Field: f} },
				func() fl.Expr { return fl.Spot{X: g.expr(owner), Field: f} })
		}
	}
	return forms
}
