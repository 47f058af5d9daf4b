package model

import (
	"cmp"
	"fmt"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// Compare orders names.
func Compare(a, b fl.Name) int {
	return cmp.Or(cmp.Compare(a.Pkg, b.Pkg), cmp.Compare(a.Local, b.Local))
}

// nodeName names a type. For one declared in a function, the package is
// followed by the way to its scope, since another may have the same name.
func nodeName(obj *types.TypeName) fl.Name {
	name := fl.Name{Pkg: obj.Pkg().Path(), Local: obj.Name()}
	for s := obj.Parent(); s != nil && s != obj.Pkg().Scope() && s.Parent() != nil; s = s.Parent() {
		name.Pkg += fmt.Sprintf("#%d", slices.Index(slices.Collect(s.Parent().Children()), s))
	}
	return name
}

// fieldName returns a name that no other field of s has.
func fieldName(s *types.Struct, i int) string {
	if name := s.Field(i).Name(); name != "_" {
		return name
	}
	return fmt.Sprintf("_#%d", i)
}

func join(path, name string) string {
	if path == "" || name == "" {
		return path + name
	}
	return path + "." + name
}

// ProcName returns the name of a function's procedure: Push or Stack.Push.
func ProcName(fn *types.Func) fl.Name {
	fn = fn.Origin()
	name := fl.Name{Local: fn.Name()}
	if fn.Pkg() != nil {
		name.Pkg = fn.Pkg().Path()
	}
	if recv := fn.Signature().Recv(); recv != nil {
		t := types.Unalias(recv.Type())
		if p, ok := t.(*types.Pointer); ok {
			t = types.Unalias(p.Elem())
		}
		if named, ok := t.(*types.Named); ok {
			name.Local = named.Obj().Name() + "." + name.Local
		}
	}
	return name
}
