package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// changeType translates a conversion that keeps the representation.
func (f *frame) changeType(v *ssa.ChangeType) value {
	from, to := v.X.Type(), v.Type()
	switch {
	case model.IsTypeParam(from) && isInterface(to):
		return f.box(v, v.X)
	case isSlice(from) && isSlice(to), isMap(from) && isMap(to):
	case model.IsTypeParam(from) || model.IsTypeParam(to):
		return f.convert(v, v.X)
	case isPointer(from) && !types.Identical(pointee(from), pointee(to)):
		f.refuse("converting %s to %s is not supported: it gives one value two types", f.typeText(from), f.typeText(to))
	case !slices.EqualFunc(f.Model.Leaves(from), f.Model.Leaves(to), func(a, b model.Leaf) bool { return a.Sort == b.Sort }):
		f.refuseConversion(from, to)
	}
	return f.value(v.X)
}

// convert translates a conversion of x that changes the representation.
func (f *frame) convert(v, x ssa.Value) value {
	from, to := x.Type(), v.Type()
	if is(from, types.IsInteger) && is(to, types.IsInteger) {
		lo, hi := f.Model.Sort(from).Domain.Bounds()
		if least, most := f.Model.Sort(to).Domain.Bounds(); lo != nil && least.Cmp(lo) <= 0 && hi.Cmp(most) <= 0 {
			return f.value(x)
		}
		return scalar(fl.Convert{X: f.scalar(x), To: f.Model.Sort(to)})
	}
	if _, ok := x.(*ssa.Const); ok && is(from, types.IsUntyped) && is(from, types.IsInteger) && always(to, types.IsInteger) {
		return f.value(x) // the compiler has checked that it fits
	}
	fromSlice, toSlice := isSlice(from), isSlice(to)
	switch {
	case fromSlice && toSlice:
		return f.value(x)
	case toSlice && is(from, types.IsString):
		return f.fromString(v, x)
	}
	// What is left to numbers and strings cannot panic, and gives an unknown value.
	if !always(from, types.IsConstType) && !fromSlice || !always(to, types.IsConstType) && !toSlice {
		f.refuseConversion(from, to)
	}
	return f.opaque(v)
}

func (f *frame) refuseConversion(from, to types.Type) {
	f.refuse("converting %s to %s is not supported", f.typeText(from), f.typeText(to))
}

// zeroUnless states that v is the zero value if ok is false.
func (f *frame) zeroUnless(ok fl.Expr, v value) {
	for _, leaf := range v.leaves {
		f.know(binary(fl.Or, ok, isZero(leaf)))
	}
}
