package model

import (
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// This file gives annotations their view of interfaces.

// note applies a notation about d to the code x. The tag is an argument too if it depends on type arguments.
func (d Dynamic) note(note fl.Notation, format string, result fl.Sort, x fl.Expr, body func(Dynamic, fl.Expr) fl.Expr) fl.Expr {
	args := []fl.Expr{x}
	variant := d.Tag.String()
	if MentionsGhost(d.Tag) {
		args = append(args, d.Tag)
		variant = spelling(d.Type) + " " + result.Node.Pkg + " " + d.layout
	}
	if IsTypeParam(d.Type) {
		variant += " parameter"
	} else if IsInterface(d.Type) {
		variant += " interface"
	}
	return d.m.note(note.Name(format, reflected(d.Type)+" "+variant), result, args, func(p []fl.Expr) fl.Expr {
		if len(p) > 1 {
			d.Tag = p[1]
		}
		return body(d, p[0])
	})
}

// Is returns is[T](x), where T is d and is spelt as text.
func (d Dynamic) Is(x Value, text string) fl.Expr {
	if d.Covers(x.Type) {
		return binary(fl.Ne, x.Leaves[0], fl.IntLit{Value: fl.Num(0).Value, Text: "nil"})
	}
	known := slices.ContainsFunc(d.m.tested, func(e Dynamic) bool { return types.Identical(e.Type, d.Type) })
	if !known && !IsInterface(d.Type) && !MentionsGhost(d.Tag) {
		d.m.tested = append(d.m.tested, d)
	}
	return d.note(fl.NoteIs, "is["+text+"](%s)", boolean, x.Leaves[0], Dynamic.In)
}

// Tested returns the types without type parameters for which annotations have said is[T](x) so far.
func (m *Model) Tested() []Dynamic { return m.tested }

// Covers reports whether d is an interface that every value of the interface t implements.
func (d Dynamic) Covers(t types.Type) bool {
	return IsInterface(d.Type) && types.AssignableTo(t, d.Type)
}

// Assert returns x.(T), where T is d and is spelt as text. It is the zero value if x holds no T.
func (d Dynamic) Assert(x Value, text string) Value {
	if d.Covers(x.Type) {
		return Value{Type: d.Type, Leaves: x.Leaves}
	}
	sort := d.m.resultSort(d.Type)
	e := d.note(fl.NoteAssert, "%s.("+text+")", sort, x.Leaves[0], func(d Dynamic, x fl.Expr) fl.Expr {
		return Coerce(d.Unbox(x, d.In(x)), sort)
	})
	return Value{Type: d.Type, Leaves: d.m.Decode(d.Type, e)}
}

// Boxed returns any(v), for the code of a value of type d.
func (d Dynamic) Boxed(code fl.Expr) fl.Expr {
	return d.note(fl.NoteBox, "any(%s)", boxSort, code, Dynamic.Box)
}

// IsComparable returns comparable(x), for an interface x.
func (m *Model) IsComparable(x fl.Expr) fl.Expr {
	name := fl.NoteComparable.Name("comparable(%s)", "")
	return m.note(name, boolean, []fl.Expr{x}, func(p []fl.Expr) fl.Expr { return m.Comparable(p[0]) })
}
