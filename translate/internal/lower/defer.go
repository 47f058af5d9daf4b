package lower

import (
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/flow"
	"github.com/flvet/flvet/translate/internal/library"
	"github.com/flvet/flvet/translate/internal/model"
)

const deferInLoop = "defer in a loop is not supported; move the loop's body to a function"

// A deferral is a call that waits for its function to return. It is outside any loop, so it
// is made at most once, and the temporaries of its operands keep their values until then.
// Nothing is run on a panic, since every panic is a fault.
type deferral struct {
	call    *ssa.Call
	pending fl.Var                   // whether the defer statement has run
	reaches map[*ssa.BasicBlock]bool // the blocks that can follow it
}

// postpone translates a defer statement, whose operands have been evaluated.
func (f *frame) postpone(v *ssa.Call) {
	desc, ok := described(v)
	if ok && desc.Kind == library.Locks { // it does nothing, now or later
		f.await(f.funcText(declaredCallee(&v.Call)) + " ends")
		f.lock(v.Call.Args[0])
		return
	}
	if rangeOf(f.fn) != nil {
		f.refuse(deferInLoop)
	}
	if v.Call.IsInvoke() { // Go looks the method up now
		if !isInterface(v.Call.Value.Type()) {
			f.refuse("deferring a method of a type parameter is not supported; defer a function literal that calls it")
		}
		f.checkNil(f.scalar(v.Call.Value), f.text(v.Call.Value))
	}
	d := deferral{call: v, reaches: map[*ssa.BasicBlock]bool{}}
	for _, b := range flow.Order(v.Block(), func(b *ssa.BasicBlock) []*ssa.BasicBlock { return b.Succs }) {
		if slices.Contains(b.Succs, v.Block()) {
			f.refuse(deferInLoop)
		}
		d.reaches[b] = true
	}
	d.pending = f.temp("the defer has run", fl.Sort{Kind: fl.Bool})
	f.assign([]fl.Var{d.pending}, []fl.Expr{fl.BoolLit{Value: true}})
	f.deferrals = append(f.deferrals, d)
}

// runDeferred makes the deferred calls, the last first. Blocks are lowered in
// reverse postorder, which outside loops is the order in which they run.
func (f *frame) runDeferred(at *ssa.RunDefers) {
	pos := f.pos
	for _, d := range slices.Backward(f.deferrals) {
		f.instr = d.call
		f.pos = f.position(d.call)
		switch {
		case d.call.Block().Dominates(at.Block()):
			f.callNow(d.call)
		case d.reaches[at.Block()]:
			f.callIfPending(d)
		}
	}
	f.instr = at
	f.pos = pos
}

func (f *frame) callIfPending(d deferral) {
	after := f.newBlock()
	first := f.newBlock()
	f.exit(fl.If{Site: f.site(""), Cond: d.pending, Then: first, Else: after})
	f.current = first
	f.callNow(d.call)
	f.exit(fl.Goto{Target: after})
	f.current = after

	// On a path that skips the statement, what the call would read must still have been set.
	reads := append(flow.Reads(f.blocks[first:]), d.pending)
	reads = slices.DeleteFunc(reads, func(v fl.Var) bool {
		return v.ID <= f.firstID || v.ID > d.pending.ID || !slices.Contains([]fl.Kind{fl.Int, fl.Bool, fl.Ref}, v.Sort.Kind)
	})
	entry := &f.blocks[f.entryBlock]
	for _, v := range reads {
		entry.Cmds = append(entry.Cmds, fl.Assign{Vars: []fl.Var{v}, Values: []fl.Expr{model.Zero(v.Sort)}})
	}
}

// checkJump refuses an edge that closes a cycle anywhere but at the head of a loop. Only goto can make one.
func (f *frame) checkJump(from, to *ssa.BasicBlock) {
	back := f.starts[to] <= f.starts[from]
	if back && (!to.Dominates(from) || f.blocks[f.starts[to]].Loop == nil) {
		f.refuse("a goto into the middle of a loop is not supported; enter the loop at its first statement")
	}
}
