package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// widen translates the conversion of one interface to another.
func (f *frame) widen(x ssa.Value) value {
	val := f.value(x)
	val.given, val.inert = f.inert(x)
	return val
}

// box translates the conversion of x to an interface.
func (f *frame) box(v, x ssa.Value) value {
	if val := f.value(x); val.addr != nil && model.Sealed(val.addr.typ) && onlyBorrowed(v) {
		return val // as in fmt.Fprint(&builder, …)
	}
	f.checkBoxed(x.Type())
	leaves := f.leaves(x)
	f.escape(leaves)

	box := f.dynamic(x.Type()).Box(f.Model.Encode(x.Type(), leaves))
	val := value{leaves: f.snapshot(f.text(v), []fl.Expr{box})}
	val.given, val.inert = f.inert(x)
	val.tainted = !val.inert
	if !model.IsTypeParam(x.Type()) {
		val.held = &held{typ: x.Type(), leaves: leaves}
	}
	return val
}

// A held is what an interface is known to hold.
type held struct {
	typ     types.Type
	leaves  []fl.Expr
	library string // or else the name of a type that the library keeps to itself
}

func (f *frame) typeAssert(v *ssa.TypeAssert) value {
	f.checkBoxed(v.AssertedType)
	x := f.scalar(v.X)
	d := f.dynamic(v.AssertedType)
	holds := notZero(x)
	if !d.Covers(v.X.Type()) {
		holds = d.In(x)
		for _, fact := range d.Implementations(x) {
			f.know(fact)
		}
	}
	ok := f.snapshot("ok", []fl.Expr{holds})[0]
	if !v.CommaOk {
		f.check(ok, fl.CatPanic, "%s may not hold a value of type %s", f.text(v.X), f.typeText(v.AssertedType))
	}

	name := f.text(v.X) + ".(" + f.typeText(v.AssertedType) + ")"
	result := value{leaves: f.decode(name, v.AssertedType, d.Unbox(x, ok))}
	f.knowTypeSet(result, v.AssertedType)
	if v.CommaOk {
		return value{tuple: []value{result, scalar(ok)}}
	}
	return result
}

// isBox reports whether the values of type t are interfaces here.
func (f *frame) isBox(t types.Type) bool { return isInterface(f.actual(t)) }

// holdsReflexive reports whether the interface v is known to hold a value that equals itself.
func (f *frame) holdsReflexive(v ssa.Value) bool {
	content := f.value(v).held
	return content != nil && content.typ != nil && model.Reflexive(content.typ)
}

// sameBox returns Go's x == y for the interfaces in the operands of v. It checks that this
// does not panic if it is reached, as it does on two values of one type that has no ==.
func (f *frame) sameBox(v *ssa.BinOp, x, y fl.Expr, reached []fl.Expr) fl.Expr {
	safe := binary(fl.Ne, model.TypeOf(x), model.TypeOf(y))
	safe = binary(fl.Or, safe, binary(fl.Or, f.Model.Hashable(x), f.Model.Hashable(y)))
	if len(reached) > 0 {
		safe = binary(fl.Implies, conjoin(reached), safe)
	}
	f.check(safe, fl.CatPanic, "%s panics unless comparable(%s), which may not hold", f.text(v), f.text(v.X))
	return binary(fl.And, binary(fl.Eq, x, y), f.Model.Comparable(x))
}

// checkKey checks that hashing the interfaces in a key does not panic. Those of a key
// that the map has were hashed before.
func (f *frame) checkKey(m, key ssa.Value, t *types.Map) {
	var hashable []fl.Expr
	for i, leaf := range f.Model.Leaves(t.Key()) {
		if f.isBox(leaf.Type) && !f.holdsReflexive(key) {
			hashable = append(hashable, f.Model.Hashable(f.leaves(key)[i]))
		}
	}
	if len(hashable) == 0 {
		return
	}
	f.rely(noNaNKey)
	_, present := f.entry(t, f.scalar(m), f.code(key))
	f.check(binary(fl.Or, conjoin(hashable), present), fl.CatPanic,
		"hashing a key of %s panics unless comparable(%s), which may not hold", f.text(m), f.text(key))
}

const noNaNKey = "no interface that is a map's key holds NaN"

// knowKey states that the interfaces in a key that a map holds are comparable.
func (f *frame) knowKey(t *types.Map, code fl.Expr) {
	leaves := f.Model.Decode(t.Key(), code)
	for i, leaf := range f.Model.Leaves(t.Key()) {
		if f.isBox(leaf.Type) {
			f.rely(noNaNKey)
			f.know(f.Model.Comparable(leaves[i]))
		}
	}
}
