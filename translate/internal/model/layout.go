package model

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
)

// Under returns the underlying type of t. For a type parameter that allows just one
// slice or map type, as S ~[]E does, it returns that type.
func Under(t types.Type) types.Type {
	set := TypeSet(t)
	if len(set) == 1 {
		switch set[0].(type) {
		case *types.Slice, *types.Map:
			return set[0]
		}
	}
	return t.Underlying()
}

// Array returns t if it is an array that has elements, or else nil.
func Array(t types.Type) *types.Array {
	array, ok := t.Underlying().(*types.Array)
	if !ok || array.Len() == 0 {
		return nil
	}
	return array
}

// Referent returns what t points to, if t is a code of [fl.PointerForm], or else nil.
// Pointers to the library's values, and to those of size zero, are opaque.
func (m *Model) Referent(t types.Type) types.Type {
	p, ok := t.Underlying().(*types.Pointer)
	if !ok || Sealed(p.Elem()) {
		return nil
	}
	if Struct(p.Elem()) != nil && !m.isRecord(p.Elem()) || empty(p.Elem(), false) {
		return nil
	}
	return p.Elem()
}

// ClassOf returns the class of the storage that holds values of type t. Types that are
// the same in some instance have one class, unless one has [fl.AnyClass].
func ClassOf(t types.Type) fl.Class {
	switch u := Under(t).(type) {
	case *types.Basic:
		return fl.Class(types.Typ[u.Kind()].Name())
	case *types.Slice:
		return "slice"
	case *types.Map:
		return "map"
	case *types.Array:
		return "array"
	case *types.Struct:
		return structClass(t)
	case *types.Pointer:
		return pointerClass(u.Elem())
	}
	if IsTypeParam(t) {
		return fl.AnyClass
	}
	return "opaque"
}

func structClass(t types.Type) fl.Class {
	named, ok := types.Unalias(t).(*types.Named)
	if !ok {
		return "struct"
	}
	name := nodeName(named.Obj())
	return fl.Class(name.Pkg + "." + name.Local)
}

func pointerClass(elem types.Type) fl.Class {
	if IsTypeParam(elem) {
		return fl.AnyClass
	}
	_, isStruct := elem.Underlying().(*types.Struct)
	if isStruct {
		return "*" + structClass(elem)
	}
	return "pointer"
}

// Entries returns the field that holds the contents of the maps of type t.
func Entries(t *types.Map) fl.Field { return mapClass(t.Key(), t.Elem()).Entries() }

func mapClass(key, elem types.Type) fl.Class {
	k, v := ClassOf(key), ClassOf(elem)
	if k == fl.AnyClass || v == fl.AnyClass {
		return fl.AnyClass
	}
	return k + ":" + v
}

// MayShare reports whether one value can be of both classes.
func MayShare(a, b fl.Class) bool { return a == b || a == fl.AnyClass || b == fl.AnyClass }

var emptyLayout = fl.Layout{Name: "struct{}", Shape: fl.Shape{Form: fl.RecordForm}}

// layout records the layout of t, if its values have one, and returns its name.
func (m *Model) layout(t types.Type) string {
	MustFit(t)
	if empty(t, false) && !Sealed(t) { // it has one value, whose code is 0
		m.layouts[emptyLayout.Name] = emptyLayout
		return emptyLayout.Name
	}
	var describe func(*fl.Layout)
	switch u := Under(t).(type) {
	case *types.Slice:
		t = u
		describe = func(l *fl.Layout) { m.describeElements(l, m.sliceShape(), u.Elem()) }
	case *types.Array:
		t = u
		describe = func(l *fl.Layout) { m.describeElements(l, arrayShape(u), u.Elem()) }
	case *types.Map:
		t = u
		describe = func(l *fl.Layout) { m.describeMap(l, u) }
	case *types.Pointer:
		if m.Referent(u) != nil {
			t = u
			describe = func(l *fl.Layout) { m.describePointer(l, u.Elem()) }
		}
	case *types.Struct:
		if Struct(t) != nil {
			describe = func(l *fl.Layout) { m.describeRecord(l, u) }
		}
	}
	if describe == nil {
		return ""
	}
	l := fl.Layout{Name: spelling(t)}
	key := variant(t) // types of different scopes may be spelt alike
	m.once(key, func() {
		describe(&l)
		m.layouts[l.Name] = l
	})
	return l.Name
}

// innerClass returns the class of the elements or the target of t, or else of t.
func innerClass(t types.Type) fl.Class {
	holder, ok := t.(interface{ Elem() types.Type })
	if ok {
		return ClassOf(holder.Elem())
	}
	return ClassOf(t)
}

func (m *Model) describeElements(l *fl.Layout, shape fl.Shape, elem types.Type) {
	l.Shape = shape
	l.Class = ClassOf(elem)
	l.Elem = m.Sort(elem)
	m.addMemberTargets(elem, elem, nil)
}

func (m *Model) describeMap(l *fl.Layout, t *types.Map) {
	l.Shape = fl.Shape{Form: fl.MapForm}
	l.Class = mapClass(t.Key(), t.Elem())
	l.Key = m.Sort(t.Key())
	l.Elem = m.Sort(t.Elem())
}

func (m *Model) describePointer(l *fl.Layout, elem types.Type) {
	m.describeElements(l, pointerShape, elem)
	array := Array(elem)
	if array != nil {
		l.Class = ClassOf(array.Elem())
		return
	}
	m.pointers[l.Name] = kindOf(elem)
}

func (m *Model) describeRecord(l *fl.Layout, s *types.Struct) {
	l.Shape = recordShape(s)
	for i := range s.NumFields() {
		l.Members = append(l.Members, fl.Member{Name: fieldName(s, i), Sort: m.Sort(s.Field(i).Type())})
	}
}
