package translate_test

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/flvet/flvet/internal/fixture"
	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
)

var update = flag.Bool("update", false, "rewrite testdata/lower.txtar")

func source(t *testing.T, src string) *fixture.Package {
	t.Helper()
	p, err := fixture.Source(src)
	if err != nil {
		t.Fatal(err)
	}
	for _, proc := range p.Program.Procs {
		checkProc(t, proc)
	}
	return p
}

// show prints a procedure so that x.next, a read, differs from "x.next", a variable.
func show(p fl.Proc) string {
	quote := func(v fl.Var) fl.Var {
		if strings.ContainsAny(v.Name, ".&*( ") {
			v.Name = `"` + v.Name + `"`
		}
		return v
	}
	text := rewrite.Rewriter{Set: quote, Expr: rewrite.Substitute(func(v fl.Var) fl.Expr { return quote(v) })}.Proc(p).String()
	for _, a := range p.Assumptions {
		text += fmt.Sprintf("  given that %s\n", a)
	}
	return text
}

func TestOutput(t *testing.T) {
	const path = "testdata/lower.txtar"
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var files []txtar.File
	for _, f := range archive.Files {
		name, ok := strings.CutSuffix(f.Name, ".go")
		if !ok {
			continue
		}
		got := txtar.File{Name: name + ".fl"}
		for _, proc := range source(t, string(f.Data)).Program.Procs {
			got.Data = append(got.Data, show(proc)...)
		}
		files = append(files, f, got)
		same := func(want txtar.File) bool { return want.Name == got.Name && string(want.Data) == string(got.Data) }
		if !*update && !slices.ContainsFunc(archive.Files, same) {
			t.Errorf("%s becomes\n%s", f.Name, got.Data)
		}
	}
	if archive.Files = files; *update {
		if err := os.WriteFile(path, txtar.Format(archive), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func TestRefusals(t *testing.T) {
	const prelude = `package p
import ("errors"; "regexp"; "unsafe")
var _, _, _ = errors.New, regexp.Match, unsafe.Pointer(nil)
type Node struct { next *Node; key int; kids [2]*Node }
func (n *Node) reset() { n.key = 0 }
func outside()
func first[T any](p *T) {}
var total int
//@post true
func F(n *Node, c chan int, s []int, all []Node, err error, seq func(func() bool)) {
`
	for body, want := range map[string]string{
		"go n.reset()":                    "a go statement",
		"c <- 1":                          "a channel operation",
		"<-c":                             "a channel operation",
		"close(c)":                        "a channel operation",
		"_ = make(chan int)":              "a channel operation",
		"select {}":                       "a channel operation",
		"for range c {}":                  "range over chan int",
		"for range seq {}":                "range over this function",
		"for range s { defer n.reset() }": "defer in a loop",
		"defer panic(1)":                  "defer panic",
		"defer func() { recover() }()":    "the builtin recover",
		"type G func(G); g := func(g G) { g(g) }; g(g)": "literal is recursive",
		"if n == nil { goto b }; a: n.key++; b: goto a": "into the middle of a loop",
		"recover()":                         "the builtin recover",
		"errors.As(err, n)":                 "errors.As has no contract",
		"outside()":                         "outside has no contract",
		`regexp.MustCompile("(")`:           "because it can panic",
		"_ = any(&all[0])":                  "a *Node is a node, and an element cannot be one",
		"_ = make([][2]int, 1)[0][:]":       "the array lies inside a value that is held as a whole",
		"_ = any(&make([][2]int, 1)[0][1])": "it lies inside a value that is held as a whole",
		"_ = any(&total)":                   "the pointer &total",
		"_ = (*[0]int)(s)":                  "is not supported",
		"first[[2]int](nil)":                "with an array as a type argument",
		"_ = unsafe.Slice(n, 1)":            "the builtin Slice",
		"_ = uintptr(unsafe.Pointer(n))":    "converting *Node to unsafe.Pointer",
		"_ = new(struct{}) == &struct{}{}":  "the pointer new(struct{})",
	} {
		p := source(t, prelude+body+"\n}")
		if len(p.Problems) != 1 || !strings.Contains(p.Problems[0].Message, want) {
			t.Errorf("%s: got %+v, want %q", body, p.Problems, want)
			continue
		}
		if got := p.Problems[0]; p.Fset.Position(got.Pos).Line < 11 || got.Kind != "func" || got.Name.Local != "F" {
			t.Errorf("%s: misplaced at %s: %+v", body, p.Fset.Position(got.Pos), got)
		}
		if procs := p.Program.Procs; len(procs) != 1 || procs[0].Blocks != nil || procs[0].Trusted {
			t.Errorf("%s: want a procedure with no body, got %v", body, procs)
		}
	}
}

func TestProblems(t *testing.T) {
	p := source(t, `package p
type Node struct{ key int }
//@def Bad(x *Node) bool = x.kye > 0
//@pre unknown
func Broken() {}
//@post true
func Caller() { Broken() }
//@post true
func Dead() {
	panic(1)
	//@assert missing
}
//@post true
func Assembly()
//@post true
func init() {}
//@post true
func init() {}
`)
	var got []string
	for _, q := range p.Problems {
		got = append(got, fmt.Sprintf("%s %s %s %s@%d %s", p.Position(fl.Pos(q.Pos)), q.Category, q.Kind, q.Name, p.Fset.Position(q.DeclPos).Line, q.Fix))
	}
	for _, proc := range p.Program.Procs {
		got = append(got, fmt.Sprint(proc.Name, " ", len(proc.Blocks), " ", p.Func(proc.Name).Name()))
	}
	want := []string{
		"p.go:3:30 spec def Bad@3 key",
		"p.go:4:8 spec func Broken@5 ",
		"p.go:7:17 unsupported func Caller@7 ",
		"p.go:11:12 spec func Dead@9 ",
		"p.go:14:6 unsupported func Assembly@14 ",
		"Caller 0 Caller", "Dead 0 Dead", "Assembly 0 Assembly", "init 1 init", "init#2 1 init",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestInliningIsBounded(t *testing.T) {
	src := "package p\n//@post true\nfunc F() { h0() }\nfunc h40() {}\n"
	for i := range 40 {
		src += fmt.Sprintf("func h%d() { h%d(); h%[2]d() }\n", i, i+1)
	}
	if p := source(t, src); len(p.Problems) != 1 || !strings.Contains(p.Problems[0].Message, "too large") {
		t.Errorf("got %+v, want a refusal", p.Problems)
	}
}
