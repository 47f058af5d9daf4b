package spec

import (
	"cmp"
	"fmt"
	"go/format"
	"strings"
	"testing"
)

// declTests holds declarations, and either their errors or how the last one prints.
var declTests = [][2]string{
	{"//@def Even(n int) bool = n == 0 || Odd(n - 1)\n//@def Odd(n int) bool = n != 0 && Even(n - 1)", "def Odd(n int) bool = n != 0 && Even(n - 1)"},
	{"//@def F(a, b *Node, p Point) set[*Node] = {a}", "def F(a *Node, b *Node, p.x int, p.y int) set[*Node] = {a}"},
	{"//@def F[K lib.Ordered, V any](p *Pair[K, V], k K) bool = p.a < k", "def F(p *Pair, k T) bool = p.a < k"},
	{"//@def F[K, V any](p *Pair[K, V], k K) bool = p.a < k", "«<» annotations do not have < on K"},
	{"//@def F[T any](c *lib.Cell[T]) bool = lib.Chain(c.Next)", "def F(c *Cell) bool = Chain(c.Next)"},
	{"//@def F(c *lib.Cell) bool = true", "«lib» cannot use generic type lib.Cell[T any] without instantiation"},
	{"//@def F(x *Ndoe) bool = true", "«Ndoe» undefined: Ndoe (did you mean Node?)"},
	{"//@def F(x, x *Node) bool = true", "«x» x is declared twice"},
	{"//@def F(x *Node) Point = x.pt", "«Point» a definition cannot give a struct; write one for each field"},
	{"//@def F(x *Node) set = {}", "«set» a collection type is written set[T]"},
	{"//@def F() set[set[int]] = {}", "«set[int]» an element of a collection cannot be a collection, as set[int] is"},
	{"//@def F(x *Node) bool = x.key", "«x.key» found int where bool is needed"},
	{"//@def F(x *Node) int = old(x.key)", "«old» old cannot be used in a def"},
	{"//@def sp(x *Node) bool = true", "«sp» sp is built in; choose another name"},
	{"//@def List(x *Node) bool = true", "«List» List is already the name of a def"},
	{"//@def max(a, b int) int = a\n//@def F() int = max(1, 2)", "def F() int = max(1, 2)"},
	{"//@lemma L(x *Node) = old(List(x))", "«old» old cannot be used in a lemma"},
	{"//@lemma L(x *Node) = Len(x)", "«Len(x)» found int where bool is needed"},
	{"//@eqsp List, Keys, Len", "[List Keys Len]"},
	{"//@eqsp List", "«List» eqsp needs at least two definitions"},
	{"//@eqsp List, Kyes", "«Kyes» undefined: Kyes (did you mean Keys?)"},
	{"//@eqsp List, Pos", "«Pos» Pos does not take the same pointer parameters as List"},

	// Whatever depends on a broken definition has an error too.
	{"//@def A() bool = B()\n//@def B() bool = C()\n//@def C() bool = 1", "«B»" + broken("B") + "; «C»" + broken("C") + "; «1» found int where bool is needed"},
	{"//@def A(x Nod) bool = true\n//@eqsp List, A", "«Nod» undefined: Nod (did you mean Node?); «A»" + broken("A")},
	{"//@def A() bool = (\n\n//@pre A()\nfunc f() {}", "«(» annotation ends early: expected an expression; «A»" + broken("A")},
	{"//@def A() bool = true\n// && false\n\n//@pre A()\nfunc f() {}", "«&& false» this line is not part of the clause above it; start it with //@; «A»" + broken("A")},
}

