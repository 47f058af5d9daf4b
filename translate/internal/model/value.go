package model

import (
	"errors"
	"fmt"
	"go/types"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// A Value is a Go value as an annotation sees it: a list of leaves, or the
// contents of a place in the heap.
type Value struct {
	Type   types.Type
	Leaves []fl.Expr // one for each of the type's leaves
	at     *location
}

// A location is a place as a function of the operands that an annotation writes,
// from which the notations for its address and its elements are made.
type location struct {
	format, variant string
	args            []fl.Expr
	place           func(args []fl.Expr) Place
}

// operand returns the format before a selector or an index, where Go follows a pointer unasked.
func (l *location) operand() string { return strings.TrimPrefix(l.format, "*") }

// ValueOf returns the value held by the variables that [Model.Vars] gives for t.
func ValueOf(t types.Type, vars []fl.Var) Value {
	v := Value{Type: t}
	for _, x := range vars {
		v.Leaves = append(v.Leaves, x)
	}
	return v
}

// Select returns the field of v at a path of indexes, as from
// [types.LookupFieldOrMethod]. Like Go, it follows pointers on the way.
func (m *Model) Select(v Value, index []int) (Value, error) {
	for _, i := range index {
		_, isPointer := v.Type.Underlying().(*types.Pointer)
		if isPointer {
			var err error
			v, err = m.Indirect(v)
			if err != nil {
				return Value{}, err
			}
		}
		if Struct(v.Type) == nil {
			return Value{}, fmt.Errorf("the fields of %s are not modelled", TypeString(v.Type))
		}
		v = m.field(v, i)
	}
	return v, nil
}

func (m *Model) field(v Value, i int) Value {
	s := Struct(v.Type)
	from, to := m.Span(s, i)
	field := Value{Type: s.Field(i).Type(), Leaves: v.Leaves[from:to]}
	if v.at == nil {
		return field
	}
	p := v.at.place(v.at.args)
	if p.flat() {
		field.at = inNode(m.Field(p, i))
		return field
	}
	format := v.at.operand() + "." + fieldName(s, i)
	field.at = &location{format, v.at.variant, v.at.args, func(args []fl.Expr) Place { return m.Field(v.at.place(args), i) }}
	return field
}

// inNode returns the location of a node, or of one of its fields.
func inNode(p Place) *location {
	return &location{join("%s", p.path), fieldVariant(p), []fl.Expr{p.Ptr}, func(args []fl.Expr) Place {
		q := p
		q.Ptr = args[0]
		return q
	}}
}

// Indirect returns *v.
func (m *Model) Indirect(v Value) (Value, error) {
	switch {
	case m.Referent(v.Type) != nil:
		return m.behind(v), nil
	case m.Pointee(v.Type) == nil:
		return Value{}, fmt.Errorf("%s does not point to a node: only a named struct of non-zero size is one", TypeString(v.Type))
	}
	p := m.Deref(Reading(v.Leaves[0]), v.Type)
	node := Value{Type: p.Type, at: inNode(p)}
	for _, cell := range m.Cells(p) {
		node.Leaves = append(node.Leaves, m.Decode(cell.Type, m.contents(cell, fl.NoteArray, inNode(cell)))...)
	}
	return node, nil
}

// behind returns *v, for a code of [fl.PointerForm].
func (m *Model) behind(v Value) Value {
	at := &location{"*%s", variant(v.Type), v.Leaves, func(args []fl.Expr) Place { return m.Deref(args[0], v.Type) }}
	p := at.place(at.args)
	return Value{Type: p.Type, Leaves: m.Decode(p.Type, m.contents(p, fl.NoteDeref, at)), at: at}
}

// contents is [Model.Read], with a notation for an array.
func (m *Model) contents(cell Place, note fl.Notation, at *location) fl.Expr {
	if cell.Root != InArray {
		return m.Read(cell)
	}
	return m.note(note.Name(at.format, at.variant), m.Sort(cell.Type), at.args, func(p []fl.Expr) fl.Expr { return m.Read(at.place(p)) })
}

// Address returns &v, which reads only what the operands of v read.
func (m *Model) Address(v Value) (Value, error) {
	if v.at == nil {
		return Value{}, errors.New("only a field, an element, or a variable whose address the code uses has an address")
	}
	t := types.NewPointer(v.Type)
	args := append([]fl.Expr{reading(v.at.args[0], false)}, v.at.args[1:]...)
	e, err := m.Pointer(v.at.place(args))
	if err != nil {
		return Value{}, fmt.Errorf("this address is not modelled: %w", err)
	}
	_, packed := e.(fl.Pack)
	if packed {
		e = m.note(fl.NoteAddress.Name("&"+v.at.format, v.at.variant), m.Sort(t), args, func(p []fl.Expr) fl.Expr {
			body, _ := m.Pointer(v.at.place(p)) // as it did for args
			return body
		})
	}
	return Value{Type: t, Leaves: []fl.Expr{e}}, nil
}

// Reading returns e, which reads the owner too if e is the address of an attached
// part. It is for an address that is followed, owned or passed to a definition.
func Reading(e fl.Expr) fl.Expr { return reading(e, true) }

func reading(e fl.Expr, reads bool) fl.Expr {
	inner, ok := e.(fl.Inner)
	if !ok || !inner.Part.Attached {
		return e
	}
	return fl.Inner{X: reading(inner.X, reads), Part: inner.Part, Reads: reads}
}

// AddressOf returns the address of a local variable of type t that has the array node
// holder to itself. It prints as & and the holder's name.
func (m *Model) AddressOf(holder fl.Expr, t types.Type) (fl.Expr, error) {
	at := &location{"%s", "variable " + variant(types.NewPointer(t)), []fl.Expr{holder}, func(args []fl.Expr) Place { return Variable(args[0], t) }}
	address, err := m.Address(Value{Type: t, at: at})
	if err != nil {
		return nil, err
	}
	return address.Leaves[0], nil
}
