package encode_test

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// confined names the procedure of a random program whose lax stores are taken to stay in its footprint.
var confined = fl.Name{Local: "F0"}

// randomProgram returns some well-formed definitions, and procedures that use them.
// Their contracts are false more often than not, which the laws must not mind.
func randomProgram(seed uint64) *fl.Program {
	g := writer{Rand: rand.New(rand.NewPCG(seed, 0)), depth: 2}
	p := &fl.Program{Pkg: fmt.Sprint("random", seed), Nodes: []fl.Node{link, box}, Defs: []fl.Def{chain()}}
	for len(p.Defs) < 4 {
		g.defs = p.Defs
		wider := *p
		wider.Defs = append(slices.Clip(p.Defs), g.definition(len(p.Defs)))
		if !slices.ContainsFunc(defs.New(&wider).Defs, func(d *defs.Def) bool { return d.Fault != "" }) {
			p.Defs = wider.Defs
		}
	}
	g.defs = p.Defs
	for i, s := range sorts {
		g.vars = append(g.vars, fl.Var{Name: fmt.Sprint("v", i), Sort: s})
	}
	for i := range 3 {
		p.Procs = append(p.Procs, g.procedure(fl.Name{Local: fmt.Sprint("F", i)}, p.Procs))
	}
	p.Procs[1].Blocks = nil // a callee may do anything if its body is not known
	return p
}

// chain returns a definition that finds its way through codes in storage, from the first
// link of a sequence. Random ones seldom do, and the laws of frames treat them apart.
func chain() fl.Def {
	q := fl.Var{Name: "q", Sort: many(fl.Seq, linkSort)}
	d := fl.Def{Name: fl.Name{Local: "Chain"}, Params: []fl.Var{q}, Result: intSort}
	x := fl.Item{X: q, Index: fl.Num(0), Sort: linkSort}
	elements := fl.Read{X: x, Field: storage[0]}
	next := fl.Convert{X: fl.Item{X: elements, Index: fl.Num(1), Sort: codeSort}, To: linkSort}
	rest := fl.Apply{Def: d.Name, Args: []fl.Expr{fl.Collection{Sort: q.Sort, Elems: []fl.Expr{next}}}, Result: intSort}
	here := fl.Binary{Op: fl.Add, X: fl.Read{X: x, Field: link.Fields[2]}, Y: fl.Unary{Op: fl.Len, X: elements}}
	d.Body = fl.Cond{If: fl.Binary{Op: fl.Eq, X: x, Y: fl.Nil{}}, Then: fl.Num(0), Else: fl.Binary{Op: fl.Add, X: here, Y: rest}}
	return d
}

// definition returns one that most often recurs at the next link, or at each link of a collection.
func (g writer) definition(n int) fl.Def {
	x := fl.Var{Name: "x", Sort: linkSort}
	d := fl.Def{
		Name:   fl.Name{Local: fmt.Sprint("D", n)},
		Params: []fl.Var{{Name: "y", Sort: pick(g.Rand, sorts)}, x},
		Result: pick(g.Rand, []fl.Sort{boolSort, boolSort, boolSort, intSort, ints, links, intSeq}),
	}
	g.vars = d.Params
	if g.IntN(4) == 0 {
		d.Body = g.expr(d.Result)
		return d
	}
	base := g.expr(d.Result)
	g.defs = append(slices.Clip(g.defs), d)
	recur := func(at fl.Expr) fl.Expr {
		return fl.Apply{Def: d.Name, Args: []fl.Expr{g.leaf(d.Params[0].Sort), at}, Result: d.Result}
	}
	rest := recur(fl.Read{X: x, Field: link.Fields[0]})
	if d.Result.Kind != fl.Int && d.Result.Kind != fl.Seq && g.IntN(2) == 0 {
		k, _ := g.binding(linkSort)
		quantifier := fl.Union
		if d.Result == boolSort {
			quantifier = pick(g.Rand, []fl.Quantifier{fl.Every, fl.Some, fl.Sep})
		}
		rest = fl.All{Var: k, In: g.expr(links), Body: recur(k), Quantifier: quantifier}
	}
	joins := map[fl.Kind][]fl.BinaryOp{fl.Bool: {fl.And, fl.Or, fl.Star}, fl.Int: {fl.Add}, fl.Seq: {fl.Add}, fl.Set: {fl.BitOr}}
	step := fl.Binary{Op: pick(g.Rand, joins[d.Result.Kind]), X: g.expr(d.Result), Y: rest}
	d.Body = fl.Cond{If: fl.Binary{Op: fl.Eq, X: x, Y: fl.Nil{}}, Then: base, Else: step}
	return d
}

