package translate

import (
	"errors"
	"go/ast"
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/lower"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/spec"
)

// precheck reports the faults of an annotation in a body, without knowing where its variables are.
func (t *translator) precheck(f *scan.Func, h *lower.Header, a *scan.Annotation, loop ast.Stmt) {
	envs := t.looseEnvs(f, h, loop)
	_, err := t.check(a, envs[0])
	if err == nil {
		return
	}
	_, again := t.check(a, envs[1])
	if again != nil {
		t.report(t.about(h), fl.CatSpec, err)
	}
}

// looseEnvs returns two guesses at where the variables are. With the second, an
// annotation may take the address of any.
func (t *translator) looseEnvs(f *scan.Func, h *lower.Header, loop ast.Stmt) []spec.Env {
	env := h.Env(f)
	env.Loop = loop
	env.Contracted = f.Loops[loop] != nil
	env.Visited = func() (fl.Expr, types.Type, error) { return t.anyVisited(loop) }
	addressed := env
	env.Bind = t.anywhere(func(ptr types.Type) bool { return t.Model.Pointee(ptr) != nil })
	addressed.Bind = t.anywhere(t.Model.CanDeref)
	return []spec.Env{env, addressed}
}

// noteLoops records how to read an invariant of each loop of a function.
func (t *translator) noteLoops(f *scan.Func, h *lower.Header) {
	if t.out.loops == nil {
		t.out.loops = map[fl.Pos][]spec.Env{}
	}
	for n := range ast.Preorder(f.Decl) {
		switch loop := n.(type) {
		case *ast.ForStmt:
			t.out.loops[fl.Pos(n.Pos())] = t.looseEnvs(f, h, loop)
		case *ast.RangeStmt:
			t.out.loops[fl.Pos(n.Pos())] = t.looseEnvs(f, h, loop)
		}
	}
}

// anywhere binds each variable, in the heap if inHeap accepts the type of its address.
func (t *translator) anywhere(inHeap func(ptr types.Type) bool) func(*types.Var) (spec.Binding, error) {
	return func(v *types.Var) (spec.Binding, error) {
		ptr := types.NewPointer(v.Type())
		if inHeap(ptr) {
			return spec.Binding{Addr: t.Model.Vars(v.Name(), 1, ptr)[0]}, nil
		}
		return spec.Binding{Scalars: model.ValueOf(v.Type(), t.Model.Vars(v.Name(), 1, v.Type())).Leaves}, nil
	}
}

// anyVisited gives visited a value of the right type.
func (t *translator) anyVisited(loop ast.Stmt) (fl.Expr, types.Type, error) {
	s, ok := loop.(*ast.RangeStmt)
	if !ok {
		return nil, nil, errors.New("visited is only for the invariant of a range loop")
	}
	set := fl.Var{Name: "visited", ID: 1, Sort: fl.Sort{Kind: fl.Set, Elem: fl.Int}}
	m, isMap := model.Under(t.in.Info.TypeOf(s.X)).(*types.Map)
	if isMap {
		return set, m.Key(), nil
	}
	return set, types.Typ[types.Int], nil
}
