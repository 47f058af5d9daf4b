package lower

import (
	"errors"
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/spec"
)

// bind says where a Go variable is at the current instruction.
func (f *frame) bind(obj *types.Var, loop ast.Stmt) (spec.Binding, error) {
	if s, ok := loop.(*ast.RangeStmt); ok && s.Pos() <= obj.Pos() && obj.Pos() < s.End() {
		if it := f.ranges[loop]; it.indexed && obj.Pos() == s.Key.Pos() {
			return spec.Binding{Scalars: []fl.Expr{it.count}}, nil
		}
		return spec.Binding{}, errors.New(obj.Name() + " has no value between iterations; only an index has")
	}
	v := f.variableOf(obj)
	if v == nil && f.maker != nil {
		return f.maker.bind(obj, nil)
	}
	if v == nil {
		return spec.Binding{}, errors.New(obj.Name() + " has no value here")
	}
	val := f.values[v]
	switch a := val.addr; {
	case a == nil:
		delete(f.temps, val.leaves[0].(fl.Var))
		return spec.Binding{Addr: val.leaves[0]}, nil
	case a.outside != nil:
		return spec.Binding{}, errors.New("the library holds a pointer to " + obj.Name() + ", so annotations cannot use it")
	case a.place != nil:
		delete(f.temps, a.place.Ptr.(fl.Var))
		ptr, err := f.Model.AddressOf(a.place.Ptr, a.typ)
		return spec.Binding{Addr: ptr}, err
	case a.content != nil && a.content.through != nil:
		return spec.Binding{Scalars: []fl.Expr{a.content.through.code}}, nil
	case a.content != nil && a.content.static():
		f.need(a.alloc, asValue)
	}
	return spec.Binding{Scalars: exprs(val.addr.vars)}, nil
}

// variableOf returns the address of a Go variable at the current instruction, or nil.
func (f *frame) variableOf(obj *types.Var) ssa.Value {
	// The clauses of a type switch declare their variables at one position.
	declares := func(v ssa.Value) bool {
		alloc, ok := v.(*ssa.Alloc)
		return ok && stands(alloc, obj) && types.Identical(pointee(v.Type()), obj.Type())
	}
	for _, free := range f.fn.FreeVars {
		if free.Pos() == obj.Pos() && free.Name() == obj.Name() {
			return free
		}
	}
	for phi := range f.phis {
		if slices.ContainsFunc(phi.Edges, declares) {
			return phi // this iteration's copy
		}
	}
	for v := range f.values {
		if declares(v) && v.(*ssa.Alloc).Block().Dominates(f.instr.Block()) {
			return v
		}
	}
	return nil
}
