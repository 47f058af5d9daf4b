package lower

import (
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/translate/internal/library"
)

// mayChange reports whether the elements of the slice v can be written through
// v, in its function or in one that gets it from there. Variadic arguments that
// were plain at a call stay so only if they cannot.
func (f *frame) mayChange(v ssa.Value, seen map[ssa.Value]bool) bool {
	if seen[v] {
		return false
	}
	seen[v] = true
	return slices.ContainsFunc(uses(v), func(use ssa.Instruction) bool {
		switch use := use.(type) {
		case *ssa.BinOp: // a comparison with nil
			return false
		case *ssa.IndexAddr:
			return slices.ContainsFunc(uses(use), func(access ssa.Instruction) bool { return !isLoad(access) })
		case *ssa.Slice:
			return f.mayChange(use, seen)
		case *ssa.Store:
			return f.mayChangeFrom(use.Addr, seen)
		case *ssa.Call:
			return passes(use, v, func(i int) bool { return f.calleeMayChange(use, i, seen) })
		}
		return true
	})
}

// mayChangeFrom is [frame.mayChange] for a slice that is stored at ptr.
func (f *frame) mayChangeFrom(ptr ssa.Value, seen map[ssa.Value]bool) bool {
	variable, ok := ptr.(*ssa.Alloc)
	if !ok || variable.Heap {
		return true
	}
	return slices.ContainsFunc(uses(variable), func(use ssa.Instruction) bool {
		return isLoad(use) && f.mayChange(use.(ssa.Value), seen)
	})
}

// calleeMayChange is [frame.mayChange] for argument i of a call.
func (f *frame) calleeMayChange(call *ssa.Call, i int, seen map[ssa.Value]bool) bool {
	if builtin, ok := call.Call.Value.(*ssa.Builtin); ok {
		return i == 0 && slices.Contains([]string{"append", "clear", "copy"}, builtin.Name())
	}
	fn := declaredCallee(&call.Call)
	if fn == nil {
		return true
	}
	if decl := f.Code.Decl(fn); decl != nil && decl.Body != nil {
		return f.mayChange(f.Code.Func(fn).Params[i], seen)
	}
	// No other function of the table hands a variadic slice back, or puts in it what is not plain.
	desc, ok := library.Lookup(fn)
	return !ok || desc.Effect != 0
}
