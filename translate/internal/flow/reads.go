// Package flow tidies the blocks of a procedure.
package flow

import (
	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
)

// reader returns a rewriter that only calls visit on each variable that is read.
func reader(visit func(fl.Var)) rewrite.Rewriter {
	return rewrite.Rewriter{Expr: rewrite.Substitute(func(v fl.Var) fl.Expr { visit(v); return v })}
}

// targets returns the variables that c sets.
func targets(c fl.Cmd) (vars []fl.Var) {
	rewrite.Rewriter{Set: func(v fl.Var) fl.Var { vars = append(vars, v); return v }}.Cmd(c)
	return vars
}

// Reads returns the variables that blocks read, each once.
func Reads(blocks []fl.Block) []fl.Var {
	var vars []fl.Var
	seen := map[fl.Var]bool{}
	reader(func(v fl.Var) {
		if !seen[v] {
			vars = append(vars, v)
		}
		seen[v] = true
	}).Blocks(blocks)
	return vars
}
