package spec

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// The limits on what a short annotation can make exponentially large.
const (
	// maxSize bounds the struct values of one annotation, counted in expressions.
	// Flattening copies a struct's expression once for each leaf.
	maxSize = 200000
	// maxTypeLength bounds an inferred type, which can double at each call.
	maxTypeLength = 10000
)

// spend counts es towards maxSize.
func (x *context) spend(at syntax.Node, es []fl.Expr) {
	for _, e := range es {
		if x.spent++; x.spent > maxSize {
			fail(at, "annotation has more than %d terms once its structs and open-ended slices are written out", maxSize)
		}
		x.spend(at, fl.Operands(e))
	}
}

// catch is [syntax.Catch], and also reports at the given place a struct that is too large.
func catch(at syntax.Span, f func()) *syntax.Error {
	return syntax.Catch(func() {
		if err := model.Bounded(f); err != nil {
			fail(at, "%v", err)
		}
	})
}
