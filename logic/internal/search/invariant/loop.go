package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// A loop is what the code says of one loop, with the states that were seen at its head.
type loop struct {
	head    int
	body    []bool     // by block
	code    []fl.Block // the body's blocks
	effects defs.Effects
	onward  defs.Effects // of all that can run from the head on

	vars     []fl.Var        // those that have a value at the head, and are parameters or still needed
	modified map[fl.Var]bool // by the body

	table
}

// Heads returns the indexes of the heads of proc's loops.
func Heads(proc *fl.Proc) []int {
	var heads []int
	for i, b := range proc.Blocks {
		if b.Loop != nil && bodyOf(proc.Blocks, i)[i] {
			heads = append(heads, i)
		}
	}
	return heads
}

func findLoops(ix *defs.Index, proc *defs.Proc) []*loop {
	var loops []*loop
	all := slices.Clone(proc.Params)
	for _, b := range proc.Blocks {
		all = defs.AddNew(all, assigned(b)...)
	}
	for _, head := range Heads(proc.Proc) {
		l := &loop{head: head, body: bodyOf(proc.Blocks, head), modified: map[fl.Var]bool{}}
		l.code = chosen(proc.Blocks, l.body)
		l.effects = ix.Effects(l.code)
		l.onward = ix.Effects(chosen(proc.Blocks, reach(proc.Blocks, head, func(int) bool { return true })))
		for _, b := range l.code {
			for _, v := range assigned(b) {
				l.modified[v] = true
			}
		}
		l.vars = filter(all, func(v fl.Var) bool {
			if slices.Contains(proc.Params, v) {
				return !l.modified[v] || live(proc.Blocks, head, v)
			}
			return live(proc.Blocks, head, v) && defined(proc.Blocks, head, v)
		})
		loops = append(loops, l)
	}
	return loops
}

func chosen(blocks []fl.Block, wanted []bool) []fl.Block {
	var some []fl.Block
	for i, b := range blocks {
		if wanted[i] {
			some = append(some, b)
		}
	}
	return some
}

// reach marks the blocks that control can get to from one, if it leaves only those that it may pass.
func reach(blocks []fl.Block, from int, pass func(int) bool) []bool {
	reached := make([]bool, len(blocks))
	reached[from] = true
	for work := []int{from}; len(work) > 0; work = work[1:] {
		if !pass(work[0]) {
			continue
		}
		for _, next := range blocks[work[0]].Successors() {
			if !reached[next] {
				reached[next] = true
				work = append(work, next)
			}
		}
	}
	return reached
}

// Body marks the blocks of the loop with the given head.
func Body(blocks []fl.Block, head int) []bool { return bodyOf(blocks, head) }

// bodyOf marks the blocks that can only be reached through head, and that lead back to it.
func bodyOf(blocks []fl.Block, head int) []bool {
	outside := reach(blocks, 0, func(i int) bool { return i != head })
	outside[head] = false
	body := make([]bool, len(blocks))
	for again := true; again; {
		again = false
		for i, b := range slices.Backward(blocks) {
			returns := func(next int) bool { return next == head || body[next] }
			if !outside[i] && !body[i] && slices.ContainsFunc(b.Successors(), returns) {
				body[i] = true
				again = true
			}
		}
	}
	return body
}

func assigned(b fl.Block) []fl.Var {
	var vars []fl.Var
	for _, c := range b.Cmds {
		vars = append(vars, defs.Assigned(c)...)
	}
	return vars
}

// defined reports whether each way to the head sets v.
func defined(blocks []fl.Block, head int, v fl.Var) bool {
	return !reach(blocks, 0, func(i int) bool { return !slices.Contains(assigned(blocks[i]), v) })[head]
}

// live reports whether some way from the head reads v before it sets v.
func live(blocks []fl.Block, head int, v fl.Var) bool {
	found := false
	reads := func(es []fl.Expr) {
		for _, e := range es {
			found = found || e != nil && mentions(e, func(w fl.Var) bool { return w == v })
		}
	}
	reach(blocks, head, func(i int) bool {
		b := blocks[i]
		if b.Loop != nil {
			reads([]fl.Expr{fl.Conjoin(b.Loop.Inv)})
		}
		for _, c := range b.Cmds {
			reads(operands(c))
			if slices.Contains(defs.Assigned(c), v) {
				return false
			}
		}
		switch exit := b.Exit.(type) {
		case fl.If:
			reads([]fl.Expr{exit.Cond})
		case fl.Return:
			reads(exit.Values)
		}
		return !found
	})
	return found
}

// operands returns the expressions of c, of which some may be nil.
func operands(c fl.Cmd) []fl.Expr {
	switch c := c.(type) {
	case fl.Assign:
		return c.Values
	case fl.Havoc:
		return []fl.Expr{c.In}
	case fl.Load:
		return []fl.Expr{c.Ptr, c.Index}
	case fl.Store:
		return []fl.Expr{c.Ptr, c.Index, c.Value}
	case fl.Free:
		return []fl.Expr{c.X}
	case fl.Call:
		return c.Args
	case fl.Assume:
		return []fl.Expr{c.Cond}
	case fl.Assert:
		return []fl.Expr{c.Cond}
	}
	return nil
}

// commands returns the commands of one type in some blocks.
func commands[C fl.Cmd](blocks []fl.Block) []C {
	var found []C
	for _, b := range blocks {
		for _, c := range b.Cmds {
			if c, ok := c.(C); ok {
				found = append(found, c)
			}
		}
	}
	return found
}

// moves reports whether e mentions a variable that the loop sets. Inside old, a
// parameter is not that variable.
func (l *loop) moves(e fl.Expr) bool {
	if v, ok := e.(fl.Var); ok {
		return l.modified[v]
	}
	return !isUnary(e, fl.Old) && slices.ContainsFunc(fl.Operands(e), l.moves)
}

// counts reports whether the loop adds something to v, or takes something from it.
func (l *loop) counts(v fl.Var) bool {
	isV := func(w fl.Var) bool { return w == v }
	step := func(e fl.Expr) bool {
		b, ok := e.(fl.Binary)
		return ok && (b.Op == fl.Add || b.Op == fl.Sub) && mentions(b, isV)
	}
	return isNumber(v.Sort) && slices.ContainsFunc(commands[fl.Assign](l.code), func(c fl.Assign) bool {
		return slices.ContainsFunc(c.Values, func(e fl.Expr) bool { return contains(e, step) })
	})
}
