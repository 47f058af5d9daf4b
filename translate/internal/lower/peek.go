package lower

import (
	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
)

// peek calls use while the operands of v have values. Those that go/ssa
// computes later get the ones that they would have now. It fails if one of them
// must wait for an allocation or an event.
func (f *frame) peek(v ssa.Value, use func()) bool {
	var early []ssa.Value
	f.peeking = true
	ok := f.peekOperands(v.(ssa.Instruction), &early)
	f.peeking = false
	if ok {
		use()
	}
	for _, operand := range early {
		delete(f.values, operand)
	}
	return ok
}

// peekOperands computes the operands of instr that have no value, and adds them to early.
func (f *frame) peekOperands(instr ssa.Instruction, early *[]ssa.Value) bool {
	for _, operand := range instr.Operands(nil) {
		v := *operand
		next, isInstr := v.(ssa.Instruction)
		_, computed := f.values[v]
		if !isInstr || computed {
			continue
		}
		if !f.repeatable(v) || !f.peekOperands(next, early) {
			return false
		}
		f.values[v] = f.compute(v)
		*early = append(*early, v)
	}
	return true
}

// repeatable reports whether computing v an extra time changes nothing.
func (f *frame) repeatable(v ssa.Value) bool {
	switch v := v.(type) {
	case *ssa.Alloc, *ssa.MakeClosure, *ssa.MakeMap, *ssa.MakeSlice, *ssa.Phi:
		return false
	case *ssa.Slice:
		_, ofVariable := v.X.(*ssa.Alloc)
		return !ofVariable || f.declared(v.X.(*ssa.Alloc))
	case *ssa.Convert, *ssa.MultiConvert:
		return !isSlice(v.Type())
	case *ssa.Call:
		_, event := f.schedule.calls[v.Pos()]
		return !event
	}
	return true
}

// peeked returns what becomes of a command while peeking, or nil. The program
// does not run it here, so it must neither fail nor teach anything.
func peeked(c fl.Cmd) fl.Cmd {
	switch c := c.(type) {
	case fl.Assert, fl.Assume:
		return nil
	case fl.Assign, fl.Havoc:
		return c
	}
	panic("an operand that is computed early has an effect")
}
