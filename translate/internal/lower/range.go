package lower

import (
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/marked"
)

// An iteration is the state of a range loop. Count goes from 0 up to limit,
// whatever the body does to the loop's variables.
type iteration struct {
	count, limit fl.Var
	indexed      bool // the key is the count
}

// ranging translates the markers of a range loop.
func (f *frame) ranging(v *ssa.Call, m marked.Marker) value {
	loop := m.Loop.(*ast.RangeStmt)
	it := f.ranges[loop]
	switch {
	case m.Kind == marked.Start:
		f.ranges[loop] = f.startRange(loop, v.Call.Args[0])
	case m.Kind == marked.Step:
		f.assign([]fl.Var{it.count}, []fl.Expr{binary(fl.Add, it.count, fl.Num(1))})
	case m.Kind == marked.More:
		return scalar(binary(fl.Lt, it.count, it.limit))
	case m.Kind == marked.Key && it.indexed && is(v.Type(), types.IsInteger):
		return value{leaves: f.snapshot("", []fl.Expr{it.count})}
	default:
		return value{leaves: f.unknown("an element of "+types.ExprString(loop.X), v.Type())}
	}
	return value{}
}

func (f *frame) startRange(loop *ast.RangeStmt, x ssa.Value) *iteration {
	it, counter := &iteration{indexed: true}, types.Type(types.Typ[types.Int])
	var limit fl.Expr
	switch x.Type().Underlying().(type) {
	case *types.Slice, *types.Array:
		limit = f.length(x)
	case *types.Map:
		limit, it.indexed = f.length(x), false // any number, which allows for changes to the map
	case *types.Basic:
		if it.indexed = is(x.Type(), types.IsInteger); it.indexed {
			limit, counter = f.scalar(x), x.Type()
		} else {
			limit = f.length(x) // any number but 0 for a string that is not empty
		}
	default:
		f.refuse("range over %s is not supported: only over an integer, slice, array, string or map", f.typeText(x.Type()))
	}
	name := "iterations"
	if key, ok := loop.Key.(*ast.Ident); ok && key.Name != "_" && loop.Tok == token.DEFINE && it.indexed {
		name = key.Name
	}
	it.count, it.limit = f.variable(name, counter)[0], f.temp(f.text(x), f.Model.Sort(counter))
	if v, ok := limit.(fl.Var); ok {
		it.limit = f.temp(v.Name, it.limit.Sort)
	}
	f.assign([]fl.Var{it.count, it.limit}, []fl.Expr{fl.Num(0), limit})
	return it
}

// rangeVariable reports whether a range clause declares v. Whether iterations
// share such a variable depends on the version of Go.
func (f *frame) rangeVariable(v *ssa.Alloc) bool {
	for loop := range f.ranges {
		if loop.Pos() <= v.Pos() && v.Pos() < loop.(*ast.RangeStmt).TokPos && f.declared(v) {
			return true
		}
	}
	return false
}
