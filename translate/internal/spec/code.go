package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// codeSort returns the sort of the code of a value of type t.
func (c *Checker) codeSort(t types.Type) fl.Sort {
	if isCoded(t) || isBool(t) || isStruct(t) {
		return fl.Sort{Kind: fl.Int, Domain: fl.Generic}
	}
	return c.sort(t)
}

// encode returns v, as a value of type t, in one scalar of the given sort.
func (x *context) encode(v value, t types.Type, sort fl.Sort) fl.Expr {
	if isStruct(t) {
		x.failPacked(v.at, t)
	}
	e := x.scalar(v, t)
	if _, isNil := e.(fl.Nil); isNil && sort.Kind == fl.Int {
		return nilCode()
	}
	return model.Coerce(e, sort)
}

// decode is the inverse of [context.encode].
func (x *context) decode(code fl.Expr, t types.Type) value {
	return scalarValue(t, model.Coerce(code, x.sort(t)))
}
