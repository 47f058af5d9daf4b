package model

import (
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

// Zero returns the zero value of a sort.
func Zero(s fl.Sort) fl.Expr {
	switch {
	case s.IsCollection():
		return fl.Collection{Sort: s}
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
	// Only the conversion tells a search what a type parameter's value is made of.
	from := e.Type()
	reveals := from.Kind == fl.Int && from.Domain == fl.Generic && to.Layout != ""
	if from.Kind == to.Kind && !reveals {
		return e
	}
	if _, ok := e.(fl.Nil); ok {
		return Zero(to)
	}
	return fl.Convert{X: e, To: to}
}

// TypeString spells a type for a message, with package names for paths.
func TypeString(t types.Type) string { return types.TypeString(t, (*types.Package).Name) }
