package repro

import (
	"strconv"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// apply compiles an application. For a notation it goes by what the user wrote, since
// the body speaks of codes and positions, which Go's values do not have.
func (c *compiler) apply(e fl.Apply) string {
	note := e.Def.Notation()
	if note == "" {
		return c.function(e.Def) + "(" + strings.Join(each(e.Written(), c.expr), ", ") + ")"
	}
	if note.IsAboutFunctions() {
		return c.aboutFunction(e)
	}
	x, shape := e.Args[0], c.subject(e.Def)
	// follow applies a method to the path that the notation spells.
	follow := func(method string) string {
		return c.method(x, method, append([]string{quote(notedPath(e.Def.Local))}, each(e.Args[1:], c.expr)...)...)
	}
	switch note {
	case fl.NoteIs:
		return c.dynamic(e, "Is")
	case fl.NoteAssert:
		return c.dynamic(e, "Assert")
	case fl.NoteBox:
		return c.dynamic(e, "Box")
	case fl.NoteTextLength:
		return c.method(x, "TextLength")
	case fl.NoteComparable:
		return c.method(x, "Comparable")
	case fl.NoteElement, fl.NoteArray:
		return follow("Field")
	case fl.NoteDeref:
		return follow("Load")
	case fl.NoteAddress:
		return follow("Address")
	case fl.NoteWindow:
		return follow("Window")
	case fl.NoteSlice:
		return c.slice(e)
	case fl.NoteContents:
		return c.contents(x, shape)
	case fl.NoteOwn:
		if shape.Form == fl.SliceForm || shape.Form == fl.MapForm {
			return c.method(x, "OwnContents")
		}
		return c.method(x, "OwnTarget")
	case fl.NoteIndex:
		switch shape.Form {
		case fl.PointerForm:
			return follow("Load")
		case fl.SliceForm:
			return c.method(x, "Index", c.expr(e.Args[1]))
		}
		item := c.contents(x, shape) + ".Item(" + c.expr(e.Args[1]) + ")"
		if e.Result.Kind == fl.Bool { // an absent key gives 0
			item += `.Op("!=", ` + c.constant("false") + ")"
		}
		return item
	}
	panic(cannotEvaluate(e))
}

// subject returns the shape of a notation's first argument. It goes by how the body
// takes that apart, since the argument's sort may be that of a type parameter.
func (c *compiler) subject(name fl.Name) fl.Shape {
	def := c.all[name]
	if def.Params[0].Sort.Kind == fl.Ref {
		return fl.Shape{Form: fl.MapForm}
	}
	shape := fl.Shape{Form: fl.ArrayForm} // only an empty array is not taken apart
	fl.Walk(def.Body, func(e fl.Expr) {
		member, _ := e.(fl.Unpack)
		whole, ok := member.X.(fl.Var)
		if ok && whole == def.Params[0] {
			shape = member.Shape
		}
	})
	return shape
}

// notedPath turns the format of a notation into a path for package support: &%s.kid[%s] into kid.?.
func notedPath(format string) string {
	_, path, _ := strings.Cut(strings.TrimSuffix(format, "[:]"), "%s")
	return strings.TrimPrefix(strings.ReplaceAll(path, "[%s]", ".?"), ".")
}

// contents compiles seq(x) or dict(x).
func (c *compiler) contents(x fl.Expr, shape fl.Shape) string {
	switch shape.Form {
	case fl.MapForm:
		return c.method(x, "Dict")
	case fl.SliceForm:
		return c.method(x, "Seq")
	default:
		return c.method(x, "Elements", strconv.FormatInt(shape.N, 10))
	}
}

// slice fills in the bounds that s[i:j:k] leaves out.
func (c *compiler) slice(e fl.Apply) string {
	s, written := e.Args[0], e.Args[1:]
	bounds := []string{c.expr(fl.Num(0)), c.method(s, "Length"), c.method(s, "Capacity")}
	for i, text := range strings.Split(strings.TrimPrefix(e.Def.Local, "%s["), ":") {
		if strings.HasPrefix(text, "%s") {
			bounds[i] = c.expr(written[0])
			written = written[1:]
		}
	}
	return c.method(s, "Slice", bounds...)
}

func (c *compiler) pack(e fl.Pack) string {
	switch e.Shape.Form {
	case fl.RecordForm:
		return c.call("Struct", each(e.Members, c.expr)...)
	case fl.ArrayForm:
		return c.method(e.Members[0], "Array")
	default:
		panic(cannotEvaluate(e))
	}
}

func (c *compiler) unpack(e fl.Unpack) string {
	switch form := e.Shape.Form; {
	case form == fl.RecordForm:
		return c.method(e.X, "Member", strconv.Itoa(e.Index))
	case form == fl.ArrayForm:
		return c.contents(e.X, e.Shape)
	case form == fl.SliceForm && e.Index == fl.Length:
		return c.method(e.X, "Length")
	case form == fl.SliceForm && e.Index == fl.Capacity:
		return c.method(e.X, "Capacity")
	}
	panic(cannotEvaluate(e))
}
