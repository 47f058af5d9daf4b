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
	faulty  map[*scan.Type]bool // the types whose invariants were found to have an error
	// defsAssume is what the values of the package-level variables in definitions and lemmas rest on.
	defsAssume []string
}

func newTranslator(in Input, choices model.Choices) *translator {
	t := &translator{in: in, callees: map[fl.Name]lower.Callee{}, faulty: map[*scan.Type]bool{}}
	t.out = &Output{Program: &fl.Program{Pkg: in.Pkg.Path()}, funcs: map[fl.Name]*types.Func{}, own: unit{Program: fl.Program{Pkg: in.Pkg.Path()}}}
	t.out.imports = slices.DeleteFunc(merge(in.Facts), func(u unit) bool { return u.Pkg == in.Pkg.Path() })
	t.out.own.Choices = choices
	t.Model = model.New(in.Sizes)
	exports := map[string][]spec.Signature{}
	refusals := map[string]string{}
	for _, u := range t.out.imports {
		choices = choices.Join(u.Choices)
		t.Model.AddGlobals(u.Globals)
		t.ImportsFollow = t.ImportsFollow || len(u.Memory.Accesses) > 0
		t.ImportsFormatStores = t.ImportsFormatStores || u.FormatStores
		exports[u.Pkg] = u.Exports
		refusals[u.Pkg] = u.Refusal
		for _, p := range u.Procs {
			t.callees[p.Name] = lower.Callee{Contract: true, Tagged: lower.Tagged(p), Records: lower.RecordsOf(p)}
		}
		for _, p := range u.Helpers {
			t.callees[p.Name] = lower.Callee{Helper: &p}
		}
		for _, name := range u.Broken {
			t.callees[name] = lower.Callee{Broken: true}
		}
	}
	t.Model.Choose(in.Pkg.Path(), choices)
	t.Callee = func(fn *types.Func) lower.Callee { return t.callees[model.ProcName(fn)] }
	t.Refusals = refusals
	t.Checker = spec.New(spec.Config{
		Pkg: in.Pkg, Info: in.Info, Model: t.Model, Refusals: refusals,
		Imported: func(pkg *types.Package) []spec.Signature { return exports[pkg.Path()] },
	})
	t.out.checker = t.Checker
	t.out.model = t.Model
	return t
}

// settle translates the package, and starts again while that asks for another layout
// of its types. It returns the translator of the last round.
func (t *translator) settle(found *scan.Package) *translator {
	code := marked.New(t.in.Fset, t.in.Pkg, t.in.Files, t.in.Info, found.Funcs)
	globals := lower.Globals(t.in.Pkg, t.in.Files, t.in.Info)
	assigned, exposed := lower.Changed(t.in.Files, t.in.Info)
	for {
		t.Code = code
		t.Assigned = assigned
		t.Exposed = exposed
		t.out.own.Globals = globals
		t.Model.AddGlobals(globals)
		t.translate(found)
		wanted, again := t.Model.Wanted()
		if !again {
			break
		}
		t = newTranslator(t.in, t.out.own.Choices.Join(wanted))
	}
	t.declare()
	t.out.Program = link(t.out.own, t.out.imports)
	t.out.Program.Typing = typing(t.out.funcs)
	t.out.own.FormatStores = t.FormatStores()
	t.helpers()
	t.declare()
	return t
}

// declare records what the model has met so far.
func (t *translator) declare() {
	t.out.own.Nodes = t.Model.Nodes()
	t.out.own.Memory = t.Model.Declarations()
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
	t.defsAssume = t.Model.TakeAssumptions()
	headers := make([]*lower.Header, len(found.Funcs))
	for i, f := range found.Funcs {
		headers[i] = t.contract(f)
		if h := headers[i]; h != nil && t.isAccessor(f, found.Funcs) {
			callee := t.callees[h.Proc.Name]
			callee.Accessor = true
			t.callees[h.Proc.Name] = callee
		}
	}
	t.Facts = t.statedFact()
	t.bodies(found.Funcs, headers)
}

// bodies lowers the functions that have a header.
func (t *translator) bodies(funcs []*scan.Func, headers []*lower.Header) {
	procs := map[fl.Name]fl.Proc{}
	for _, u := range t.out.imports {
		for _, p := range u.Procs {
			procs[p.Name] = p
		}
	}
	for i, h := range headers {
		if h != nil {
			procs[h.Proc.Name] = t.body(funcs[i], h)
		}
	}
	for i, h := range headers {
		if h == nil {
			continue
		}
		proc := procs[h.Proc.Name]
		if t.Outdated(proc, procs) {
			proc = t.body(funcs[i], h)
		}
		t.out.own.Procs = append(t.out.own.Procs, t.split(h, lower.BoundRanges(proc, procs))...)
	}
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