// clauseTests holds functions, and either their errors or how the last clause prints.
var clauseTests = [][2]string{
	{"//@pre old(k) > 0\nfunc f(k int) {}", "«old» old cannot be used in a pre"},
	{"//@pre ret > 0\nfunc f() int { return 1 }", "«ret» ret is a result, which has no value in pre"},
	{"//@post ret0 > 0 && ret1\nfunc f() (n int, ok bool) { return }", "n > 0 && ok"},
	{"//@post ret > 0\nfunc f() (int, bool) { return 1, true }", "«ret» undefined: ret; the results of f are ret0, ret1 and so on"},
	{"//@post ret > 0\nfunc f() {}", "«ret» undefined: ret; f has no result"},
	{"//@post ret.ok\nfunc f(ret *Node) int { return 1 }", "ret.ok"},
	{"//@post Size == 4\nfunc f() { Size := true; _ = Size }", "Size == 4"},
	{"//@post n == 4\nfunc f() { n := 4; _ = n }", "«n» n is a local variable; a contract sees only parameters and results"},
	{"//@post p.a == old(a) && p.b == *new(Y)\nfunc (p *Pair[X, Y]) Set(a X) {}", "p.a == old(a₀) && p.b == *new(Y)"},
	{body("k := true\n_ = k\n//@assert k"), "k"},
	{body("//@assert k\nk := true\n_ = k"), "«k» found int where bool is needed"},
	{body("n := 1\n_ = n\n//@assume old(n + k) > k"), "old(n + k₀) > k"},
	{body("switch v := x.val.(type) {\ncase bool:\n_ = v\n//@assert v\n}"), "v"},
	{body("//@inv 0 <= i\nfor i := range k {\n_ = i\n}"), "0 <= i"},
	{body("//@inv 0 <= j\nfor i := 0; ; {\nj := i\n_ = j\n}"), "«j» undefined: j"},
	{body("var boxed Node\n_ = boxed\n//@assert List(&boxed) && boxed.ok"), "List(pboxed) && pboxed.ok"},
	{body("var boxed Node\n_ = boxed\n//@assert old(boxed.ok)"), "«boxed» boxed cannot be used inside old, because its address is taken"},
	{body("captured := true\n_ = captured\n//@assert captured"), "«captured» captured is not available"},
	{body("//@free x.next"), "x.next"},
	{body("//@free sp(List(x)) - {x}"), "sp(List(x)) - {x}"},
	{body("//@free Keys(x)"), "«Keys(x)» free needs a pointer to a node or a set of them, not set[int]"},
}

func broken(name string) string {
	return " not checked, because the definition of " + name + " has an error"
}

func body(stmts string) string {
	return "//@pre true\nfunc f(x *Node, k int) {\nif k > 0 {\n" + stmts + "\n}\n}"
}

// runTable checks each source as written, after gofmt and with CRLF.
func runTable(t *testing.T, tests [][2]string, last func(*checked) string) {
	t.Helper()
	for _, test := range tests {
		formatted, err := format.Source([]byte("package p\n\n" + test[0]))
		if err != nil {
			t.Fatal(err)
		}
		for _, src := range []string{test[0], strings.TrimPrefix(string(formatted), "package p\n"), strings.ReplaceAll(test[0], "\n", "\r\n")} {
			p, errs := withPrelude(t, src)
			if got := cmp.Or(errs, last(p)); got != test[1] {
				t.Errorf("%q\n got %s\nwant %s", src, got, test[1])
			}
		}
	}
}

func TestDecls(t *testing.T) {
	runTable(t, declTests, func(p *checked) string {
		if len(p.Eqsps) > 0 {
			return fmt.Sprint(p.Eqsps[0].Defs)
		}
		return p.Defs[len(p.Defs)-1].String()
	})
}

func TestClauses(t *testing.T) {
	runTable(t, clauseTests, func(p *checked) string {
		if len(p.clauses) == 0 {
			return ""
		}
		return p.clauses[len(p.clauses)-1].Expr.String()
	})
}

func TestExports(t *testing.T) {
	p, _ := withPrelude(t, "//@def small() bool = true\n//@def Bad() bool = 1\n//@def User() bool = Bad()")
	var names []string
	for _, s := range p.Exports {
		names = append(names, s.Name)
	}
	if got, want := strings.Join(names, " "), "List Keys Bag Seq Pairs Len Pos Origin Twice"; got != want {
		t.Errorf("exports %s, want %s", got, want)
	}
}