// procedure returns one with a branch, and then a loop.
func (g writer) procedure(name fl.Name, callees []fl.Proc) fl.Proc {
	clause := func() []fl.Clause {
		clauses := []fl.Clause{{Expr: g.expr(boolSort)}}
		for _, d := range []fl.Def{g.defs[0], pick(g.Rand, g.defs[1:])} {
			clauses = append(clauses, fl.Clause{Expr: fl.Binary{Op: fl.Eq, X: g.apply(d), Y: g.leaf(d.Result)}})
		}
		return clauses
	}
	block := func(exit fl.Exit) fl.Block {
		b := fl.Block{Exit: exit}
		for range 1 + g.IntN(3) {
			b.Cmds = append(b.Cmds, g.command(callees))
		}
		return b
	}
	blocks := []fl.Block{
		block(fl.If{Cond: g.expr(boolSort), Then: 1, Else: 2}),
		block(fl.Goto{Target: 3}),
		block(fl.Goto{Target: 3}),
		{Loop: &fl.Loop{Inv: clause()}, Exit: fl.If{Cond: g.expr(boolSort), Then: 4, Else: 5}},
		block(fl.Goto{Target: 3}),
		block(fl.Return{}),
	}
	return fl.Proc{Name: name, Params: g.vars, Pre: clause(), Post: clause(), Blocks: blocks}
}

func (g writer) command(callees []fl.Proc) fl.Cmd {
	v := pick(g.Rand, g.vars)
	switch n := g.IntN(12); {
	case n < 2:
		return fl.Assign{Vars: []fl.Var{v}, Values: g.each(v.Sort)}
	case n < 4:
		return fl.Alloc{Var: g.vars[slices.Index(sorts, pick(g.Rand, []fl.Sort{linkSort, boxSort}))]}
	case n < 6:
		f := pick(g.Rand, storage)
		store := fl.Store{Ptr: g.expr(anyRef), Field: f, Value: g.expr(dictSort), Lax: g.IntN(2) == 0}
		if g.IntN(4) > 0 {
			store.Index = g.expr(intSort)
			store.Value = g.expr(pick(g.Rand, []fl.Sort{codeSort, intSeq}))
		}
		return store
	case n < 7:
		return fl.Disturb{Fields: storage[:g.IntN(2)]}
	case n < 9 && len(callees) > 0:
		return fl.Call{Proc: pick(g.Rand, callees).Name, Args: g.leaves()}
	}
	f := pick(g.Rand, slices.Concat(link.Fields, box.Fields))
	if g.IntN(4) == 0 { // a copy from a node that may be unborn
		from := fl.Item{X: g.leaf(many(fl.Seq, linkSort)), Index: fl.Num(0), Sort: linkSort}
		f = pick(g.Rand, link.Fields[:2])
		return fl.Store{Ptr: g.leaf(linkSort), Field: f, Value: fl.Read{X: from, Field: f}}
	}
	return fl.Store{Ptr: g.expr(fl.Sort{Kind: fl.Ref, Node: f.Owner}), Field: f, Value: g.expr(f.Sort)}
}

// leaves returns a simple value for each parameter of a procedure.
func (g writer) leaves() []fl.Expr {
	g.depth = 0
	return g.each(sorts...)
}
