package model

import (
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A Root is a kind of [Place].
type Root uint8

// The roots.
const (
	InNode    Root = iota // the node Ptr, or a field at any depth inside it
	InElement             // the element of Ptr at the position At
	InArray               // the elements of Ptr from the position At on
	Behind                // what the code Ptr, of [fl.PointerForm], leads to
	InValue               // a value that the caller keeps, like a local variable
)

// A Place is a location in the heap.
type Place struct {
	Root    Root
	Ptr, At fl.Expr
	Type    types.Type // what the place holds, with type arguments filled in
	Lax     bool       // it is reached through a slice, so that code need not own it

	// If there are Steps, the place lies inside one code, which has the type Whole.
	Steps []Step
	Whole types.Type

	owner    fl.Name
	path     string     // the dotted name of the field; empty for the node
	declared types.Type // what the field holds in the generic struct
}

// Deref returns the place that ptr points to. [Model.CanDeref] must accept its type t.
func (m *Model) Deref(ptr fl.Expr, t types.Type) Place {
	node := m.Pointee(t)
	if node != nil {
		return Place{Ptr: ptr, Type: node, owner: m.declare(node), declared: node.Origin()}
	}
	m.layout(t)
	elem := m.Referent(t)
	if Array(elem) != nil {
		return Place{Root: InArray, Ptr: PointerMember(ptr, fl.Holder), At: PointerMember(ptr, fl.Offset), Type: elem}
	}
	return Place{Root: Behind, Ptr: ptr, Type: elem}
}

// CanDeref reports whether t is a pointer that the model can follow.
func (m *Model) CanDeref(t types.Type) bool { return m.Pointee(t) != nil || m.Referent(t) != nil }

// Variable returns the place of a variable of type t that has the array node holder to itself.
func Variable(holder fl.Expr, t types.Type) Place {
	p := Place{Root: InElement, Ptr: holder, At: fl.Num(1), Type: t, Lax: true}
	if Array(t) != nil {
		p.Root = InArray
	}
	return p
}

// Element returns the place of element i of a slice.
func (w Window) Element(i fl.Expr, elem types.Type) Place {
	return Place{Root: InElement, Ptr: w.Holder, At: Plus(w.Offset, i), Type: elem, Lax: true}
}

// Window returns the slice of all of the array at p, whose root is [InArray].
func (p Place) Window() Window {
	n := fl.Num(Array(p.Type).Len())
	return Window{p.Ptr, p.At, n, n}
}

// IsNode reports whether p is a whole node, so that p.Ptr is its address.
func (p Place) IsNode() bool { return p.Root == InNode && p.path == "" }

// flat reports whether p is a struct whose fields are those of a node.
func (p Place) flat() bool { return p.Root == InNode && p.Steps == nil && Struct(p.declared) != nil }

// Cell returns the place of the code that p lies in.
func (p Place) Cell() Place {
	if p.Steps != nil {
		p.Type = p.Whole
		p.Steps = nil
	}
	return p
}

func (p Place) inside(s Step, t types.Type) Place {
	if p.Steps == nil {
		p.Whole = p.Type
	}
	p.Steps = append(slices.Clip(p.Steps), s)
	p.Type = t
	return p
}

// Field returns field i of the struct at p.
func (m *Model) Field(p Place, i int) Place {
	s := Struct(p.Type)
	if !p.flat() {
		return p.inside(m.memberStep(s, i), s.Field(i).Type())
	}
	p.Type = s.Field(i).Type()
	p.path = join(p.path, fieldName(s, i))
	p.declared = Struct(p.declared).Field(i).Type()
	node := m.nodes[p.owner]
	for _, part := range node.Parts {
		if part.Name == p.path {
			inner := fl.Inner{X: p.Ptr, Part: part, Reads: part.Attached}
			return Place{Ptr: inner, Type: p.Type, owner: part.Node, declared: types.Unalias(p.declared).(*types.Named).Origin()}
		}
	}
	for _, array := range node.Arrays {
		if array.Name == p.path {
			p.Root = InArray
			p.At = fl.Num(array.Start)
		}
	}
	return p
}

// Element returns element i of the array at p.
func (m *Model) Element(p Place, i fl.Expr) Place {
	array := p.Type.Underlying().(*types.Array)
	if p.Root == InArray {
		return Place{Root: InElement, Ptr: p.Ptr, At: Plus(p.At, i), Type: array.Elem(), Lax: p.Lax}
	}
	// No index is in range for an empty array, so any shape will do for it.
	shape := fl.Shape{Form: fl.ArrayForm, N: max(array.Len(), 1)}
	return p.inside(Step{Shape: shape, Index: i, Sort: m.CodeSort(array.Elem())}, array.Elem())
}

// Cells splits p into the places that are each read in one piece, in the order of
// the leaves. A cell may stand for any number of leaves.
func (m *Model) Cells(p Place) []Place {
	if !p.flat() {
		return []Place{p}
	}
	var cells []Place
	for i := range Struct(p.Type).NumFields() {
		cells = append(cells, m.Cells(m.Field(p, i))...)
	}
	return cells
}

// FieldOf returns the field that holds a cell. For one that lies [Behind] a
// pointer, that is a stand-in: see [Access].
func (m *Model) FieldOf(cell Place) fl.Field {
	switch cell.Root {
	case InNode:
		return fl.Field{Owner: cell.owner, Name: cell.path, Sort: m.Sort(cell.declared)}
	case InArray:
		return ClassOf(Array(cell.Type).Elem()).Elements()
	case Behind:
		return m.access(cell.Cell().Type).StandIn()
	}
	return ClassOf(cell.Cell().Type).Elements()
}

// Read returns the scalar or the code that a cell holds, or lies in.
func (m *Model) Read(cell Place) fl.Expr {
	cell = cell.Cell()
	switch cell.Root {
	case InElement:
		return fl.Item{X: Elements(cell.Ptr, cell.Type), Index: cell.At, Sort: m.CodeSort(cell.Type)}
	case InArray:
		array := Array(cell.Type)
		return m.packArray(array, m.piece(Elements(cell.Ptr, array.Elem()), cell.Window(), array.Elem()))
	case Behind:
		return m.through(fl.NoteDeref, cell.Ptr, cell.Type)
	}
	return fl.Read{X: cell.Ptr, Field: m.FieldOf(cell)}
}
