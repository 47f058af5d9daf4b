package lower

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// This file says which instructions read memory that a call can change. To
// add a kind of read, list it in [isRead] and give it a case in [frame.observe].

// isRead reports whether the value of instr depends on when it runs.
func isRead(instr ssa.Instruction) bool {
	switch instr := instr.(type) {
	case *ssa.Lookup:
		return true
	case *ssa.Call:
		builtin, ok := instr.Call.Value.(*ssa.Builtin)
		return ok && builtin.Name() == "len" && isMap(instr.Call.Args[0].Type())
	}
	if !isLoad(instr) || isRangeState(instr.(*ssa.UnOp).X) {
		return false
	}
	// No call can change a variable or a literal whose address is not taken.
	variable, ok := root(instr.(*ssa.UnOp).X).(*ssa.Alloc)
	return !ok || variable.Heap
}

// observe returns expressions for the memory that a read depends on, in
// whichever state they are evaluated. Its operands must have values. Memory
// that is not modelled needs none, since reading it gives an unknown value.
func (f *frame) observe(read ssa.Value) []fl.Expr {
	switch read := read.(type) {
	case *ssa.Lookup:
		t, exact := f.mapType(read.X)
		if !exact {
			return nil
		}
		code, present := f.entry(t, f.scalar(read.X), f.code(read.Index))
		return []fl.Expr{code, present}
	case *ssa.Call:
		m := read.Call.Args[0]
		return []fl.Expr{fl.Unary{Op: fl.Len, X: model.MapContents(model.Under(m.Type()).(*types.Map), f.scalar(m))}}
	}
	ptr := read.(*ssa.UnOp).X
	a := f.value(ptr).addr
	switch {
	case a == nil && !f.Model.CanDeref(ptr.Type()):
		return nil // the read itself is refused
	case a == nil:
		a = at(f.Model.Deref(f.scalar(ptr), ptr.Type()), "")
	}
	return f.observeAt(a)
}

// observeAt is [frame.observe] for a load from a.
func (f *frame) observeAt(a *address) []fl.Expr {
	if a.place == nil {
		return exprs(a.vars)
	}
	var cells []fl.Expr
	for _, cell := range f.Model.Cells(*a.place) {
		held := model.Follow(f.Model.Read(cell), cell.Steps)
		if cell.Root == model.InArray {
			held = f.Model.Items(model.Array(cell.Type), held)
		}
		cells = append(cells, held)
	}
	return cells
}

// root returns the pointer that an address is computed from.
func root(v ssa.Value) ssa.Value {
	switch v := v.(type) {
	case *ssa.FieldAddr:
		return root(v.X)
	case *ssa.IndexAddr:
		return root(v.X)
	}
	return v
}

// unorderedReads returns, for each event, the reads that may fall on either side of it.
func (s *schedule) unorderedReads(fn *ssa.Function) map[int][]ssa.Value {
	reads := map[int][]ssa.Value{}
	for _, b := range fn.Blocks {
		var latest ast.Expr // what the block has last evaluated
		for _, instr := range b.Instrs {
			if ref, ok := instr.(*ssa.DebugRef); ok {
				latest = ref.Expr
			}
			if !isRead(instr) {
				continue
			}
			read := instr.(ssa.Value)
			w, ok := s.windowOf(read, latest)
			for event := w.after + 1; ok && w.spans(event); event++ {
				reads[event] = append(reads[event], read)
			}
		}
	}
	return reads
}

// windowOf returns when a read may happen. It fails for those that go/ssa adds
// between statements, to copy results and loop variables.
func (s *schedule) windowOf(read ssa.Value, latest ast.Expr) (window, bool) {
	// A read that is not written out is of an embedded pointer or of a value
	// receiver, and directly follows the operand that it is selected from.
	e := latest
	switch users := *read.Referrers(); {
	case slices.ContainsFunc(users, namesValue):
		e = users[slices.IndexFunc(users, namesValue)].(*ssa.DebugRef).Expr
	case len(users) > 0:
		switch user := users[0].(type) {
		case *ssa.BinOp:
			e = s.updates[user.Pos()]
		case *ssa.Return, *ssa.Store:
			return window{}, false
		}
	}
	w, ok := s.windows[e]
	if !ok {
		panic("a read has no place in the syntax")
	}
	return w, true
}

// namesValue reports whether instr gives the expression that its operand is the value of.
func namesValue(instr ssa.Instruction) bool {
	ref, ok := instr.(*ssa.DebugRef)
	return ok && !ref.IsAddr
}
