package translate

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/lower"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/spec"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// contract checks the contract of a function. It returns nil if that is faulty.
func (t *translator) contract(f *scan.Func) *lower.Header {
	fn, ok := t.in.Info.Defs[f.Decl.Name].(*types.Func)
	if !ok {
		return nil
	}
	h, fault := t.header(f, fn)
	if h == nil {
		t.report(Problem{Kind: "func", Name: model.ProcName(fn), DeclPos: fn.Pos()}, fault.Category, fault.Error)
		return nil
	}
	fn = h.Func()
	proc := &h.Proc
	for n := 2; t.out.funcs[proc.Name] != nil; n++ { // several may be called init or _
		proc.Name.Local = fmt.Sprintf("%s#%d", model.ProcName(fn), n)
	}
	t.out.funcs[proc.Name] = fn
	proc.Terminates = f.Terminates
	switch proc.Trusted = f.Trusted; {
	case f.Heapless:
		proc.Mode = fl.Heapless
	case f.Relaxed:
		proc.Mode = fl.Relaxed
	}
	before, env := len(t.out.Problems), h.Env(f)
	whole := !f.Broken
	if fault != nil {
		t.report(t.about(h), fault.Category, fault.Error)
	} else {
		pre, post, ok := t.invariants(f, h, env)
		whole = whole && ok
		proc.Pre = slices.Concat(pre, t.clauses(h, f.Pre, env))
		proc.Post = slices.Concat(post, t.clauses(h, f.Post, env))
		proc.Decreases = t.clauses(h, f.Decreases, env)
		proc.Pre = append(proc.Pre, keepPartsApart(t.Model, proc)...)
		h.TakeTags()
		h.ReturnCalls()
		proc.Assumptions = t.Model.TakeAssumptions()
		h.HasFacts = t.strongestFact(fl.Conjoin(proc.Pre)) != ""
	}
	if !whole || len(t.out.Problems) > before {
		t.callees[proc.Name], t.out.own.Broken = lower.Callee{Broken: true}, append(t.out.own.Broken, proc.Name)
		return nil
	}
	t.callees[proc.Name] = lower.Callee{Contract: true, Tagged: lower.Tagged(*proc), Records: lower.RecordsOf(*proc)}
	return h
}

// header declares f, which is fn or a literal in it.
func (t *translator) header(f *scan.Func, fn *types.Func) (*lower.Header, *lower.Fault) {
	if f.Literal != nil {
		return t.LiteralHeader(fn, f.Literal)
	}
	return lower.NewHeader(t.Model, fn)
}

func (t *translator) clauses(h *lower.Header, annotations []*scan.Annotation, env spec.Env) []fl.Clause {
	var clauses []fl.Clause
	for _, a := range annotations {
		if more, err := t.check(a, env); err != nil {
			t.report(t.about(h), fl.CatSpec, err)
		} else {
			clauses = append(clauses, more...)
		}
	}
	return clauses
}

// check returns the clause of an annotation, or the parts of a measure.
func (t *translator) check(a *scan.Annotation, env spec.Env) ([]fl.Clause, *syntax.Error) {
	if a.Keyword == scan.Decreases {
		return t.Checker.Measure(a, env)
	}
	clause, err := t.Checker.Clause(a, env)
	return []fl.Clause{clause}, err
}

// body returns the procedure of a function, with blocks if it can be checked.
func (t *translator) body(f *scan.Func, h *lower.Header) fl.Proc {
	// Lowering stops at the first fault and skips dead code, so check every annotation first.
	before := len(t.out.Problems)
	t.noteLoops(f, h)
	for _, s := range f.Stmts {
		t.precheck(f, h, s.Annotation, nil)
	}
	for _, byLoop := range []map[ast.Stmt][]*scan.Annotation{f.Invs, f.Loops, f.Measures} {
		for loop, clauses := range byLoop {
			for _, a := range clauses {
				t.precheck(f, h, a, loop)
			}
		}
	}
	if f.Trusted || f.BrokenBody || len(t.out.Problems) > before {
		return h.Proc
	}
	proc, fault := t.Body(h, f)
	if fault != nil {
		t.report(t.about(h), fault.Category, fault.Error)
		return h.Proc
	}
	for _, assumption := range slices.Concat(h.Proc.Assumptions, t.Model.TakeAssumptions(), t.defsAssume) {
		if !slices.Contains(proc.Assumptions, assumption) {
			proc.Assumptions = append(proc.Assumptions, assumption)
		}
	}
	return proc
}

// split returns proc, and after it a procedure for each loop that has a contract.
func (t *translator) split(h *lower.Header, proc fl.Proc) []fl.Proc {
	procs, fault := t.Split(proc)
	if fault != nil {
		t.report(t.about(h), fault.Category, fault.Error)
		return []fl.Proc{h.Proc}
	}
	for i := range procs[1:] {
		rest := &procs[1+i]
		rest.Pre = append(rest.Pre, keepPartsApart(t.Model, rest)...)
	}
	return procs
}

// helpers lowers the exported functions that importers can inline.
func (t *translator) helpers() {
	for _, file := range t.in.Files {
		for _, decl := range file.Decls {
			d, ok := decl.(*ast.FuncDecl)
			if !ok || !d.Name.IsExported() {
				continue
			}
			if fn, ok := t.in.Info.Defs[d.Name].(*types.Func); ok && t.Callee(fn) == (lower.Callee{}) {
				h, fault := lower.NewHeader(t.Model, fn)
				if fault != nil {
					continue
				}
				if proc, fault := t.Body(h, nil); fault == nil {
					t.out.own.Helpers = append(t.out.own.Helpers, proc)
				}
			}
		}
	}
}
