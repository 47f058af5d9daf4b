package spec

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/syntax"
)

func (x *context) index(e *syntax.Index) value {
	v := x.expr(e.X)
	i := x.expr(e.Index)
	contents, c := x.indexed(v, "an index needs a slice, an array, a map, a seq or a dict")
	if c.kind == fl.Dict {
		return x.decode(fl.Item{X: contents, Index: x.element(i, c), Sort: x.codeSort(c.val)}, c.val)
	}
	c.elem = c.member()
	return x.decode(fl.Item{X: contents, Index: x.scalar(i, intType), Sort: x.sort(c).Element()}, c.elem)
}

func (x *context) slice(e *syntax.Slice) value {
	const need = "only a slice, an array field or a seq can be sliced"
	v := x.expr(e.X)
	low, high := x.limit(e.Low), x.limit(e.High)
	contents, c := x.indexed(v, need)
	if c.kind == fl.Dict {
		fail(e.X, "%s, not %s", need, x.typeString(v.Type))
	}
	if e.Max != nil {
		fail(e.Max, "a seq has no capacity; write q[i:j]")
	}
	if low == nil {
		low = fl.Num(0)
	}
	if high == nil {
		high = fl.Unary{Op: fl.Len, X: contents}
		x.spend(e, []fl.Expr{contents}) // q[i:] holds q twice
	}
	return scalarValue(c, fl.Piece{X: contents, From: low, To: high, Sort: x.sort(c)})
}

// limit checks a bound of a slice, and returns nil if it is left out.
func (x *context) limit(e syntax.Expr) fl.Expr {
	if e == nil {
		return nil
	}
	return x.scalar(x.expr(e), intType)
}
