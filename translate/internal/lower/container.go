package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// container translates the instructions on slices, strings, arrays and maps.
// Their elements are unknown, but their panics are checked.
func (f *frame) container(v ssa.Value) value {
	switch v := v.(type) {
	case *ssa.IndexAddr:
		return f.indexAddr(v)
	case *ssa.Index:
		f.checkIndex(v.X, v.Index)
		return f.opaque(v)
	case *ssa.Slice:
		return f.slice(v)
	case *ssa.MakeSlice:
		return f.makeSlice(v)
	case *ssa.MakeMap:
		return value{leaves: f.nonZero(f.text(v))}
	case *ssa.Lookup:
		f.checkKey(v.X)
		result := f.opaque(v)
		if v.CommaOk {
			f.zeroUnless(result.tuple[1].leaves[0], result.tuple[0])
		}
		return result
	}
	f.refuse("%s is not supported", f.text(v))
	return value{}
}

func (f *frame) makeSlice(v *ssa.MakeSlice) value {
	size, room := f.integer(v.Len), f.integer(v.Cap)
	fits := between(fl.Num(0), size, fl.Le, room)
	if _, most := f.Model.Sort(types.Typ[types.Int]).Domain.Bounds(); !types.Identical(v.Cap.Type(), types.Typ[types.Int]) {
		fits = binary(fl.And, fits, binary(fl.Le, room, fl.IntLit{Value: most}))
	}
	f.check(fits, fl.CatPanic, "the length may be out of range in %s", f.text(v))
	f.rely(makeFits)
	return f.sized(v, size)
}

// integer returns an index or a length.
func (f *frame) integer(v ssa.Value) fl.Expr {
	if !is(v.Type(), types.IsInteger) {
		f.refuse("an index or length of type %s is not supported", f.typeText(v.Type()))
	}
	return f.scalar(v)
}

// length returns len(x).
func (f *frame) length(x ssa.Value) fl.Expr {
	name, sort := "len("+f.text(x)+")", f.Model.Sort(types.Typ[types.Int])
	switch t := x.Type().Underlying().(type) {
	case *types.Array:
		return fl.Num(t.Len())
	case *types.Slice:
		return f.sliceLength(name, f.scalar(x))
	}
	n := f.temp(name, sort)
	f.emit(fl.Havoc{Var: n})
	f.know(binary(fl.Ge, n, fl.Num(0)))
	if is(x.Type(), types.IsString) {
		f.know(binary(fl.Eq, isZero(n), isZero(f.scalar(x))))
	}
	return n
}

// sliceLength returns the length of a slice.
func (f *frame) sliceLength(name string, code fl.Expr) fl.Expr {
	return f.snapshot(name, []fl.Expr{f.Model.Length(code)})[0]
}

// sized returns a slice of the given length that is not nil.
func (f *frame) sized(v ssa.Value, size fl.Expr) value {
	code := f.nonZero(f.text(v))
	f.know(binary(fl.Eq, f.sliceLength("len("+f.text(v)+")", code[0]), size))
	return value{leaves: code}
}

func (f *frame) checkIndex(x, index ssa.Value) {
	f.check(between(fl.Num(0), f.integer(index), fl.Lt, f.length(x)), fl.CatPanic,
		"the index may be out of range in %s[%s]", f.text(x), f.text(index))
}

// literal returns the array that go/ssa makes for a slice literal or a
// variadic call, if x is one.
func (f *frame) literal(x ssa.Value) *address {
	if _, ok := x.(*ssa.Alloc); ok && f.value(x).addr != nil && f.value(x).addr.outside != nil {
		return f.value(x).addr
	}
	return nil
}

func (f *frame) indexAddr(v *ssa.IndexAddr) value {
	if array := f.literal(v.X); array != nil {
		return value{addr: &address{typ: pointee(v.Type()), outside: array.outside}}
	}
	if _, ok := v.X.Type().Underlying().(*types.Slice); !ok {
		f.refuse("indexing %s is not supported: the elements of an array are not modelled", f.target(v.X))
	}
	f.checkIndex(v.X, v.Index)
	return value{addr: &address{typ: pointee(v.Type()), outside: f.elements(v.X)}}
}

