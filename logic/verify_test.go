package logic_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

const prelude = `package p

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
`

const push = `
//@pre List(x)
//@post List(ret) && Keys(ret) == old(Keys(x)) | {k}
func Push(x *Node, k int) *Node { return &Node{next: x, key: k} }
`

// A program need not come from Go.
func ExampleVerify() {
	cell := fl.Name{Local: "Cell"}
	value := fl.Field{Owner: cell, Name: "value", Sort: fl.Sort{Kind: fl.Int}}
	c := fl.Var{Name: "c", Sort: fl.Sort{Kind: fl.Ref, Node: cell}}
	stores := func(name string, n int64) fl.Proc {
		return fl.Proc{
			Name:   fl.Name{Local: name},
			Params: []fl.Var{c},
			Pre:    []fl.Clause{{Expr: fl.Unary{Op: fl.Own, X: c}}},
			Post:   []fl.Clause{{Expr: fl.Binary{Op: fl.Gt, X: fl.Read{X: c, Field: value}, Y: fl.Num(0)}}},
			Blocks: []fl.Block{{Cmds: []fl.Cmd{fl.Store{Ptr: c, Field: value, Value: fl.Num(n)}}, Exit: fl.Return{}}},
		}
	}
	results, err := logic.Verify(context.Background(), &fl.Program{
		Nodes: []fl.Node{{Name: cell, Fields: []fl.Field{value}}},
		Procs: []fl.Proc{stores("set", 1), stores("clear", 0)},
	}, logic.Options{})
	for _, r := range results {
		fmt.Println(r.Name, r.Verdict)
	}
	fmt.Println(err)
	// Output:
	// set verified
	// clear refuted
	// <nil>
}

// wantLast checks the verdict of the last result, and its one message.
func wantLast(t *testing.T, results []logic.Result, verdict logic.Verdict, category fl.Category, text string) {
	t.Helper()
	r := results[len(results)-1]
	if r.Verdict != verdict || len(r.Failures) != 1 || r.Failures[0].Category != category || !strings.Contains(r.Failures[0].Message, text) {
		t.Errorf("%s is %s with %v, want %s with one %s failure that says %q", r.Name, r.Verdict, r.Failures, verdict, category, text)
	}
}

func TestThreeOutcomes(t *testing.T) {
	wrong := source(t, prelude+strings.Replace(push, "next: x, ", "", 1))
	wantLast(t, verify(t, wrong, logic.Options{}), logic.Refuted, fl.CatPost, "fails for x = [")

	weak := source(t, prelude+`
//@post true
func one() int { return 1 }

//@post ret == 1
func F() int { return one() }`)
	wantLast(t, verify(t, weak, logic.Options{}), logic.Unproved, fl.CatPost, "it follows from the code of one but not from its contract")

	right := source(t, prelude+push)
	wantLast(t, verify(t, right, logic.Options{Resource: 10}), logic.Unproved, fl.CatSolver, "out of budget")
}

func TestRoundsBoundTheUnfolding(t *testing.T) {
	p := source(t, prelude+`
//@pre List(x) && Len(x) == 4 && Keys(x) == {1}
//@post Len(x) == 4 && Sum(x) == 4
func F(x *Node) {}

//@def Sum(x *Node) int = x == nil ? 0 : x.key + Sum(x.next)
//@lemma Natural(x *Node) = List(x) ==> Len(x) >= 0`)
	wantLast(t, verify(t, p, logic.Options{Rounds: 2, NoInfer: true}), logic.Unproved, fl.CatPost, "Sum(x) == 4 may not hold")
	if r := verify(t, p, logic.Options{NoInfer: true}); r[1].Verdict != logic.Verified {
		t.Errorf("with the default rounds: %v", r[1].Failures)
	}
}

