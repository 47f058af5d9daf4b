package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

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
		if f.ImportsFollow && f.Callee(fn) != (Callee{}) { // the calls of an inlined helper are checked in it
			f.checkStructArgument(v, fn, f.actual(arg))
		}
	}
}

// checkArrayArgument refuses a callee in which a *T might point to an array.
func (f *frame) checkArrayArgument(fn *types.Func) {
	ptr := model.GenericPointer(operands(fn.Signature()))
	if ptr != nil {
		f.refuse("%s is not supported with an array as a type argument, because it has a %s", f.funcText(fn), f.typeText(ptr))
	}
}

// checkBoxed is for a type that generic code puts into an interface or takes out of one. A *T
// can pass that way with no signature to show it to [frame.checkArrayArgument].
func (f *frame) checkBoxed(t types.Type) {
	params := model.TypeParams(f.obj.Signature())
	if len(params) == 0 {
		return
	}
	ptr := model.GenericPointer([]types.Type{t})
	if ptr == nil {
		return
	}
	for _, p := range params {
		switch actual := f.actual(p); {
		case isArray(actual):
			f.refuse("a %s in an interface is not supported with an array as a type argument", f.typeText(ptr))
		case model.IsTypeParam(actual):
			f.rely("no " + f.typeText(ptr) + " that is held in an interface points to an array")
		}
	}
}

// checkStructArgument refuses a callee that may get a pointer to a member of its type argument,
// and may pass both on to an imported contract. That one's proof knew no such member, and so
// took a store through the pointer to leave every value of the type parameter alone.
func (f *frame) checkStructArgument(v *ssa.Call, fn *types.Func, arg types.Type) {
	if model.Struct(arg) == nil {
		return
	}
	for _, ptr := range model.PointersFrom(operands(v.Call.StaticCallee().Signature), f.instanceParts) {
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

// operands returns the types of the receiver, the parameters and the results of a function.
func operands(sig *types.Signature) []types.Type {
	all := model.Parts(sig)
	if sig.Recv() != nil {
		all = append(all, sig.Recv().Type())
	}
	return all
}
