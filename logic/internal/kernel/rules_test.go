package kernel_test

import (
	"testing"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/search/trigger"
)

// Each test here has a false claim that a slip in one rule would prove, and a true twin.

// judge checks that all of p's procedures are proved, but for the one named Bad.
func judge(t *testing.T, p *fl.Program) {
	t.Helper()
	k := open(t, p)
	for _, proc := range p.Procs {
		want := proc.Name.Local != "Bad"
		if proves(k, proc.Name.Local, plan) != want {
			t.Errorf("%s: proved is %v, want %v", proc.Name, !want, want)
		}
	}
}

// What a callee frees is no longer safe from the unverified code that it runs.
func TestCalleeFreesAndRoams(t *testing.T) {
	both := []fl.Var{array, another}
	apart := fl.Binary{Op: fl.Star, X: own(array), Y: own(another)}
	kept := func(x fl.Expr) fl.Cmd { return claim(equal(first(x, ints), old(first(x, ints)))) }
	judge(t, program(
		proc("Release", both[:1], own(array), fl.Free{X: array}, fl.Disturb{}),
		proc("Good", both, apart, call("Release", array), kept(another)),
		proc("Bad", both, apart, call("Release", array), kept(array)),
	))
}

// A callee and its caller must agree on which nodes a quantifier gives whole, also
// where the caller passes one node twice.
func TestSpotsUnderQuantifier(t *testing.T) {
	node := fl.Sort{Kind: fl.Ref, Node: named("Node")}
	f, g := fl.Field{Owner: node.Node, Name: "f", Sort: number}, fl.Field{Owner: node.Node, Name: "g", Sort: number}
	x, y := fl.Var{Name: "x", Sort: node}, fl.Var{Name: "y", Sort: node}
	k := fl.Var{Name: "k", Sort: number}
	positive := func(e fl.Expr) fl.Expr { return fl.Binary{Op: fl.Gt, X: e, Y: fl.Num(0)} }
	sometimes := fl.Binary{Op: fl.Implies, X: positive(k), Y: positive(fl.Spot{X: y, Field: f})}
	pre := fl.All{Var: k, In: fl.Binary{Op: fl.Range, X: fl.Num(1), Y: fl.Num(2)}, Body: and(positive(fl.Spot{X: x, Field: f}), sometimes)}
	ready := and(positive(fl.Read{X: x, Field: f}), positive(fl.Read{X: y, Field: f}))
	kept := func(e fl.Expr) fl.Cmd { return claim(equal(fl.Read{X: e, Field: g}, old(fl.Read{X: e, Field: g}))) }
	distinct := fl.Binary{Op: fl.Ne, X: x, Y: y}
	store := fl.Store{Ptr: y, Field: g, Value: fl.Num(7)}

	p := program(
		proc("Set", []fl.Var{x, y}, and(pre, distinct), store),
		proc("Good", []fl.Var{x, y}, and(ready, distinct), call("Set", x, y), kept(x)),
		proc("Bad", []fl.Var{x, y}, pre, store),
		proc("Twice", []fl.Var{x, y}, ready, call("Bad", x, x), kept(x)),
	)
	p.Nodes = []fl.Node{{Name: node.Node, Fields: []fl.Field{f, g}}}
	judge(t, p)
}

// A node whose birth is put off must be born before an element is picked.
func TestPickNewNode(t *testing.T) {
	set := fl.Collection{Sort: fl.Sort{Kind: fl.Set, Elem: fl.Ref}, Elems: []fl.Expr{array}}
	pick := func(name string, cond fl.Expr) fl.Proc {
		return proc(name, nil, fl.BoolLit{Value: true}, fl.Alloc{Var: array}, fl.Havoc{Var: another, In: set}, claim(cond))
	}
	judge(t, program(pick("Good", equal(array, another)), pick("Bad", fl.BoolLit{})))
}

// A lemma about any class makes the classes one. A theorem that is proved with its
// help must still hold where they are apart.
func TestLemmaMergesClasses(t *testing.T) {
	k := open(t, program())
	lemma := func(a, b fl.Field) fl.Lemma {
		return fl.Lemma{Params: []fl.Var{array}, Body: equal(first(array, a), first(array, b))}
	}
	helper, _ := k.Prove(lemma(ints, fl.AnyClass.Elements()), plan)
	if helper == nil {
		t.Fatal("a class is not a view of any class")
	}
	wrong := lemma(ints, fl.Class("uint").Elements())
	helped := kernel.Plan{Guide: trigger.Reach{Quiet: []bool{false}}.Guide, Resource: resource, Lemmas: []*kernel.Theorem{helper}}
	measured := plan
	measured.Measure = first(array, fl.AnyClass.Elements())
	for _, with := range []kernel.Plan{helped, measured} {
		theorem, _ := k.Prove(wrong, with)
		if theorem != nil {
			t.Error("two classes are proved to be one")
		}
	}
	theorems, _ := k.ProveJointly([]fl.Lemma{helper.Lemma(), wrong}, plan)
	if theorems != nil {
		t.Error("two classes are proved to be one, jointly")
	}
}
