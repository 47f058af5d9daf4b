package flow

import (
	"slices"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
)

// Rest returns the blocks that can run from start on, with that one first. A jump to a
// block that has a stand-in goes to the stand-in instead, and so does one back to start.
func Rest(blocks []fl.Block, start int, standIns map[int]fl.Block) []fl.Block {
	first := blocks[start]
	if _, ok := standIns[start]; ok {
		first.Loop = nil
	}
	all := slices.Concat([]fl.Block{first}, blocks)
	for i, b := range standIns {
		all[1+i] = b
	}
	for i := range all {
		all[i].Exit = rewrite.Retarget(all[i].Exit, func(old int) int { return 1 + old })
	}
	return reachable(all)
}

// Inputs returns the variables that some path from the first block reads before it sets
// them, in the order in which they are met. Those that an annotation binds do not count.
func Inputs(blocks []fl.Block) []fl.Var {
	var all []fl.Var
	met := map[fl.Var]bool{}
	note := func(e fl.Expr) {
		switch e := e.(type) {
		case fl.Let:
			met[e.Var] = true
		case fl.All:
			met[e.Var] = true
		case fl.Var:
			if !met[e] {
				met[e] = true
				all = append(all, e)
			}
		}
	}
	rewrite.Rewriter{Expr: func(e fl.Expr) fl.Expr { fl.Walk(e, note); return e }}.Blocks(blocks)
	return slices.DeleteFunc(all, func(v fl.Var) bool { return !isInput(blocks, v) })
}

func isInput(blocks []fl.Block, v fl.Var) bool {
	found := false
	read := reader(func(w fl.Var) { found = found || w == v })
	Order(0, func(i int) []int {
		b := blocks[i]
		if b.Loop != nil {
			read.Blocks([]fl.Block{{Loop: b.Loop, Exit: fl.Goto{}}})
		}
		for _, c := range b.Cmds {
			read.Cmd(c)
			if slices.Contains(targets(c), v) {
				return nil
			}
		}
		read.Exit(b.Exit)
		return b.Successors()
	})
	return found
}

// Copies returns, for each of vars that is set just once, to a value that the others
// determine and that can never change, that it equals that value.
func Copies(proc fl.Proc, vars []fl.Var) []fl.Expr {
	sets := map[fl.Var]int{}
	for _, v := range proc.Params {
		sets[v]++
	}
	rewrite.Rewriter{Set: func(v fl.Var) fl.Var { sets[v]++; return v }}.Blocks(proc.Blocks)
	values := map[fl.Var]fl.Expr{}
	for _, b := range proc.Blocks {
		for _, c := range b.Cmds {
			assign, _ := c.(fl.Assign)
			for i, v := range assign.Vars {
				values[v] = assign.Values[i]
			}
		}
	}
	var resolve func(fl.Expr) fl.Expr // gives nil for any other value
	resolve = func(e fl.Expr) fl.Expr {
		switch e := e.(type) {
		case fl.IntLit:
			return e
		case fl.Var:
			if sets[e] != 1 {
				return nil
			}
			if slices.Contains(vars, e) {
				return e
			}
			return resolve(values[e])
		case fl.Unpack:
			e.X = resolve(e.X)
			if e.X != nil {
				return e
			}
		}
		return nil
	}
	var equations []fl.Expr
	for _, v := range vars {
		if value := resolve(values[v]); value != nil && sets[v] == 1 {
			equations = append(equations, fl.Binary{Op: fl.Eq, X: v, Y: value})
		}
	}
	return equations
}
