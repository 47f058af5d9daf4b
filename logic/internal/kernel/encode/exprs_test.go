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

// special returns the forms that only some sorts have.
func (g writer) special(s fl.Sort) []form {
	switch {
	case s.Kind == fl.Bool:
		return g.formulas()
	case s.Kind == fl.Int:
		return g.integers()
	case s == anyRef:
		return append(g.special(boxSort), g.unpack(slice, s, fl.Holder), g.unpack(pointer, s, fl.Holder))
	case s == linkSort:
		next := func() fl.Expr { return fl.Read{X: g.expr(s), Field: link.Fields[0]} }
		return []form{
			next, next, next, g.convert(codeSort, s),
			func() fl.Expr {
				return fl.Inner{X: g.expr(boxSort), Part: pick(g.Rand, box.Parts), Reads: g.IntN(2) == 0}
			},
			func() fl.Expr { return fl.Item{X: g.expr(many(fl.Seq, s)), Index: g.expr(intSort), Sort: s} },
		}
	case s == boxSort:
		return append(g.general(s), g.convert(codeSort, s))
	}
	return g.collections(s)
}

func (g writer) formulas() []form {
	c := pick(g.Rand, collections)
	ordered := pick(g.Rand, append(slices.Clip(collections[:len(collections)-1]), intSort, intSort))
	forms := []form{
		g.binary(boolSort, boolSort, fl.And, fl.Or, fl.Star),
		g.binary(boolSort, boolSort, fl.And, fl.Or, fl.Implies, fl.Either, fl.Entails, fl.Star, fl.Same),
		g.binary(c, c, fl.Eq, fl.Ne),
		g.binary(linkSort, linkSort, fl.Eq, fl.Ne),
		g.binary(ordered, ordered, fl.Eq, fl.Lt, fl.Le, fl.Gt, fl.Ge),
		g.binary(c.Element(), c, fl.In, fl.NotIn),
		g.unary(fl.Not, boolSort),
		g.unary(fl.Own, linkSort, boxSort, anyRef),
		g.convert(codeSort, boolSort),
		g.all(boolSort, fl.Every, fl.Some, fl.Sep),
		g.all(boolSort, fl.Every, fl.Sep),
		func() fl.Expr {
			return fl.Binary{Op: fl.And, X: fl.Binary{Op: fl.Ne, X: g.expr(linkSort), Y: fl.Nil{}}, Y: g.expr(boolSort)}
		},
	}
	if len(g.defs) > 0 {
		forms = append(forms, func() fl.Expr { return fl.Unary{Op: fl.Ends, X: g.apply(pick(g.Rand, g.defs))} })
	}
	return forms
}

func (g writer) integers() []form {
	return []form{
		g.binary(intSort, intSort, fl.Add, fl.Sub),
		g.binary(intSort, intSort, fl.Mul, fl.Div, fl.Rem, fl.Min, fl.Max, fl.BitOr, fl.BitAnd, fl.BitXor, fl.AndNot, fl.Shl, fl.Shr),
		g.unary(fl.Neg, intSort),
		g.unary(fl.Len, collections...),
		g.unary(fl.Len, collections...),
		g.convert(intSort, pick(g.Rand, []fl.Sort{intSort, byteSort, codeSort})),
		g.convert(pick(g.Rand, []fl.Sort{boolSort, linkSort, boxSort}), codeSort),
		pick(g.Rand, []form{g.pack(record, codeSort, codeSort), g.pack(array, intSeq)}),
		pick(g.Rand, []form{g.pack(slice, anyRef, intSort, intSort, intSort), g.pack(pointer, anyRef, intSort, intSort)}),
		g.unpack(record, codeSort, 0, 1),
		pick(g.Rand, []form{g.unpack(slice, intSort, fl.Offset, fl.Length, fl.Capacity), g.unpack(pointer, intSort, fl.Offset, fl.Place)}),
		func() fl.Expr { return fl.Item{X: g.expr(dictSort), Index: g.expr(intSort), Sort: codeSort} },
		func() fl.Expr { return fl.Item{X: g.expr(intSeq), Index: g.expr(intSort), Sort: codeSort} },
		func() fl.Expr {
			return fl.Spot{X: g.expr(anyRef), Field: pick(g.Rand, storage), Index: g.expr(intSort)}
		},
		func() fl.Expr { return fl.Abstract{Name: "f", Args: g.each(intSort), Sort: codeSort} },
	}
}

func (g writer) collections(s fl.Sort) []form {
	elem := s.Element()
	listed := func() fl.Expr {
		n := g.IntN(3) + 1
		if s.Kind == fl.Dict {
			n = n / 2 * 2
		}
		return fl.Collection{Sort: s, Elems: g.each(slices.Repeat([]fl.Sort{elem}, n)...)}
	}
	piece := func(from fl.Sort) form {
		return func() fl.Expr { return fl.Piece{X: g.expr(from), From: g.expr(intSort), To: g.expr(intSort), Sort: s} }
	}
	forms := []form{listed}
	switch s.Kind {
	case fl.Dict:
		read := func() fl.Expr { return fl.Read{X: g.expr(anyRef), Field: pick(g.Rand, storage)} }
		return append(forms, read, read, g.binary(s, s, fl.BitOr), g.binary(s, ints, fl.Sub))
	case fl.Set:
		forms = append(forms, g.binary(s, s, fl.BitOr), g.binary(s, s, fl.BitAnd, fl.Sub), g.unary(fl.SetOf, many(fl.Seq, elem)), g.all(s, fl.Union))
	case fl.Bag:
		forms = append(forms, g.binary(s, s, fl.Add, fl.Sub), g.unary(fl.BagOf, many(fl.Seq, elem)))
	case fl.Seq:
		forms = append(forms, g.binary(s, s, fl.Add), piece(s))
	}
	switch s {
	case ints:
		forms = append(forms, g.binary(intSort, intSort, fl.Range), g.unary(fl.Indexes, intSeq, dictSort))
	case links:
		forms = append(forms, g.unary(fl.Sp, boolSort))
	case intSeq:
		forms = append(forms, piece(dictSort), g.unpack(array, s, 0))
	}
	if s.Elem == fl.Ref {
		return append(forms, g.convert(many(s.Kind, codeSort), s))
	}
	return append(forms, func() fl.Expr { return fl.Convert{X: g.leaf(many(s.Kind, linkSort)), To: s} })
}
