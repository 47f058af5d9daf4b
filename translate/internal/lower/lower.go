// Package lower turns Go functions into procedures of package fl.
//
// It walks the go/ssa code that package marked builds. A Go variable becomes
// one fl variable for each of its scalars, or a node if it is a struct whose
// address is taken or if its address is needed as a value.
// Each go/ssa register becomes a temporary, named by the Go
// expression that it holds. An instruction is modelled with its panics, gives
// an unknown value, or is refused: see instr.go.
//
// This package is part of the trusted core.
package lower

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/flow"
	"github.com/flvet/flvet/translate/internal/marked"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/spec"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// A Package is what all the functions of a Go package are lowered with.
type Package struct {
	Model   *model.Model
	Checker *spec.Checker
	Code    *marked.Package
	Callee  func(*types.Func) Callee
	// Refusals says, by path, why the functions of some packages cannot be called.
	Refusals map[string]string
	// Assigned and Exposed are from [Changed].
	Assigned, Exposed map[types.Object]bool
	// ImportsFollow says that an imported package follows a pointer that is not to a node.
	ImportsFollow bool
	// ImportsFormatStores says that [Package.FormatStores] is true of an imported package.
	ImportsFormatStores bool
	formatStores        *bool
	// Facts is the strongest fact about functions that an annotation states, here or in an import.
	Facts fl.Notation

	literals map[*ast.FuncLit]*Header // those that have a contract
	mapLoops map[fl.Pos]mapLoop
	rests    map[fl.Name][]fl.Proc // the contracts of each function's loops
}

// A Callee is what is known of a function that is called.
type Callee struct {
	Contract bool     // it is a procedure
	Tagged   bool     // which takes the tags of its type arguments
	Records  Records  // and returns the calls through these parameters
	Accessor bool     // it changes nothing, and its results are to be found by inlining it too
	Broken   bool     // it has a contract that cannot be used
	Helper   *fl.Proc // the body of another package's function that has no contract
}

// A Fault is a faulty annotation, or Go that cannot be modelled.
type Fault struct {
	*syntax.Error
	Category fl.Category
}

func refusal(pos token.Pos, message string) *Fault {
	return &Fault{&syntax.Error{Pos: pos, Msg: message}, fl.CatUnsupported}
}

// A Header is a procedure with no body, and the Go variables behind its own.
type Header struct {
	Proc fl.Proc
	// HasFacts says that the precondition states a fact about a function.
	HasFacts bool

	model    *model.Model
	fn       *types.Func
	literal  *ssa.Function // the code of the literal that fn stands for, if it does
	declared *types.Func   // fn, or the function around it if it stands for a literal
	vars     map[*types.Var][]fl.Var
	recorded Records  // the parameters whose calls an annotation mentions
	returned []fl.Var // those of the calls that are results
}

// NewHeader declares the parameters and results of a function. With a fault, the
// header is good only for its name and position.
func NewHeader(m *model.Model, fn *types.Func) (h *Header, fault *Fault) {
	h = &Header{Proc: fl.Proc{Name: model.ProcName(fn), Pos: fl.Pos(fn.Pos())}, model: m, fn: fn, declared: fn, vars: map[*types.Var][]fl.Var{}}
	declare := func(v *types.Var, otherwise string) []fl.Var {
		err := model.Bounded(func() { h.vars[v] = m.Vars(cmp.Or(v.Name(), otherwise), len(h.vars)+1, v.Type()) })
		if err != nil && fault == nil {
			fault = refusal(cmp.Or(v.Pos(), fn.Pos()), err.Error())
		}
		return h.vars[v]
	}
	for _, v := range parameters(fn) {
		h.Proc.Params = append(h.Proc.Params, declare(v, "_")...)
	}
	results := fn.Signature().Results()
	for i := range results.Len() {
		name := "ret"
		if results.Len() > 1 {
			name = fmt.Sprint(name, i)
		}
		h.Proc.Results = append(h.Proc.Results, declare(results.At(i), name)...)
	}
	return h, fault
}

// Func returns the function whose signature h declares.
func (h *Header) Func() *types.Func { return h.fn }

// Bind returns the procedure's variables for a parameter or result.
func (h *Header) Bind(v *types.Var) (spec.Binding, error) {
	vars, ok := h.vars[v]
	if !ok {
		return spec.Binding{}, fmt.Errorf("the function literal does not use %s, so its annotations cannot", v.Name())
	}
	return spec.Binding{Scalars: exprs(vars)}, nil
}

// Env returns the place of the annotations of f, whose header h is.
func (h *Header) Env(f *scan.Func) spec.Env {
	return spec.Env{Func: f.Decl, Literal: f.Literal, Signature: h.fn.Signature(), Bind: h.Bind, Entry: h.Bind, Calls: h.calls}
}

// parameters returns the receiver and parameters of fn.
func parameters(fn *types.Func) []*types.Var {
	vars := slices.Collect(fn.Signature().Params().Variables())
	if recv := fn.Signature().Recv(); recv != nil {
		vars = slices.Insert(vars, 0, recv)
	}
	return vars
}

// Body returns the procedure of h with its blocks. A helper has no annotations.
func (p *Package) Body(h *Header, annotations *scan.Func) (fl.Proc, *Fault) {
	demands := map[demand]bool{}
	for {
		met := len(demands)
		proc, fault := p.attempt(h, annotations, demands)
		if len(demands) == met {
			return proc, fault
		}
	}
}

// attempt is [Package.Body], unless it meets a new demand, which it adds.
func (p *Package) attempt(h *Header, annotations *scan.Func, demands map[demand]bool) (proc fl.Proc, fault *Fault) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case demand:
			demands[r] = true
		case *Fault:
			fault = r
		default:
			fault = refusal(h.fn.Pos(), fmt.Sprintf("internal error while translating %s: %v", h.Proc.Name, r))
		}
	}()
	b := &builder{
		Package: p, header: h, annotations: annotations, demands: demands,
		lastID: len(h.vars), temps: map[fl.Var]bool{}, apart: map[types.Type]bool{},
	}
	b.current = b.newBlock()
	var args []value
	for _, v := range parameters(h.fn) {
		args = append(args, value{leaves: exprs(h.vars[v])})
	}
	err := model.Bounded(func() {
		b.startRecords(args)
		f := b.topFrame(args)
		f.run(args, func(results []fl.Expr) {
			b.exit(fl.Return{Site: f.site(""), Values: slices.Concat(results, exprs(h.returned))})
		})
	})
	if err != nil {
		return fl.Proc{}, refusal(h.fn.Pos(), err.Error())
	}
	if p.rests == nil {
		p.rests = map[fl.Name][]fl.Proc{}
	}
	p.rests[h.Proc.Name] = b.loopContracts
	b.forgetReleased()
	proc = h.Proc
	proc.Blocks, proc.Assumptions = unloop(flow.SkipLastTests(flow.Tidy(b.blocks, b.temps), b.isBare)), b.assumptions
	proc.Awaits = b.awaits
	b.bindTags(&proc)
	return proc, nil
}
