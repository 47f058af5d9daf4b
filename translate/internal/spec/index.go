package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/syntax"
)

func (x *context) index(e *syntax.Index) value {
	v := x.expr(e.X)
	i := x.expr(e.Index)
	if isMap(v.Type) || x.isIndexed(v.Type) {
		return x.goIndex(e, v, i)
	}
	contents, c := x.indexed(v, "an index needs a slice, an array, a map, a seq or a dict")
	if c.kind == fl.Dict {
		return x.decode(fl.Item{X: contents, Index: x.element(i, c), Sort: x.Model.CodeSort(c.val)}, c.val)
	}
	c.elem = c.member()
	return x.decode(fl.Item{X: contents, Index: x.scalar(i, intType), Sort: x.sort(c).Element()}, c.elem)
}

// goIndex returns v[i], for a slice, an array or a map.
func (x *context) goIndex(at syntax.Node, v, i value) value {
	key := intType
	if t, ok := model.Under(v.Type).(*types.Map); ok {
		key = t.Key()
	}
	x.readsFrom(v.Type)
	element, err := x.Model.Index(v.Value, codes(x.convert(i, key)))
	return value{Value: must(at, element, err)}
}

func (x *context) slice(e *syntax.Slice) value {
	const need = "only a slice, an array field or a seq can be sliced"
	v := x.expr(e.X)
	low, high := x.limit(e.Low), x.limit(e.High)
	if x.isIndexed(v.Type) {
		cut, err := x.Model.Slice(v.Value, low, high, x.limit(e.Max))
		return value{Value: must(e, cut, err)}
	}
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
