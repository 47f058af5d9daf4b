package flow

import (
	"slices"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
)

// Straighten skips the blocks that only jump, and joins each block to a
// successor that nothing else leads to. The heads of loops stay as they are.
func Straighten(blocks []fl.Block) []fl.Block {
	skip := func(i int) int {
		for {
			jump, ok := blocks[i].Exit.(fl.Goto)
			if !ok || len(blocks[i].Cmds) > 0 || blocks[i].Loop != nil {
				return i // every cycle has a head
			}
			i = jump.Target
		}
	}
	for i := range blocks {
		blocks[i].Exit = rewrite.Retarget(blocks[i].Exit, skip)
	}
	blocks = reachable(blocks)
	entries := make([]int, len(blocks))
	for _, b := range blocks {
		for _, next := range b.Successors() {
			entries[next]++
		}
	}
	for i := range blocks {
		b := &blocks[i]
		b.Cmds = slices.Clip(b.Cmds)
		for {
			jump, ok := b.Exit.(fl.Goto)
			if !ok || entries[jump.Target] != 1 || blocks[jump.Target].Loop != nil {
				break
			}
			next := &blocks[jump.Target]
			b.Cmds, b.Exit = append(b.Cmds, next.Cmds...), next.Exit
			*next = fl.Block{Exit: fl.Return{}} // or each block of a long run would copy all after it
		}
	}
	return reachable(blocks)
}

// reachable returns the blocks that the first leads to, in reverse postorder.
func reachable(blocks []fl.Block) []fl.Block {
	order := Order(0, func(i int) []int { return blocks[i].Successors() })
	index := make([]int, len(blocks))
	for i, old := range order {
		index[old] = i
	}
	kept := make([]fl.Block, len(order))
	for i, old := range order {
		kept[i] = blocks[old]
		kept[i].Exit = rewrite.Retarget(kept[i].Exit, func(old int) int { return index[old] })
	}
	return kept
}

// Order lists the nodes that entry leads to in reverse postorder: each comes
// before its successors, except along the edges that close a cycle.
func Order[N comparable](entry N, successors func(N) []N) []N {
	var order []N
	seen := map[N]bool{}
	var visit func(N)
	visit = func(n N) {
		if seen[n] {
			return
		}
		seen[n] = true
		for _, next := range slices.Backward(successors(n)) {
			visit(next)
		}
		order = append(order, n)
	}
	visit(entry)
	slices.Reverse(order)
	return order
}

// LoopBody returns the blocks of the loop with the given head, from some in reverse postorder.
func LoopBody(blocks []fl.Block, head int) []fl.Block {
	inside := map[int]bool{head: true}
	for grown := true; grown; {
		grown = false
		for i := len(blocks) - 1; i > head; i-- {
			if !inside[i] && slices.ContainsFunc(blocks[i].Successors(), func(next int) bool { return inside[next] }) {
				inside[i] = true
				grown = true
			}
		}
	}
	var body []fl.Block
	for i, b := range blocks {
		if inside[i] {
			body = append(body, b)
		}
	}
	return body
}
