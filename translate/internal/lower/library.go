package lower

import (
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/library"
)

// library translates a call of a function that has neither contract nor body.
func (f *frame) library(v *ssa.Call, fn *types.Func) value {
	desc, ok := library.Lookup(fn)
	if !ok {
		cure := "call it in a function with a contract and //@trusted"
		if !isStandard(fn.Pkg(), f.obj.Pkg()) {
			cure = "give it one if it is yours, or " + cure
		}
		f.refuse("%s has no contract and may reach verified nodes; %s", f.funcText(fn), cure)
	}
	return f.describedCall(v, fn, desc)
}

// isStandard guesses, for the sake of a message, whether a package that own imports is in
// the standard library. The path of any other begins with a host, or as own's does.
func isStandard(pkg, own *types.Package) bool {
	if pkg == nil {
		return true
	}
	root, _, _ := strings.Cut(pkg.Path(), "/")
	return !strings.Contains(root, ".") && !strings.HasPrefix(own.Path()+"/", root+"/")
}

// describedCall translates a call as desc says.
func (f *frame) describedCall(v *ssa.Call, fn *types.Func, desc library.Func) value {
	if !slices.Contains([]library.Kind{library.Contents, library.CallsBack, library.Compares, library.HasPrefix, library.HasSuffix}, desc.Kind) {
		f.await(f.funcText(fn) + " ends") // it may wait, or call a method such as String
	}
	switch desc.Kind {
	case library.Contents:
		return f.onContents(v, desc.Effect)
	case library.CallsBack:
		return f.withCallback(v, desc.Effect)
	case library.Decodes:
		return f.unmarshal(v, fn)
	case library.Unchecked:
		f.refuse("%s is not supported, because it can panic", f.funcText(fn))
	case library.Compares:
		return f.threeWay(v)
	case library.HasPrefix:
		return f.hasAffix(v, fl.TextHasPrefix)
	case library.HasSuffix:
		return f.hasAffix(v, fl.TextHasSuffix)
	case library.Locks:
		f.lock(v.Call.Args[0])
		return f.opaque(v)
	case library.Panics:
		f.panics()
		return value{}
	}
	for i := range v.Call.Args {
		f.pass(v, i, fn, desc)
	}
	for _, need := range desc.Needs {
		f.checkNeed(v, need)
	}
	if hasPointerReceiver(fn) && !desc.NilSafe {
		f.checkReceiver(v.Call.Args[0])
	}
	if desc.Assumed {
		f.rely(f.funcText(fn) + " does not panic or reach verified nodes")
	}
	if desc.Kind == library.Exits {
		f.stop(f.site(""))
	}
	return f.libraryResult(v, desc)
}

// described returns the description of the library function that instr calls, if it calls one.
func described(instr ssa.Instruction) (library.Func, bool) {
	call, ok := instr.(ssa.CallInstruction)
	if !ok {
		return library.Func{}, false
	}
	fn := declaredCallee(call.Common())
	if fn == nil {
		return library.Func{}, false
	}
	return library.Lookup(fn)
}

func hasPointerReceiver(fn *types.Func) bool {
	recv := fn.Signature().Recv()
	return recv != nil && isPointer(recv.Type())
}

func (f *frame) checkNeed(v *ssa.Call, need library.Need) {
	arg := v.Call.Args[need.Arg]
	n := f.scalar(arg)
	cond, fault := binary(fl.Ge, n, fl.Num(need.Min)), "may be out of range"
	switch {
	case need.Max != library.Unbounded:
		cond = between(fl.Num(need.Min), n, fl.Le, fl.Num(need.Max))
	case need.Min == 0:
		fault = "may be negative"
	case need.Min == 1:
		fault = "may not be positive"
	}
	f.check(cond, fl.CatPanic, "%s %s in %s", f.text(arg), fault, f.text(v))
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

// libraryResult returns the value of a call, with all that is known of it.
func (f *frame) libraryResult(v *ssa.Call, desc library.Func) value {
	args := v.Call.Args
	var result value
	switch {
	case desc.Result.Is(library.Receiver) && f.value(args[0]).addr.tracked():
		return f.value(args[0])
	case desc.Result.Is(library.Free):
		result = f.choose(v)
	case desc.Result.Is(library.NotNil | library.Receiver):
		result.leaves = f.nonZero(f.text(v))
	default:
		result = f.opaque(v)
	}
	if desc.Result.Is(library.NewError) {
		f.know(binary(fl.Ge, result.last(), fl.Num(0))) // see model.ErrorCode
	}
	if desc.Result.Is(library.NotNegative) {
		f.know(binary(fl.Ge, result.leaves[0], fl.Num(0)))
	}
	if desc.Result.Is(library.BelowLast) {
		f.know(binary(fl.Lt, result.leaves[0], f.scalar(args[len(args)-1])))
	}
	if desc.Holds != "" {
		result.held = &held{library: desc.Holds}
	}
	result.inert = desc.Result.Is(library.Plain)
	for i := range result.tuple {
		result.tuple[i].inert = result.inert
	}
	return result
}

// choose returns unknown results for a call, of which a search may choose the last.
func (f *frame) choose(v *ssa.Call) value {
	left := v.Call.Signature().Results().Len()
	return f.results(v, func(t types.Type) []fl.Expr {
		left--
		result := f.temp(f.text(v), f.Model.Sort(t))
		f.emit(fl.Havoc{Var: result, Free: left == 0, Text: f.funcText(declaredCallee(&v.Call)) + " returns %s"})
		return []fl.Expr{result}
	})
}

// lock translates a use of a mutex, which does nothing in sequential code.
func (f *frame) lock(mutex ssa.Value) {
	f.rely("a mutex is unlocked only while it is locked")
	f.checkReceiver(mutex)
}
