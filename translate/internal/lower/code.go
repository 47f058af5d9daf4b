package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// decode returns temporaries that hold the value of type t that a code stands for.
// No proof knows the range of a code until this states it.
func (f *frame) decode(name string, t types.Type, code fl.Expr) []fl.Expr {
	vars := f.tempsFor(name, t)
	if len(vars) == 0 {
		return nil
	}
	leaves := f.Model.Decode(t, f.snapshot(name, []fl.Expr{code})[0])
	f.knowRanges(t, leaves)
	f.assign(vars, leaves)
	return exprs(vars)
}

// maxMembers is the most leaves that [frame.knowMembers] speaks of, since it does so at each read.
const maxMembers = 8

// knowMembers states the ranges of the other members of the struct with the given code that
// a cell lies in. A contract may bound one by another, as in b.size < b.limit.
func (f *frame) knowMembers(cell model.Place, code fl.Expr) {
	if cell.Steps != nil && len(f.Model.Leaves(cell.Whole)) <= maxMembers {
		f.knowRanges(cell.Whole, f.Model.Decode(cell.Whole, code))
	}
}

func (f *frame) knowRanges(t types.Type, leaves []fl.Expr) {
	var ranges []fl.Expr
	for i, leaf := range f.Model.Leaves(t) {
		inRange := model.InRange(leaves[i], leaf.Sort)
		if inRange != nil {
			ranges = append(ranges, inRange)
		}
	}
	if len(ranges) > 0 {
		f.know(conjoin(ranges))
	}
}

// carry takes a value between a generic type and one of its instances.
func (f *frame) carry(leaves []fl.Expr, from, to types.Type) []fl.Expr {
	s, t := model.Struct(from), model.Struct(to)
	switch {
	case s == nil && t == nil:
		if f.Model.Sort(to).Kind != fl.Ref {
			f.escape(leaves)
		}
		return []fl.Expr{model.Coerce(leaves[0], f.Model.Sort(to))}
	case t == nil:
		return []fl.Expr{f.Model.Encode(from, leaves)}
	case s == nil:
		return f.decode("a value of type "+f.typeText(to), to, leaves[0])
	}
	var out []fl.Expr
	for i := range s.NumFields() {
		n := len(f.Model.Leaves(s.Field(i).Type()))
		out = append(out, f.carry(leaves[:n], s.Field(i).Type(), t.Field(i).Type())...)
		leaves = leaves[n:]
	}
	return out
}

// code returns the one code that stands for v.
func (f *frame) code(v ssa.Value) fl.Expr { return f.Model.Encode(v.Type(), f.leaves(v)) }
