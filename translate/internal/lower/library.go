package lower

import (
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// everyday lists the standard packages whose functions get at the user's nodes
// and code only through their arguments, or through a writer or source of
// numbers that the program has installed.
var everyday = []string{
	"bytes", "cmp", "errors", "fmt", "hash/crc32", "hash/maphash", "log", "log/slog", "math", "math/big", "math/bits",
	"math/cmplx", "math/rand", "math/rand/v2", "os", "path", "path/filepath", "regexp", "strconv", "strings",
	"sync", "sync/atomic", "time", "unicode", "unicode/utf16", "unicode/utf8",
}

// library translates a call of a function that has neither contract nor body.
func (f *frame) library(v *ssa.Call, fn *types.Func) value {
	path, name := fn.Pkg().Path(), fn.Name()
	switch {
	case !slices.Contains(everyday, path):
		f.refuse("%s has no contract and may reach verified nodes; give it one, or call it in a function with a contract and //@trusted", f.funcText(fn))
	case path == "cmp" && (name == "Compare" || name == "Less"), fn.FullName() == "strings.Compare":
		return f.threeWay(v)
	case isLocking(fn):
		f.lock(v.Call.Args[0])
		return f.opaque(v)
	case path == "log" && strings.HasPrefix(name, "Panic"):
		f.panics()
		return value{}
	}
	for _, arg := range v.Call.Args {
		f.pass(arg, fn)
	}
	if fn.FullName() == "errors.New" || fn.FullName() == "fmt.Errorf" {
		return value{leaves: f.nonZero(f.text(v)), inert: true}
	}
	if fn.FullName() == "os.Exit" || path == "log" && strings.HasPrefix(name, "Fatal") {
		f.stop(f.site(""))
	}
	if path != "fmt" && path != "math" {
		f.rely(f.funcText(fn) + " does not panic or reach verified nodes")
	}
	result := f.opaque(v)
	if strings.HasPrefix(path, "math/rand") && is(v.Type(), types.IsInteger) {
		f.random(v, name, result.leaves[0])
	}
	return result
}

// pass checks an argument of a library function. The function may change a
// value of its own package's type that it gets the address of.
func (f *frame) pass(arg ssa.Value, fn *types.Func) {
	if a := f.value(arg).addr; a != nil && model.Sealed(a.typ) && (a.outside == nil || a.outside.writable) {
		f.write(a, f.unknown(f.target(arg), a.typ))
	} else if a != nil || !f.inert(arg) {
		f.refuse("%s may reach verified nodes through an argument, by a pointer or a method such as String; "+
			"pass plain values, or call it in a function with a contract and //@trusted", f.funcText(fn))
	}
}

// random states the range of an integer from math/rand.
func (f *frame) random(v *ssa.Call, name string, n fl.Expr) {
	switch {
	case strings.HasSuffix(strings.ToUpper(name), "N"):
		limit := v.Call.Args[len(v.Call.Args)-1]
		f.check(binary(fl.Gt, f.scalar(limit), fl.Num(0)), fl.CatPanic, "%s may not be positive in %s", f.text(limit), f.text(v))
		f.know(between(fl.Num(0), n, fl.Lt, f.scalar(limit)))
	case strings.HasPrefix(name, "Int"):
		f.know(binary(fl.Ge, n, fl.Num(0)))
	}
}

// isLocking reports whether fn is a method of a mutex.
func isLocking(fn *types.Func) bool {
	name := fn.FullName()
	return strings.HasPrefix(name, "(*sync.Mutex).") || strings.HasPrefix(name, "(*sync.RWMutex).")
}

// lock translates a use of a mutex, which does nothing in sequential code.
func (f *frame) lock(mutex ssa.Value) {
	f.rely("a mutex is unlocked only while it is locked")
	if f.value(mutex).addr == nil {
		f.check(notZero(f.scalar(mutex)), fl.CatNil, "%s may be nil", f.text(mutex))
	}
}

func (f *frame) deferred(d *ssa.Defer) {
	if callee := d.Call.StaticCallee(); callee != nil && callee.Signature.Recv() != nil {
		if fn, ok := callee.Object().(*types.Func); ok && isLocking(fn) {
			f.lock(d.Call.Args[0])
			return
		}
	}
	f.refuse("defer is supported only for the methods of sync.Mutex and sync.RWMutex")
}

// inert reports whether v leads neither to nodes nor to the user's code.
func (f *frame) inert(v ssa.Value) bool {
	return f.value(v).inert || inertType(v.Type(), 0)
}

// inertType reports whether all values of type t are inert.
func inertType(t types.Type, depth int) bool {
	if model.Sealed(pointee(t)) {
		return true
	}
	if named, ok := types.Unalias(t).(*types.Named); !ok || named.Obj().Pkg() == nil || !slices.Contains(everyday, named.Obj().Pkg().Path()) {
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