// elements describes the memory behind a slice. One from elsewhere may hold
// nodes, unless their type rules that out. Even then it may be cut from an
// array in a node, but only by code that is not verified.
func (f *frame) elements(slice ssa.Value) *outside {
	if f.private(slice, nil) {
		return &outside{writable: true}
	}
	t, ok := slice.Type().Underlying().(*types.Slice)
	if !ok || mayHoldNode(t.Elem()) && !always(t.Elem(), types.IsConstType) {
		return &outside{}
	}
	return &outside{writable: true, proviso: f.text(slice) + " is not a slice of an array in a verified node"}
}

func (f *frame) slice(v *ssa.Slice) value {
	array := f.literal(v.X)
	_, ofSlice := v.X.Type().Underlying().(*types.Slice)
	var lo, hi fl.Expr = fl.Num(0), nil
	switch {
	case array != nil:
		hi = fl.Num(array.typ.Underlying().(*types.Array).Len())
	case v.Max == nil && (ofSlice || is(v.X.Type(), types.IsString)):
		hi = f.length(v.X) // the capacity is not known, and may be no more
	default:
		f.refuse("%s is not supported: only a slice or a string can be sliced, with two indexes", f.text(v))
	}
	limit := hi
	if v.Low != nil {
		lo = f.integer(v.Low)
	}
	if v.High != nil {
		hi = f.integer(v.High)
	}
	if v.Low != nil || v.High != nil {
		f.check(binary(fl.And, between(fl.Num(0), lo, fl.Le, hi), binary(fl.Le, hi, limit)), fl.CatPanic,
			"the bounds may be out of range in %s", f.text(v))
	}
	if array != nil && v.X.(*ssa.Alloc).Comment == "varargs" {
		return value{leaves: f.nonZero(f.text(v)), inert: !array.outside.tainted, given: array.outside.given}
	}
	if array != nil {
		return f.sized(v, hi)
	}
	result := f.opaque(v)
	if ofSlice {
		f.know(binary(fl.Eq, f.sliceLength("len("+f.text(v)+")", result.leaves[0]), binary(fl.Sub, hi, lo)))
	}
	return result
}

// private reports whether the elements of a slice were made by this function.
// No node lies in them, because the address of an element cannot become one.
func (f *frame) private(v ssa.Value, seen []ssa.Value) bool {
	switch v := v.(type) {
	case *ssa.Const, *ssa.MakeSlice:
		return true
	case *ssa.Slice:
		array, ok := v.X.(*ssa.Alloc)
		return ok && !f.declared(array) || f.private(v.X, seen)
	case *ssa.Call:
		builtin, ok := v.Call.Value.(*ssa.Builtin)
		return ok && builtin.Name() == "append" && f.private(v.Call.Args[0], seen)
	case *ssa.UnOp:
		variable, ok := v.X.(*ssa.Alloc)
		if !ok || slices.Contains(seen, v.X) {
			return ok
		}
		return !slices.ContainsFunc(uses(variable), func(use ssa.Instruction) bool {
			store, ok := use.(*ssa.Store)
			return !isLoad(use) && (!ok || store.Addr != v.X || !f.private(store.Val, append(seen, v.X)))
		})
	}
	return false
}

// checkKey refuses a map whose keys can make an access panic.
func (f *frame) checkKey(m ssa.Value) {
	t, ok := m.Type().Underlying().(*types.Map)
	switch {
	case ok && model.IsTypeParam(t.Key()):
		f.exact(t.Key())
	case !ok || holdsInterface(t.Key()):
		f.refuse("a map of type %s is not supported, because hashing its keys can panic", f.typeText(m.Type()))
	}
}

func (f *frame) mapUpdate(s *ssa.MapUpdate) {
	f.checkKey(s.Map)
	f.escape(f.leaves(s.Key))
	f.escape(f.leaves(s.Value))
	f.check(notZero(f.scalar(s.Map)), fl.CatPanic, "%s may be a nil map", f.text(s.Map))
}
