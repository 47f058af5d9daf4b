package spec

import (
	"go/parser"
	"go/token"
	"slices"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic/fl"
)

// FuzzCheck gives any text to the scanner, parser and type checker, as a
// declaration and as a clause. Errors must lie in the file, and what is
// accepted must be well sorted.
func FuzzCheck(f *testing.F) {
	for _, test := range exprTests {
		f.Add("", test.good)
		f.Add("", test.bad)
	}
	for _, test := range declTests {
		decls, _, _ := strings.Cut(test[0], "\n\n")
		f.Add(strings.ReplaceAll(decls, "//", ""), "F(x)")
	}
	f.Fuzz(func(t *testing.T, decls, clause string) {
		comment := func(s string) string { return strings.ReplaceAll(s, "\n", "\n//") }
		src := "//" + comment(decls) + "\n\n" + post(comment(clause))
		if _, err := parser.ParseFile(token.NewFileSet(), "", "package p\n"+src, 0); err != nil {
			t.Skip("not Go")
		}
		p, _ := withPrelude(t, src)
		for _, d := range p.Defs {
			if checkSorts(t, d.Body); !compatible(d.Body.Type(), d.Result) {
				t.Errorf("%s gives %s", d, d.Body.Type())
			}
		}
		for _, l := range p.Lemmas {
			checkSorts(t, l.Body)
		}
		checkSorts(t, fl.Conjoin(p.clauses))
	})
}

func compatible(a, b fl.Sort) bool { return a.Kind == b.Kind && a.Elem == b.Elem }

// checkSorts checks that the operands in e have the sorts that package fl asks for.
func checkSorts(t *testing.T, e fl.Expr) {
	t.Helper()
	fl.Walk(e, func(e fl.Expr) {
		if c, ok := e.(fl.Convert); ok && lacksNodeType(c) {
			t.Errorf("%s converts codes of no one node type", e)
		}
		operands := fl.Operands(e)
		for i, want := range operandSorts(e) {
			if !compatible(operands[i].Type(), want) {
				t.Errorf("in %s, %s is %s, want %s", e, operands[i], operands[i].Type(), want)
			}
		}
	})
}

func lacksNodeType(c fl.Convert) bool {
	untyped := func(s fl.Sort) bool { return (s.Kind == fl.Ref || s.Elem == fl.Ref) && s.Node == fl.Name{} }
	return untyped(c.To) || c.To.IsCollection() && untyped(c.X.Type())
}

// operandSorts returns the sorts of the first operands of e.
func operandSorts(e fl.Expr) []fl.Sort {
	boolean, integer, ref := fl.Sort{Kind: fl.Bool}, fl.Sort{Kind: fl.Int}, fl.Sort{Kind: fl.Ref}
	switch e := e.(type) {
	case fl.Read, fl.Inner:
		return []fl.Sort{ref}
	case fl.Unary:
		return map[fl.UnaryOp][]fl.Sort{fl.Not: {boolean}, fl.Neg: {integer}, fl.Own: {ref}}[e.Op]
	case fl.Cond:
		return []fl.Sort{boolean, e.Else.Type()}
	case fl.Let:
		return []fl.Sort{e.Var.Sort}
	case fl.All:
		in := fl.Sort{Kind: max(e.In.Type().Kind, fl.Set), Elem: e.Var.Sort.Kind}
		if e.Quantifier == fl.Union {
			return []fl.Sort{in, {Kind: fl.Set, Elem: e.Type().Elem}}
		}
		return []fl.Sort{in, boolean}
	case fl.Item:
		return []fl.Sort{{Kind: max(e.X.Type().Kind, fl.Seq), Elem: e.Sort.Kind}, integer}
	case fl.Piece:
		return []fl.Sort{{Kind: max(e.X.Type().Kind, fl.Seq), Elem: e.Sort.Elem}, integer, integer}
	case fl.Collection:
		return slices.Repeat([]fl.Sort{e.Sort.Element()}, len(e.Elems))
	case fl.Binary:
		switch y := e.Y.Type(); {
		case e.Op < fl.Eq:
			return []fl.Sort{boolean, boolean}
		case e.Op == fl.In || e.Op == fl.NotIn:
			return []fl.Sort{y.Element()}
		case e.Op == fl.Sub && e.X.Type().Kind == fl.Dict:
			return []fl.Sort{e.X.Type(), {Kind: fl.Set, Elem: fl.Int}}
		case e.Op <= fl.Ne || y.IsCollection():
			return []fl.Sort{y}
		}
		return []fl.Sort{integer, integer}
	}
	return nil
}
