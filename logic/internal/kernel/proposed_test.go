package kernel_test

import (
	"testing"

	"github.com/flvet/flvet/logic/fl"
)

// A proposed invariant must hold on entry and be kept, whatever it would prove.
func TestProposedInvariants(t *testing.T) {
	i := fl.Var{Name: "i", Sort: number}
	set := func(e fl.Expr) fl.Cmd { return fl.Assign{Vars: []fl.Var{i}, Values: []fl.Expr{e}} }
	atMost := func(n int64) fl.Expr { return fl.Binary{Op: fl.Le, X: i, Y: fl.Num(n)} }
	count := proc("Count", nil, fl.BoolLit{Value: true})
	count.Blocks = []fl.Block{
		{Cmds: []fl.Cmd{set(fl.Num(0))}, Exit: fl.Goto{Target: 1}},
		{Loop: &fl.Loop{}, Exit: fl.If{Cond: atMost(4), Then: 2, Else: 3}},
		{Cmds: []fl.Cmd{set(fl.Binary{Op: fl.Add, X: i, Y: fl.Num(1)})}, Exit: fl.Goto{Target: 1}},
		{Cmds: []fl.Cmd{claim(equal(i, fl.Num(5)))}, Exit: fl.Return{}},
	}
	k := open(t, program(count))
	for _, c := range []struct {
		inv  fl.Expr
		want bool
	}{
		{atMost(5), true},
		{atMost(4), false},           // not kept
		{equal(i, fl.Num(5)), false}, // false on entry
		{atMost(6), false},           // too weak
	} {
		proof := k.BeginWith(count.Name, map[int][]fl.Expr{1: {c.inv}})
		attempt(proof, plan, attempt(proof, plan, nil))
		if proof.Certificate().Covers(count.Name) != c.want {
			t.Errorf("with %s, proved is not %v", c.inv, c.want)
		}
	}
	if proves(k, "Count", plan) {
		t.Error("a proposal has outlived its proof")
	}
}
