package vary

import (
	"slices"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/search/invariant"
)

// Iterations is how many times an unrolled loop may run.
const Iterations = 2

// maxBlocks bounds the size of an unrolled procedure.
const maxBlocks = 200

// Unroll replaces the loops that are chosen by their first [Iterations], and drops the runs
// that would take more. A written invariant is still checked. It returns nil if the result
// is too large.
func Unroll(proc *fl.Proc, chosen func(*fl.Loop) bool) []fl.Block {
	p := *proc
	for len(p.Blocks) <= maxBlocks {
		heads := invariant.Heads(&p)
		i := slices.IndexFunc(heads, func(head int) bool { return chosen(p.Blocks[head].Loop) })
		if i < 0 {
			return p.Blocks
		}
		p.Blocks = unroll(&p, heads[i])
	}
	return nil
}

func unroll(proc *fl.Proc, head int) []fl.Block {
	body := invariant.Body(proc.Blocks, head)
	loop := proc.Blocks[head].Loop
	check := fl.Assert{Site: fl.Site{Pos: loop.Pos}, Cond: fl.Conjoin(loop.Inv), Category: fl.CatAssert}

	// places[n][i] is the index of block i in the nth pass. The first is where the loop was.
	places := make([][]int, Iterations+1)
	size := len(proc.Blocks)
	for n := range places {
		for i := range proc.Blocks {
			places[n] = append(places[n], i)
			if n > 0 && body[i] {
				places[n][i] = size
				size++
			}
		}
	}
	blocks := append(slices.Clone(proc.Blocks), make([]fl.Block, size-len(proc.Blocks))...)
	for n := range places {
		for i, b := range proc.Blocks {
			if !body[i] {
				continue
			}
			if i == head {
				b.Loop = nil
				b.Cmds = append([]fl.Cmd{check}, b.Cmds...)
			}
			b.Exit = rewrite.Retarget(b.Exit, func(next int) int {
				switch {
				case next != head:
					return places[n][next]
				case n < Iterations:
					return places[n+1][head]
				}
				return size
			})
			blocks[places[n][i]] = b
		}
	}
	return append(blocks, deadEnd(proc))
}

// deadEnd returns a block that no run gets through.
func deadEnd(proc *fl.Proc) fl.Block {
	cmds := []fl.Cmd{fl.Assume{Cond: fl.BoolLit{}}}
	var results []fl.Expr
	for _, v := range proc.Results {
		cmds = append(cmds, fl.Havoc{Var: v})
		results = append(results, v)
	}
	return fl.Block{Cmds: cmds, Exit: fl.Return{Values: results}}
}
