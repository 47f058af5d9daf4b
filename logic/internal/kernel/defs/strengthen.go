package defs

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// Strengthened returns a copy of p in which each loop, by the index of its head, has
// more clauses after those of its invariant. Code, contract and effects stay as they
// are, so a proof of the copy is one of p.
func (p *Proc) Strengthened(more map[int][]fl.Expr) *Proc {
	code := *p.Proc
	code.Blocks = slices.Clone(p.Blocks)
	for head, exprs := range more {
		loop := *code.Blocks[head].Loop
		loop.Inv = slices.Clone(loop.Inv)
		for _, e := range exprs {
			loop.Inv = append(loop.Inv, fl.Clause{Pos: loop.Pos, Expr: e})
		}
		code.Blocks[head].Loop = &loop
	}
	c := *p
	c.Proc = &code
	return &c
}
