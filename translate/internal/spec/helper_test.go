package spec

import (
	"bytes"
	"encoding/gob"
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// A checked is a package whose annotations have all been checked.
type checked struct {
	invariants int // the lines of those of types
	Decls
	pkg     *types.Package
	checker *Checker
	clauses []fl.Clause
	errors  []*syntax.Error
}

// A world holds packages that can import one another.
type world struct {
	fset *token.FileSet
	pkgs map[string]*checked
}

func newWorld() *world { return &world{token.NewFileSet(), map[string]*checked{}} }

func (w *world) Import(path string) (*types.Package, error) {
	if p := w.pkgs[path]; p != nil {
		return p.pkg, nil
	}
	return nil, errors.New("no such package")
}

// load checks a package of one file, whose text it also returns by position.
func (w *world) load(tb testing.TB, path, src string) (*checked, func(from, to token.Pos) string) {
	tb.Helper()
	file, err := parser.ParseFile(w.fset, path+".go", src, parser.ParseComments)
	if err != nil {
		tb.Fatal(err)
	}
	files := []*ast.File{file}
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}, Defs: map[*ast.Ident]types.Object{}, Scopes: map[ast.Node]*types.Scope{}}
	pkg, err := (&types.Config{Importer: w}).Check(path, w.fset, files, info)
	if err != nil {
		tb.Fatal(err)
	}
	return w.check(tb, pkg, info, files), func(from, to token.Pos) string { return src[from-file.FileStart : to-file.FileStart] }
}

// exports sends a package's signatures through gob, as a fact would.
func (w *world) exports(tb testing.TB, pkg *types.Package) (sigs []Signature) {
	tb.Helper()
	if p := w.pkgs[pkg.Path()]; p != nil {
		var buf bytes.Buffer
		if err := errors.Join(gob.NewEncoder(&buf).Encode(p.Exports), gob.NewDecoder(&buf).Decode(&sigs)); err != nil {
			tb.Fatal(err)
		}
	}
	return sigs
}

func (w *world) check(tb testing.TB, pkg *types.Package, info *types.Info, files []*ast.File) *checked {
	tb.Helper()
	found, m := scan.Files(w.fset, files, info), model.New(nil)
	m.AddGlobals([]model.Global{{Name: fl.Name{Pkg: "lib", Local: "Fixed"}, Value: fl.Num(3)}})
	c := New(Config{Pkg: pkg, Info: info, Model: m, Imported: func(pkg *types.Package) []Signature { return w.exports(tb, pkg) }})
	out := &checked{Decls: c.Decls(found.Decls), pkg: pkg, checker: c, errors: found.Errors}
	for _, bad := range out.Invalid {
		out.errors = append(out.errors, bad.Err)
	}
	for _, t := range found.Types {
		out.invariants += len(t.Invs)
	}
	for _, f := range found.Funcs {
		add := func(loop ast.Stmt, annotations ...*scan.Annotation) {
			for _, a := range annotations {
				env := Env{Func: f.Decl, Literal: f.Literal, Loop: loop, Bind: binder(m, ""), Entry: binder(m, "₀")}
				env.Calls = func(f *types.Var, _ bool) (fl.Expr, error) {
					return fl.Var{Name: "calls(" + f.Name() + ")", Sort: fl.Sort{Kind: fl.Seq, Elem: fl.Int}}, nil
				}
				if f.Literal != nil {
					env.Signature = info.TypeOf(f.Literal).(*types.Signature)
				}
				if clause, err := c.Clause(a, env); err != nil {
					out.errors = append(out.errors, err)
				} else {
					out.clauses = append(out.clauses, clause)
				}
			}
		}
		for _, s := range f.Subjects {
			for _, a := range s.Type.Invs {
				if _, err := c.Invariant(a, s, Env{Func: f.Decl, Bind: binder(m, "")}); err != nil {
					out.errors = append(out.errors, err)
				}
			}
		}
		add(nil, slices.Concat(f.Pre, f.Post)...)
		for _, byLoop := range []map[ast.Stmt][]*scan.Annotation{f.Invs, f.Loops} {
			for _, loop := range slices.SortedFunc(maps.Keys(byLoop), func(a, b ast.Stmt) int { return int(a.Pos() - b.Pos()) }) {
				add(loop, byLoop[loop]...)
			}
		}
		for _, s := range f.Stmts {
			add(nil, s.Annotation)
		}
	}
	w.pkgs[pkg.Path()] = out
	return out
}

// binder gives each Go variable its name and a suffix. It holds a variable
// called boxed in a node, and refuses one called captured.
func binder(m *model.Model, suffix string) func(*types.Var) (Binding, error) {
	return func(v *types.Var) (Binding, error) {
		name := v.Name()
		switch name {
		case "":
			name = "ret"
		case "boxed":
			return Binding{Addr: fl.Var{Name: "pboxed", Sort: m.Sort(types.NewPointer(v.Type()))}}, nil
		case "captured":
			return Binding{}, errors.New("captured is not available")
		}
		return Binding{Scalars: model.ValueOf(v.Type(), m.Vars(name+suffix, int(v.Pos()), v.Type())).Leaves}, nil
	}
}

// testdata returns the text of a file in that folder.
func testdata(tb testing.TB, name string) string {
	tb.Helper()
	src, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		tb.Fatal(err)
	}
	return string(src)
}

// withPrelude checks src after the declarations of prelude.go. It also spells
// the errors, each as «the text it covers» and its message.
func withPrelude(tb testing.TB, src string) (*checked, string) {
	tb.Helper()
	w := newWorld()
	if lib, _ := w.load(tb, "lib", testdata(tb, "lib.go")); len(lib.errors) > 0 {
		tb.Fatal(lib.errors[0].Msg)
	}
	p, text := w.load(tb, "p", testdata(tb, "prelude.go")+"\n"+src+"\n")
	var errs []string
	for _, e := range p.errors {
		errs = append(errs, "«"+text(e.Pos, e.End)+"» "+e.Msg)
		if _, hint, ok := strings.Cut(e.Msg, "(did you mean "); ok != (e.Fix != "") || ok && hint != e.Fix+"?)" {
			tb.Errorf("%s: the fix is %q", e.Msg, e.Fix)
		}
	}
	return p, strings.Join(errs, "; ")
}

// post puts e in the postcondition of a function with parameters of many types.
func post(e string) string {
	return "//@post " + e + `
func f[T lib.Ordered, U any, S ~[]T](s *Store, w *Twig, list S,
	x, y *Node, r *Ring, k int, p Point, t T, u U, err error, pi *int,
	ci *lib.Cell[int], cb *lib.Cell[bool], cn *lib.Cell[*Node], cp *lib.Cell[Point], ct *lib.Cell[T]) *Node {
	return nil
}`
}
