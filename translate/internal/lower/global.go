package lower

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math/big"

	"golang.org/x/tools/go/ssa"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// Globals returns the package-level variables that start as a constant or as a call of
// errors.New, and that their package never changes. One that may be read early is left
// out unless its initializer is constant: the compiler then sets it before any code runs,
// though the language does not promise that.
func Globals(pkg *types.Package, files []*ast.File, info *types.Info) []model.Global {
	var globals []model.Global
	early := readEarly(pkg, files, info)
	assigned, exposed := Changed(files, info)
	for _, init := range info.InitOrder {
		v := init.Lhs[0]
		g := model.Global{Name: fl.Name{Pkg: pkg.Path(), Local: v.Name()}}
		value, static := initialValue(g.Name, v.Type(), init.Rhs, info)
		if value == nil || assigned[v] || exposed[v] || early[v] && !static {
			continue
		}
		g.Value = value
		if v.Exported() {
			g.Assumptions = append(g.Assumptions, "no other package assigns to "+v.Name())
		}
		if early[v] {
			g.Assumptions = append(g.Assumptions, v.Name()+" is not read before it is initialized")
		}
		if is(v.Type(), types.IsString) {
			g.Assumptions = append(g.Assumptions, "the linker does not set "+v.Name())
		}
		globals = append(globals, g)
	}
	return globals
}

// initialValue returns the value of the initializer of a variable of type t, or nil, and
// whether the compiler can compute it.
func initialValue(name fl.Name, t types.Type, init ast.Expr, info *types.Info) (value fl.Expr, static bool) {
	call, isCall := ast.Unparen(init).(*ast.CallExpr)
	c := info.Types[init].Value
	switch {
	case isCall && isErrorsNew(typeutil.Callee(info, call)):
		return model.ErrorCode(name), info.Types[call.Args[0]].Value != nil
	case c == nil:
		return nil, false
	case is(t, types.IsBoolean):
		return fl.BoolLit{Value: constant.BoolVal(c)}, true
	case is(t, types.IsString):
		return fl.StringLit{Value: constant.StringVal(c)}, true
	case is(t, types.IsInteger):
		n, _ := new(big.Int).SetString(constant.ToInt(c).ExactString(), 10)
		return fl.IntLit{Value: n, Text: name.Local}, true
	}
	return nil, false
}

// Changed returns the variables that a package assigns to as a whole, and those whose address it takes.
func Changed(files []*ast.File, info *types.Info) (assigned, exposed map[types.Object]bool) {
	assigned = map[types.Object]bool{}
	exposed = map[types.Object]bool{}
	mark := func(set map[types.Object]bool, es ...ast.Expr) {
		for _, e := range es {
			switch e := ast.Unparen(e).(type) {
			case *ast.Ident:
				set[info.Uses[e]] = true
			case *ast.SelectorExpr: // it may be another package's
				set[info.Uses[e.Sel]] = true
			}
		}
	}
	for _, file := range files {
		for n := range ast.Preorder(file) {
			switch n := n.(type) {
			case *ast.AssignStmt:
				mark(assigned, n.Lhs...)
			case *ast.IncDecStmt:
				mark(assigned, n.X)
			case *ast.RangeStmt:
				mark(assigned, n.Key, n.Value)
			case *ast.UnaryExpr:
				if n.Op == token.AND {
					mark(exposed, n.X)
				}
			case *ast.SelectorExpr:
				method, ok := info.Uses[n.Sel].(*types.Func)
				if ok && hasPointerReceiver(method) {
					mark(exposed, n.X)
				}
			}
		}
	}
	return assigned, exposed
}

func isErrorsNew(obj types.Object) bool {
	fn, ok := obj.(*types.Func)
	return ok && fn.FullName() == "errors.New"
}

// constantGlobal returns the variable that v loads, if it is one of the [Globals] of any
// package, and this one does not change it either.
func (f *frame) constantGlobal(v ssa.Value) (model.Global, bool) {
	load, ok := v.(*ssa.UnOp)
	if !ok || !isLoad(load) {
		return model.Global{}, false
	}
	global, ok := load.X.(*ssa.Global)
	if !ok || f.Assigned[global.Object()] || f.Exposed[global.Object()] {
		return model.Global{}, false
	}
	return f.Model.Global(global.Object())
}

// globalAddress returns the address of a package-level variable. A struct may be
// a node, an array may be sliced, and anything else may be what a pointer leads to.
func (f *frame) globalAddress(v *ssa.Global) *address {
	t := pointee(v.Type())
	out := &outside{writable: !isArray(t) && model.Struct(t) == nil}
	_, out.constant = f.Model.Global(v.Object())
	if f.Model.Referent(v.Type()) != nil && (f.Exposed[v.Object()] || v.Object().Exported()) {
		out.proviso = "verified code is given no pointer to " + v.Name()
	}
	return &address{typ: t, outside: out}
}