func TestInferredLemmasAreTrimmed(t *testing.T) {
	p := source(t, prelude+push+`
//@pre List(x)
//@post ret == (Len(x) == 0)
func Empty(x *Node) bool { return x == nil }`)
	results := verify(t, p, logic.Options{TrimInferred: true})
	if got := results[0].Inferred; len(got) != 0 {
		t.Errorf("Push needs no lemma, but has %v", got)
	}
	if got := results[1].Inferred; len(got) != 1 || got[0].Body.String() != "List(x) ==> Len(x) >= 0" {
		t.Errorf("Empty has the lemmas %v", got)
	}
	wantLast(t, verify(t, p, logic.Options{NoInfer: true}), logic.Unproved, fl.CatPost, "it may need a lemma")
}

func TestPanicStaysInItsFunction(t *testing.T) {
	p := source(t, prelude+push+strings.Replace(push, "Push", "Second", 1))
	p.Program.Procs[1].Blocks[0].Exit = nil
	results := verify(t, p, logic.Options{})
	wantLast(t, results, logic.Unsupported, fl.CatUnsupported, "internal error while checking Second")
	if results[0].Verdict != logic.Verified {
		t.Errorf("Push is %s", results[0].Verdict)
	}
}

func TestHugeConditionsAreRefused(t *testing.T) {
	src := prelude + "//@def D0(n int) int = n\n"
	for i := range 40 {
		src += fmt.Sprintf("//@def D%d(n int) int = D%d(2*n) + D%[2]d(2*n+1)\n", i+1, i)
	}
	results := verify(t, source(t, src+"\n//@post D40(n) != 7\nfunc F(n int) {}\n"), logic.Options{})
	wantLast(t, results, logic.Unsupported, fl.CatUnsupported, "F is too large to check")
}

func TestAssumptionsComeThroughCallees(t *testing.T) {
	results := verify(t, source(t, `package p

//@post ret > 0
//@trusted
func a() int { return 1 }

//@post ret > 1
//@nooverflow
func b() int { return a() + 1 }

//@post ret > 5
func wrong() int { return 0 }

//@post ret > 0
func c() int { return min(b(), wrong()) }`), logic.Options{})
	got := strings.Join(results[3].Assumptions, "\n")
	for _, want := range []string{"a is trusted", "in b: ", "wrong keeps its contract, which is not proved"} {
		if !strings.Contains(got, want) {
			t.Errorf("the assumptions of c lack %q:\n%s", want, got)
		}
	}
}

func TestCacheIgnoresNamesAndLines(t *testing.T) {
	dir := t.TempDir()
	entries := func(src string) []string {
		results := verify(t, source(t, src), logic.Options{CacheDir: dir})
		if results[0].Verdict != logic.Verified {
			t.Fatal(results[0].Failures)
		}
		paths, err := filepath.Glob(filepath.Join(dir, "*", "*"))
		if err != nil || len(paths) == 0 {
			t.Fatalf("the cache is empty: %v", err)
		}
		return paths
	}
	first := entries(prelude + push)
	if moved := entries(prelude + "\n\n" + strings.NewReplacer("Push", "Add", "k}", "v}", "k int", "v int").Replace(push)); !slices.Equal(moved, first) {
		t.Errorf("moving and renaming made new entries: %v, then %v", first, moved)
	}
	for _, path := range first {
		if err := os.WriteFile(path, []byte{1}, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if edited := entries(prelude + strings.Replace(push, "pre List(x)", "pre List(x) && k > 0", 1)); len(edited) <= len(first) {
		t.Error("another contract made no new entry")
	}
}

func TestVoidRuns(t *testing.T) {
	p := source(t, prelude+push).Program
	if results, err := logic.Verify(t.Context(), p, logic.Options{Solver: filepath.Join(t.TempDir(), "z3")}); err == nil || results != nil {
		t.Errorf("without a solver: %v, %v", results, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if results, err := logic.Verify(ctx, p, logic.Options{}); !errors.Is(err, context.Canceled) || len(results) > 0 {
		t.Errorf("after cancelling: %v, %v", results, err)
	}
}
