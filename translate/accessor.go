package translate

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/flvet/flvet/translate/internal/scan"
)

// An accessor, such as Len or IsEmpty, changes nothing and has no loop. If it has no annotation
// of its own, its contract is an invariant, which says nothing of its result. So callers in
// the package check that contract, and then inline the body.

// isAccessor reports whether f is such a method. Funcs are all that have a contract.
func (t *translator) isAccessor(f *scan.Func, funcs []*scan.Func) bool {
	return f.Bare && t.onlyReads(f.Decl, funcs, nil)
}

func (t *translator) onlyReads(decl *ast.FuncDecl, funcs []*scan.Func, callers []*ast.FuncDecl) bool {
	if decl == nil || decl.Body == nil || slices.Contains(callers, decl) || len(callers) > maxTrace {
		return false
	}
	for n := range ast.Preorder(decl.Body) {
		ok := true
		switch n := n.(type) {
		case *ast.ForStmt, *ast.RangeStmt, *ast.LabeledStmt, *ast.FuncLit, *ast.GoStmt, *ast.DeferStmt, *ast.SendStmt, *ast.SelectStmt:
			ok = false
		case *ast.UnaryExpr:
			ok = n.Op != token.ARROW
		case *ast.IncDecStmt:
			ok = t.isLocal(n.X)
		case *ast.AssignStmt:
			ok = !slices.ContainsFunc(n.Lhs, func(e ast.Expr) bool { return !t.isLocal(e) })
		case *ast.CallExpr:
			ok = t.callOnlyReads(n, funcs, append(slices.Clip(callers), decl))
		}
		if !ok {
			return false
		}
	}
	return true
}

func (t *translator) isLocal(e ast.Expr) bool {
	id, ok := ast.Unparen(e).(*ast.Ident)
	if !ok {
		return false
	}
	v, ok := t.in.Info.ObjectOf(id).(*types.Var)
	return !ok || v.Kind() != types.PackageVar
}

func (t *translator) callOnlyReads(call *ast.CallExpr, funcs []*scan.Func, callers []*ast.FuncDecl) bool {
	switch callee := typeutil.Callee(t.in.Info, call).(type) {
	case *types.Builtin:
		return slices.Contains([]string{"len", "cap", "min", "max", "panic", "new"}, callee.Name())
	case *types.Func:
		decl := t.Code.Decl(callee)
		annotated := slices.ContainsFunc(funcs, func(f *scan.Func) bool { return f.Decl == decl && !f.Bare })
		return !annotated && t.onlyReads(decl, funcs, callers)
	}
	return t.in.Info.Types[call.Fun].IsType()
}
