package model

import (
	"go/types"
	"slices"
)

// IsTypeParam reports whether t is a type parameter.
func IsTypeParam(t types.Type) bool {
	_, ok := types.Unalias(t).(*types.TypeParam)
	return ok
}

// Struct returns the fields that a value of type t is flattened to, or nil if
// the value is one scalar. See [Bounded] for one that is too large.
func Struct(t types.Type) *types.Struct {
	MustFit(t)
	s, ok := t.Underlying().(*types.Struct)
	if !ok || Sealed(t) {
		return nil
	}
	return s
}

// sealing lists the standard packages whose structs can be sealed.
var sealing = []string{
	"bufio", "bytes", "log", "log/slog", "math/big", "math/rand", "math/rand/v2", "os",
	"reflect", "regexp", "strings", "sync", "sync/atomic", "testing", "time",
}

// Sealed reports whether t is a struct of the standard library that shows no
// fields, like time.Time. Its values, and pointers to them, are opaque.
func Sealed(t types.Type) bool {
	named, ok := types.Unalias(t).(*types.Named)
	if !ok || named.Obj().Pkg() == nil || !slices.Contains(sealing, named.Obj().Pkg().Path()) {
		return false
	}
	s, ok := named.Underlying().(*types.Struct)
	return ok && !slices.ContainsFunc(slices.Collect(s.Fields()), (*types.Var).Exported)
}

// Pointee returns the struct that t points to, or nil if t is not a reference.
// A pointer to a struct that has no name or no size is not one: the first has
// no identity across instances, and the second no address of its own.
func Pointee(t types.Type) *types.Named {
	p, ok := t.Underlying().(*types.Pointer)
	if !ok {
		return nil
	}
	named, ok := types.Unalias(p.Elem()).(*types.Named)
	if !ok || Struct(named) == nil || empty(named.Origin(), false) {
		return nil
	}
	return named
}

// MayBeEmpty reports whether t has size zero for some type arguments.
func MayBeEmpty(t types.Type) bool {
	MustFit(t)
	return empty(t, true)
}

func empty(t types.Type, params bool) bool {
	if IsTypeParam(t) {
		return params
	}
	switch t := t.Underlying().(type) {
	case *types.Array:
		return t.Len() == 0 || empty(t.Elem(), params)
	case *types.Struct:
		for f := range t.Fields() {
			if !empty(f.Type(), params) {
				return false
			}
		}
		return true
	}
	return false
}

// partType returns t if a field of that type is a node of its own, or else nil.
func partType(t types.Type) *types.Named {
	named, ok := types.Unalias(t).(*types.Named)
	if ok && Struct(named) != nil && pointsTo(Struct(named.Origin()), named.Obj()) {
		return named
	}
	return nil
}

func pointsTo(s *types.Struct, obj *types.TypeName) bool {
	for f := range s.Fields() {
		if node := Pointee(f.Type()); node != nil && node.Obj() == obj {
			return true
		}
		if inner := Struct(f.Type()); inner != nil && pointsTo(inner, obj) {
			return true
		}
	}
	return false
}
