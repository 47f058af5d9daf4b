package lower

import (
	"go/ast"
	"go/token"
	"maps"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/marked"
)

// A watch is a read that a call must not affect.
type watch struct {
	read      ssa.Value
	unchanged fl.Expr // to be evaluated after the call
}

// keepOrder lowers a call with run, and guards against Go's unspecified order
// of evaluation. In n.key + bump(n), the load may come before or after the
// call; go/ssa picks one order, and the compiler the other. So the call must not
// change what such a read gives. The callee is named for the message.
func (f *frame) keepOrder(call *ssa.Call, callee string, run func() value) value {
	var watches []watch
	for _, read := range f.unordered[f.schedule.calls[call.Pos()]] {
		watches = append(watches, f.watch(read)...)
	}
	writes := f.writes
	result := run()
	if f.writes == writes {
		return result
	}
	for _, w := range watches {
		f.checkWatch(w, callee)
	}
	return result
}

func (f *frame) checkWatch(w watch, callee string) {
	f.check(w.unchanged, fl.CatUnsupported,
		"%s may change %s, and Go does not say which is evaluated first; move one to a statement of its own",
		callee, f.text(w.read))
}

// watch records what a read would give now. It returns nothing if no call can change that.
func (f *frame) watch(read ssa.Value) []watch {
	if load, ok := read.(*ssa.UnOp); ok && f.unborn(root(load.X)) {
		return nil
	}
	var cells []fl.Expr
	if !f.peek(read, func() { cells = f.observe(read) }) {
		return []watch{{read, fl.BoolLit{}}}
	}
	if len(cells) == 0 {
		return nil
	}
	return []watch{f.watchCells(read, cells)}
}

func (f *frame) watchCells(read ssa.Value, cells []fl.Expr) watch {
	var same []fl.Expr
	for i, before := range f.snapshot(f.text(read), cells) {
		same = append(same, binary(fl.Eq, cells[i], before))
	}
	return watch{read, conjoin(same)}
}

// watchTurn records the element of a range's turn. In "for _, t[g()] = range s", that
// may be read before or after g runs.
func (f *frame) watchTurn(loop *ast.RangeStmt, it *iteration) {
	onLeft := func(call token.Pos) bool { return loop.For < call && call < loop.TokPos }
	if !slices.ContainsFunc(slices.Collect(maps.Keys(f.schedule.calls)), onLeft) {
		return
	}
	var cells []fl.Expr
	switch {
	case it.entries != nil:
		code, present := f.entry(it.entries.typ, it.entries.ref, it.entries.current)
		cells = []fl.Expr{code, present}
	case !marked.Assigns(loop.Value):
	case isSlice(it.x.Type()):
		cells = f.observeAt(at(f.window(it.x).Element(it.count, f.sliceElem(it.x)), ""))
	case isPointer(it.x.Type()):
		cells = f.observeAt(f.arrayElement(f.arrayAddress(it.x), it.count))
	}
	if len(cells) > 0 {
		w := f.watchCells(it.x, cells)
		it.watch = &w
	}
}

// checkTurn is for after the calls on the left of a range clause.
func (f *frame) checkTurn(it *iteration) {
	if it.watch != nil {
		f.checkWatch(*it.watch, "a call on the left of this range clause")
		it.watch = nil
	}
}

// unborn reports whether v is memory that is not yet allocated.
func (f *frame) unborn(v ssa.Value) bool {
	_, allocates := v.(*ssa.Alloc)
	_, computed := f.values[v]
	return allocates && !computed
}
