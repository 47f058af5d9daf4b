package model

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
)

// A Place is a node, or a field at any depth inside one.
type Place struct {
	Ptr  fl.Expr    // the node
	Type types.Type // what the place holds, with type arguments filled in

	owner    fl.Name
	path     string     // the dotted name of the field; empty for the node
	declared types.Type // what the place holds in the generic struct
}

// Deref returns the node that ptr points to. [Pointee] must accept its type t.
func (m *Model) Deref(ptr fl.Expr, t types.Type) Place {
	node := Pointee(t)
	return Place{Ptr: ptr, Type: node, owner: m.declare(node), declared: node.Origin()}
}

// IsNode reports whether p is a whole node, so that p.Ptr is its address.
func (p Place) IsNode() bool { return p.path == "" }

// Packed reports whether p lies in a struct that is held as a type argument.
// One code stands for the whole of such a struct, and says nothing of its leaves.
func (p Place) Packed() bool {
	return p.declared == nil || IsTypeParam(p.declared) && Struct(p.Type) != nil
}

// Field returns field i of the struct at p.
func (m *Model) Field(p Place, i int) Place {
	s, packed := Struct(p.Type), p.Packed()
	p.Type = s.Field(i).Type()
	if packed {
		p.declared = nil
		return p
	}
	p.path, p.declared = join(p.path, fieldName(s, i)), Struct(p.declared).Field(i).Type()
	if node := partType(p.declared); node != nil {
		part := fl.Part{Owner: p.owner, Name: p.path, Node: m.declare(node)}
		return Place{Ptr: fl.Inner{X: p.Ptr, Part: part}, Type: p.Type, owner: part.Node, declared: node.Origin()}
	}
	return p
}

// Cells splits p into the places that are each one field of a node, in the
// order of the leaves. A packed cell may stand for any number of leaves.
func (m *Model) Cells(p Place) []Place {
	s := Struct(p.Type)
	if s == nil || p.Packed() {
		return []Place{p}
	}
	var cells []Place
	for i := range s.NumFields() {
		cells = append(cells, m.Cells(m.Field(p, i))...)
	}
	return cells
}

// Read returns the expression that reads a cell.
func (m *Model) Read(cell Place) fl.Read {
	sort := fl.Sort{Kind: fl.Int, Domain: fl.Generic}
	if !cell.Packed() {
		sort = m.Sort(cell.declared)
	}
	return fl.Read{X: cell.Ptr, Field: fl.Field{Owner: cell.owner, Name: cell.path, Sort: sort}}
}
