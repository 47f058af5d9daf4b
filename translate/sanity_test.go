package translate_test

import (
	"bytes"
	"go/ast"
	"go/build"
	"go/token"
	"go/types"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate"
)

// checkProc checks the rules of package fl that lowering must keep: variables
// are set before they are read, sorts agree, and every cycle has a head.
func checkProc(t *testing.T, p fl.Proc) {
	t.Helper()
	agree := func(c any, a, b fl.Sort) {
		if a.Kind != b.Kind {
			t.Errorf("%s: the sorts differ in %s", p.Name, c)
		}
	}
	entry := map[int]map[fl.Var]bool{0: {}}
	for _, v := range p.Params {
		entry[0][v] = true
	}
	for i, b := range p.Blocks { // in reverse postorder
		set := maps.Clone(entry[i])
		r := rewrite.Rewriter{Set: func(v fl.Var) fl.Var { set[v] = true; return v }}
		r.Expr = func(e fl.Expr) fl.Expr {
			fl.Walk(e, func(e fl.Expr) {
				if v, ok := e.(fl.Var); ok && v.ID > 0 && !set[v] {
					t.Errorf("%s: %s is read before it is set", p.Name, v)
				}
				if op, ok := e.(fl.Binary); ok && op.Op != fl.In && op.Op != fl.NotIn {
					agree(op, op.X.Type(), op.Y.Type())
				}
			})
			return e
		}
		for _, c := range b.Cmds {
			switch c := r.Cmd(c).(type) {
			case fl.Assign:
				for j, v := range c.Vars {
					agree(c, v.Sort, c.Values[j].Type())
				}
			case fl.Store:
				if c.Index == nil {
					agree(c, c.Field.Sort, c.Value.Type())
				} else if c.Value.Type().Kind != fl.Seq {
					agree(c, c.Index.Type(), c.Value.Type())
				}
			}
		}
		if ret, ok := r.Exit(b.Exit).(fl.Return); ok {
			for j, v := range p.Results {
				agree(ret, v.Sort, ret.Values[j].Type())
			}
		}
		for _, next := range b.Successors() {
			if next <= i && p.Blocks[next].Loop == nil {
				t.Errorf("%s: block %d heads a cycle but has no loop", p.Name, next)
			}
			if entry[next] == nil {
				entry[next] = maps.Clone(set)
			}
			maps.DeleteFunc(entry[next], func(v fl.Var, _ bool) bool { return !set[v] })
		}
	}
}

// annotateAll returns a file of the standard library with a contract on each
// function that matches a pattern.
func annotateAll(t *testing.T, file, pattern string) string {
	src, err := os.ReadFile(filepath.Join(build.Default.GOROOT, "src", file))
	if err != nil {
		t.Fatal(err)
	}
	return regexp.MustCompile(`(?m)^func (\(.*?\) )?`+pattern).ReplaceAllString(string(src), "//@post true\n$0")
}

func TestContainerList(t *testing.T) {
	p := source(t, annotateAll(t, "container/list/list.go", "[A-Z]"))
	if len(p.Problems) > 0 || len(p.Program.Procs) < 18 {
		t.Errorf("got %d procedures and the problems %+v", len(p.Program.Procs), p.Problems)
	}
}

// TestOtherCode checks that code not written for flvet is lowered or refused in good order.
func TestOtherCode(t *testing.T) {
	for _, file := range []string{"container/ring/ring.go", "text/tabwriter/tabwriter.go", "text/scanner/scanner.go", "cmp/cmp.go"} {
		p := source(t, annotateAll(t, file, ""))
		if len(p.Problems) >= len(p.Program.Procs) {
			t.Errorf("%s: no function is lowered", file)
		}
		for _, q := range p.Problems {
			if q.Category != fl.CatUnsupported || strings.Contains(q.Message, "internal error") || !q.Pos.IsValid() {
				t.Errorf("%s: %s: %s", file, q.Name, q.Message)
			}
		}
	}
}

func TestPanicSparesOtherFunctions(t *testing.T) {
	p := source(t, "package p\n//@post true\nfunc F(n int) int { return n + 1 }\n//@post true\nfunc G() {}")
	maps.DeleteFunc(p.Info.Uses, func(id *ast.Ident, _ types.Object) bool { return id.Name == "n" }) // go/ssa cannot build F
	out := translate.Package(p.Input)
	if len(out.Problems) != 1 || out.Problems[0].Name.Local != "F" || !strings.HasPrefix(out.Problems[0].Message, "internal error") {
		t.Errorf("got %+v, want an internal error in F", out.Problems)
	}
	if procs := out.Program.Procs; len(procs) != 2 || procs[0].Blocks != nil || procs[1].Blocks == nil {
		t.Errorf("got %v, want a body for G alone", procs)
	}
}

func TestIntHasTheSizeOfTheTarget(t *testing.T) {
	p := source(t, "package p\n//@post true\nfunc F(n int64) int { return int(n) }")
	p.Sizes = types.SizesFor("gc", "386")
	wide, narrow := p.Program.Procs[0].String(), translate.Package(p.Input).Program.Procs[0].String()
	if !strings.Contains(wide, "return n") || !strings.Contains(narrow, "int32(n)") {
		t.Errorf("got\n%s\nand for 32 bits\n%s", wide, narrow)
	}
}

// Other analyzers share the syntax and the types.
func TestInputIsUnchanged(t *testing.T) {
	p := source(t, "package p\n//@post true\nfunc F(n int) {\nfor range n {\n//@assert n > 0\n}\n}")
	state := func() string {
		var buf bytes.Buffer
		if err := ast.Fprint(&buf, token.NewFileSet(), []any{p.Files[0].Decls, len(p.Info.Types), len(p.Info.Uses), len(p.Info.FileVersions)}, nil); err != nil {
			t.Fatal(err)
		}
		return buf.String()
	}
	before := state()
	translate.Package(p.Input)
	if state() != before {
		t.Error("translation changed its input")
	}
}
