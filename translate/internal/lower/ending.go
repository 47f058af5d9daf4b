package lower

import (
	"go/ast"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/flow"
	"github.com/flvet/flvet/translate/internal/spec"
)

// For a proof that a function ends, its blocks must have an endless execution wherever Go has
// one. So each loop stays a cycle of blocks whose tests are Go's, and what is called without
// being lowered is listed as assumed to end.

// decreases checks the written measure of a loop.
func (f *frame) decreases(loop ast.Stmt, env spec.Env) []fl.Clause {
	var all []fl.Clause
	for _, a := range f.annotations.Measures[loop] {
		parts, err := f.Checker.Measure(a, env)
		if err != nil {
			panic(&Fault{err, fl.CatSpec})
		}
		all = append(all, parts...)
	}
	return all
}

// await records what a proof that the function ends takes for granted.
func (f *frame) await(assumption string) {
	if !f.probing && !slices.Contains(f.awaits, assumption) {
		f.awaits = append(f.awaits, assumption)
	}
}

// over returns the entries of the map that a loop ranges over, or nil. [BoundRanges] takes them back
// if the map may grow.
func (it *iteration) over() fl.Expr {
	if it == nil {
		return nil
	}
	return it.contents
}

// BoundRanges returns proc with [fl.Loop.Over] left only where it is true. Go produces each
// entry of a map at most once, so only a new entry can keep a range going.
func BoundRanges(proc fl.Proc, procs map[fl.Name]fl.Proc) fl.Proc {
	proc.Blocks = slices.Clone(proc.Blocks)
	for head, b := range proc.Blocks {
		if b.Loop == nil || b.Loop.Over == nil {
			continue
		}
		search := changeSearch{procs: procs, seen: map[fl.Name]bool{}, ignoresRoaming: true}
		search.entries = b.Loop.Over.(fl.Read).Field
		search.blocks(flow.LoopBody(proc.Blocks, head))
		if search.adds {
			growing := *b.Loop
			growing.Over = nil
			proc.Blocks[head].Loop = &growing
		}
	}
	return proc
}
