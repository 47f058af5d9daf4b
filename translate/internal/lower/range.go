package lower

import (
	"errors"
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/marked"
	"github.com/flvet/flvet/translate/internal/model"
)

// An iteration is the state of a range loop, which the body cannot change by
// assigning to the loop's variables.
type iteration struct {
	x ssa.Value // what is ranged over

	count, limit fl.Var    // count goes from 0 up to limit,
	indexed      bool      // and is the key,
	entries      *mapRange // unless the loop is over the entries of a map
	contents     fl.Expr   // of the map, also if nothing is known of its entries

	key, element value  // of this turn, if they are known
	watch        *watch // on where they were read, if the clause has a call on its left
}

// ranging translates the markers of a range loop.
func (f *frame) ranging(v *ssa.Call, m marked.Marker) value {
	loop := m.Loop.(*ast.RangeStmt)
	it := f.ranges[loop]
	switch m.Kind {
	case marked.Start:
		f.ranges[loop] = f.startRange(loop, v.Call.Args[0])
	case marked.More:
		if it.entries != nil {
			return scalar(f.moreEntries(it.entries))
		}
		if it.contents != nil { // any number of turns, which allows for changes to the map
			return value{leaves: f.unknown("more", types.Typ[types.Bool])}
		}
		return scalar(binary(fl.Lt, it.count, it.limit))
	case marked.Next:
		f.next(loop, it)
		f.watchTurn(loop, it)
	case marked.Key:
		f.checkTurn(it)
		return f.orUnknown(it.key, v, loop)
	case marked.Value:
		f.checkTurn(it)
		return f.orUnknown(it.element, v, loop)
	default:
		f.step(it)
	}
	return value{}
}

func (f *frame) orUnknown(val value, v *ssa.Call, loop *ast.RangeStmt) value {
	if val.leaves != nil {
		return val
	}
	return value{leaves: f.unknown("an element of "+types.ExprString(loop.X), v.Type())}
}

func (f *frame) startRange(loop *ast.RangeStmt, x ssa.Value) *iteration {
	it := &iteration{x: x, indexed: true}
	counter := types.Type(types.Typ[types.Int])
	var limit fl.Expr
	switch t := model.Under(x.Type()).(type) {
	case *types.Slice, *types.Array:
		limit = f.length(x)
	case *types.Pointer:
		f.arrayAddress(x)
		limit = f.length(x)
	case *types.Map:
		it = &iteration{x: x, contents: fl.Read{X: f.scalar(x), Field: model.Entries(t)}}
		if f.keysAreCodes(t) {
			it.entries = f.startEntries(loop, t, x)
		}
		return it
	case *types.Basic:
		it.indexed = is(t, types.IsInteger)
		if it.indexed {
			limit = f.scalar(x)
			counter = x.Type()
		} else {
			limit = f.runeCount(x)
		}
	default:
		f.refuse("range over %s is not supported: only over an integer, slice, array, string, map or function", f.typeText(x.Type()))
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

// knowProgress states what Go guarantees at the head of a range loop.
func (f *frame) knowProgress(it *iteration) {
	switch {
	case it.entries != nil:
		f.knowEntries(it.entries)
	case it.contents == nil:
		f.know(between(fl.Num(0), it.count, fl.Le, binary(fl.Max, it.limit, fl.Num(0))))
	}
}

// next computes the values of a turn, before any is assigned.
func (f *frame) next(loop *ast.RangeStmt, it *iteration) {
	if it.entries != nil {
		f.nextEntry(loop, it)
		return
	}
	if is(it.x.Type(), types.IsString) {
		f.nextRune(it)
	}
	if !it.indexed {
		return
	}
	it.key.leaves = f.snapshot("", []fl.Expr{it.count})
	if !marked.Assigns(loop.Value) {
		return
	}
	name := types.ExprString(loop.Value)
	switch t := model.Under(it.x.Type()).(type) {
	case *types.Slice:
		it.element.leaves = f.read(at(f.window(it.x).Element(it.count, t.Elem()), f.text(it.x)), name)
	case *types.Array: // a copy was made at the start
		it.element.leaves = f.decode(name, t.Elem(), f.arrayItem(t, f.scalar(it.x), it.count))
	case *types.Pointer:
		element := f.arrayElement(f.arrayAddress(it.x), it.count)
		it.element.leaves = f.carry(f.read(element, name), element.typ, elementOf(t.Elem()))
	}
}

func (f *frame) step(it *iteration) {
	switch {
	case it.entries != nil:
		f.finishEntry(it.entries)
	case it.contents == nil:
		f.assign([]fl.Var{it.count}, []fl.Expr{binary(fl.Add, it.count, fl.Num(1))})
	}
}

// visited returns the set of the codes of the keys whose turns are finished, and their type.
func (f *frame) visited(loop ast.Stmt) (fl.Expr, types.Type, error) {
	it := f.ranges[loop]
	switch {
	case it != nil && it.entries != nil:
		it.entries.named = true
		return it.entries.visited, it.entries.typ.Key(), nil
	case it != nil && it.indexed:
		return binary(fl.Range, fl.Num(0), it.count), types.Typ[types.Int], nil
	}
	return nil, nil, errors.New("visited is only for a range over an integer, a slice, an array, or a map whose keys compare exactly")
}

// rangeVariable reports whether a range clause declares v.
func (f *frame) rangeVariable(v *ssa.Alloc) bool {
	for loop := range f.ranges {
		if loop.Pos() <= v.Pos() && v.Pos() < loop.(*ast.RangeStmt).TokPos && f.declared(v) {
			return true
		}
	}
	return false
}
