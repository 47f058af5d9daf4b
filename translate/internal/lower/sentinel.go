package lower

import (
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/types/typeutil"
)

// A Sentinel is a package-level variable that is declared with a value from
// errors.New, and that its package never changes.
type Sentinel struct {
	// Early says that a function may read it while it is still nil, because the
	// initializer of another variable may call that function through an interface.
	Early bool
}

// Sentinels returns the sentinels of a package. One that may be read early is
// left out, unless its message is constant: the compiler then sets it before any
// code runs, though the language does not promise that.
func Sentinels(pkg *types.Package, files []*ast.File, info *types.Info) map[types.Object]Sentinel {
	sentinels := map[types.Object]Sentinel{}
	early := readEarly(pkg, files, info)
	for _, init := range info.InitOrder {
		call, ok := ast.Unparen(init.Rhs).(*ast.CallExpr)
		if !ok || !isErrorsNew(typeutil.Callee(info, call)) {
			continue
		}
		v := init.Lhs[0]
		if !early[v] || info.Types[call.Args[0]].Value != nil {
			sentinels[v] = Sentinel{Early: early[v]}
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

func isErrorsNew(obj types.Object) bool {
	fn, ok := obj.(*types.Func)
	return ok && fn.FullName() == "errors.New"
}

// trustSentinel reports whether v is a sentinel, and lists what its value rests on.
func (f *frame) trustSentinel(v types.Object) bool {
	sentinel, ok := f.Sentinels[v]
	if ok && v.Exported() {
		f.rely("no other package assigns to " + v.Name())
	}
	if sentinel.Early {
		f.rely(v.Name() + " is not read before it is initialized")
	}
	return ok
}
