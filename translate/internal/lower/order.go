package lower

import (
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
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
		if f.done[load] && f.consumed(load, call) || !f.done[load] && !f.follows(load, call) {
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

// follows reports whether a load that go/ssa puts after call could also come
// before it: no logical operator on the result of the call lies between them.
func (f *frame) follows(load *ssa.UnOp, call *ssa.Call) bool {
	return load.Block() == call.Block() || call.Block().Dominates(load.Block()) && !decides(call, load)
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

// peek returns the value that v would have if it were computed now. It fails
// if v must wait for a call or an allocation, or is unknown anyway.
func (f *frame) peek(v ssa.Value) (value, bool) {
	if val, ok := f.values[v]; ok {
		return val, true
	}
	switch v := v.(type) {
	case *ssa.ChangeType:
		return f.peek(v.X)
	case *ssa.Field:
		if val, ok := f.peek(v.X); ok && model.Struct(v.X.Type()) != nil {
			from, to := f.Model.Span(model.Struct(v.X.Type()), v.Field)
			return value{leaves: val.leaves[from:to]}, true
		}
	case *ssa.FieldAddr:
		if a := f.peekAddress(v.X); a != nil {
			return f.member(a, v), true
		}
	case *ssa.UnOp:
		a := f.peekAddress(v.X)
		if a != nil && a.content != nil && a.content.addr != nil {
			return *a.content, true
		}
		if a != nil && a.outside == nil && (a.place == nil || !slices.ContainsFunc(f.Model.Cells(*a.place), model.Place.Packed)) {
			leaves := f.contents(a)
			for i, leaf := range f.Model.Leaves(a.typ) {
				leaves[i] = model.Coerce(leaves[i], leaf.Sort)
			}
			return value{leaves: f.carry(f.snapshot(f.text(v), leaves), a.typ, v.Type())}, true
		}
	}
	return value{}, false
}

func (f *frame) peekAddress(ptr ssa.Value) *address {
	if val, ok := f.peek(ptr); ok && (val.addr != nil || model.Pointee(ptr.Type()) != nil) {
		return f.follow(val, ptr)
	}
	return nil
}

// contents returns expressions that read what is at a, without owning it.
func (f *frame) contents(a *address) []fl.Expr {
	if a.place == nil {
		return exprs(a.vars)
	}
	var reads []fl.Expr
	for _, cell := range f.Model.Cells(*a.place) {
		reads = append(reads, f.Model.Read(cell))
	}
	return reads
}
