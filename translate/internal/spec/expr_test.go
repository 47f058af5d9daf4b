package spec

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic/fl"
)

// An exprTest holds, for one rule, a good expression and how it prints (if not
// as written), then a broken twin and its error.
type exprTest struct{ good, prints, bad, err string }

var exprTests = slices.Concat(basicTests, collectionTests, memoryTests)

const onlyConstants = "annotations can read one only if it starts as a constant, or as errors.New of one, and never changes"

var basicTests = []exprTest{
	{"List(x) ** List(y) &=& List(ret)", "", "List(x) ** Len(y)", "«Len(y)» found int where bool is needed"},
	{"List(x) |= own(x) ==> !x.ok", "", "!x.key", "«x.key» found int where bool is needed"},
	{"x.ok | y.ok || true", "", "x.ok * y.ok", "«*» annotations do not have * on bool; the separating conjunction is **"},
	{"List(x)", "", "lIst(x)", "«lIst» undefined: lIst (did you mean List?)"},
	{"List(nil)", "", "List(x, y)", "«List(x, y)» List has 1 parameter, but is given 2"},
	{"List(&r.root)", "", "List(r)", "«r» found *Ring where *Node is needed"},
	{"Pos(k)", "", "Pos", "«Pos» Pos is a definition; apply it to arguments"},
	{"Len(x) >= 0", "", "Long(x)", "«Long» Long is a lemma, which is used without being named"},
	{"own(x)", "", "helper(x)", "«helper» helper is a Go function, and annotations can apply only definitions"},
	{"own(r)", "", "own(p)", "«p» own needs a slice, a map or a pointer that flvet can follow, not Point"},
	{"ends(Len(x))", "", "ends(x.key)", "«x.key» ends needs a definition applied to arguments, as in ends(Len(x))"},
	{"cloud(x.next) == old(y.next)", "cloud(x.next) == old(y₀.next)", "old(x, y)", "«old(x, y)» old takes 1 argument, not 2"},
	{"ret == x", "", "rte == x", "«rte» undefined: rte (did you mean ret?)"},
	{"err == nil", "", "k == nil", "«==» mismatched types int and nil"},
	{"0 < k && k < 9", "", "0 < k < 9", "«<» comparisons do not chain; join them with &&"},
	{"(x.ok ? x : nil) == y", "", "(x.ok ? x : 1) == y", "«1» mismatched types *Node and int"},
	{"n := x.next; n := n.next; n != nil", "", "(n := x.next; true) && n != nil", "«n» undefined: n"},

	// Fields.
	{"x.key > 0", "", "x.Key() > 0", "«Key» Key is a method, and annotations cannot call Go code (did you mean key?)"},
	{"x.depth == 0", "x.Embedded.depth == 0", "x.dpeth == 0", "«dpeth» *Node has no field dpeth (did you mean depth?)"},
	{"r.root.next == &r.root", "", "&x.pt != nil", "«&x.pt» this address is not modelled: the package of Node never takes that address, and so keeps the field in one piece with it"},
	{"x.pt == p", "x.pt.x == p.x && x.pt.y == p.y", "x.pt < p", "«<» annotations do not have < on Point"},
	{"(*x).pt != old(p)", "!(x.pt.x == old(p₀.x) && x.pt.y == old(p₀.y))", "*p == p", "«*p» Point is not a pointer"},
	{"Origin(x.pt)", "Origin(x.pt.x, x.pt.y)", "Origin(x)", "«x» found *Node where Point is needed"},
	{"q := x.pt; q.y > 0", "q.x := x.pt.x; q.y := x.pt.y; q.y > 0", "q := x.pt; q.z > 0", "«z» Point has no field z"},

	// Constants and scalars.
	{"k == Size + lib.Limit * 0x10 - 'a'", "", "k == lib.Limt", "«Limt» undefined: lib.Limt (did you mean Limit?)"},
	{"k < 1e3", "", "k < Half", "«Half» Half is not an integer; annotations have no floating-point constants but 0"},
	{"-inf < k && k <= math.MaxUint8", "", "k < math.MaxUnit8", "«MaxUnit8» undefined: math.MaxUnit8 (did you mean MaxUint8?)"},
	{"n := true ? nil : x; n == nil", "", "n := nil; List(false ? n : x)", "«nil» cannot name nil, which has no type; write nil in place of n"},
	{"x != nil", "", "x.key == global.Next", "«global» global is a package-level variable; " + onlyConstants},
	{"k == x.u8 + 1", "", "k == lib.Global", "«lib.Global» lib.Global is a package-level variable; " + onlyConstants},
	{"x.name < Label", `x.name < "a"`, `x.name + "b" == ""`, "«+» annotations do not have + on string"},
	{"x.f == 0 && x.f != y.f", "", "x.f == 1", "«==» mismatched types float64 and int; floats are only compared with each other and with 0"},
	{"0 != x.f", "", "k + 1 == x.f", "«==» mismatched types int and float64; floats are only compared with each other and with 0"},
	{"x.f == y.f", "", "x.f < y.f", "«<» annotations do not have < on float64"},
	{"x.val == y.val", "", "x.val + k", "«+» annotations do not have + on any"},
	{"uint8(k) == ^x.u8", "uint8(k) == uint8(-1 - x.u8)", "string(k) == x.name", "«string(k)» annotations cannot convert int to string"},
	{"min(k, 1, inf) == max(k, 0)", "min(min(k, 1), inf) == max(k, 0)", "min(x, y) == x", "«x» min needs ordered values, not *Node"},

	// Generics and other packages.
	{"lib.Chain(ci)", "Chain(ci)", "lib.Chian(ci)", "«Chian» undefined: lib.Chian (did you mean Chain?)"},
	{"lib.Takes(nil, nil, err, nil)", "Takes(nil, nil, err, nil)", "lib.hidden()", "«hidden» undefined: lib.hidden"},
	{"ci.Next == nil", "", "ci.val == 0", "«val» field val is not exported by package lib; use one of its definitions"},
	{"t in lib.Vals(ct)", "t in Vals(ct)", "t in lib.Vals(ci)", "«t» found T where int is needed"},
	{"lib.Vals[int](nil) == {}", "Vals(nil) == {}", "lib.Vals(nil) == {}", "«lib.Vals(nil)» cannot infer T; write lib.Vals[…](…)"},
	{"lib.Below(t, t)", "Below(t, t)", "lib.Below(u, u)", "«lib.Below(u, u)» U does not satisfy the constraint of T in lib.Below"},
	{"t < t && u == *new(U)", "", "u < u", "«<» annotations do not have < on U"},
	{"lib.Head(cn).key > 0 && lib.Head(cb)", "Head(cn).key > 0 && Head(cb)", "lib.Head(cp)", "«lib.Head(cp)» found Point where bool is needed"},
	{"lib.Vals(cn) == {x}", "Vals(cn) == {x}", "lib.Vals(cn) == {r}", "«==» mismatched types set[*Node] and {*Ring}"},
	{"lib.Vals(cn) == sp(x)", "Vals(cn) == sp(x)", "k.(int) == 1", "«k» found int where an interface is needed"},
	{"x.val != nil", "", "is(x.val)", "«is(x.val)» is takes one type, as in is[int](x)"},
	{"is[int](x.val) && x.val.(int) == 1", "", "x.val.(int) == x.val.(string)", "«==» mismatched types int and string"},
	{"x.val == k && comparable(x.val)", "x.val == any(k) && comparable(x.val)", "int(x.val) == k", "«int(x.val)» annotations cannot convert any to int"},
}

