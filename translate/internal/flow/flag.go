package flow

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// SkipLastTests makes a block that sets a loop's flag, so that the loop ends, jump straight
// out of it. What that block does is then no part of the loop, and needs no invariant.
// It changes only the loops that bare accepts, and may change its argument, which must
// be as [Tidy] gave it.
func SkipLastTests(blocks []fl.Block, bare func(*fl.Loop) bool) []fl.Block {
	for i := range blocks {
		jump, ok := blocks[i].Exit.(fl.Goto)
		if !ok || jump.Target > i {
			continue
		}
		head := blocks[jump.Target]
		test, ok := head.Exit.(fl.If)
		if !ok || head.Loop == nil || len(head.Cmds) > 0 || !bare(head.Loop) {
			continue
		}
		holds, known := settled(blocks[i].Cmds, test.Cond)
		next := test.Else
		if holds {
			next = test.Then
		}
		if known && !leadsBack(blocks, next, jump.Target) {
			blocks[i].Exit = fl.Goto{Target: next}
		}
	}
	return reachable(blocks)
}

// settled returns the value of cond after some commands, if it is a flag to which they give a constant last.
func settled(cmds []fl.Cmd, cond fl.Expr) (value, known bool) {
	if negation, ok := cond.(fl.Unary); ok && negation.Op == fl.Not {
		value, known = settled(cmds, negation.X)
		return !value, known
	}
	flag, ok := cond.(fl.Var)
	if !ok {
		return false, false
	}
	for _, c := range slices.Backward(cmds) {
		at := slices.Index(targets(c), flag)
		if at < 0 {
			continue
		}
		assign, ok := c.(fl.Assign)
		if !ok || slices.Contains(assign.Vars[at+1:], flag) {
			return false, false
		}
		constant, ok := assign.Values[at].(fl.BoolLit)
		return constant.Value, ok
	}
	return false, false
}

// leadsBack reports whether the block from is in the loop with the given head.
func leadsBack(blocks []fl.Block, from, head int) bool {
	return slices.Contains(Order(from, func(i int) []int {
		if i <= head {
			return nil
		}
		return blocks[i].Successors()
	}), head)
}
