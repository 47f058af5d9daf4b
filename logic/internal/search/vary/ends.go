package vary

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/words"
)

// Walks returns the recursive functions that a contract applies to the parameters. Each has a
// value only if its recursion ends.
func Walks(ix *defs.Index, proc *fl.Proc) (walks []fl.Expr) {
	seen := map[string]bool{}
	var visit func(fl.Expr)
	visit = func(e fl.Expr) {
		if let, ok := e.(fl.Let); ok {
			visit(let.Inlined())
			return
		}
		for _, x := range fl.Operands(e) {
			visit(x)
		}
		app, ok := e.(fl.Apply)
		if !ok || !ix.Recurses(app) || seen[app.String()] {
			return
		}
		seen[app.String()] = true
		switch d := ix.Def(app.Def); {
		case !d.Group.Recursive:
			visit(words.Substitute(d.Body, d.Params, app.Args))
		case !d.Group.Inductive && mentionsOnly(app, proc.Params):
			walks = append(walks, app)
		}
	}
	visit(fl.Conjoin(slices.Concat(proc.Pre, proc.Post)))
	return walks
}

// Ending assumes that some of the [Walks] end at entry.
func Ending(blocks []fl.Block, walks []fl.Expr) []fl.Block {
	var cmds []fl.Cmd
	for _, walk := range walks {
		cmds = append(cmds, fl.Assume{Cond: fl.Unary{Op: fl.Ends, X: walk}})
	}
	blocks = slices.Clone(blocks)
	blocks[0].Cmds = append(cmds, blocks[0].Cmds...)
	return blocks
}
