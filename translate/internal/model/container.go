package model

import (
	"fmt"
	"go/types"

	"github.com/flvet/flvet/logic/fl"
)

// This file gives annotations their view of arrays, slices and maps. Wherever Go
// takes a pointer to an array for the array, so do these functions.

// array returns *v if v points to an array, and otherwise v.
func (m *Model) array(v Value) Value {
	elem := m.Referent(v.Type)
	if elem == nil || Array(elem) == nil {
		return v
	}
	return m.behind(v)
}

// Index returns v[index]. The index is an integer, or the leaves of a key.
func (m *Model) Index(v Value, index []fl.Expr) (Value, error) {
	v = m.array(v)
	switch t := Under(v.Type).(type) {
	case *types.Slice:
		return m.sliceElement(v, t, index[0]), nil
	case *types.Array:
		return m.arrayElement(v, t, index[0]), nil
	case *types.Map:
		args := []fl.Expr{v.Leaves[0], m.Encode(t.Key(), index)}
		e := m.note(fl.NoteIndex.Name("%s[%s]", variant(t)), m.resultSort(t.Elem()), args, func(p []fl.Expr) fl.Expr {
			item := fl.Item{X: MapContents(t, p[0]), Index: p[1], Sort: m.CodeSort(t.Elem())}
			return Coerce(item, m.resultSort(t.Elem()))
		})
		return Value{Type: t.Elem(), Leaves: m.Decode(t.Elem(), e)}, nil
	}
	return Value{}, fmt.Errorf("cannot index a value of type %s", TypeString(v.Type))
}

func (m *Model) sliceElement(v Value, t *types.Slice, i fl.Expr) Value {
	args := []fl.Expr{v.Leaves[0], i}
	e := m.note(fl.NoteIndex.Name("%s[%s]", variant(t)), m.resultSort(t.Elem()), args, func(p []fl.Expr) fl.Expr {
		w := m.Open(p[0])
		return m.item(unlessNil(Elements(w.Holder, t.Elem())), w, p[1], t.Elem())
	})
	at := &location{"%s[%s]", variant(t), args, func(p []fl.Expr) Place { return m.Open(p[0]).Element(p[1], t.Elem()) }}
	return Value{Type: t.Elem(), Leaves: m.Decode(t.Elem(), e), at: at}
}

func (m *Model) arrayElement(v Value, t *types.Array, i fl.Expr) Value {
	element := Value{Type: t.Elem()}
	if v.at != nil {
		last := len(v.at.args)
		args := append(v.at.args[:last:last], i)
		element.at = &location{v.at.operand() + "[%s]", v.at.variant, args, func(p []fl.Expr) Place { return m.Element(v.at.place(p), p[last]) }}
	}
	var e fl.Expr
	if v.spread() {
		note := fl.NoteIndex
		if v.at.place(v.at.args).path != "" {
			note = fl.NoteElement
		}
		e = m.note(note.Name(element.at.format, v.at.variant), m.resultSort(t.Elem()), element.at.args, func(p []fl.Expr) fl.Expr {
			w := v.at.place(p).Window()
			return m.item(Elements(w.Holder, t.Elem()), w, p[1], t.Elem())
		})
	} else {
		e = m.note(fl.NoteIndex.Name("%s[%s]", variant(t)), m.resultSort(t.Elem()), []fl.Expr{v.Leaves[0], i}, func(p []fl.Expr) fl.Expr {
			item := fl.Item{X: m.Items(t, p[0]), Index: p[1], Sort: m.CodeSort(t.Elem())}
			return Coerce(m.inRange(p[1], fl.Num(t.Len()), item, p...), m.resultSort(t.Elem()))
		})
	}
	element.Leaves = m.Decode(t.Elem(), e)
	return element
}

// spread reports whether v is an array whose elements lie in the storage of a node.
func (v Value) spread() bool { return v.at != nil && v.at.place(v.at.args).Root == InArray }

