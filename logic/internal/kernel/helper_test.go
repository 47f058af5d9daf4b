package kernel_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/flvet/flvet/internal/fixture"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
	"github.com/flvet/flvet/logic/internal/search/trigger"
)

const resource = 2_000_000

var plan = kernel.Plan{Guide: trigger.Reach{Depth: 1}.Guide, Resource: resource}

// unselected returns a kernel that has not been told which definitions to use.
func unselected(t *testing.T, p *fl.Program) *kernel.Kernel {
	t.Helper()
	pool := solver.NewPool(solver.Config{Jobs: 1})
	t.Cleanup(pool.Close)
	k := kernel.New(t.Context(), p, nil, pool)
	t.Cleanup(func() {
		if k.Err() != nil {
			t.Error(k.Err())
		}
	})
	return k
}

func open(t *testing.T, p *fl.Program) *kernel.Kernel {
	t.Helper()
	k := unselected(t, p)
	k.Select(k.Index.Defs)
	for _, d := range k.Index.Defs {
		k.Expose(d, plan)
	}
	return k
}

func translate(t *testing.T, src string) *fl.Program {
	t.Helper()
	p, err := fixture.Source("package p\ntype Node struct { next *Node; key int }\n" + src)
	if err != nil {
		t.Fatal(err)
	}
	for _, problem := range p.Problems {
		t.Fatal(problem.Message)
	}
	return p.Program
}

func named(local string) fl.Name { return fl.Name{Pkg: "p", Local: local} }

// attempt tries each check by itself, and returns the guesses that fail, with 0 for any other check.
func attempt(proof *kernel.Proof, plan kernel.Plan, dropped map[vc.Guess]bool) map[vc.Guess]bool {
	a := proof.Attempt(plan, vc.Options{Dropped: dropped})
	failed := map[vc.Guess]bool{}
	for i, c := range a.Checks {
		if a.Prove([]int{i}, resource) != solver.Unsat {
			failed[c.Guess] = true
		}
	}
	return failed
}

// proves reports whether the named procedure gets a certificate, with the guesses that hold.
func proves(k *kernel.Kernel, name string, plan kernel.Plan) bool {
	proof := k.Begin(named(name))
	attempt(proof, plan, attempt(proof, plan, nil))
	return proof.Certificate().Covers(named(name))
}

// refuses checks that a request ends in a panic that gives the reason.
func refuses(t *testing.T, reason string, request func()) {
	t.Helper()
	defer func() {
		t.Helper()
		r := recover()
		if !strings.Contains(fmt.Sprint(r), reason) {
			t.Errorf("got the panic %v, want one with %q", r, reason)
		}
	}()
	request()
}

// What follows spells the programs that are written in the logic's own language.

var (
	number  = fl.Sort{Kind: fl.Int}
	array   = fl.Var{Name: "a", Sort: fl.Sort{Kind: fl.Ref, Node: fl.ArrayNode}}
	another = fl.Var{Name: "b", Sort: array.Sort}
	ints    = fl.Class("int").Elements()
)

func own(x fl.Expr) fl.Expr      { return fl.Unary{Op: fl.Own, X: x} }
func old(x fl.Expr) fl.Expr      { return fl.Unary{Op: fl.Old, X: x} }
func equal(x, y fl.Expr) fl.Expr { return fl.Binary{Op: fl.Eq, X: x, Y: y} }
func and(x, y fl.Expr) fl.Expr   { return fl.Binary{Op: fl.And, X: x, Y: y} }

// first is the first element of x, in one class.
func first(x fl.Expr, class fl.Field) fl.Expr {
	return fl.Item{X: fl.Read{X: x, Field: class}, Index: fl.Num(1), Sort: number}
}

func setFirst(x, value fl.Expr) fl.Cmd {
	return fl.Store{Ptr: x, Field: ints, Index: fl.Num(1), Value: value, Lax: true}
}

func call(name string, args ...fl.Expr) fl.Cmd { return fl.Call{Proc: named(name), Args: args} }

func claim(cond fl.Expr) fl.Cmd {
	return fl.Assert{Cond: cond, Category: fl.CatPanic, Message: "the claim may be false"}
}

// proc returns a procedure of one block, with no postcondition.
func proc(name string, params []fl.Var, pre fl.Expr, cmds ...fl.Cmd) fl.Proc {
	return fl.Proc{
		Name: named(name), Params: params, Pre: []fl.Clause{{Expr: pre}}, Mode: fl.Relaxed,
		Blocks: []fl.Block{{Cmds: cmds, Exit: fl.Return{}}},
	}
}

func program(procs ...fl.Proc) *fl.Program { return &fl.Program{Pkg: "p", Procs: procs} }
