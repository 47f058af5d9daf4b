package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

func (f *frame) call(v *ssa.Call) value {
	if m, ok := f.Code.Marker(v); ok {
		return f.marker(v, m)
	}
	if s := iterates(v); s != nil {
		f.checkIteration(v, s)
	}
	if f.Code.Deferred(v) {
		f.postpone(v)
		return value{}
	}
	return f.callNow(v)
}

func (f *frame) callNow(v *ssa.Call) value {
	if builtin, ok := v.Call.Value.(*ssa.Builtin); ok {
		return f.keepOrder(v, builtin.Name(), func() value { return f.builtin(v, builtin.Name()) })
	}
	if c := f.knownCallee(&v.Call); c != nil {
		return f.keepOrder(v, f.text(v.Call.Value), func() value { return f.callClosure(v, c) })
	}
	fn := declaredCallee(&v.Call)
	if fn == nil {
		return f.invoke(v, func() value { return f.unknownCall(v) })
	}
	return f.keepOrder(v, f.funcText(fn), func() value { return f.dispatch(v, fn) })
}

func (f *frame) dispatch(v *ssa.Call, fn *types.Func) value {
	f.checkInstance(v, fn)
	switch callee := f.Callee(fn); {
	case fn.Pkg() != nil && f.Refusals[fn.Pkg().Path()] != "":
		f.refuse("%s has no contract, because %s", f.funcText(fn), f.Refusals[fn.Pkg().Path()])
	case callee.Broken:
		f.refuse("not checked, because the contract of %s has an error", f.funcText(fn))
	case callee.Accessor && !f.probing:
		f.procedure(v, fn)
		return f.inline(v, fn)
	case callee.Contract && (!f.probing || !f.hasBody(fn)):
		return f.procedure(v, fn)
	case callee.Helper != nil:
		return f.splice(v, fn, callee.Helper)
	case f.hasBody(fn):
		return f.inline(v, fn)
	}
	return f.library(v, fn)
}

func (p *Package) hasBody(fn *types.Func) bool {
	return p.Code.Decl(fn) != nil && p.Code.Decl(fn).Body != nil
}

// declaredCallee returns the function or method that a call names, or nil.
func declaredCallee(call *ssa.CallCommon) *types.Func {
	callee, ok := call.Value.(*ssa.Function)
	if !ok {
		return nil
	}
	fn, ok := callee.Object().(*types.Func)
	if !ok || receiverOf(fn.Signature()) != receiverOf(callee.Signature) {
		return nil
	}
	return fn.Origin()
}

// A receiver tells a method from the wrappers that go/ssa names after it. That of a method
// value or expression has none, and one that first follows a pointer or a field has another.
type receiver struct {
	present  bool
	pointer  bool
	declared *types.TypeName
}

func receiverOf(sig *types.Signature) receiver {
	if sig.Recv() == nil {
		return receiver{}
	}
	t := sig.Recv().Type()
	r := receiver{present: true, pointer: isPointer(t)}
	if named, ok := types.Unalias(pointee(t)).(*types.Named); ok {
		r.declared = named.Obj()
	}
	return r
}

// funcText returns the user's words for a function.
func (f *frame) funcText(fn *types.Func) string {
	if fn.Pkg() == f.obj.Pkg() {
		return model.ProcName(fn).Local
	}
	return fn.Pkg().Name() + "." + model.ProcName(fn).Local
}

// arguments returns the scalars that fn gets.
func (f *frame) arguments(v *ssa.Call, fn *types.Func) []fl.Expr {
	var args []fl.Expr
	for i, p := range parameters(fn) {
		args = append(args, f.carry(f.leaves(v.Call.Args[i]), v.Call.Args[i].Type(), p.Type())...)
	}
	return append(args, f.tagArguments(v, fn)...)
}

// receivers returns the variables that take the results of fn, and a function
// that makes the value of the call from them.
func (f *frame) receivers(v *ssa.Call, fn *types.Func) ([]fl.Var, func() value) {
	var each [][]fl.Var
	declared := slices.Collect(fn.Signature().Results().Variables())
	for i, r := range declared {
		t := r.Type()
		if actual := v.Call.Signature().Results().At(i).Type(); model.IsTypeParam(t) && is(actual, types.IsInteger|types.IsString) {
			t = actual
		}
		each = append(each, f.tempsFor(f.text(v), t))
	}
	return slices.Concat(each...), func() value {
		i := -1
		return f.results(v, func(t types.Type) []fl.Expr {
			i++
			return f.carry(exprs(each[i]), declared[i].Type(), t)
		})
	}
}

// procedure translates a call of a function that has a contract.
func (f *frame) procedure(v *ssa.Call, fn *types.Func) value {
	f.probeMethods(v, fn)
	vars, result := f.receivers(v, fn)
	f.recordedCall(v, fn, vars)
	return result()
}