func TestExpressions(t *testing.T) {
	for _, test := range exprTests {
		p, errs := withPrelude(t, post(test.good))
		if want := cmp.Or(test.prints, test.good); errs != "" {
			t.Errorf("%s: %s", test.good, errs)
		} else if e := p.clauses[0].Expr; e.String() != want {
			t.Errorf("got %s, want %s", e, want)
		} else {
			checkSorts(t, e)
		}
		if p, errs = withPrelude(t, post(test.bad)); errs != test.err || len(p.clauses) > 0 {
			t.Errorf("%s\n got %s\nwant %s", test.bad, errs, test.err)
		}
	}
}

// TestStructure checks what printing hides: each want is the Go type, text and
// sort of some part of the expression.
func TestStructure(t *testing.T) {
	for _, test := range [][2]string{
		{"Bag(x) == {}", "fl.Collection {} bag[int]"},
		{"Seq(x) == (x.ok ? {} : {1} + {2})", "fl.Collection {2} seq[int]"},
		{"sp(x) == old({})", "fl.Collection {} set[node]"},
		{"x.name in {}", "fl.Collection {} set[string]"},
		{"x == nil", "fl.Nil nil *Node"},
		{"err == nil", "fl.IntLit nil int"},
		{"r.root.key == 0", "fl.Inner &r.root *Node"},
		{"lib.Head(cn) == x", "fl.Apply Head(cn) T"},
		{"lib.Head(cn) == x", "fl.Convert Head(cn) *Node"},
		{"x in lib.Vals(cn)", "fl.Convert x T"},
		{"all(n in lib.Vals(cn), n.ok)", "fl.Convert n *Node"},
		{"lib.Vals(cn) <= sp(x)", "fl.Convert Vals(cn) set[*Node]"},
		{"lib.Within({x: 1}, sp(x))", "fl.Convert sp(x) set[T]"},
		{"v := x.u8; v > 0", "fl.Var v int"},
	} {
		p, errs := withPrelude(t, post(test[0]))
		var parts []string
		fl.Walk(fl.Conjoin(p.clauses), func(e fl.Expr) { parts = append(parts, fmt.Sprintf("%T %s %s", e, e, e.Type())) })
		if checkSorts(t, fl.Conjoin(p.clauses)); !slices.Contains(parts, test[1]) {
			t.Errorf("%s: no %s in %q %s", test[0], test[1], parts, errs)
		}
	}
}

