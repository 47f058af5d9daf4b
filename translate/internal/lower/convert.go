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

// widen translates the conversion of one interface to another.
func (f *frame) widen(x ssa.Value) value {
	val := f.value(x)
	val.given, val.inert = f.inert(x)
	return val
}

// box translates the conversion of x to an interface.
func (f *frame) box(v, x ssa.Value) value {
	if model.IsTypeParam(x.Type()) {
		val := f.opaque(v) // x may be a nil interface
		val.given, val.inert = f.inert(x)
		return val
	}
	if val := f.value(x); val.addr != nil && model.Sealed(val.addr.typ) && onlyBorrowed(v) {
		return val // as in fmt.Fprint(&builder, …)
	}
	f.escape(f.leaves(x))
	val := value{leaves: f.nonZero(f.text(v))}
	val.given, val.inert = f.inert(x)
	return val
}

func (f *frame) typeAssert(v *ssa.TypeAssert) value {
	if !v.CommaOk {
		f.refuse("a type assertion with one result is not supported, because it can panic; write v, ok := %s.(%s)",
			f.text(v.X), f.typeText(v.AssertedType))
	}
	result := f.opaque(v)
	ok := result.tuple[1].leaves[0]
	f.know(binary(fl.Implies, ok, notZero(f.scalar(v.X))))
	f.zeroUnless(ok, result.tuple[0])
	return result
}

// zeroUnless states that v is the zero value if ok is false.
func (f *frame) zeroUnless(ok fl.Expr, v value) {
	for _, leaf := range v.leaves {
		f.know(binary(fl.Or, ok, isZero(leaf)))
	}
}
