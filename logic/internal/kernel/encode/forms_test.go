package encode_test

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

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