// Len returns len(v), or nil if v is not an array, a slice or a map.
func (m *Model) Len(v Value) fl.Expr {
	switch t := Under(m.array(v).Type).(type) {
	case *types.Slice:
		return m.member(v, fl.Length)
	case *types.Array:
		return fl.Num(t.Len())
	case *types.Map:
		return fl.Unary{Op: fl.Len, X: m.Dict(v)}
	}
	return nil
}

// Cap returns cap(v), or nil if v is not an array or a slice.
func (m *Model) Cap(v Value) fl.Expr {
	switch t := Under(m.array(v).Type).(type) {
	case *types.Slice:
		return m.member(v, fl.Capacity)
	case *types.Array:
		return fl.Num(t.Len())
	}
	return nil
}

func (m *Model) member(slice Value, index int) fl.Expr {
	return fl.Unpack{Shape: m.sliceShape(), X: slice.Leaves[0], Index: index, Sort: integer}
}

// Seq returns the sequence of the codes of the elements of v, and their type. Both
// are nil if v is not an array or a slice.
func (m *Model) Seq(v Value) (fl.Expr, types.Type) {
	v = m.array(v)
	name := fl.NoteContents.Name("seq(%s)", variant(v.Type))
	switch t := Under(v.Type).(type) {
	case *types.Slice:
		return m.note(name, m.SeqSort(t.Elem()), v.Leaves, func(p []fl.Expr) fl.Expr { return m.Codes(m.Open(p[0]), t.Elem()) }), t.Elem()
	case *types.Array:
		return m.note(name, m.SeqSort(t.Elem()), v.Leaves, func(p []fl.Expr) fl.Expr { return m.Items(t, p[0]) }), t.Elem()
	}
	return nil, nil
}

// Dict returns dict(v), or nil if v is not a map.
func (m *Model) Dict(v Value) fl.Expr {
	t, ok := Under(v.Type).(*types.Map)
	if !ok {
		return nil
	}
	name := fl.NoteContents.Name("dict(%s)", variant(t))
	return m.note(name, m.DictSort(t.Key(), t.Elem()), v.Leaves, func(p []fl.Expr) fl.Expr { return MapContents(t, p[0]) })
}

// Own returns own(v), or nil if v is not a slice, a map or a pointer that can be followed.
func (m *Model) Own(v Value) fl.Expr {
	own := func(holder fl.Expr) fl.Expr { return fl.Unary{Op: fl.Own, X: holder} }
	var body func(fl.Expr) fl.Expr
	switch Under(v.Type).(type) {
	case *types.Slice:
		body = func(s fl.Expr) fl.Expr { return binary(fl.Or, isNil(m.Open(s).Holder), own(m.Open(s).Holder)) }
	case *types.Map:
		body = func(ref fl.Expr) fl.Expr { return binary(fl.Or, isNil(ref), own(ref)) }
	default:
		elem := m.Referent(v.Type)
		switch {
		case m.Pointee(v.Type) != nil:
			return own(Reading(v.Leaves[0]))
		case elem == nil:
			return nil
		case Array(elem) == nil:
			return m.through(fl.NoteOwn, v.Leaves[0], elem)
		}
		body = func(ptr fl.Expr) fl.Expr { return own(PointerMember(ptr, fl.Holder)) }
	}
	name := fl.NoteOwn.Name("own(%s)", variant(v.Type))
	return m.note(name, fl.Sort{Kind: fl.Bool}, v.Leaves, func(p []fl.Expr) fl.Expr { return body(p[0]) })
}

// Equal returns the condition that two scalars of type t are the same value.
func (m *Model) Equal(t types.Type, x, y fl.Expr) fl.Expr {
	array, ok := t.Underlying().(*types.Array)
	if !ok {
		return binary(fl.Eq, x, y)
	}
	a, _ := m.Seq(Value{Type: array, Leaves: []fl.Expr{x}})
	b, _ := m.Seq(Value{Type: array, Leaves: []fl.Expr{y}})
	return binary(fl.Eq, a, b)
}
