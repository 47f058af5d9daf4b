package lower

import (
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/types/typeutil"
)

// Sentinels returns the package-level variables that are declared with a value
// from errors.New, and that the package never changes.
func Sentinels(files []*ast.File, info *types.Info) map[types.Object]bool {
	sentinels := map[types.Object]bool{}
	for _, init := range info.InitOrder {
		if call, ok := init.Rhs.(*ast.CallExpr); ok {
			if fn := typeutil.StaticCallee(info, call); fn != nil && fn.FullName() == "errors.New" {
				sentinels[init.Lhs[0]] = true
			}
		}
	}
	changes := func(es ...ast.Expr) {
		for _, e := range es {
			if id, ok := ast.Unparen(e).(*ast.Ident); ok {
				delete(sentinels, info.Uses[id])
			}
		}
	}
	for _, file := range files {
		ast.Inspect(file, func(n ast.Node) bool {
			switch n := n.(type) {
			case *ast.AssignStmt:
				changes(n.Lhs...)
			case *ast.RangeStmt:
				changes(n.Key, n.Value)
			case *ast.UnaryExpr:
				if n.Op == token.AND {
					changes(n.X)
				}
			}
			return len(sentinels) > 0
		})
	}
	return sentinels
}
