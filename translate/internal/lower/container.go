package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// container translates the instructions on slices, strings, arrays and maps.
func (f *frame) container(v ssa.Value) value {
	switch v := v.(type) {
	case *ssa.IndexAddr:
		return f.indexAddr(v)
	case *ssa.Index:
		return f.index(v)
	case *ssa.Slice:
		return f.slice(v)
	case *ssa.SliceToArrayPointer:
		return f.sliceToArray(v)
	case *ssa.MakeSlice:
		return f.makeSlice(v)
	case *ssa.MakeMap:
		return f.makeMap(v)
	case *ssa.Lookup:
		return f.lookup(v)
	}
	f.refuse("%s is not supported", f.text(v))
	return value{}
}

// integer returns an index or a length.
func (f *frame) integer(v ssa.Value) fl.Expr {
	if !always(v.Type(), types.IsInteger) {
		f.refuse("an index or length of type %s is not supported", f.typeText(v.Type()))
	}
	return f.scalar(v)
}

func (f *frame) intSort() fl.Sort { return f.Model.Sort(types.Typ[types.Int]) }

func (f *frame) maxInt() fl.Expr {
	_, most := f.intSort().Domain.Bounds()
	return fl.IntLit{Value: most}
}

// count returns a temporary that holds the present value of a length.
func (f *frame) count(name string, e fl.Expr) fl.Expr {
	n := f.temp(name, f.intSort())
	f.assign([]fl.Var{n}, []fl.Expr{e})
	return n
}

// length returns len(x).
func (f *frame) length(x ssa.Value) fl.Expr {
	name := "len(" + f.text(x) + ")"
	size, ok := model.ArrayLen(x.Type())
	if ok {
		return fl.Num(size)
	}
	switch t := model.Under(x.Type()).(type) {
	case *types.Slice:
		return f.count(name, f.window(x).Len)
	case *types.Map:
		size := fl.Unary{Op: fl.Len, X: model.MapContents(t, f.scalar(x))}
		f.know(binary(fl.Le, size, f.maxInt()))
		return f.count(name, size)
	}
	if is(x.Type(), types.IsString) {
		return f.textLength(x)
	}
	n := f.temp(name, f.intSort())
	f.emit(fl.Havoc{Var: n})
	f.know(binary(fl.Ge, n, fl.Num(0)))
	return n
}

// capacity returns the value of v, a call of cap.
func (f *frame) capacity(v *ssa.Call) value {
	x := v.Call.Args[0]
	if isSlice(x.Type()) {
		return scalar(f.count(f.text(v), f.window(x).Cap))
	}
	result := f.opaque(v)
	f.know(binary(fl.Ge, result.leaves[0], f.length(x)))
	return result
}

func (f *frame) checkIndex(x, index ssa.Value) {
	size := f.length(x)
	_, fixed := size.(fl.IntLit)
	_, isConstant := index.(*ssa.Const)
	if fixed && isConstant && !model.IsTypeParam(x.Type()) && f.within(index, size) {
		return
	}
	f.check(between(fl.Num(0), f.integer(index), fl.Lt, size), fl.CatPanic,
		"the index may be out of range in %s[%s]", f.containerText(x), f.text(index))
}

// within reports whether a constant index is below a constant size.
func (f *frame) within(index ssa.Value, size fl.Expr) bool {
	i, ok := f.integer(index).(fl.IntLit)
	return ok && i.Value.Sign() >= 0 && i.Value.Cmp(size.(fl.IntLit).Value) < 0
}

// index translates x[i], where x is a string or an array that has no address.
func (f *frame) index(v *ssa.Index) value {
	f.checkIndex(v.X, v.Index)
	array := model.Array(v.X.Type())
	if is(v.X.Type(), types.IsString) {
		return f.textByte(v)
	}
	if array == nil {
		return f.opaque(v)
	}
	return value{leaves: f.decode(f.text(v), v.Type(), f.arrayItem(array, f.scalar(v.X), f.integer(v.Index)))}
}

func (f *frame) arrayItem(t *types.Array, code, i fl.Expr) fl.Expr {
	return fl.Item{X: f.Model.Items(t, code), Index: i, Sort: f.Model.CodeSort(t.Elem())}
}
