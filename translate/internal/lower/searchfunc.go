package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/library"
	"github.com/flvet/flvet/translate/internal/model"
)

// This file says which calls of its callback each function of the library makes.

// index returns an unknown integer from lo up to and including hi.
func (c *callback) index(lo int64, hi fl.Expr) fl.Expr {
	i := c.unknown("an index", types.Typ[types.Int])[0]
	c.know(between(fl.Num(lo), i, fl.Le, binary(fl.Max, hi, fl.Num(lo))))
	return i
}

func (c *callback) element(slice ssa.Value, i fl.Expr) value {
	return value{leaves: c.read(at(c.window(slice).Element(i, c.sliceElem(slice)), c.text(slice)), "an element of "+c.text(slice))}
}

// bisect returns where a binary search of n places ends: between two that it has tried.
func (c *callback) bisect(n fl.Expr, args func(i fl.Expr) []value, reached func(answer fl.Expr) fl.Expr) fl.Expr {
	end := c.index(0, n)
	c.when(binary(fl.Lt, end, n), func() []value { return args(end) }, reached)
	c.when(notZero(end), func() []value { return args(model.Minus(end, fl.Num(1))) }, func(answer fl.Expr) fl.Expr { return not(reached(answer)) })
	return end
}

func itself(answer fl.Expr) fl.Expr { return answer }

func (c *callback) search() value {
	return scalar(c.bisect(c.scalar(c.outer.Call.Args[0]), func(i fl.Expr) []value { return []value{scalar(i)} }, itself))
}

func (c *callback) binarySearch() value {
	slice := c.outer.Call.Args[0]
	size := c.window(slice).Len
	target := value{leaves: c.leaves(c.outer.Call.Args[1])}
	args := func(i fl.Expr) []value { return []value{c.element(slice, i), target} }
	end := c.bisect(size, args, func(answer fl.Expr) fl.Expr { return binary(fl.Ge, answer, fl.Num(0)) })

	found := c.unknown("found", types.Typ[types.Bool])[0]
	inside := binary(fl.Lt, end, size)
	c.know(binary(fl.Implies, found, inside))
	c.when(inside, func() []value { return args(end) }, func(answer fl.Expr) fl.Expr { return binary(fl.Eq, found, isZero(answer)) })
	return value{tuple: []value{scalar(end), scalar(found)}}
}

// find is for slices.IndexFunc and slices.ContainsFunc.
func (c *callback) find(effect library.Effect) value {
	slice := c.outer.Call.Args[0]
	i := c.index(-1, model.Minus(c.window(slice).Len, fl.Num(1)))
	found := binary(fl.Ge, i, fl.Num(0))
	c.when(found, func() []value { return []value{c.element(slice, i)} }, itself)
	if effect == library.Contains {
		return scalar(found)
	}
	return scalar(i)
}

// sort is for the functions that compare two elements, or two indexes of a slice in an interface.
func (c *callback) sort() {
	slice := c.outer.Call.Args[0]
	boxed, byIndex := slice.(*ssa.MakeInterface)
	if byIndex {
		slice = boxed.X
	}
	c.permute(slice, library.Shuffle)

	size := c.window(slice).Len
	pick := func() value {
		i := c.index(0, model.Minus(size, fl.Num(1)))
		if byIndex {
			return scalar(i)
		}
		return c.element(slice, i)
	}
	checked := c.unknown("checked", types.Typ[types.Bool])[0]
	cond := binary(fl.And, checked, binary(fl.Gt, size, fl.Num(1)))
	c.when(cond, func() []value { return []value{pick(), pick()} }, func(fl.Expr) fl.Expr { return fl.BoolLit{} })
}
