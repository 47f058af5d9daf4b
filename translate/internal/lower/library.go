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
	f.libraryPanics(v, fn)
	switch full := fn.FullName(); {
	case full == "errors.New", full == "fmt.Errorf":
		return value{leaves: f.nonZero(f.text(v)), inert: true}
	case full == "os.Exit", path == "log" && strings.HasPrefix(name, "Fatal"):
		f.stop(f.site(""))
	case path != "math" && (path != "fmt" || strings.HasPrefix(name, "F")):
		f.rely(f.funcText(fn) + " does not panic or reach verified nodes")
	}
	if strings.HasPrefix(name, "New") && isPointer(v.Type()) && model.Sealed(pointee(v.Type())) && path != "os" && name != "NewZipf" { // those may give nil
		return value{leaves: f.nonZero(f.text(v))}
	}
	result := f.opaque(v)
	if strings.HasPrefix(path, "math/rand") && is(v.Type(), types.IsInteger) {
		f.random(v, name, result.leaves[0])
	}
	result.inert = strings.HasPrefix(name, "New") // such as a source of random numbers
	for i := range result.tuple {
		result.tuple[i].inert = path == "strconv" // its errors hold only strings
	}
	return result
}

// libraryPanics checks the common ways to make a library function panic.
func (f *frame) libraryPanics(v *ssa.Call, fn *types.Func) {
	args, full := v.Call.Args, fn.FullName()
	switch {
	case strings.HasPrefix(fn.Name(), "Must"), strings.HasPrefix(full, "math/bits.Div"), strings.HasPrefix(full, "math/bits.Rem"):
		f.refuse("%s is not supported, because it can panic", f.funcText(fn))
	case fn.Name() == "Repeat", fn.Name() == "Grow", fn.Name() == "Perm" && len(args) > 0 && is(args[len(args)-1].Type(), types.IsInteger):
		n := args[len(args)-1]
		f.check(binary(fl.Ge, f.scalar(n), fl.Num(0)), fl.CatPanic, "%s may be negative in %s", f.text(n), f.text(v))
	}
	if fn.Signature().Recv() != nil && isPointer(args[0].Type()) {
		f.checkReceiver(args[0])
	}
}

// checkReceiver checks that a pointer to a library's value is not nil. One in
// a package-level variable is unknown, so that is left to an assumption.
func (f *frame) checkReceiver(ptr ssa.Value) {
	if load, ok := ptr.(*ssa.UnOp); ok {
		if global, ok := load.X.(*ssa.Global); ok {
			f.rely(global.Name() + " is not nil")
			return
		}
	}
	if f.value(ptr).addr == nil {
		f.check(notZero(f.scalar(ptr)), fl.CatNil, "%s may be nil", f.text(ptr))
	}
}

// pass checks an argument of a library function. The function may change a
// value of its own package's type that it gets the address of.
func (f *frame) pass(arg ssa.Value, fn *types.Func) {
	given, inert := f.inert(arg)
	for _, assumption := range given {
		f.rely(assumption)
	}
	if a := f.value(arg).addr; a != nil && model.Sealed(a.typ) && (a.outside == nil || a.outside.writable) {
		f.write(a, f.unknown(f.target(arg), a.typ))
	} else if a != nil || !inert {
		f.refuse("%s may reach verified nodes through an argument, by a pointer or a method such as String; "+
			"pass plain values, or call it in a function with a contract and //@trusted", f.funcText(fn))
	}
}

// onlyPrintedTo reports whether v is only an argument of fmt, which does not keep it.
func onlyPrintedTo(v ssa.Value) bool {
	return !slices.ContainsFunc(uses(v), func(use ssa.Instruction) bool {
		call, ok := use.(*ssa.Call)
		if !ok || call.Call.StaticCallee() == nil {
			return true
		}
		fn, ok := call.Call.StaticCallee().Object().(*types.Func)
		return !ok || !strings.HasPrefix(fn.FullName(), "fmt.Fprint")
	})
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
	f.checkReceiver(mutex)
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
