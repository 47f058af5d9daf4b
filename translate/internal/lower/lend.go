package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/library"
	"github.com/flvet/flvet/translate/internal/model"
)

// pass checks argument i of a library function, and applies what the function does to it.
func (f *frame) pass(v *ssa.Call, i int, fn *types.Func, desc library.Func) {
	arg := v.Call.Args[i]
	a := f.value(arg).addr
	given, inert := f.inert(arg)
	if onlyFormats(given) && (desc.Writes.Has(i) || !library.Formats(fn)) {
		inert = false
	}
	if a != nil {
		inert = library.PlainType(a.typ)
	}
	// The row vouches for whatever a receiver such as a sync.Map holds.
	vouched := i == 0 && hasPointerReceiver(fn) && model.Sealed(pointee(arg.Type()))
	if !inert && !vouched || a != nil && (!model.Sealed(a.typ) || a.outside != nil && !a.outside.writable) {
		f.refuse("%s may reach verified nodes through an argument, by a pointer or a method such as String; "+
			"pass plain values, or call it in a function with a contract and //@trusted", f.funcText(fn))
	}
	for _, assumption := range given {
		f.rely(assumption)
	}
	if desc.Writes.Has(i) {
		f.disturbBuffer(arg)
	}
	switch {
	case a == nil:
		if desc.Writes.Has(i) {
			f.writeThrough(arg)
		}
	case a.tracked() && outlives(v, i, desc) && (i > 0 || !desc.Result.Is(library.Receiver)):
		f.refuse("%s may keep or return a pointer into %s, through which it could change unseen; work on a value that is held by pointer",
			f.funcText(fn), f.target(arg))
	case desc.Writes.Has(i):
		f.write(a, f.unknown(f.target(arg), a.typ))
	default:
		f.read(a, f.target(arg))
	}
}

// tracked reports whether a is an address whose contents the model knows.
func (a *address) tracked() bool { return a != nil && a.outside == nil }

// disturbBuffer records that writing a value of the library may write a slice that it shares with the program.
func (f *frame) disturbBuffer(arg ssa.Value) {
	if boxed, ok := arg.(*ssa.MakeInterface); ok {
		arg = boxed.X
	}
	elem := library.Buffer(pointee(arg.Type()))
	if elem != nil {
		f.emit(fl.Disturb{Site: f.site(f.text(arg)), Fields: []fl.Field{model.ClassOf(elem).Elements()}})
	}
}

// writeThrough records that the library writes to a slice, or through a pointer
// that the model cannot follow. Only unverified code can aim such a pointer at a node.
func (f *frame) writeThrough(arg ssa.Value) {
	if boxed, ok := arg.(*ssa.MakeInterface); ok {
		arg = boxed.X
	}
	switch {
	case f.value(arg).items != nil: // nothing else can see the variadic arguments
	case isSlice(arg.Type()):
		w, elem := f.window(arg), f.sliceElem(arg)
		f.keepNodesOut(elem)
		f.overwrite(f.text(arg), w, elem, f.unknownRun(f.text(arg), w.Cap, elem)) // it may append
	case isPointer(arg.Type()):
		f.rely("a " + f.typeText(arg.Type()) + " from elsewhere does not point into a verified node")
	}
}

// outlives reports whether a pointer that is argument i of a call can be used after it.
func outlives(call *ssa.Call, i int, desc library.Func) bool {
	return desc.Keeps.Has(i) || desc.Aliases.Has(i) && pointerUsed(call)
}

// pointerUsed reports whether v, or one of its parts if it is a tuple, is a pointer that is used.
func pointerUsed(v ssa.Value) bool {
	return slices.ContainsFunc(uses(v), func(use ssa.Instruction) bool {
		part, ok := use.(*ssa.Extract)
		if ok {
			return pointerUsed(part)
		}
		return isPointer(v.Type())
	})
}

// lent reports whether the library gives the variable v a second name, as in
// return z.Add(x, y). Its contents can then change at any time.
func lent(v *ssa.Alloc) bool {
	return slices.ContainsFunc(uses(v), func(use ssa.Instruction) bool {
		call, isCall := use.(*ssa.Call)
		desc, ok := described(use)
		return isCall && ok && passes(call, v, func(i int) bool { return outlives(call, i, desc) })
	})
}

// onlyBorrowed reports whether v is only an argument of library functions that do not keep it.
func onlyBorrowed(v ssa.Value) bool {
	return !slices.ContainsFunc(uses(v), func(use ssa.Instruction) bool {
		call, isCall := use.(*ssa.Call)
		desc, ok := described(use)
		return !isCall || !ok || passes(call, v, (desc.Keeps|desc.Aliases).Has)
	})
}

// passes reports whether v is an argument of a call at an index that satisfies at.
func passes(call *ssa.Call, v ssa.Value, at func(int) bool) bool {
	for i, arg := range call.Call.Args {
		if arg == v && at(i) {
			return true
		}
	}
	return false
}
