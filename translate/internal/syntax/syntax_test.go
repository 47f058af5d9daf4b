package syntax

import (
	"fmt"
	"strings"
	"testing"
)

// show prints e with all its brackets.
func show(e Expr) string {
	each := func(es []Expr) string {
		var texts []string
		for _, e := range es {
			texts = append(texts, show(e))
		}
		return strings.Join(texts, ", ")
	}
	switch e := e.(type) {
	case *Name:
		return e.Text
	case *Literal:
		return e.Text
	case *Selector:
		return show(e.X) + "." + e.Sel.Text
	case *Call:
		if q := e.AsQuantifier(); q != nil {
			return "call " + show(q)
		}
		return show(e.Fun) + strings.Repeat("[_]", len(e.Types)) + "(" + each(e.Args) + ")"
	case *Unary:
		return "(" + e.Op + show(e.X) + ")"
	case *Binary:
		return fmt.Sprintf("(%s %s %s)", show(e.X), e.Op.Text, show(e.Y))
	case *Cond:
		return fmt.Sprintf("(%s ? %s : %s)", show(e.If), show(e.Then), show(e.Else))
	case *Let:
		return fmt.Sprintf("(%s := %s; %s)", e.Name.Text, show(e.Value), show(e.Body))
	case *Index:
		return show(e.X) + "[" + show(e.Index) + "]"
	case *Slice:
		return fmt.Sprintf("%s[%s:%s:%s]", show(e.X), show(e.Low), show(e.High), show(e.Max))
	case *Assertion:
		return fmt.Sprintf("%s.(%d tokens)", show(e.X), len(e.Type))
	case nil:
		return ""
	case *Braces:
		if e.Values != nil {
			return "{" + each(e.Elems) + " to " + each(e.Values) + "}"
		}
		return "{" + each(e.Elems) + "}"
	case *Quantifier:
		return fmt.Sprintf("%s(%s in %s, %s)", e.Word, e.Name.Text, show(e.In), show(e.Body))
	}
	panic(e)
}

