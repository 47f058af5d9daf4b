package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// The limits on what a short annotation can make exponentially large.
const (
	// maxSize bounds the struct values of one annotation, counted in expressions.
	// Flattening copies a struct's expression once for each leaf.
	maxSize = 200000
	// maxFields bounds a written type: struct{ a, b T } is twice the size of T.
	maxFields = 10000
	// maxTypeLength bounds an inferred type, which can double at each call.
	maxTypeLength = 10000
)

// spend counts es towards maxSize.
func (x *context) spend(at syntax.Node, es []fl.Expr) {
	for _, e := range es {
		if x.spent++; x.spent > maxSize {
			fail(at, "annotation has more than %d terms once its structs are split into fields", maxSize)
		}
		x.spend(at, fl.Operands(e))
	}
}

// fitsIn takes the fields of t, at any depth, from budget, and reports whether it lasted.
func fitsIn(t types.Type, budget *int) bool {
	if s, ok := t.Underlying().(*types.Struct); ok {
		for f := range s.Fields() {
			if *budget--; *budget < 0 || !fitsIn(f.Type(), budget) {
				return false
			}
		}
	}
	return true
}
