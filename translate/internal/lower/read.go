package lower

import (
	"go/ast"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// This file says which instructions read memory that a call can change. To
// add a kind of read, list it in [isRead] and give it a case in [frame.observe].

// isRead reports whether the value of instr depends on when it runs.
func isRead(instr ssa.Instruction) bool {
	if !isLoad(instr) {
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
	ptr := read.(*ssa.UnOp).X
	if f.value(ptr).addr == nil && model.Pointee(ptr.Type()) == nil {
		return nil // the read itself is refused
	}
	a := f.address(ptr)
	if a.place == nil {
		return exprs(a.vars)
	}
	var cells []fl.Expr
	for _, cell := range f.Model.Cells(*a.place) {
		cells = append(cells, f.Model.Read(cell))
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
