package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/translate/internal/library"
	"github.com/flvet/flvet/translate/internal/model"
)

var errorType = types.Universe.Lookup("error").Type()

// inert reports whether v leads neither to nodes nor to the user's code, and
// under which assumptions. Ordered type parameters and errors need one, since
// their methods are chosen by the caller.
func (f *frame) inert(v ssa.Value) (given []string, ok bool) {
	switch t := v.Type(); {
	case f.value(v).inert:
		return f.value(v).given, true
	case model.IsTypeParam(t) && always(t, types.IsConstType):
		return []string{"the methods of " + f.typeText(t) + ", such as String, do not panic or reach verified nodes"}, true
	case types.Identical(t, errorType) && !f.declaresRichError():
		return []string{"the methods of the error " + f.text(v) + " do not panic or reach verified nodes"}, true
	}
	if inertType(v.Type(), 0) {
		return nil, true
	}
	assumption := f.formatsHarmlessly(v.Type())
	if assumption == "" || f.value(v).tainted {
		return nil, false
	}
	return []string{assumption}, true
}

// declaresRichError reports whether this package has an error type that can
// hold a node, which makes it unwise to assume that errors keep away from nodes.
func (f *frame) declaresRichError() bool {
	scope := f.obj.Pkg().Scope()
	return slices.ContainsFunc(scope.Names(), func(name string) bool {
		obj, ok := scope.Lookup(name).(*types.TypeName)
		return ok && types.NewMethodSet(types.NewPointer(obj.Type())).Lookup(nil, "Error") != nil && !plainError(obj.Type())
	})
}

// plainError reports whether a t holds only plain values, keys and other errors.
func plainError(t types.Type) bool {
	s, ok := t.Underlying().(*types.Struct)
	if !ok {
		return inertType(t.Underlying(), 0)
	}
	return !slices.ContainsFunc(slices.Collect(s.Fields()), func(v *types.Var) bool {
		return !always(v.Type(), types.IsConstType) && !types.Identical(v.Type(), errorType) && !inertType(v.Type(), 0)
	})
}

// inertType reports whether all values of type t are inert.
func inertType(t types.Type, depth int) bool {
	return plainBut(t, depth, func(types.Type) bool { return false })
}

// plainBut is [inertType], but leaves each interface and type parameter to unknown.
func plainBut(t types.Type, depth int, unknown func(types.Type) bool) bool {
	if types.IsInterface(t) {
		return unknown(t)
	}
	if model.Sealed(pointee(t)) {
		return library.PlainType(pointee(t))
	}
	if library.PlainType(t) {
		return true
	}
	for method := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		if method.Obj().Exported() {
			return false
		}
	}
	inner := func(t types.Type) bool { return depth < 8 && plainBut(t, depth+1, unknown) }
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
