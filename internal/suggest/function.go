package suggest

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A function is a top-level function or method that has a body.
type function struct {
	decl    *ast.FuncDecl
	obj     *types.Func
	name    fl.Name
	params  []*types.Var // the receiver comes first
	callees []*function  // those that it mentions

	targets    []*types.Var      // the fields that it assigns
	assigns    bool              // it has a statement that may store to the heap
	loops      bool              // it has a loop
	multiplies bool              // it has arithmetic that may be meant to wrap
	counts     bool              // it adds to or subtracts from a field
	invokes    []interfaceMethod // those that it calls

	recursive  bool   // it needs a contract, to cut a cycle of calls
	stores     bool   // it stores to a node or allocates one, perhaps in a callee
	allocates  bool   // it makes a node or an array, or adds to a map, perhaps in a callee
	unmodelled string // why flvet cannot model it, if it cannot
}

// An interfaceMethod is a method of an interface or of a type parameter.
type interfaceMethod struct {
	of     types.Type
	method *types.Func
}

func newFunction(decl *ast.FuncDecl, obj *types.Func) *function {
	f := &function{decl: decl, obj: obj, name: fl.Name{Pkg: obj.Pkg().Path(), Local: obj.Name()}}
	if recv := obj.Signature().Recv(); recv != nil {
		f.params = append(f.params, recv)
	}
	f.params = slices.AppendSeq(f.params, obj.Signature().Params().Variables())
	if named := f.receiver(); named != nil {
		f.name.Local = named.Obj().Name() + "." + obj.Name()
	}
	return f
}

func (f *function) String() string { return f.name.Local }

// receiver returns the type that f is a method of, or nil.
func (f *function) receiver() *types.Named {
	recv := f.obj.Signature().Recv()
	if recv == nil {
		return nil
	}
	if named := pointee(recv.Type()); named != nil {
		return named.Origin()
	}
	if named, ok := types.Unalias(recv.Type()).(*types.Named); ok {
		return named.Origin()
	}
	return nil
}

// A variable is a parameter or a result, by the name that annotations have for it.
type variable struct {
	name string
	typ  types.Type
}

// inputs returns the parameters that annotations can name.
func (f *function) inputs() (vars []variable) {
	for _, p := range f.params {
		if isNamed(p) {
			vars = append(vars, variable{p.Name(), p.Type()})
		}
	}
	return vars
}

func (f *function) results() (vars []variable) {
	results := f.obj.Signature().Results()
	for i := range results.Len() {
		v := variable{results.At(i).Name(), results.At(i).Type()}
		switch {
		case isNamed(results.At(i)):
		case results.Len() == 1:
			v.name = "ret"
		default:
			v.name = fmt.Sprint("ret", i)
		}
		vars = append(vars, v)
	}
	return vars
}

func isNamed(v *types.Var) bool { return v.Name() != "" && v.Name() != "_" }

// reach returns f and all that it may call.
func (f *function) reach() []*function {
	all := []*function{f}
	for i := 0; i < len(all); i++ { //nolint:intrange // it grows meanwhile
		for _, callee := range all[i].callees {
			if !slices.Contains(all, callee) {
				all = append(all, callee)
			}
		}
	}
	return all
}

func (f *function) reaches(g *function) bool { return slices.Contains(f.reach(), g) }

// iterator returns the statement with which f returns a function literal, if it ends in one.
func (f *function) iterator() (*ast.ReturnStmt, *ast.FuncLit) {
	if body := f.decl.Body.List; len(body) > 0 {
		if ret, ok := body[len(body)-1].(*ast.ReturnStmt); ok && len(ret.Results) == 1 {
			if lit, ok := ret.Results[0].(*ast.FuncLit); ok {
				return ret, lit
			}
		}
	}
	return nil, nil
}

// cutCycles marks enough functions as recursive that all the others can be inlined.
// An exported function has a contract anyway, so the search starts from those.
func cutCycles(funcs []*function) {
	done, open := map[*function]bool{}, map[*function]bool{}
	var visit func(*function)
	visit = func(f *function) {
		f.recursive = f.recursive || open[f]
		if done[f] {
			return
		}
		done[f], open[f] = true, true
		for _, callee := range f.callees {
			visit(callee)
		}
		open[f] = false
	}
	for _, f := range funcs {
		if f.obj.Exported() {
			visit(f)
		}
	}
}
