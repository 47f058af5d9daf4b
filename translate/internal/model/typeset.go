package model

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"
)

// TypeSet returns the underlying types that a value of type t can have: one,
// unless t is a type parameter. It returns nil if they cannot be listed.
func TypeSet(t types.Type) []types.Type {
	if !IsTypeParam(t) {
		return []types.Type{t.Underlying()}
	}
	return termSets{}.of(t)
}

// termSets remembers the parts of a constraint, which may be shared many times.
type termSets map[types.Type][]types.Type

func (known termSets) of(t types.Type) []types.Type {
	t = t.Underlying()
	set, ok := known[t]
	if ok {
		return set
	}
	switch t := t.(type) {
	case *types.Interface:
		for embedded := range t.EmbeddedTypes() {
			set = intersect(set, known.of(embedded))
		}
	case *types.Union:
		set = known.union(t)
	default:
		set = []types.Type{t}
	}
	known[t] = set
	return set
}

func (known termSets) union(u *types.Union) []types.Type {
	var set []types.Type
	for term := range u.Terms() {
		more := known.of(term.Type())
		if more == nil {
			return nil
		}
		for _, t := range more {
			if !hasType(set, t) {
				set = append(set, t)
			}
		}
	}
	return set
}

// intersect takes nil for the set of all types. So an empty intersection, which
// no instance can have, comes out as too large a set, and that is safe.
func intersect(a, b []types.Type) []types.Type {
	if a == nil {
		return b
	}
	var both []types.Type
	for _, t := range a {
		if b == nil || hasType(b, t) {
			both = append(both, t)
		}
	}
	return both
}

func hasType(set []types.Type, t types.Type) bool {
	return slices.ContainsFunc(set, func(u types.Type) bool { return types.Identical(t, u) })
}

// ArrayLen returns n if each type in the set of t is an array of length n, or
// a pointer to one.
func ArrayLen(t types.Type) (n int64, ok bool) {
	for _, member := range TypeSet(t) {
		candidates := []types.Type{member}
		if p, isPointer := member.(*types.Pointer); isPointer {
			candidates = TypeSet(p.Elem())
		}
		if candidates == nil {
			return 0, false
		}
		for _, c := range candidates {
			array, isArray := c.(*types.Array)
			if !isArray || ok && array.Len() != n {
				return 0, false
			}
			n = array.Len()
			ok = true
		}
	}
	return n, ok
}

// Parts returns the types that t is made from, in one step. For an instance,
// those are its generic type and its arguments, so that a walk that skips the
// types it has seen is finite. For a type parameter, they are its [TypeSet].
func Parts(t types.Type) []types.Type {
	var parts []types.Type
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		parts = append(slices.Collect(t.TypeArgs().Types()), t.Origin().Underlying())
	case *types.TypeParam:
		parts = TypeSet(t)
	case *types.Map:
		parts = []types.Type{t.Key(), t.Elem()}
	case interface{ Elem() types.Type }:
		parts = []types.Type{t.Elem()}
	case *types.Struct:
		for field := range t.Fields() {
			parts = append(parts, field.Type())
		}
	case *types.Signature:
		parts = slices.Concat(Parts(t.Params()), Parts(t.Results()))
	case *types.Tuple:
		for v := range t.Variables() {
			parts = append(parts, v.Type())
		}
	}
	return parts
}

// PointersFrom returns the pointer types that some types lead to, by steps such as [Parts].
func PointersFrom(roots []types.Type, parts func(types.Type) []types.Type) []*types.Pointer {
	var pointers []*types.Pointer
	var seen typeutil.Map
	for work := slices.Clone(roots); len(work) > 0; work = work[1:] {
		t := work[0]
		if seen.Set(t, true) != nil {
			continue
		}
		ptr, ok := t.Underlying().(*types.Pointer)
		if ok {
			pointers = append(pointers, ptr)
		}
		work = append(work, parts(t)...)
	}
	return pointers
}

// GenericPointer returns a *T that some types lead to, or nil. T must not stand for an array:
// generic code takes what a *T points to for one element, and other code spreads an array over many.
func GenericPointer(roots []types.Type) *types.Pointer {
	for _, ptr := range PointersFrom(roots, partsAndMethods) {
		if IsTypeParam(ptr.Elem()) {
			return ptr
		}
	}
	return nil
}

// partsAndMethods adds to [Parts] the methods of an interface, through which a value can pass too.
func partsAndMethods(t types.Type) []types.Type {
	parts := Parts(t)
	if face, ok := types.Unalias(t).(*types.Interface); ok {
		for method := range face.Methods() {
			parts = append(parts, method.Type())
		}
	}
	return parts
}
