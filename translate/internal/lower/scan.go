package lower

import (
	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/library"
	"github.com/flvet/flvet/translate/internal/model"
)

// This file translates the library functions that only read a slice.

// scan is for those that compare elements with ==.
func (f *frame) scan(v *ssa.Call, effect library.Effect) value {
	slice := v.Call.Args[0]
	w := f.window(slice)
	elem := f.sliceElem(slice)
	exact := f.exactCodes(elem)
	if effect == library.Index {
		return f.indexOf(v, exact)
	}
	if !exact {
		return f.opaque(v)
	}
	result := binary(fl.In, f.code(v.Call.Args[1]), f.Model.Codes(w, elem))
	if effect == library.Equal {
		result = binary(fl.Eq, f.Model.Codes(w, elem), f.Model.Codes(f.window(v.Call.Args[1]), elem))
	}
	return value{leaves: f.snapshot(f.text(v), []fl.Expr{result})}
}

func (f *frame) indexOf(v *ssa.Call, exact bool) value {
	slice := v.Call.Args[0]
	w := f.window(slice)
	index := f.opaque(v).leaves[0]
	f.know(between(fl.Num(-1), index, fl.Lt, w.Len))
	if !exact {
		return scalar(index)
	}
	at := f.codeAt(slice)
	wanted := f.code(v.Call.Args[1])
	found := binary(fl.Ge, index, fl.Num(0))
	f.know(binary(fl.Eq, found, binary(fl.In, wanted, f.Model.Codes(w, f.sliceElem(slice)))))
	f.know(binary(fl.Implies, found, binary(fl.Eq, at(index), wanted)))
	passed := fl.Cond{If: found, Then: index, Else: w.Len}
	f.know(each("i", fl.Num(0), passed, func(i fl.Expr) fl.Expr { return binary(fl.Ne, at(i), wanted) }))
	return scalar(index)
}

// scanInOrder is for those that compare elements with <.
func (f *frame) scanInOrder(v *ssa.Call, effect library.Effect) value {
	slice := v.Call.Args[0]
	size := f.window(slice).Len
	if effect == library.Min || effect == library.Max {
		f.check(notZero(size), fl.CatPanic, "%s may be empty in %s", f.text(slice), f.text(v))
	}
	result := f.opaque(v)
	first := result
	if result.tuple != nil {
		first = result.tuple[0]
	}
	answer := first.leaves[0]
	if effect == library.BinarySearch {
		f.know(between(fl.Num(0), answer, fl.Le, size))
	}
	if !f.ordered(f.sliceElem(slice)) {
		return result
	}

	at := f.codeAt(slice)
	switch effect {
	case library.IsSorted:
		rises := each("i", fl.Num(1), size, func(i fl.Expr) fl.Expr { return binary(fl.Le, at(model.Minus(i, fl.Num(1))), at(i)) })
		f.know(binary(fl.Eq, answer, rises))
	case library.BinarySearch: // it ends between two elements that it has compared, sorted or not
		wanted := f.scalar(v.Call.Args[1])
		inside := binary(fl.Lt, answer, size)
		f.know(binary(fl.Or, isZero(answer), binary(fl.Lt, at(model.Minus(answer, fl.Num(1))), wanted)))
		f.know(binary(fl.Implies, inside, binary(fl.Le, wanted, at(answer))))
		if result.tuple != nil {
			f.know(binary(fl.Eq, result.last(), binary(fl.And, inside, binary(fl.Eq, at(answer), wanted))))
		}
	default:
		op := map[library.Effect]fl.BinaryOp{library.Min: fl.Le, library.Max: fl.Ge}[effect]
		f.know(binary(fl.In, answer, f.Model.Codes(f.window(slice), f.sliceElem(slice))))
		f.know(each("i", fl.Num(0), size, func(i fl.Expr) fl.Expr { return binary(op, answer, at(i)) }))
	}
	return result
}
