package lower

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/marked"
	"github.com/flvet/flvet/translate/internal/model"
)

// A mapRange is the state of a range over a map.
//
// Go produces each entry at most once, in any order. It skips one that is deleted before its
// turn, and may skip one that is added meanwhile. A key that is deleted and added again is
// a new entry, so a loop that may do both may produce any key again. It may also end at any
// time, unless it deletes only the key of its turn.
type mapRange struct {
	changes // what the body may do to a map of this type
	typ     *types.Map
	ref     fl.Expr
	first   fl.Expr // the keys at the start
	visited fl.Var
	named   bool   // an invariant mentions visited, or an inferred one is likely to
	current fl.Var // the code of the key of this turn
}

// keysAreCodes reports whether the keys of a map are equal exactly if their codes are.
func (f *frame) keysAreCodes(t *types.Map) bool {
	return !slices.ContainsFunc(f.Model.Leaves(t.Key()), func(leaf model.Leaf) bool {
		return !f.isBox(leaf.Type) && (holdsInterface(leaf.Type, f.args == looseInstance) || !f.exact(leaf.Type))
	})
}

func (r *mapRange) keys() fl.Expr {
	return fl.Unary{Op: fl.Indexes, X: model.MapContents(r.typ, r.ref)}
}

func (f *frame) startEntries(loop *ast.RangeStmt, t *types.Map, x ssa.Value) *mapRange {
	if f.mapLoops == nil {
		f.mapLoops = map[fl.Pos]mapLoop{}
	}
	pos := fl.Pos(loop.Pos())
	r := &mapRange{changes: f.mapLoops[pos].changes, typ: t, ref: f.scalar(x)}
	r.named = counts(loop)
	r.first = f.snapshot("range("+f.text(x)+")", []fl.Expr{r.keys()})[0]
	r.current = f.temp("a key of "+f.text(x), f.Model.CodeSort(t.Key()))
	r.visited = f.temp("visited", fl.Sort{Kind: fl.Set, Elem: fl.Int, Domain: r.current.Sort.Domain, Layout: r.current.Sort.Layout})
	delete(f.temps, r.visited)
	switch {
	case f.caller == nil && f.annotations != nil:
		f.mapLoops[pos] = mapLoop{model.Entries(t), r.current, r.changes}
	case f.mayChangeMaps(): // a helper has many copies, which are not lowered again
		r.changes = anyChange
	}
	f.assign([]fl.Var{r.visited}, []fl.Expr{fl.Collection{Sort: r.visited.Sort}})
	return r
}

// counts reports whether a loop has an increment or a decrement.
func counts(loop ast.Stmt) bool {
	for n := range ast.Preorder(loop) {
		if _, ok := n.(*ast.IncDecStmt); ok {
			return true
		}
	}
	return false
}

// mayChangeMaps reports whether the function stores to a map, or calls anything that might.
func (f *frame) mayChangeMaps() bool {
	for _, b := range f.fn.Blocks {
		for _, instr := range b.Instrs {
			switch instr := instr.(type) {
			case *ssa.MapUpdate:
				return true
			case ssa.CallInstruction:
				if !f.leavesMaps(instr) {
					return true
				}
			}
		}
	}
	return false
}

func (f *frame) leavesMaps(instr ssa.CallInstruction) bool {
	if builtin, ok := instr.Common().Value.(*ssa.Builtin); ok {
		return builtin.Name() != "delete" && builtin.Name() != "clear"
	}
	call, ok := instr.(*ssa.Call)
	if ok {
		_, ok = f.Code.Marker(call)
	}
	return ok
}

func (f *frame) knowEntries(r *mapRange) {
	if !r.adds {
		f.know(binary(fl.And, binary(fl.Le, r.visited, r.first), binary(fl.Le, r.keys(), r.first)))
	}
	if !r.deletes {
		f.know(binary(fl.And, binary(fl.Le, r.visited, r.keys()), binary(fl.Le, r.first, r.keys())))
	} else if !r.skips {
		f.know(binary(fl.Le, binary(fl.Sub, r.first, r.visited), r.keys()))
	}
}

// moreEntries returns whether the loop has another turn.
func (f *frame) moreEntries(r *mapRange) fl.Expr {
	if !r.adds {
		return f.snapshot("more", []fl.Expr{not(binary(fl.Le, r.keys(), r.visited))})[0]
	}
	more := f.temp("more", fl.Sort{Kind: fl.Bool})
	f.emit(fl.Havoc{Var: more, Free: !r.skips, Text: "the choice to go on with the range is %s"})
	if !r.skips {
		f.know(binary(fl.Or, more, binary(fl.Le, r.first, r.visited)))
	}
	return more
}

func (f *frame) nextEntry(loop *ast.RangeStmt, it *iteration) {
	r := it.entries
	pick := fl.Havoc{Var: r.current, In: r.keys()}
	if !r.adds || !r.deletes {
		pick = fl.Havoc{Var: r.current, In: binary(fl.Sub, r.keys(), r.visited), Free: true, Text: "the range visits %s"}
	}
	f.emit(pick)
	f.knowKey(r.typ, r.current)
	if r.named && pick.Free { // with this key, they all fit one map
		f.know(binary(fl.Lt, fl.Unary{Op: fl.Len, X: r.visited}, f.maxInt()))
	}
	if marked.Assigns(loop.Key) {
		it.key.leaves = f.decode(types.ExprString(loop.Key), r.typ.Key(), r.current)
		it.key.turn = r.current
	}
	if marked.Assigns(loop.Value) {
		code, _ := f.entry(r.typ, r.ref, r.current)
		it.element.leaves = f.decode(types.ExprString(loop.Value), r.typ.Elem(), code)
	}
}

func (f *frame) finishEntry(r *mapRange) {
	done := fl.Collection{Sort: r.visited.Sort, Elems: []fl.Expr{r.current}}
	f.assign([]fl.Var{r.visited}, []fl.Expr{binary(fl.BitOr, r.visited, done)})
}
