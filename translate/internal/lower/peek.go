package lower

import (
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// peek returns the value that v would have if it were computed now. It fails
// if v must wait for a call or an allocation, or is unknown anyway.
func (f *frame) peek(v ssa.Value) (value, bool) {
	if val, ok := f.values[v]; ok {
		return val, true
	}
	switch v := v.(type) {
	case *ssa.ChangeType:
		return f.peek(v.X)
	case *ssa.Field:
		if val, ok := f.peek(v.X); ok && model.Struct(v.X.Type()) != nil {
			from, to := f.Model.Span(model.Struct(v.X.Type()), v.Field)
			return value{leaves: val.leaves[from:to]}, true
		}
	case *ssa.FieldAddr:
		if a := f.peekAddress(v.X); a != nil {
			return f.member(a, v), true
		}
	case *ssa.UnOp:
		a := f.peekAddress(v.X)
		if a != nil && a.content != nil && a.content.addr != nil {
			return *a.content, true
		}
		if a != nil && a.outside == nil && (a.place == nil || !slices.ContainsFunc(f.Model.Cells(*a.place), model.Place.Packed)) {
			leaves := f.contents(a)
			for i, leaf := range f.Model.Leaves(a.typ) {
				leaves[i] = model.Coerce(leaves[i], leaf.Sort)
			}
			return value{leaves: f.carry(f.snapshot(f.text(v), leaves), a.typ, v.Type())}, true
		}
	}
	return value{}, false
}

func (f *frame) peekAddress(ptr ssa.Value) *address {
	if val, ok := f.peek(ptr); ok && (val.addr != nil || model.Pointee(ptr.Type()) != nil) {
		return f.follow(val, ptr)
	}
	return nil
}

// contents returns expressions that read what is at a, without owning it.
func (f *frame) contents(a *address) []fl.Expr {
	if a.place == nil {
		return exprs(a.vars)
	}
	var reads []fl.Expr
	for _, cell := range f.Model.Cells(*a.place) {
		reads = append(reads, f.Model.Read(cell))
	}
	return reads
}
