// Package vary changes the code of a procedure in one respect at a time. If a check that
// failed then passes, that respect is why it failed. No variant counts as a proof.
package vary

import (
	"slices"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// expand returns blocks in which each command is replaced by some others.
func expand(blocks []fl.Block, replace func(fl.Cmd) []fl.Cmd) []fl.Block {
	blocks = slices.Clone(blocks)
	for i, b := range blocks {
		blocks[i].Cmds = nil
		for _, c := range b.Cmds {
			blocks[i].Cmds = append(blocks[i].Cmds, replace(c)...)
		}
	}
	return blocks
}

// Overflows returns the user's words for the arithmetic that can overflow.
func Overflows(blocks []fl.Block) (texts []string) {
	rewrite.Rewriter{Expr: func(e fl.Expr) fl.Expr {
		fl.Walk(e, func(e fl.Expr) {
			if wrap, ok := e.(fl.Convert); ok && wrap.Text != "" {
				texts = defs.AddNew(texts, wrap.Text)
			}
		})
		return e
	}}.Blocks(blocks)
	return texts
}

// Exact assumes that some of the [Overflows] do not happen, as nooverflow does of all.
func Exact(blocks []fl.Block, texts []string) []fl.Block {
	var bounds []fl.Cmd
	var unwrap func(fl.Expr) fl.Expr
	unwrap = func(e fl.Expr) fl.Expr {
		e = fl.Map(e, unwrap)
		wrap, ok := e.(fl.Convert)
		if !ok || !slices.Contains(texts, wrap.Text) {
			return e
		}
		lo, hi := wrap.To.Domain.Bounds()
		bounds = append(bounds,
			fl.Assume{Cond: fl.Binary{Op: fl.Le, X: fl.IntLit{Value: lo}, Y: wrap.X}},
			fl.Assume{Cond: fl.Binary{Op: fl.Le, X: wrap.X, Y: fl.IntLit{Value: hi}}})
		return wrap.X
	}
	r := rewrite.Rewriter{Expr: unwrap}
	blocks = expand(blocks, func(c fl.Cmd) []fl.Cmd {
		bounds = nil
		c = r.Cmd(c)
		return append(bounds, c)
	})
	for i, b := range blocks {
		bounds = nil
		blocks[i].Exit = r.Exit(b.Exit)
		blocks[i].Cmds = append(b.Cmds, bounds...)
	}
	return blocks
}

// Chosen lets a search for a failing input choose the numbers and booleans that are unknown.
// It returns the variables that hold those.
func Chosen(blocks []fl.Block) (changed []fl.Block, unknown []fl.Var) {
	changed = expand(blocks, func(c fl.Cmd) []fl.Cmd {
		h, ok := c.(fl.Havoc)
		scalar := h.Var.Sort.Kind == fl.Bool || h.Var.Sort.Kind == fl.Int && h.Var.Sort.Layout == ""
		if !ok || h.Free || h.In != nil || h.NonZero || !scalar {
			return []fl.Cmd{c}
		}
		h.Free = true
		unknown = append(unknown, h.Var)
		return []fl.Cmd{h}
	})
	return changed, unknown
}
