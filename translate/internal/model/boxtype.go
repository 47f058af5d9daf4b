package model

import (
	"go/types"
	"slices"
)

// This file describes dynamic types to the tools that run Go's real values.

// DynamicType returns the type that the interfaces with the named layout hold, with int for each
// type parameter. It returns nil if the package has not met the type, or no test could spell it.
func (m *Model) DynamicType(layout string) types.Type { return m.dynamic[layout] }

// withInts returns t with int for each type parameter, or nil for a type that is local to a
// function or is no named type, pointer, slice, array or map.
func withInts(t types.Type) types.Type {
	t = types.Unalias(t)
	parts := Parts(t)
	if named, ok := t.(*types.Named); ok {
		parts = slices.Collect(named.TypeArgs().Types())
	}
	for i, part := range parts {
		parts[i] = withInts(part)
		if parts[i] == nil {
			return nil
		}
	}
	switch t := t.(type) {
	case *types.TypeParam:
		return types.Typ[types.Int]
	case *types.Basic, *types.Interface:
		return t
	case *types.Pointer:
		return types.NewPointer(parts[0])
	case *types.Slice:
		return types.NewSlice(parts[0])
	case *types.Array:
		return types.NewArray(parts[0], t.Len())
	case *types.Map:
		return types.NewMap(parts[0], parts[1])
	case *types.Named:
		return instanceOf(t, parts)
	}
	return nil
}

func instanceOf(t *types.Named, args []types.Type) types.Type {
	pkg := t.Obj().Pkg()
	switch {
	case pkg != nil && t.Obj().Parent() != pkg.Scope():
		return nil
	case len(args) == 0:
		return t
	}
	instance, _ := types.Instantiate(nil, t.Origin(), args, true) // nil if a constraint rules out int
	return instance
}

// reflected spells t as [fl.Name.DynamicType] does.
func reflected(t types.Type) string {
	inner := func(prefix string, elem types.Type) string {
		if reflected(elem) == "" {
			return ""
		}
		return prefix + reflected(elem)
	}
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		return spelling(t)
	case *types.Pointer:
		return inner("*", t.Elem())
	case *types.Slice:
		return inner("[]", t.Elem())
	case *types.Map:
		if reflected(t.Key()) != "" {
			return inner("map["+reflected(t.Key())+"]", t.Elem())
		}
	case *types.Named:
		if !types.IsInterface(t) {
			return t.Obj().Pkg().Name() + "." + t.Obj().Name()
		}
	}
	return ""
}