func TestBoundVariables(t *testing.T) {
	p, _ := withPrelude(t, post("x := x.next; x := x.next; x != nil"))
	outer := p.clauses[0].Expr.(fl.Let)
	inner := outer.Body.(fl.Let)
	param, first, second := outer.Value.(fl.Read).X.(fl.Var), inner.Value.(fl.Read).X, inner.Body.(fl.Binary).X
	if param.ID < 0 || outer.Var.ID >= 0 || inner.Var.ID >= 0 || outer.Var == inner.Var || first != outer.Var || second != inner.Var {
		t.Errorf("variables are mixed up in %#v", outer)
	}
}

func TestLimits(t *testing.T) {
	nest := func(open, inner, closing string, n int) string {
		return strings.Repeat(open, n) + inner + strings.Repeat(closing, n)
	}
	for _, test := range [][2]string{
		{post(nest("(", "x.ok", ")", 200) + strings.Repeat(" && x.key > 0", 1500)), ""},
		{post(nest("(", "p == p", " ? p : p) == p", 40)), "annotation has more than 200000 terms"},
		{post(nest("Twice(", "k", ")", 60) + " == nil"), "the type of this result has more than 10000 characters"},
		{"//@def F(s " + nest("struct{a, b, c ", "int", "}", 12) + ") bool = true", "type has more than 10000 fields"},
	} {
		if _, errs := withPrelude(t, test[0]); !strings.Contains(errs, test[1]) || (errs == "") != (test[1] == "") {
			t.Errorf("%.60s: got %.200q, want %q", test[0], errs, test[1])
		}
	}
}
