package measure

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
	"github.com/flvet/flvet/logic/internal/search/invariant"
)

// A loop is what the code says of one loop.
type loop struct {
	ix       *defs.Index
	proc     *defs.Proc
	head     int
	body     []bool
	code     []fl.Block
	modified []fl.Var // those that have a value at the head, and that the body sets
}

// maxSingles bounds the measures of one part that are proposed for a loop.
const maxSingles = 6

// OfLoop returns some measures for the loop with the given head, the likeliest first. The
// invariants of proc include the inferred ones. Each measure gets smaller in the examples.
func OfLoop(ix *defs.Index, proc *defs.Proc, head int, examples invariant.Examples) []vc.Measure {
	l := &loop{ix: ix, proc: proc, head: head, body: vc.Bodies(proc.Blocks)[head]}
	for i, b := range proc.Blocks {
		if !l.body[i] {
			continue
		}
		l.code = append(l.code, b)
		for _, c := range b.Cmds {
			l.modified = defs.AddNew(l.modified, defs.Assigned(c)...)
		}
	}
	l.modified = slices.DeleteFunc(l.modified, func(v fl.Var) bool { return !l.defined(v) })
	// The last iteration need not make anything smaller, if the loop is sure to stop after it.
	guard := goesOn(ix, proc.Blocks, head, l.body)
	runs := observe(l, guard, examples)
	measures := runs.choose(usable(l.candidates(), l.varies))
	if _, constant := guard.(fl.BoolLit); !constant {
		if len(measures) == 0 && runs.turns == 0 {
			measures = []vc.Measure{nil}
		}
		for i, m := range measures {
			measures[i] = slices.Insert(m, 0, asNumber(guard))
		}
	}
	return measures
}

func (l *loop) candidates() []fl.Expr {
	code := read(l.proc.Blocks, l.head, l.body)
	kept, given := &stock{ix: l.ix}, &stock{ix: l.ix}
	inv := fl.Conjoin(l.proc.Blocks[l.head].Loop.Inv)
	kept.take(inv)
	given.take(inv)
	given.take(l.sinceEntry(fl.Conjoin(l.proc.Pre)))
	for _, c := range code.calls {
		callee := l.ix.Proc(c.Proc)
		for _, clause := range slices.Concat(callee.Pre, callee.Post) {
			told := &stock{ix: l.ix}
			told.take(clause.Expr)
			for _, e := range told.terms {
				given.terms = append(given.terms, substitute(e, binding(callee.Params, c.Args)))
			}
		}
	}
	if l.makesStrings() {
		code.capped = nil // the bound may be a length that grows
	}
	return slices.Concat(
		code.numbers, kept.supports(), given.around(l.cursors(code)), sizes(l.ix, l.modified), code.capped,
		given.terms, given.supports(), []fl.Expr{unary(fl.Sp, plain(inv))}, given.gaps(),
	)
}

// cursors returns the nodes that the loop moves through: in variables, or in the fields that it tests.
func (l *loop) cursors(code *reading) []fl.Expr {
	var cursors []fl.Expr
	for _, v := range l.modified {
		if isNode(v.Sort) {
			cursors = append(cursors, v)
		}
	}
	return append(cursors, code.nodes...)
}

func (l *loop) makesStrings() bool {
	return slices.ContainsFunc(l.code, func(b fl.Block) bool {
		return slices.ContainsFunc(b.Cmds, func(c fl.Cmd) bool {
			switch c := c.(type) {
			case fl.Havoc:
				return c.Var.Sort.Domain == fl.String
			case fl.Call, fl.Disturb:
				return true
			}
			return false
		})
	})
}

// sinceEntry returns what e, a part of the precondition, is called at the head.
func (l *loop) sinceEntry(e fl.Expr) fl.Expr {
	entry := values{}
	for _, b := range l.proc.Blocks {
		for _, c := range b.Cmds {
			for _, v := range defs.Assigned(c) {
				if slices.Contains(l.proc.Params, v) {
					entry[v] = unary(fl.Old, v)
				}
			}
		}
	}
	return substitute(e, entry)
}

// defined reports whether each way to the head sets v.
func (l *loop) defined(v fl.Var) bool {
	if slices.Contains(l.proc.Params, v) {
		return true
	}
	sets := func(c fl.Cmd) bool { return slices.Contains(defs.Assigned(c), v) }
	unset := []int{0}
	for i := 0; i < len(unset); i++ {
		if b := l.proc.Blocks[unset[i]]; !slices.ContainsFunc(b.Cmds, sets) {
			unset = defs.AddNew(unset, b.Successors()...)
		}
	}
	return !slices.Contains(unset, l.head)
}

// varies reports whether e has a value at the head, which the loop may change.
func (l *loop) varies(e fl.Expr) bool {
	vars := free(e)
	moves := slices.ContainsFunc(vars, func(v fl.Var) bool { return slices.Contains(l.modified, v) })
	effects := l.ix.Effects(l.code)
	rewritten := slices.ContainsFunc(l.ix.Survey(e).Fields, func(f fl.Field) bool {
		return effects.Changes(f) || f.IsStorage() && len(effects.Lax) > 0
	})
	return (moves || rewritten) && !slices.ContainsFunc(vars, func(v fl.Var) bool { return !l.defined(v) })
}