func TestParseExpr(t *testing.T) {
	for _, test := range [][2]string{
		{"a || b ** c && d == e + f * g", "(a || (b ** (c && (d == (e + (f * g))))))"},
		{"a * b + c == d && e ** f || g", "((((((a * b) + c) == d) && e) ** f) || g)"},
		{"a ==> b |= c ==> d", "(a ==> (b |= (c ==> d)))"},
		{"a && b &=& c && d", "(((a && b) &=& c) && d)"},
		{"a - b - c | d &^ e", "(((a - b) - c) | (d &^ e))"},
		{"a ==> b ? c : d ? e : f", "((a ==> b) ? c : (d ? e : f))"},
		{"a ? b ? c : d : e", "(a ? (b ? c : d) : e)"},
		{"y := a ? b : c; z := y; y || z", "(y := (a ? b : c); (z := y; (y || z)))"},
		{"a && y := b; c && d", "(a && (y := b; (c && d)))"},
		{"k !in s && !in && in in in", "(((k !in s) && (!in)) && (in in in))"},
		{"x<-1", "(x < (-1))"},
		{"&l.root == -^*p", "((&l.root) == (-(^(*p))))"},
		{"p.F[int, map[a]b](x, {}, {1, 2,},).next", "p.F[_][_](x, {}, {1, 2}).next"},
		{"all(k in s | t, all > k)", "all(k in (s | t), (all > k))"},
		{"s[i][t[j]].f + F[T](x)[0]", "(s[i][t[j]].f + F[_](x)[0])"},
		{"s[:][i:][:j][a ? b : c:d][:j:k]", "s[::][i::][:j:][(a ? b : c):d:][:j:k]"},
		{"{a: b, c ? d : e: f ? g : h,} | {a ? b : c}", "({a, (c ? d : e) to b, (f ? g : h)} | {(a ? b : c)})"},
		{"own(s) ** own(*s) ** **p == ***q", "((own(s) ** own((*s))) ** ((*(*p)) == (*(*(*q)))))"},
		{"is[*T](x) && x.(*T).a.Less(b)", "(is[_](x) && x.(2 tokens).a.Less(b))"},
		{"sep(k in a == b ? s : t, k)", "call sep(k in ((a == b) ? s : t), k)"},
		{"some((k in s) == b, k)", "some(((k in s) == b), k)"},
		{"some((k in s) ? a : b, k)", "some(((k in s) ? a : b), k)"},
		{`0x1e+1e+3 == '\'' + "a//b" // remark`, `((0x1e + 1e+3) == ('\'' + "a//b"))`},

		{"", "0: annotation ends early: expected an expression"},
		{"(a == b", "7: annotation ends early: expected )"},
		{"größe = 1", "9: expected an operator or the end of the annotation, found = (equality is ==)"},
		{"a b", "3: expected an operator or the end of the annotation, found b"},
		{"a ? b", "5: annotation ends early: expected :"},
		{"y := 1", "6: annotation ends early: expected ;"},
		{"f(a b)", "5: expected a comma or ), found b"},
		{"a ≤ b", "3: unexpected character U+2264 '≤'"},
		{`a == "b`, "6: string or character literal is malformed or not closed"},
		{"a[] == 1", "3: expected an expression, found ]"},
		{"F[](x)", "3: expected a type, found ]"},
		{"a[1, 2]", "4: expected ], found ,"},
		{"a[1::3]", "5: expected an expression, found :"},
		{"a[1:2:]", "7: expected an expression, found ]"},
		{"{a: b, c}", "9: expected :, found }"},
		{"{a, b: c}", "6: expected a comma or }, found :"},
		{"x.()", "4: expected a type, found )"},
		{"all(k, s)", "6: expected in, found ,"},
		{strings.Repeat("(", 9000), "251: expression is nested more than 250 deep; split it into definitions"},
		{strings.Repeat("!", 9000), "251: expression is nested more than 250 deep; split it into definitions"},
		{strings.Repeat("a==>", 300) + "a", "1001: expression is nested more than 250 deep; split it into definitions"},
		{strings.Repeat("a+", 1e6), "0: annotation has more than 10000 tokens; split it into definitions"},
		{strings.Repeat("9", 201), "1: number has more than 200 characters"},
	} {
		tokens, _ := Lex(test[0], 1)
		var got string
		if e, err := ParseExpr(Span{}, tokens); err != nil {
			got = fmt.Sprintf("%d: %s", err.Pos, err.Msg)
		} else {
			got = show(e)
		}
		if got != test[1] {
			t.Errorf("%.60s\n got %s\nwant %s", test[0], got, test[1])
		}
	}
}

func TestParseDef(t *testing.T) {
	for _, test := range [][2]string{
		{"F[K, V any](x, y *n[K, V], k int) set[K] = {}", "K:1 V:1 x:7 y:7 k:1 result:4"},
		{"F() bool = true", "result:1"},
		{"F(x *Node) = true", "F needs a result type, such as bool, before ="},
		{"F(x) bool = true", "parameter x needs both a name and a type"},
		{"F(x *Node bool = true", "expected a comma or ), found = (equality is ==)"},
		{"F(x *Node) bool", "annotation ends early: expected ="},
		{"F(x " + strings.Repeat("[]", 60) + "int) bool = true", "type has more than 100 tokens; give it a name"},
	} {
		tokens, _ := Lex(test[0], 1)
		d, err := ParseDef(Span{}, tokens)
		got := ""
		for _, p := range append(d.TypeParams, d.Params...) {
			got += fmt.Sprintf("%s:%d ", p.Name.Text, len(p.Type))
		}
		if got += fmt.Sprint("result:", len(d.Result)); err != nil {
			got = err.Msg
		}
		if got != test[1] || d.Name.Text != "F" {
			t.Errorf("%s\n got %s\nwant %s", test[0], got, test[1])
		}
	}
}

func TestClosest(t *testing.T) {
	names := strings.Fields("List list Keys next left x y key")
	for word, want := range map[string]string{
		"Lst": "List", "nxet": "next", "Next": "next", "KEy": "key", "X": "x", "Nxt": "next",
		"z": "", "LIST": "", "lext": "", "other": "",
	} {
		if got := Closest(word, names); got != want {
			t.Errorf("Closest(%q) = %q, want %q", word, got, want)
		}
	}
}
