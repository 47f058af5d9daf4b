package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/translate/internal/model"
)

// inert reports whether v leads neither to nodes nor to the user's code.
func (f *frame) inert(v ssa.Value) bool {
	return f.value(v).inert || inertType(v.Type(), 0)
}

// isEveryday reports whether an everyday package declares t.
func isEveryday(t types.Type) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.Obj().Pkg() != nil && slices.Contains(everyday, named.Obj().Pkg().Path())
}

// inertType reports whether all values of type t are inert.
func inertType(t types.Type, depth int) bool {
	if model.Sealed(pointee(t)) {
		return isEveryday(pointee(t))
	}
	if !isEveryday(t) {
		for method := range types.NewMethodSet(types.NewPointer(t)).Methods() {
			if method.Obj().Exported() {
				return false
			}
		}
	}
	inner := func(t types.Type) bool { return depth < 8 && inertType(t, depth+1) }
	switch t := t.Underlying().(type) {
	case *types.Basic:
		return t.Kind() != types.UnsafePointer
	case *types.Slice:
		return inner(t.Elem())
	case *types.Array:
		return inner(t.Elem())
	case *types.Map:
		return inner(t.Key()) && inner(t.Elem())
	case *types.Struct:
		return !slices.ContainsFunc(slices.Collect(t.Fields()), func(v *types.Var) bool { return !inner(v.Type()) })
	}
	return false
}
