package concrete

import (
	"maps"
	"sync"

	"github.com/flvet/flvet/logic/fl"
)

// A Routine is a compiled procedure or lemma.
type Routine struct {
	Proc   *fl.Proc
	Params []*Place

	scope       scope
	pre, post   clause
	blocks      []block
	results     []int // their slots
	readOnly    bool
	steering    func() []int // see [Routine.steer]
	takesHolder bool         // the precondition reads through a slice or a pointer
	lemma       bool         // only the values of pre and post count
}

// A clause is a compiled condition.
type clause struct {
	expr    fl.Expr
	scope   scope
	value   valueFunc
	support readFunc
}

type block struct {
	loop *loop // that it heads
	cmds []func(*Machine)
	exit func(*Machine) int // returns the next block, or -1 after a return
}

type loop struct {
	pos fl.Pos
	inv clause
}

func (sc scope) clause(e fl.Expr) clause { return clause{e, sc, sc.value(e), sc.support(e)} }

// Lemma compiles l. Its precondition is the hypothesis of its implication, if
// it is one, and it is Violated where it is false.
func (p *Program) Lemma(l fl.Lemma) *Routine {
	proc := &fl.Proc{Name: l.Name, Pos: l.Pos, Params: l.Params, Post: []fl.Clause{{Expr: l.Body}}}
	if h := hypothesis(l.Body); h != nil {
		proc.Pre = []fl.Clause{{Expr: h}}
	}
	r := p.Compile(proc)
	r.lemma = true
	for _, place := range r.Params {
		if place.Sort.Domain <= fl.Uint64 {
			place.Sort.Domain = fl.Math
		}
	}
	return r
}

func hypothesis(e fl.Expr) fl.Expr {
	switch e := e.(type) {
	case fl.Binary:
		if e.Op == fl.Implies || e.Op == fl.Entails {
			return e.X
		}
	case fl.Let:
		if e.Body = hypothesis(e.Body); e.Body != nil {
			return e
		}
	}
	return nil
}

// Precondition returns a routine that does no more than check r's precondition.
func (r *Routine) Precondition() *Routine {
	pre := *r
	pre.blocks = []block{{exit: func(*Machine) int { return -1 }}}
	return &pre
}

// Program returns the program that r was compiled in.
func (r *Routine) Program() *Program { return r.scope.prog }

// Generic reports whether r has a variable whose type is a type parameter.
func (r *Routine) Generic() bool {
	for v := range r.scope.locals {
		if v.Sort.Domain == fl.Generic && v.Sort.Kind != fl.Dict {
			return true
		}
	}
	return false
}

// Compile compiles a procedure, which need not be one of p's. It lays out a frame as
// the parameters, their values at entry and the rest.
func (p *Program) Compile(proc *fl.Proc) *Routine {
	sc := p.newScope(proc.Params)
	sc.entry = maps.Clone(sc.locals)
	r := &Routine{Proc: proc, readOnly: !p.writers[proc.Name]}
	for _, v := range proc.Params {
		sc.entry[v] = sc.newSlot()
		r.Params = append(r.Params, p.Place(v.Name, v.Sort))
	}
	r.results = sc.slots(proc.Results)
	for _, b := range proc.Blocks {
		for _, c := range b.Cmds {
			sets, _ := operands(c)
			sc.declare(sets...)
		}
	}
	r.scope = sc
	r.steering = sync.OnceValue(r.steer)
	r.pre = sc.clause(fl.Conjoin(proc.Pre))
	r.takesHolder = len(p.layouts) > 0 && p.takesHolder(r.pre.expr)
	post := sc
	post.atEntry = true
	r.post = post.clause(fl.Conjoin(proc.Post))

	r.blocks = make([]block, len(proc.Blocks))
	heads := loopHeads(proc.Blocks)
	for i, b := range proc.Blocks {
		if b.Loop != nil && heads[i] {
			r.blocks[i].loop = &loop{b.Loop.Pos, sc.clause(fl.Conjoin(b.Loop.Inv))}
		}
		for _, c := range b.Cmds {
			r.blocks[i].cmds = append(r.blocks[i].cmds, sc.command(c))
		}
		r.blocks[i].exit = r.exit(b.Exit)
	}
	return r
}

func (sc scope) slots(vars []fl.Var) []int {
	sc.declare(vars...)
	slots := make([]int, len(vars))
	for i, v := range vars {
		slots[i] = sc.locals[v]
	}
	return slots
}

// loopHeads says of each block whether an edge leads back to it.
func loopHeads(blocks []fl.Block) []bool {
	heads, seen, open := make([]bool, len(blocks)), make([]bool, len(blocks)), make([]bool, len(blocks))
	var visit func(int)
	visit = func(at int) {
		if heads[at] = heads[at] || open[at]; seen[at] {
			return
		}
		seen[at], open[at] = true, true
		for _, to := range blocks[at].Successors() {
			visit(to)
		}
		open[at] = false
	}
	if len(blocks) > 0 {
		visit(0)
	}
	return heads
}
