package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// window returns the members of a slice.
func (f *frame) window(slice ssa.Value) model.Window { return f.Model.Open(f.scalar(slice)) }

// sliceElem returns the type of the elements of a slice.
func (f *frame) sliceElem(slice ssa.Value) types.Type {
	t, ok := model.Under(slice.Type()).(*types.Slice)
	if !ok {
		f.refuse("the elements of a %s are not modelled", f.typeText(slice.Type()))
	}
	return t.Elem()
}

// newArray returns a new array node, whose elements are the items of a dict.
func (f *frame) newArray(name string, items fl.Expr, elem types.Type) fl.Expr {
	holder := f.temp(name, fl.Sort{Kind: fl.Ref, Node: fl.ArrayNode})
	f.emit(fl.Alloc{Site: f.site(name), Var: holder})
	f.emit(fl.Store{Site: f.site(name), Ptr: holder, Field: model.ClassOf(elem).Elements(), Value: items, Lax: true})
	return holder
}

// fresh returns the window of a slice that starts a new array.
func fresh(holder, length, capacity fl.Expr) model.Window {
	return model.Window{Holder: holder, Offset: fl.Num(1), Len: length, Cap: capacity}
}

func (f *frame) makeSlice(v *ssa.MakeSlice) value {
	size, room := f.integer(v.Len), f.integer(v.Cap)
	fits := between(fl.Num(0), size, fl.Le, room)
	if !types.Identical(v.Cap.Type(), types.Typ[types.Int]) {
		fits = binary(fl.And, fits, binary(fl.Le, room, f.maxInt()))
	}
	f.check(fits, fl.CatPanic, "the length may be out of range in %s", f.text(v))
	f.rely(makeFits)
	holder := f.newArray(f.text(v), model.NoItems(), f.sliceElem(v))
	return scalar(f.Model.Close(v.Type(), fresh(holder, size, room)))
}

// unknownItems returns a dict of which nothing is known.
func (f *frame) unknownItems(name string) fl.Expr {
	items := f.temp(name, model.NoItems().Type())
	f.emit(fl.Havoc{Var: items})
	return items
}

// unknownRun returns a sequence of n unknown codes.
func (f *frame) unknownRun(name string, n fl.Expr, elem types.Type) fl.Expr {
	return fl.Piece{X: f.unknownItems(name), From: fl.Num(0), To: n, Sort: f.Model.SeqSort(elem)}
}

// fromString translates []byte(s) or []rune(s), whose array is new.
func (f *frame) fromString(v, s ssa.Value) value {
	size := f.length(s)
	if model.ClassOf(f.sliceElem(v)) != model.ClassOf(types.Typ[types.Byte]) {
		size = f.runeCount(s)
	}
	room := f.unknown("cap("+f.text(v)+")", types.Typ[types.Int])[0]
	f.know(binary(fl.Le, size, room))
	holder := f.newArray(f.text(v), f.unknownItems(f.text(v)), f.sliceElem(v))
	return scalar(f.Model.Close(v.Type(), fresh(holder, size, room)))
}

func (f *frame) slice(v *ssa.Slice) value {
	var whole model.Window
	switch {
	case isSlice(v.X.Type()):
		whole = f.window(v.X)
	case is(v.X.Type(), types.IsString):
		return f.textPiece(v)
	case f.arrayAddress(v.X).isLiteral():
		return f.literalSlice(v)
	default:
		whole = f.arrayWindow(v)
	}
	if v.Low == nil && v.High == nil && isSlice(v.X.Type()) {
		return scalar(f.scalar(v.X))
	}
	return scalar(f.Model.Close(v.Type(), f.cut(v, whole)))
}

// cut checks the bounds of a slice expression, and applies them to a window.
func (f *frame) cut(v *ssa.Slice, w model.Window) model.Window {
	bounds := []fl.Expr{fl.Num(0), w.Len, w.Cap}
	order := []fl.Expr{fl.Num(0)}
	for i, written := range []ssa.Value{v.Low, v.High, v.Max} {
		if written != nil {
			bounds[i] = f.integer(written)
			order = append(order, bounds[i])
		}
	}
	last := w.Cap
	if v.High == nil {
		last = w.Len
	}
	if len(order) > 1 {
		f.check(model.Ascending(append(order, last)...), fl.CatPanic, "the bounds may be out of range in %s", f.text(v))
	}
	return w.Cut(bounds[0], bounds[1], bounds[2])
}

// arrayWindow returns the whole of the array that v slices.
func (f *frame) arrayWindow(v *ssa.Slice) model.Window {
	a := f.arrayAddress(v.X)
	size := fl.Num(a.typ.Underlying().(*types.Array).Len())
	switch {
	case model.IsZero(size):
		return fresh(fl.Nil{}, size, size)
	case a.outside != nil: // any array will do, since reading the variable gives unknown values
		w := f.Model.Open(f.unknown(f.text(v), v.Type())[0])
		f.know(binary(fl.Eq, w.Cap, size))
		w.Len = size
		return w
	case a.place == nil:
		f.need(a.alloc, inHeap)
	case a.place.Root == model.InArray:
		return a.place.Window()
	}
	f.refuse("%s is not supported, because the array lies inside a value that is held as a whole", f.text(v))
	return model.Window{}
}

func (f *frame) sliceToArray(v *ssa.SliceToArrayPointer) value {
	array := model.Array(pointee(v.Type()))
	if array == nil || !isSlice(v.X.Type()) {
		f.refuseConversion(v.X.Type(), v.Type())
	}
	w := f.window(v.X)
	f.check(binary(fl.Le, fl.Num(array.Len()), w.Len), fl.CatPanic, "%s may be shorter than the array that it is converted to", f.text(v.X))
	place := model.Place{Root: model.InArray, Ptr: w.Holder, At: w.Offset, Type: pointee(v.Type()), Lax: true}
	return value{addr: at(place, f.text(v.X))}
}
