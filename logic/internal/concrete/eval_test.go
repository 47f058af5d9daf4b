package concrete_test

import (
	"fmt"
	"testing"

	"github.com/flvet/flvet/internal/fixture"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

const prelude = `package p

type Node struct {
	next, other *Node
	key         int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Ends(x *Node) bool = x == nil || Ends(x.next)
//@def Seg(x, y *Node) bool = x == y || x != nil && (n := x.next; own(x) ** Seg(n, y))
//@def Tree(x *Node) bool = x == nil || (l := x.next; r := x.other; own(x) ** Tree(l) ** Tree(r))
//@def Reach(x, y *Node) bool = x == y || x != nil && (Reach(x.next, y) || Reach(x.other, y))
//@def Even(x *Node) bool = x == nil || Odd(x.next)
//@def Odd(x *Node) bool = x != nil && Even(x.next)
//@def Sized(x *Node, n int) bool = x == nil ? n == 0 : (m := x.next; own(x) ** Sized(m, n-1))
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
//@def Zero(x *Node) int = x == nil ? 0 : 0 * Zero(x.next)
//@def Min(x *Node) int = x == nil ? inf : min(x.key, Min(x.next))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Bag(x *Node) bag[int] = x == nil ? {} : {x.key} + Bag(x.next)
//@def Seq(x *Node) seq[int] = x == nil ? {} : {x.key} + Seq(x.next)
//@def Index(x *Node) dict[int, *Node] = x == nil ? {} : {x.key: x} | Index(x.next)
//@def Kids(x *Node) bool = x == nil || own(x) ** sep(i in range(2), Kids(i == 0 ? x.next : x.other))
`

// heap has the list a, b, c, the ring r, s, and a node d with two ways to b.
const heap = `
	c := &Node{key: 3}
	b := &Node{key: 1, next: c}
	a := &Node{key: 3, next: b}
	d := &Node{next: b, other: b}
	s := &Node{other: a}
	r := &Node{next: s}
	s.next = r
`

func load(t *testing.T, source string) *concrete.Program {
	t.Helper()
	p, err := fixture.Source(source)
	if err != nil {
		t.Fatal(err)
	}
	for _, problem := range p.Problems {
		t.Fatalf("%s: %s", p.Position(fl.Pos(problem.Pos)), problem.Message)
	}
	return concrete.Load(p.Program)
}

// replay runs the named function, which has no parameters.
func replay(p *concrete.Program, name string) (*concrete.Machine, concrete.Status) {
	m := new(concrete.Machine)
	return m, m.Replay(p.Proc(fl.Name{Pkg: "p", Local: name}), &concrete.Input{}, 10_000)
}

func TestFormulas(t *testing.T) {
	for want, formulas := range map[string][]string{
		"true": {
			"List(a)", "!List(r)", "!Ends(r)", "Seg(a, c)", "Seg(r, s)", "!Seg(b, a)", "Tree(a)", "!Tree(d)",
			"Reach(r, c)", "Reach(s, r) && !Reach(r, d) && !Reach(s, d)", "Odd(a) && Even(b)", "!Even(r) && !Odd(r)",
			"Sized(a, 3)", "Len(a) == 3", "Min(a) == 1", "Min(nil) > 9223372036854775807", "Len(r) == 1 || true",
			"Keys(a) == {1, 3}", "Keys(a) - {3} == {1}", "Keys(c) < Keys(a)", "Keys(a) & {3, 4} == {3}",
			"Bag(a) == {3, 3, 1}", "Bag(a) - {3} == Bag(b)", "Seq(a) == {3} + Seq(b)", "1 in Seq(a) && 2 !in Bag(a)",
			"all(k in Keys(a), k > 0)", "all(k in Keys(nil), false)",
			"sp(List(a)) == {a, b, c}", "sp(List(r)) == {r, s}", "sp(Len(r)) == {r, s}", "sp(Seg(a, c)) == {a, b}",
			"sp(cloud(a.key)) == {}", "sp(n := a.next; own(n)) == {a, b}", "sp(a == a || b.key > 0) == {}",
			"sp(List(c) || a.key > 0) == {a, c}", "sp((a == a) | (b.key > 0)) == {b}", "sp(a == b ? a.key : b.key) == {b}",
			"sp(c.next != nil && c.next.key > 0) == {c}",
			"Seg(a, b) ** List(b)", "List(a) &=& Len(a) > 0", "List(a) |= Ends(a)",
			"-a.key / 2 == -1 && -a.key % 2 == -1", "a.key << 70 > 9223372036854775807",
			"len(Keys(a)) == 2 && len(Bag(a)) == 3", "set(Seq(a)) == Keys(a) && bag(Seq(a)) == Bag(a)", "range(Seq(a)) == {0, 1, 2}",
			"Seq(a)[1] == 1 && Seq(a)[1:] == Seq(b)", "Seq(c) < Seq(a) && !(Seq(b) <= Seq(a))", "range(3, 1) == {} && range(2, 2) == range(5, 4)",
			"len(range(1 << 60)) == 1 << 60", "1 << 59 in range(1 << 60)", "some(i in range(1 << 60), i == 5)", "Keys(a) - range(2) == {3}",
			"Index(a)[3] == c && Index(a)[2] == nil", "len(Index(a)) == 2 && range(Index(a)) == Keys(a)", "Index(a) - {1} == Index(c)",
			"sep(n in {c, d}, own(n))", "sep(k in Keys(a), own(cloud(Index(a)[k])))", "union(n in {b, c}, Keys(n)) == Keys(a)",
			"sp(all(n in {b, d}, n.key > 0)) == {b, d}", "sp(all(k in Keys(nil), k < b.key)) == {b}", "sp(all(k in Keys(nil), Sized(a, k))) == {}",
			"sp(all(k in Keys(nil), k > 0 ==> b.key > 0)) == {}", "sp(all(k in {3}, Sized(a, k))) == {a, b, c}", "Kids(a) && !Kids(d) && !Kids(r)",
		},
		"false": {
			"Sized(r, 2)", "List(r)", "List(a) ** List(c)", "List(a) &=& List(b)", "List(a) |= List(b)", "Bag(a) == Bag(b)",
			"Seq(b) == {3, 1}", "all(k in Keys(a), k > 1)", "c.next.key == 0", "own(c.next)", "Len(r) == 1 && false",
			"some(k in Keys(a), k == 2)", "sep(n in {a, c}, List(n))", "Index(a) == Index(c)", "all(i in range(1 << 60), i < 5)",
		},
		"unknown": {
			"Len(r) == Len(r) + 1", "Len(r) >= 0", "Zero(r) == 0", "0 in Keys(r)", "a.key / d.key == 0",
			"Seq(a)[3] == 0", "Seq(a)[2:1] == {}", "some(k in Keys(a), k == Len(r))",
		},
	} {
		for _, formula := range formulas {
			t.Run(formula, func(t *testing.T) {
				body := fmt.Sprintf("%s//@assert %s\n_, _ = d, r\n", heap, formula)
				m, status := replay(load(t, prelude+"\n//@post true\nfunc F() {"+body+"}\n"), "F")
				got := map[concrete.Status]string{concrete.Passed: "true", concrete.Violated: "false"}[status]
				if m.Doubtful {
					got = "unknown"
				}
				if got != want {
					t.Errorf("got %q, want %s", got, want)
				}
			})
		}
	}
}
