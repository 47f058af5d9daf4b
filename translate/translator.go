package translate

import (
	"go/token"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/lower"
	"github.com/flvet/flvet/translate/internal/marked"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/spec"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// A translator runs the stages over one package.
type translator struct {
	lower.Package
	in      Input
	out     *Output
	callees map[fl.Name]lower.Callee
}

func newTranslator(in Input) *translator {
	t := &translator{in: in, callees: map[fl.Name]lower.Callee{}}
	t.out = &Output{Program: &fl.Program{Pkg: in.Pkg.Path()}, funcs: map[fl.Name]*types.Func{}, own: unit{Program: fl.Program{Pkg: in.Pkg.Path()}}}
	t.out.imports = slices.DeleteFunc(merge(in.Facts), func(u unit) bool { return u.Pkg == in.Pkg.Path() })
	exports := map[string][]spec.Signature{}
	for _, u := range t.out.imports {
		exports[u.Pkg] = u.Exports
		for _, p := range u.Procs {
			t.callees[p.Name] = lower.Callee{Contract: true}
		}
		for _, p := range u.Helpers {
			t.callees[p.Name] = lower.Callee{Helper: &p}
		}
		for _, name := range u.Broken {
			t.callees[name] = lower.Callee{Broken: true}
		}
	}
	t.Model = model.New(in.Sizes)
	t.Callee = func(fn *types.Func) lower.Callee { return t.callees[model.ProcName(fn)] }
	t.Checker = spec.New(spec.Config{
		Pkg: in.Pkg, Info: in.Info, Model: t.Model,
		Imported: func(pkg *types.Package) []spec.Signature { return exports[pkg.Path()] },
	})
	return t
}

func (t *translator) translate(found *scan.Package) {
	own := &t.out.own
	for _, err := range found.Errors {
		t.report(t.around(found.Funcs, err), fl.CatSpec, err)
	}
	decls := t.Checker.Decls(found.Decls)
	own.Defs, own.Lemmas, own.Eqsps, own.Exports = decls.Defs, decls.Lemmas, decls.Eqsps, decls.Exports
	for _, d := range decls.Invalid {
		about := Problem{Kind: string(d.Keyword), Name: fl.Name{Pkg: own.Pkg, Local: d.Name}, DeclPos: d.Err.Pos}
		for _, a := range found.Decls {
			if a.From <= d.Err.Pos && t.in.Fset.File(a.From) == t.in.Fset.File(d.Err.Pos) {
				about.DeclPos = a.From
			}
		}
		t.report(about, fl.CatSpec, d.Err)
	}
	headers := make([]*lower.Header, len(found.Funcs))
	for i, f := range found.Funcs {
		headers[i] = t.contract(f)
	}
	t.Code = marked.New(t.in.Fset, t.in.Pkg, t.in.Files, t.in.Info, found.Funcs)
	t.Sentinels = lower.Sentinels(t.in.Pkg, t.in.Files, t.in.Info)
	for i, f := range found.Funcs {
		if headers[i] != nil {
			own.Procs = append(own.Procs, t.body(f, headers[i]))
		}
	}
	own.Nodes = t.Model.Nodes()
	t.out.Program = link(*own, t.out.imports)
	t.out.Program.Typing = typing(t.out.funcs)
	t.helpers()
	own.Nodes = t.Model.Nodes()
}

// around describes the annotated function in or above which an error lies.
func (t *translator) around(funcs []*scan.Func, err *syntax.Error) Problem {
	for _, f := range funcs {
		from := f.Decl.Pos()
		if f.Decl.Doc != nil {
			from = f.Decl.Doc.Pos()
		}
		if fn, ok := t.in.Info.Defs[f.Decl.Name].(*types.Func); ok && from <= err.Pos && err.Pos < f.Decl.End() {
			return Problem{Kind: "func", Name: model.ProcName(fn), DeclPos: fn.Pos()}
		}
	}
	return Problem{}
}

// report adds a problem to the declaration that about describes.
func (t *translator) report(about Problem, category fl.Category, err *syntax.Error) {
	about.Category, about.Pos, about.End, about.Message, about.Fix = category, err.Pos, err.End, err.Msg, err.Fix
	t.out.Problems = append(t.out.Problems, about)
}

func (t *translator) about(h *lower.Header) Problem {
	return Problem{Kind: "func", Name: h.Proc.Name, DeclPos: token.Pos(h.Proc.Pos)}
}
