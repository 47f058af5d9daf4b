package report

import (
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

func hasForm(v fl.Value, form fl.Form) bool { return v.Layout != nil && v.Layout.Shape.Form == form }

// leadsOn reports whether v, or anything in it, leads to a node.
func leadsOn(v fl.Value) bool {
	return v.Ref != 0 || !v.Sort.IsCollection() && slices.ContainsFunc(v.Elems, leadsOn)
}

// leadsInside reports whether v leads to some place in a node, and not to all of it.
func leadsInside(v fl.Value) bool { return hasForm(v, fl.SliceForm) || hasForm(v, fl.PointerForm) }

// name returns what the pictures call a node.
func (s *scene) name(ref int) string {
	switch node := s.object(ref).Node; {
	case s.isVariable(ref):
		return fmt.Sprint("v", ref)
	case node == fl.ArrayNode:
		return fmt.Sprint("a", ref)
	case node == fl.MapNode:
		return fmt.Sprint("m", ref)
	}
	return fmt.Sprint("n", ref)
}

// isVariable reports whether a node is an array of one element, to which only pointers lead.
func (s *scene) isVariable(ref int) bool {
	o := s.object(ref)
	return o.Node == fl.ArrayNode && o.Len == 1 && o.Layout != nil && o.Layout.Elem == o.Elem && !s.sliced[ref]
}

// typeName spells the type of a node.
func (s *scene) typeName(ref int) string {
	o := s.object(ref)
	if o.Layout == nil {
		return o.Node.Local
	}
	name := unqualified.ReplaceAllString(o.Layout.Name, "")
	var elem string
	switch {
	case o.Node == fl.MapNode:
		return name
	case s.isVariable(ref):
		return strings.TrimPrefix(name, "*")
	case o.Elem.Layout != "": // the pointer that leads here may be one to a member
		elem = unqualified.ReplaceAllString(o.Elem.Layout, "")
	case o.Layout.Shape.Form == fl.PointerForm && o.Layout.Elem == o.Elem:
		elem = strings.TrimPrefix(name, "*")
	default: // a slice, or a pointer to an array
		_, elem, _ = strings.Cut(name, "]")
	}
	return fmt.Sprintf("[%d]%s", o.Len, elem)
}

// unqualified matches the package before the name of a type.
var unqualified = regexp.MustCompile(`[\pL\pN_./-]+\.`)

// zero returns the zero value of a sort.
func (s *scene) zero(sort fl.Sort) fl.Value {
	v := fl.Value{Sort: sort, Int: new(big.Int)}
	i := slices.IndexFunc(s.prog.Layouts, func(l fl.Layout) bool { return l.Name == sort.Layout })
	if i < 0 {
		return v
	}
	v.Layout = &s.prog.Layouts[i]
	for _, member := range v.Layout.Members {
		v.Elems = append(v.Elems, s.zero(member.Sort))
	}
	return v
}

// show spells a value.
func (s *scene) show(v fl.Value) string {
	switch sort := v.Sort; {
	case sort.IsCollection():
		return s.list(v.Elems, sort.Kind == fl.Dict)
	case v.Layout != nil:
		return s.showCompound(v)
	case sort.Kind == fl.Bool:
		return strconv.FormatBool(v.Bool)
	case sort.Kind == fl.Ref:
		return s.showRef(v.Ref)
	case sort.Domain == fl.String:
		return strconv.Quote(v.Text)
	case sort.Layout == fl.FuncLayout:
		return s.showFunction(v)
	case sort.Domain == fl.Opaque && v.Int.Sign() == 0:
		return "zero"
	case sort.Domain == fl.Opaque:
		return "#" + v.Int.String()
	}
	return v.Int.String()
}

func (s *scene) showRef(ref int) string {
	if ref == 0 {
		return "nil"
	}
	return s.name(ref)
}

func (s *scene) showFunction(v fl.Value) string {
	if v.Int.Sign() == 0 {
		return "nil"
	}
	for _, f := range s.Functions {
		if f.Code.Cmp(v.Int) == 0 {
			return f.Text
		}
	}
	return "a function"
}

func (s *scene) showCompound(v fl.Value) string {
	if v.Layout.Box != nil {
		return s.showBox(v)
	}
	switch v.Layout.Shape.Form {
	case fl.ArrayForm:
		if v.Int.Sign() == 0 {
			return "{}"
		}
		return s.list(v.Elems, false)
	case fl.SliceForm:
		return s.showSlice(v)
	case fl.PointerForm:
		return s.showPointer(v)
	case fl.MapForm:
		return s.showRef(v.Ref)
	default:
		return s.list(v.Elems, false)
	}
}

// showBox spells an interface as a conversion of what it holds.
func (s *scene) showBox(v fl.Value) string {
	name := unqualified.ReplaceAllString(v.Layout.Box.Type, "")
	if strings.HasPrefix(name, "*") {
		name = "(" + name + ")"
	}
	return name + "(" + s.show(v.Elems[0]) + ")"
}

// list spells values in braces. With pairs, keys and values take turns.
func (s *scene) list(values []fl.Value, pairs bool) string {
	var text string
	for i, v := range values {
		separator := ", "
		if pairs && i%2 == 1 {
			separator = ": "
		}
		text += separator + s.show(v)
	}
	return "{" + strings.TrimPrefix(text, ", ") + "}"
}

func (s *scene) showSlice(v fl.Value) string {
	switch {
	case v.Offset == 0:
		return "nil"
	case v.Ref == 0:
		return "empty"
	}
	array, low := s.locate(v)
	return fmt.Sprintf("%s[%d:%d:%d]", array, low, low+v.Len, low+v.Cap)
}

func (s *scene) showPointer(v fl.Value) string {
	switch {
	case v.Ref == 0:
		return "nil"
	case v.Offset == 0, s.isVariable(v.Ref):
		return "&" + dotted(s.name(v.Ref), v.Target.Path)
	}
	array, i := s.locate(v)
	return dotted(fmt.Sprintf("&%s[%d]", array, i), v.Target.Path)
}

// locate returns the name of the array that a slice or a pointer leads into, and the index there.
func (s *scene) locate(v fl.Value) (array string, index int64) {
	for _, a := range s.nodeType(s.object(v.Ref)).Arrays {
		if a.Start <= v.Offset {
			array = a.Name
			index = v.Offset - a.Start
		}
	}
	return dotted(s.name(v.Ref), array), index
}
