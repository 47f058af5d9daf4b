package model

import (
	"errors"
	"fmt"
	"go/types"

	"github.com/flvet/flvet/logic/fl"
)

// A Leaf is one scalar of a value.
type Leaf struct {
	Path string // the dotted way to it; empty if the value is itself a scalar
	Type types.Type
	Sort fl.Sort
}

// Leaves returns the scalars of a value of type t, in the order of declaration.
func (m *Model) Leaves(t types.Type) []Leaf {
	s := Struct(t)
	if s == nil {
		return []Leaf{{Type: t, Sort: m.Sort(t)}}
	}
	var leaves []Leaf
	for i := range s.NumFields() {
		for _, leaf := range m.Leaves(s.Field(i).Type()) {
			leaf.Path = join(fieldName(s, i), leaf.Path)
			leaves = append(leaves, leaf)
		}
	}
	return leaves
}

// Span returns where the leaves of field i lie among those of s.
func (m *Model) Span(s *types.Struct, i int) (from, to int) {
	for j := range i + 1 {
		from = to
		to += len(m.Leaves(s.Field(j).Type()))
	}
	return from, to
}

// Vars returns one variable for each leaf of a Go variable: x, or p.x and p.y.
func (m *Model) Vars(name string, id int, t types.Type) []fl.Var {
	var vars []fl.Var
	for _, leaf := range m.Leaves(t) {
		vars = append(vars, fl.Var{Name: join(name, leaf.Path), ID: id, Sort: leaf.Sort})
	}
	return vars
}

// Zero returns the zero value of a scalar sort.
func Zero(s fl.Sort) fl.Expr {
	switch {
	case s.Kind == fl.Bool:
		return fl.BoolLit{}
	case s.Kind == fl.Ref:
		return fl.Nil{Node: s.Node}
	case s.Domain == fl.String:
		return fl.StringLit{}
	}
	return fl.Num(0)
}

// Coerce carries a scalar into or out of generic code. Only booleans and
// references differ from their codes.
func Coerce(e fl.Expr, to fl.Sort) fl.Expr {
	if e.Type().Kind == to.Kind {
		return e
	}
	if _, ok := e.(fl.Nil); ok {
		return Zero(to)
	}
	return fl.Convert{X: e, To: to}
}

// A Value is a Go value as an annotation sees it: a list of leaves, or the
// contents of a place in the heap.
type Value struct {
	Type   types.Type
	Leaves []fl.Expr // one for each of the type's leaves
	place  *Place
}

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
		var err error
		if _, ok := v.Type.Underlying().(*types.Pointer); ok {
			if v, err = m.Indirect(v); err != nil {
				return Value{}, err
			}
		}
		switch s := Struct(v.Type); {
		case s == nil:
			return Value{}, fmt.Errorf("the fields of %s are not modelled", TypeString(v.Type))
		case v.place != nil:
			if v, err = m.Contents(m.Field(*v.place, i)); err != nil {
				return Value{}, err
			}
		default:
			from, to := m.Span(s, i)
			v = Value{Type: s.Field(i).Type(), Leaves: v.Leaves[from:to]}
		}
	}
	return v, nil
}

// Indirect returns *v. If a field of it holds a struct as a type argument, the
// result is good only for [Model.Select] and [Value.Addr], and has no Leaves.
func (m *Model) Indirect(v Value) (Value, error) {
	if Pointee(v.Type) == nil {
		return Value{}, fmt.Errorf("%s does not point to a node: only a named struct of non-zero size is one", TypeString(v.Type))
	}
	return m.Contents(m.Deref(v.Leaves[0], v.Type))
}

// Contents returns the value at p. A struct of which only some leaves are
// modelled has none.
func (m *Model) Contents(p Place) (Value, error) {
	if p.Packed() {
		return Value{}, errors.New("a struct that is held as a type argument is not modelled")
	}
	v := Value{Type: p.Type, place: &p}
	for _, cell := range m.Cells(p) {
		if cell.Packed() {
			v.Leaves = nil
			break
		}
		v.Leaves = append(v.Leaves, Coerce(m.Read(cell), m.Sort(cell.Type)))
	}
	return v, nil
}

// Addr returns &v, if v is a node.
func (v Value) Addr() (Value, error) {
	if v.place == nil || !v.place.IsNode() {
		return Value{}, errors.New("only a node has an address: a field is one if its struct type has a pointer to itself")
	}
	return Value{Type: types.NewPointer(v.Type), Leaves: []fl.Expr{v.place.Ptr}}, nil
}

// TypeString spells a type for a message, with package names for paths.
func TypeString(t types.Type) string { return types.TypeString(t, (*types.Package).Name) }

// Length returns the length of a slice, which never changes. We are free to
// choose the codes of slices so that their low bits hold it.
func (m *Model) Length(code fl.Expr) fl.Expr {
	if code.Type().Domain != fl.Opaque { // it is held as a type argument
		code = fl.Convert{X: code, To: fl.Sort{Kind: fl.Int, Domain: fl.Opaque}}
	}
	return fl.Binary{Op: fl.Max, X: fl.Convert{X: code, To: m.Sort(types.Typ[types.Int])}, Y: fl.Num(0)}
}
