package lower

import (
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

func (f *frame) compare(v *ssa.BinOp, op fl.BinaryOp) fl.Expr {
	t := v.X.Type()
	if op != fl.Eq && op != fl.Ne {
		if !f.ordered(t) {
			return f.opaque(v).leaves[0]
		}
		return binary(op, f.scalar(v.X), f.scalar(v.Y))
	}
	if isNil(v.X) || isNil(v.Y) {
		if f.value(v.X).through != nil || f.value(v.Y).through != nil {
			return binary(op, f.function(v.X), f.function(v.Y))
		}
		if f.value(v.X).static() || f.value(v.Y).static() {
			return fl.BoolLit{Value: op == fl.Ne}
		}
		return binary(op, f.scalar(v.X), f.scalar(v.Y))
	}
	_, xKnown := f.constantGlobal(v.X)
	_, yKnown := f.constantGlobal(v.Y)
	if xKnown || yKnown || f.holdsReflexive(v.X) || f.holdsReflexive(v.Y) { // an error from errors.New is equal only to itself
		return binary(op, f.scalar(v.X), f.scalar(v.Y))
	}
	if isInterface(t) && (f.globalError(v.X) || f.globalError(v.Y)) {
		return f.opaque(v).leaves[0]
	}
	xs, ys := f.leaves(v.X), f.leaves(v.Y)
	var equal []fl.Expr
	for i, leaf := range f.Model.Leaves(t) {
		switch {
		case strings.Contains(leaf.Path, "_#"): // Go skips blank fields
		case f.isBox(leaf.Type):
			equal = append(equal, f.sameBox(v, xs[i], ys[i], equal))
		case !f.exact(leaf.Type):
			equal = append(equal, f.unknown(f.text(v), types.Typ[types.Bool])...)
		case isArray(leaf.Type):
			array := leaf.Type.Underlying().(*types.Array)
			equal = append(equal, binary(fl.Eq, f.Model.Items(array, xs[i]), f.Model.Items(array, ys[i])))
		case len(xs) == 1:
			return binary(op, xs[0], model.Coerce(ys[0], xs[0].Type()))
		default:
			equal = append(equal, binary(fl.Eq, xs[i], ys[i]))
		}
	}
	if op == fl.Ne {
		return not(conjoin(equal))
	}
	return conjoin(equal)
}

func isNil(v ssa.Value) bool {
	c, ok := v.(*ssa.Const)
	return ok && c.IsNil()
}

// ordered reports whether the codes of type t are in the order of its values.
func (f *frame) ordered(t types.Type) bool {
	if !model.IsTypeParam(t) {
		return is(t, types.IsInteger|types.IsString)
	}
	if f.args == anyInstance {
		f.rely("no value of type " + f.typeText(t) + " is NaN")
	}
	return f.args != looseInstance
}

// exact reports whether Go's == on the scalar type t is that of its codes. It
// refuses a comparison that can panic.
func (f *frame) exact(t types.Type) bool {
	if model.IsTypeParam(t) && (f.args != looseInstance || always(t, types.IsConstType)) {
		if f.args == anyInstance && !always(t, types.IsConstType) {
			f.rely("== does not panic on values of type " + f.typeText(t))
		}
		return f.ordered(t)
	}
	if isArray(t) && !holdsInterface(t, f.args == looseInstance) {
		elem := t.Underlying().(*types.Array).Elem()
		return !slices.ContainsFunc(f.Model.Leaves(elem), func(leaf model.Leaf) bool { return !f.exact(leaf.Type) })
	}
	if holdsInterface(t, true) {
		f.refuse("comparing values of type %s is not supported, because it can panic; compare with nil, or use a concrete type", f.typeText(t))
	}
	return f.identical(t)
}

// identical reports whether two values of type t are == exactly if they are the same.
func (f *frame) identical(t types.Type) bool {
	switch u := t.Underlying().(type) {
	case *types.Pointer:
		return f.Model.CanDeref(t) && !model.MayBeEmpty(u.Elem())
	case *types.Array:
		return f.identical(u.Elem())
	case *types.Struct:
		return model.Struct(t) != nil && !slices.ContainsFunc(f.Model.Leaves(t), func(leaf model.Leaf) bool { return !f.identical(leaf.Type) })
	case *types.Chan:
		return true
	}
	return is(t, types.IsBoolean|types.IsInteger|types.IsString)
}

// holdsInterface reports whether comparing or hashing a t can panic. Params says whether that of a type parameter can.
func holdsInterface(t types.Type, params bool) bool {
	model.MustFit(t)
	switch t := t.Underlying().(type) {
	case *types.Array:
		return holdsInterface(t.Elem(), params)
	case *types.Struct:
		return slices.ContainsFunc(slices.Collect(t.Fields()), func(v *types.Var) bool { return holdsInterface(v.Type(), params) })
	}
	return isInterface(t) || params && model.IsTypeParam(t)
}

// globalError reports whether v is a package-level error, which is assumed to be comparable.
func (f *frame) globalError(v ssa.Value) bool {
	load, ok := v.(*ssa.UnOp)
	if !ok || !types.Identical(v.Type(), errorType) {
		return false
	}
	global, ok := load.X.(*ssa.Global)
	if ok {
		f.rely("comparing an error with " + global.Name() + " does not panic")
	}
	return ok
}

// extreme translates the builtins min and max.
func (f *frame) extreme(v *ssa.Call, op fl.BinaryOp) value {
	if !f.ordered(v.Type()) {
		return f.opaque(v)
	}
	e := f.scalar(v.Call.Args[0])
	for _, arg := range v.Call.Args[1:] {
		e = binary(op, e, f.scalar(arg))
	}
	return scalar(e)
}

// threeWay translates cmp.Compare and its like, or cmp.Less.
func (f *frame) threeWay(v *ssa.Call) value {
	args := v.Call.Args
	if !f.ordered(args[0].Type()) {
		return f.opaque(v)
	}
	x, y := f.scalar(args[0]), f.scalar(args[1])
	if is(v.Type(), types.IsBoolean) {
		return scalar(binary(fl.Lt, x, y))
	}
	sign := fl.Cond{If: binary(fl.Lt, x, y), Then: fl.Num(-1), Else: fl.Cond{If: binary(fl.Gt, x, y), Then: fl.Num(1), Else: fl.Num(0)}}
	return value{leaves: f.snapshot(f.text(v), []fl.Expr{sign})}
}
