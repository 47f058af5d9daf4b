package lower

import (
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
)

// keepOrder guards against Go's unspecified order of evaluation. In
// n.key + bump(n), the load may come before or after the call; go/ssa picks
// one order, and the compiler the other. So the call must not change what
// such a load reads. The result is to be run after the call is lowered.
func (f *frame) keepOrder(call *ssa.Call, fn *types.Func) (unchanged func()) {
	type watch struct {
		load        *ssa.UnOp
		now, before []fl.Expr
	}
	var watches []watch
	for _, load := range f.loads[f.unit(call.Pos())] {
		if !f.unordered(load, call) {
			continue
		}
		if a := f.peekAddress(load.X); a != nil && (a.place != nil || a.shared) {
			now := f.contents(a)
			watches = append(watches, watch{load, now, f.snapshot(f.text(load), now)})
		}
	}
	writes := f.writes
	return func() {
		for _, w := range watches {
			var same []fl.Expr
			for i := range w.now {
				same = append(same, binary(fl.Eq, w.now[i], w.before[i]))
			}
			if f.writes > writes {
				f.check(conjoin(same), fl.CatUnsupported,
					"%s may change %s, and Go does not say which is evaluated first; move one to a statement of its own",
					f.funcText(fn), f.text(w.load))
			}
		}
	}
}

// unordered reports whether Go may evaluate a load on either side of a call in
// the same statement.
func (f *frame) unordered(load *ssa.UnOp, call *ssa.Call) bool {
	if !call.Block().Dominates(load.Block()) || f.done[load] {
		return load.Block().Dominates(call.Block()) && !f.consumed(load, call)
	}
	return !decides(call, load)
}

// anchor returns a position in the statement that holds a load.
func (s *source) anchor(v ssa.Value) token.Pos {
	if _, variable := v.(*ssa.Alloc); !variable && v.Pos().IsValid() {
		return v.Pos()
	}
	if e := s.exprs[v]; e != nil {
		return e.Pos()
	}
	if load, ok := v.(*ssa.UnOp); ok {
		return s.anchor(load.X)
	}
	return token.NoPos
}

// consumed reports whether v is needed by call, or by an earlier call or
// logical operator. Go runs those in the order in which they are written.
func (f *frame) consumed(v ssa.Value, call *ssa.Call) bool {
	return slices.ContainsFunc(uses(v), func(use ssa.Instruction) bool {
		switch use := use.(type) {
		case *ssa.If, *ssa.Phi:
			return f.done[use]
		case *ssa.Call:
			if _, builtin := use.Call.Value.(*ssa.Builtin); !builtin {
				return use == call || f.done[use]
			}
		case *ssa.Store:
			literal, ok := root(use.Addr).(*ssa.Alloc)
			return ok && use.Val == v && !f.declared(literal) && literal.Comment != "" && f.consumed(literal, call)
		}
		next, ok := use.(ssa.Value)
		return ok && f.consumed(next, call)
	})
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

// decides reports whether v goes into a condition that is tested before load.
func decides(v ssa.Value, load *ssa.UnOp) bool {
	return slices.ContainsFunc(uses(v), func(use ssa.Instruction) bool {
		if _, ok := use.(*ssa.If); ok {
			return use.Block() != load.Block() && use.Block().Dominates(load.Block())
		}
		next, ok := use.(ssa.Value)
		return ok && decides(next, load)
	})
}
