package lower

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/marked"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/spec"
)

func (f *frame) marker(v *ssa.Call, m marked.Marker) value {
	switch m.Kind {
	case marked.Annotation:
		if !f.probing { // it is for the function's own proof
			f.annotation(m.Annotation)
		}
	case marked.Goto: // it gives a position to a refusal of the jump
	case marked.Head:
		f.head(m.Loop)
	case marked.Length:
		return scalar(fl.Num(m.Length))
	default:
		return f.ranging(v, m)
	}
	return value{}
}

func (f *frame) annotation(a *scan.Annotation) {
	if f.isHelper() { // the annotation is checked with a procedure of its own
		return
	}
	e, site := f.clause(a, nil).Expr, f.site("")
	switch a.Keyword {
	case scan.Assert:
		f.emit(fl.Assert{Site: site, Cond: e, Category: fl.CatAssert})
	case scan.Assume:
		f.rely("assume " + e.String())
		f.emit(fl.Assume{Site: site, Cond: e, User: true})
	case scan.Free:
		f.emit(fl.Free{Site: f.site(e.String()), X: e})
	default:
		f.refuse("this annotation is not supported between statements")
	}
}

// head starts a loop.
func (f *frame) head(loop ast.Stmt) {
	site := f.site("")
	var inv, measure []fl.Clause
	if !f.isHelper() {
		site.Pos = fl.Pos(loop.Pos())
		if _, byGoto := loop.(*ast.LabeledStmt); byGoto && len(f.annotations.Loops) > 0 {
			f.refuse("a goto that jumps back is not supported in a function that has a loop contract")
		}
		for _, a := range f.annotations.Invs[loop] {
			inv = append(inv, f.clause(a, loop))
		}
		if contract := f.annotations.Loops[loop]; contract != nil {
			f.loopContract(loop, contract)
		} else {
			measure = f.decreases(loop, f.env(loop))
		}
	}
	b := f.instr.Block()
	if head := &f.blocks[f.starts[b]]; head.Loop == nil && slices.ContainsFunc(b.Preds, b.Dominates) {
		if len(head.Cmds) > 0 {
			panic("a loop has commands before its head")
		}
		head.Loop = &fl.Loop{Pos: site.Pos, Via: site.Via, Inv: inv, Decreases: measure, Over: f.ranges[loop].over()}
	} else {
		for _, c := range onEntry(inv) { // the body never comes round again
			f.emit(c)
		}
	}
	if it := f.ranges[loop]; it != nil {
		f.knowProgress(it)
	}
}

// onEntry returns the checks of the invariant of a loop that runs at most once.
func onEntry(inv []fl.Clause) []fl.Cmd {
	var checks []fl.Cmd
	for _, c := range inv {
		checks = append(checks, fl.Assert{
			Site: fl.Site{Pos: c.Pos}, Cond: c.Expr, Category: fl.CatInv,
			Message: fmt.Sprintf("invariant %s may not hold on entry to the loop", c.Expr),
		})
	}
	return checks
}

// unloop keeps the invariants of the loops that no edge leads back to, because
// the body ends in a call that does not return. Blocks are in reverse postorder.
func unloop(blocks []fl.Block) []fl.Block {
	repeats := make([]bool, len(blocks))
	for i := range slices.Backward(blocks) {
		b := &blocks[i]
		for _, next := range b.Successors() {
			repeats[next] = repeats[next] || next <= i
		}
		if b.Loop != nil && !repeats[i] {
			b.Loop, b.Cmds = nil, append(onEntry(b.Loop.Inv), b.Cmds...)
		}
	}
	return blocks
}

// env returns the place of an annotation at the current instruction.
func (f *frame) env(loop ast.Stmt) spec.Env {
	env := f.header.Env(f.annotations)
	env.Loop = loop
	env.Bind = func(v *types.Var) (spec.Binding, error) { return f.bind(v, loop) }
	env.Visited = func() (fl.Expr, types.Type, error) { return f.visited(loop) }
	return env
}

// clause checks an annotation at the current instruction.
func (f *frame) clause(a *scan.Annotation, loop ast.Stmt) fl.Clause {
	clause, err := f.Checker.Clause(a, f.env(loop))
	if err != nil {
		panic(&Fault{err, fl.CatSpec})
	}
	return clause
}
