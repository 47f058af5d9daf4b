package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// checkInstance refuses a call whose type arguments let pointers alias in a
// way that the translation of the generic callee does not know of.
func (f *frame) checkInstance(v *ssa.Call, fn *types.Func) {
	for _, arg := range v.Call.StaticCallee().TypeArgs() {
		if isArray(arg) {
			f.checkArrayArgument(fn)
		}
		if f.ImportsFollow && fn.Pkg() != f.obj.Pkg() && f.Callee(fn).Contract {
			f.checkStructArgument(v, fn, f.actual(arg))
		}
	}
}

// checkArrayArgument refuses a callee in which a *T might point to an array. Generic code
// takes what a *T points to for one element, and other code spreads an array over many.
func (f *frame) checkArrayArgument(fn *types.Func) {
	for _, ptr := range pointersFrom(fn.Signature(), model.Parts) {
		if model.IsTypeParam(pointee(ptr)) {
			f.refuse("%s is not supported with an array as a type argument, because it has a %s", f.funcText(fn), f.typeText(ptr))
		}
	}
}

// checkStructArgument refuses an imported callee that may get a pointer to a member of its type
// argument. Its proof knew no such member, and so took a store through the pointer to leave
// every value of the type parameter alone.
func (f *frame) checkStructArgument(v *ssa.Call, fn *types.Func, arg types.Type) {
	if model.Struct(arg) == nil {
		return
	}
	for _, ptr := range pointersFrom(v.Call.StaticCallee().Signature, f.instanceParts) {
		elem := f.Model.Referent(ptr)
		if elem != nil && hasMember(arg, model.ClassOf(elem)) {
			f.refuse("%s is not supported with the type argument %s, because a %s that it gets may point into one",
				f.funcText(fn), f.typeText(arg), f.typeText(ptr))
		}
	}
}

// hasMember reports whether t is a struct with a field of a class, at any depth.
func hasMember(t types.Type, class fl.Class) bool {
	s := model.Struct(t)
	return s != nil && slices.ContainsFunc(slices.Collect(s.Fields()), func(field *types.Var) bool {
		return model.MayShare(model.ClassOf(field.Type()), class) || hasMember(field.Type(), class)
	})
}

// instanceParts is [model.Parts] with type arguments filled in, which can make very many.
func (f *frame) instanceParts(t types.Type) []types.Type {
	f.size++
	if f.size > maxSize {
		f.refuse("the types of this call are too large")
	}
	return model.Parts(t.Underlying())
}

// pointersFrom returns the pointer types that the operands and results of a function lead to.
func pointersFrom(sig *types.Signature, parts func(types.Type) []types.Type) []types.Type {
	work := slices.Concat(model.Parts(sig.Params()), model.Parts(sig.Results()))
	if sig.Recv() != nil {
		work = append(work, sig.Recv().Type())
	}
	var pointers []types.Type
	var seen typeutil.Map
	for ; len(work) > 0; work = work[1:] {
		t := work[0]
		if seen.Set(t, true) != nil {
			continue
		}
		if isPointer(t) {
			pointers = append(pointers, t)
		}
		work = append(work, parts(t)...)
	}
	return pointers
}
