package measure

import (
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// A reading is what the code does from one block on, in terms of the variables and the
// heap at that block. It overlooks stores, as a guess may.
type reading struct {
	blocks []fl.Block
	start  int
	within []bool // the blocks to read; nil for all

	numbers []fl.Expr // that the tests and the accesses suggest
	capped  []fl.Expr // those that rise to a bound which has no name there
	nodes   []fl.Expr // those that the tests compare, other than variables
	calls   []fl.Call // an argument that has no name there is nil
	visits  []int
}

// maxVisits bounds the paths on which one block is read, and maxTerms the size of a value.
const maxVisits, maxTerms = 3, 60

// values holds what the variables that were set on a path stand for, or nil for what has no name.
type values map[fl.Var]fl.Expr

func read(blocks []fl.Block, start int, within []bool) *reading {
	r := &reading{blocks: blocks, start: start, within: within, visits: make([]int, len(blocks))}
	r.block(start, values{})
	return r
}

func (r *reading) block(i int, vs values) {
	r.visits[i]++
	for _, c := range r.blocks[i].Cmds {
		r.command(c, vs)
		vs.run(c)
	}
	if branch, ok := r.blocks[i].Exit.(fl.If); ok {
		r.test(branch.Cond, vs)
	}
	for _, next := range r.blocks[i].Successors() {
		if next != r.start && r.visits[next] < maxVisits && (r.within == nil || r.within[next]) {
			r.block(next, maps.Clone(vs))
		}
	}
}

func (r *reading) command(c fl.Cmd, vs values) {
	switch c := c.(type) {
	case fl.Havoc:
		if c.In != nil { // what a range has yet to visit
			r.numbers = append(r.numbers, vs.of(c.In))
		}
	case fl.Store:
		if isNumber(c.Field.Sort) {
			r.numbers = append(r.numbers, vs.of(fl.Read{X: c.Ptr, Field: c.Field}))
		}
	case fl.Assert:
		if c.Category == fl.CatPanic { // an index that is in range nears the length
			r.test(c.Cond, vs)
		}
	case fl.Call:
		c.Args = slices.Clone(c.Args)
		for i, arg := range c.Args {
			c.Args[i] = vs.of(arg)
		}
		r.calls = append(r.calls, c)
	}
}

// test takes in the comparisons of numbers in a condition.
func (r *reading) test(cond fl.Expr, vs values) {
	if known := vs.of(cond); known != nil {
		cond, vs = known, nil
	}
	fl.Walk(cond, func(e fl.Expr) {
		b, ok := e.(fl.Binary)
		if !ok || b.Op < fl.Eq || b.Op > fl.Ge {
			return
		}
		if node := vs.of(b.X); node != nil && isNode(node.Type()) && len(fl.Operands(node)) > 0 {
			r.nodes = append(r.nodes, node)
		}
		if !isNumber(b.X.Type()) || !isNumber(b.Y.Type()) || contains(b, opensPointer) {
			return
		}
		low, high := unwrapped(vs.of(b.X)), unwrapped(vs.of(b.Y))
		if b.Op >= fl.Gt {
			low, high = high, low
		}
		switch {
		case low != nil && high != nil:
			r.numbers = append(r.numbers, minus(high, low), minus(low, high))
		case low != nil && low.Type().Domain != fl.Math && (b.Op == fl.Lt || b.Op == fl.Gt):
			_, largest := low.Type().Domain.Bounds()
			r.capped = append(r.capped, minus(fl.IntLit{Value: largest}, low))
		}
	})
}

// opensPointer reports whether e asks what kind of place a pointer leads to.
func opensPointer(e fl.Expr) bool {
	member, ok := e.(fl.Unpack)
	return ok && member.Shape.Form == fl.PointerForm
}

// unwrapped returns a number as it would be if its arithmetic did not wrap.
func unwrapped(e fl.Expr) fl.Expr {
	switch x := e.(type) {
	case fl.Convert:
		if _, computed := x.X.(fl.Binary); computed && isNumber(x.X.Type()) {
			return unwrapped(x.X)
		}
	case fl.Binary:
		return fl.Map(e, unwrapped)
	}
	return e
}

func minus(a, b fl.Expr) fl.Expr {
	if n, ok := b.(fl.IntLit); ok && n.Value.Sign() == 0 {
		return a
	}
	return binary(fl.Sub, a, b)
}

// of returns the value of e, or nil.
func (vs values) of(e fl.Expr) fl.Expr {
	e = substitute(e, vs)
	terms := 0
	if e == nil || contains(e, func(fl.Expr) bool { terms++; return terms > maxTerms }) {
		return nil
	}
	return e
}

func (vs values) run(c fl.Cmd) {
	set := make([]fl.Expr, len(defs.Assigned(c)))
	switch c := c.(type) {
	case fl.Assign:
		for i, e := range c.Values {
			set[i] = vs.of(e)
		}
	case fl.Load:
		var place fl.Expr = fl.Read{X: c.Ptr, Field: c.Field}
		if c.Index != nil {
			place = fl.Spot{X: c.Ptr, Field: c.Field, Index: c.Index}
		}
		if isNumber(c.Var.Sort) && !isNumber(place.Type()) {
			place = fl.Convert{X: place, To: c.Var.Sort}
		}
		set[0] = vs.of(place)
	}
	for i, v := range defs.Assigned(c) {
		vs[v] = set[i]
	}
}

// maxTests bounds the tests in the condition under which a loop goes on.
const maxTests = 6

// goesOn returns a condition at a loop's head without which the loop is left before it changes the heap.
func goesOn(ix *defs.Index, blocks []fl.Block, head int, body []bool) fl.Expr {
	tests := 0
	var from func(i int, vs values) fl.Expr
	onward := func(next int, vs values) fl.Expr {
		if !body[next] || blocks[next].Loop != nil {
			return fl.BoolLit{Value: body[next]}
		}
		return from(next, maps.Clone(vs))
	}
	from = func(i int, vs values) fl.Expr {
		if effects := ix.Effects(blocks[i : i+1]); !effects.None() || len(effects.Lax) > 0 || effects.Roams {
			return fl.BoolLit{Value: true}
		}
		for _, c := range blocks[i].Cmds {
			vs.run(c)
		}
		branch, ok := blocks[i].Exit.(fl.If)
		if !ok {
			return onward(blocks[i].Successors()[0], vs)
		}
		cond := vs.of(branch.Cond)
		if tests++; cond == nil || !fl.IsMeasure(asNumber(cond)) || tests > maxTests {
			return fl.BoolLit{Value: true}
		}
		return either(cond, onward(branch.Then, vs), onward(branch.Else, vs))
	}
	return from(head, values{})
}

// either returns cond ? a : b, for conditions.
func either(cond, a, b fl.Expr) fl.Expr {
	x, constantA := a.(fl.BoolLit)
	y, constantB := b.(fl.BoolLit)
	switch {
	case constantA && constantB && x == y:
		return a
	case constantA && constantB && x.Value:
		return cond
	case constantA && constantB:
		return unary(fl.Not, cond)
	}
	return fl.Cond{If: cond, Then: a, Else: b}
}

// sizes returns the size of what each variable holds, if it is a number or a slice.
func sizes(ix *defs.Index, vars []fl.Var) []fl.Expr {
	var all, magnitudes []fl.Expr
	for _, v := range vars {
		layout, _ := ix.Layout(v.Sort.Layout)
		switch {
		case isNumber(v.Sort):
			all = append(all, v)
			magnitudes = append(magnitudes, binary(fl.Max, v, unary(fl.Neg, v)))
		case v.Sort.Kind == fl.Int && layout.Shape.Form == fl.SliceForm:
			all = append(all, fl.Unpack{Shape: layout.Shape, X: v, Index: fl.Length, Sort: fl.Sort{Kind: fl.Int}})
		}
	}
	return append(all, magnitudes...)
}
