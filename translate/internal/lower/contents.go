package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/library"
	"github.com/flvet/flvet/translate/internal/model"
)

// onContents translates a call of a library function that works on the contents of a slice or a map.
func (f *frame) onContents(v *ssa.Call, effect library.Effect) value {
	switch effect {
	case library.CloneMap:
		return f.cloneMap(v)
	case library.CopyMap:
		f.copyMap(v.Call.Args[0], v.Call.Args[1])
		return value{}
	case library.EqualMap:
		return f.equalMaps(v)
	case library.Clip:
		w := f.window(v.Call.Args[0])
		w.Cap = w.Len
		return scalar(f.Model.Close(v.Type(), w))
	case library.Clone:
		return f.clone(v)
	case library.Delete:
		return f.deleteRun(v)
	case library.Grow:
		return f.grow(v)
	case library.Insert:
		return f.insert(v)
	case library.Reverse, library.Sort:
		f.permute(v.Call.Args[0], effect)
		return value{}
	case library.Contains, library.Equal, library.Index:
		return f.scan(v, effect)
	default:
		return f.scanInOrder(v, effect)
	}
}

// items returns a temporary with the present codes of a window.
func (f *frame) items(slice ssa.Value, w model.Window) fl.Expr {
	return f.snapshot("seq("+f.text(slice)+")", []fl.Expr{f.Model.Codes(w, f.sliceElem(slice))})[0]
}

func (f *frame) insert(v *ssa.Call) value {
	slice := v.Call.Args[0]
	old := f.window(slice)
	elem := f.sliceElem(slice)
	i := f.scalar(v.Call.Args[1])
	f.check(model.Ascending(fl.Num(0), i, old.Len), fl.CatPanic, "the index may be out of range in %s", f.text(v))

	n, codes := f.appended(v.Call.Args[2], elem)
	if !codes.Type().IsCollection() {
		codes = fl.Collection{Sort: f.Model.SeqSort(elem), Elems: []fl.Expr{codes}}
	}
	before := f.items(slice, old)
	all := binary(fl.Add, binary(fl.Add, piece(before, fl.Num(0), i), codes), piece(before, i, fl.Unary{Op: fl.Len, X: before}))
	size := model.Plus(old.Len, n)
	result := f.lengthen(v, old, size, size, func(w model.Window) { f.overwrite(f.text(slice), w, elem, all) })
	f.know(binary(fl.Eq, f.Model.Codes(f.Model.Open(result.leaves[0]), elem), all)) // it follows, but slowly
	return result
}

func piece(items, from, to fl.Expr) fl.Expr {
	return fl.Piece{X: items, From: from, To: to, Sort: items.Type()}
}

// deleteRun translates slices.Delete, which zeroes the elements that it leaves behind.
func (f *frame) deleteRun(v *ssa.Call) value {
	slice := v.Call.Args[0]
	old := f.window(slice)
	elem := f.sliceElem(slice)
	i := f.scalar(v.Call.Args[1])
	j := f.scalar(v.Call.Args[2])
	f.check(model.Ascending(fl.Num(0), i, j, old.Len), fl.CatPanic, "the bounds may be out of range in %s", f.text(v))

	gone := model.Minus(j, i)
	size := model.Minus(old.Len, gone)
	f.keepNodesOut(elem)
	f.overwrite(f.text(slice), old.Cut(i, old.Len, old.Len), elem, f.items(slice, old.Cut(j, old.Len, old.Len)))
	f.overwrite(f.text(slice), old.Cut(size, old.Len, old.Len), elem, model.Zeros(gone))
	return scalar(f.Model.Close(v.Type(), old.Cut(fl.Num(0), size, old.Cap)))
}

// grow translates slices.Grow, which keeps the elements up to the old capacity.
func (f *frame) grow(v *ssa.Call) value {
	old := f.window(v.Call.Args[0])
	f.checkNeed(v, library.Need{Arg: 1, Max: library.Unbounded})
	f.rely(makeFits)
	whole := old.Cut(fl.Num(0), old.Cap, old.Cap)
	return f.lengthen(v, whole, old.Len, model.Plus(old.Len, f.scalar(v.Call.Args[1])), func(model.Window) {})
}

