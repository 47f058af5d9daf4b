package translate_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic/fl"
)

// A struct that doubles at each level is refused wherever it is met, and the
// rest of the package is translated.
func TestHugeStructs(t *testing.T) {
	var prelude strings.Builder
	prelude.WriteString("package p\ntype A0 struct{ a, b int8 }\ntype E0 struct{}\n")
	for i := range 14 {
		fmt.Fprintf(&prelude, "type A%d struct{ a, b A%d }\ntype E%[1]d struct{ a, b E%[2]d }\n", i+1, i)
	}
	prelude.WriteString(`type Far struct { near *Near; big *A14; key int }
type Near struct { far *Far; key int }
type Box[T any] struct{ v T }
var global A14
func Exported(A14) {}
//@post ret == n.a
func Fine(n *A0) int8 { return n.a }
`)
	for src, want := range map[string][]fl.Category{
		"//@post true\nfunc F(p *A14) {}":                                     {fl.CatUnsupported},
		"//@post true\nfunc F(p *E14) {}":                                     {fl.CatUnsupported},
		"//@post true\nfunc F(p *Box[A14]) {}":                                {fl.CatUnsupported},
		"//@trusted\nfunc F() (a A14) { return }":                             {fl.CatUnsupported},
		"//@post true\nfunc F() { a := global; a.a = a.b; global = a }":       {fl.CatUnsupported},
		"//@post true\nfunc F(a, b [1]A14) bool { return a == b }":            {fl.CatUnsupported},
		"//@post true\nfunc F(p *Far) {}\n\n//@post true\nfunc G(p *Near) {}": {fl.CatUnsupported, fl.CatUnsupported},
		"//@def D(p *A14) bool = true":                                        {fl.CatSpec},
		"//@def D() *Far = nil":                                               {fl.CatSpec},
		"//@post true\nfunc F() {\nvar a A14\n//@assert a == a\n_ = a\n}":     {fl.CatSpec},
	} {
		p := source(t, prelude.String()+src)
		if len(p.Problems) != len(want) || len(p.Program.Procs) == 0 || p.Program.Procs[0].Blocks == nil {
			t.Errorf("%s\nhas the problems %v, or Fine is lost", src, p.Problems)
			continue
		}
		for i, problem := range p.Problems {
			if problem.Category != want[i] || !problem.Pos.IsValid() || !strings.Contains(problem.Message, "more than 10000 fields") {
				t.Errorf("%s\nhas the problem %+v", src, problem)
			}
		}
	}
}
