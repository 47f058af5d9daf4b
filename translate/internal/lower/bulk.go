package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// This file translates the builtins that write many elements. Each computes the
// codes first and then stores them at once, which is right if the slices overlap.

// overwrite stores a code, or a sequence of them, at the start of a window.
func (f *frame) overwrite(name string, w model.Window, elem types.Type, codes fl.Expr) {
	field := model.ClassOf(elem).Elements()
	f.emit(fl.Store{Site: f.site(name), Ptr: w.Holder, Field: field, Index: w.Offset, Value: codes, Lax: true})
}

// elementsFrom returns the length of what append or copy takes its elements from, and a function
// that gives the first n of them. The bytes of a string are unknown.
func (f *frame) elementsFrom(x ssa.Value, elem types.Type) (size fl.Expr, first func(n fl.Expr) fl.Expr) {
	if !isSlice(x.Type()) {
		return f.length(x), func(n fl.Expr) fl.Expr { return f.unknownRun(f.text(x), n, elem) }
	}
	w := f.window(x)
	return w.Len, func(n fl.Expr) fl.Expr {
		w.Len = n
		return f.Model.Codes(w, elem)
	}
}

// appended returns how many elements a call of append adds, and their codes.
func (f *frame) appended(x ssa.Value, elem types.Type) (n, codes fl.Expr) {
	items := f.value(x).items
	switch len(items) {
	case 0:
		n, first := f.elementsFrom(x, elem)
		return n, f.snapshot("seq("+f.text(x)+")", []fl.Expr{first(n)})[0]
	case 1:
		return fl.Num(1), items[0]
	}
	return fl.Num(int64(len(items))), fl.Collection{Sort: f.Model.SeqSort(elem), Elems: items}
}

func (f *frame) append(v *ssa.Call) value {
	slice := v.Call.Args[0]
	elem := f.sliceElem(slice)
	old := f.window(slice)
	n, codes := f.appended(v.Call.Args[1], elem)
	size := model.Plus(old.Len, n)
	return f.lengthen(v, old, size, size, func(w model.Window) {
		f.overwrite(f.text(slice), w.Cut(old.Len, size, size), elem, codes)
	})
}

// lengthen returns a slice of the given size, with room for at least need elements. It lies where
// old, the first argument of v, does if that has the room, and else starts as a copy. Fill writes to it.
func (f *frame) lengthen(v *ssa.Call, old model.Window, size, need fl.Expr, fill func(model.Window)) value {
	slice := v.Call.Args[0]
	elem := f.sliceElem(slice)
	result := f.temp(f.text(v), f.Model.Sort(v.Type()))
	inPlace := f.newBlock()
	grow := f.newBlock()
	after := f.newBlock()
	finish := func(w model.Window) {
		fill(w)
		f.assign([]fl.Var{result}, []fl.Expr{f.Model.Close(v.Type(), w)})
		f.exit(fl.Goto{Target: after})
	}
	f.rely(appendFits)
	f.keepNodesOut(elem)
	f.exit(fl.If{Site: f.site(""), Cond: binary(fl.Le, need, old.Cap), Then: inPlace, Else: grow})

	f.current = inPlace
	finish(model.Window{Holder: old.Holder, Offset: old.Offset, Len: size, Cap: old.Cap})

	f.current = grow
	room := f.temp("cap("+f.text(v)+")", f.intSort())
	f.emit(fl.Havoc{Var: room, Free: true, Text: "append gives capacity %s"})
	f.know(binary(fl.Le, need, room))
	kept := f.items(slice, old)
	grown := fresh(f.newArray(f.text(v), model.NoItems(), elem), size, room)
	if !model.IsZero(old.Len) {
		f.overwrite(f.text(v), grown, elem, kept)
	}
	finish(grown)

	f.current = after
	return scalar(result)
}

func (f *frame) copy(v *ssa.Call) value {
	to := v.Call.Args[0]
	elem := f.sliceElem(to)
	size, first := f.elementsFrom(v.Call.Args[1], elem)
	n := f.count(f.text(v), binary(fl.Min, f.window(to).Len, size))
	f.keepNodesOut(elem)
	f.overwrite(f.text(to), f.window(to), elem, first(n))
	return scalar(n)
}

func (f *frame) clear(x ssa.Value) {
	t, isMap := model.Under(x.Type()).(*types.Map)
	if isMap {
		f.setEntries(x, t, model.NoItems())
		return
	}
	elem := f.sliceElem(x)
	f.keepNodesOut(elem)
	f.overwrite(f.text(x), f.window(x), elem, model.Zeros(f.window(x).Len))
}