func (f *frame) clone(v *ssa.Call) value {
	slice := v.Call.Args[0]
	old := f.window(slice)
	elem := f.sliceElem(slice)
	room := f.temp("cap("+f.text(v)+")", f.intSort())
	f.emit(fl.Havoc{Var: room, Free: true, Text: "slices.Clone gives capacity %s"})
	f.know(binary(fl.And, binary(fl.Le, old.Len, room), binary(fl.Implies, isZero(old.Len), isZero(room))))

	kept := f.items(slice, old)
	copied := fresh(f.newArray(f.text(v), model.NoItems(), elem), old.Len, room)
	f.overwrite(f.text(v), copied, elem, kept)
	result := fl.Cond{If: isZero(f.scalar(slice)), Then: fl.Num(0), Else: f.Model.Close(v.Type(), copied)}
	return value{leaves: f.snapshot(f.text(v), []fl.Expr{result})}
}

// permute translates sorting, reversing or shuffling a slice.
func (f *frame) permute(slice ssa.Value, effect library.Effect) {
	w := f.window(slice)
	elem := f.sliceElem(slice)
	before := f.items(slice, w)
	f.keepNodesOut(elem)
	f.overwrite(f.text(slice), w, elem, f.unknownRun(f.text(slice), w.Len, elem))

	after := f.Model.Codes(w, elem)
	f.know(binary(fl.Eq, fl.Unary{Op: fl.BagOf, X: after}, fl.Unary{Op: fl.BagOf, X: before}))
	at := f.codeAt(slice)
	switch {
	case effect == library.Reverse:
		f.know(each("i", fl.Num(0), w.Len, func(i fl.Expr) fl.Expr {
			mirror := model.Minus(model.Minus(w.Len, fl.Num(1)), i)
			return binary(fl.Eq, at(i), fl.Item{X: before, Index: mirror, Sort: f.Model.CodeSort(elem)})
		}))
	case effect == library.Sort && f.ordered(elem):
		f.know(each("j", fl.Num(0), w.Len, func(j fl.Expr) fl.Expr {
			return each("i", fl.Num(0), j, func(i fl.Expr) fl.Expr { return binary(fl.Le, at(i), at(j)) })
		}))
	}
}

// codeAt returns a function that gives the code at an index of a slice, in whichever state it is evaluated.
func (f *frame) codeAt(slice ssa.Value) func(fl.Expr) fl.Expr {
	w := f.window(slice)
	elem := f.sliceElem(slice)
	return func(i fl.Expr) fl.Expr { return f.Model.Read(w.Element(i, elem)) }
}

// each returns all(name in range(from, to), body).
func each(name string, from, to fl.Expr, body func(fl.Expr) fl.Expr) fl.Expr {
	v := fl.Var{Name: name, ID: -1, Sort: fl.Sort{Kind: fl.Int}}
	return fl.All{Var: v, In: binary(fl.Range, from, to), Body: body(v)}
}

// exactCodes reports whether Go's == on values of type t is that of their codes. It refuses one that can panic.
func (f *frame) exactCodes(t types.Type) bool {
	exact := true
	for _, leaf := range f.Model.Leaves(t) {
		exact = f.exact(leaf.Type) && exact
	}
	return exact
}

func (f *frame) cloneMap(v *ssa.Call) value {
	t, _ := f.mapType(v.Call.Args[0])
	from := f.scalar(v.Call.Args[0])
	entries := f.snapshot(f.text(v), []fl.Expr{model.MapContents(t, from)})[0]
	ref := f.newMap(f.text(v), t, entries)
	return value{leaves: f.snapshot(f.text(v), []fl.Expr{fl.Cond{If: isZero(from), Then: model.Zero(ref.Type()), Else: ref}})}
}

func (f *frame) copyMap(to, from ssa.Value) {
	t, exact := f.mapType(to)
	source, _ := f.mapType(from)
	more := model.MapContents(source, f.scalar(from))
	empty := isZero(fl.Unary{Op: fl.Len, X: more})
	f.check(binary(fl.Or, notZero(f.scalar(to)), empty), fl.CatPanic, "%s may be a nil map", f.text(to))
	if holdsInterface(t.Key(), false) {
		f.rely(noNaNKey)
	}
	if !exact {
		f.setEntries(to, t, f.unknownItems(f.text(to)))
		return
	}
	f.setEntries(to, t, binary(fl.BitOr, model.MapContents(t, f.scalar(to)), more))
}

func (f *frame) equalMaps(v *ssa.Call) value {
	t, _ := f.mapType(v.Call.Args[0])
	if !f.exactCodes(t.Elem()) || !f.exactCodes(t.Key()) {
		return f.opaque(v)
	}
	same := binary(fl.Eq, model.MapContents(t, f.scalar(v.Call.Args[0])), model.MapContents(t, f.scalar(v.Call.Args[1])))
	return value{leaves: f.snapshot(f.text(v), []fl.Expr{same})}
}
