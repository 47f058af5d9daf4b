package translate

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"
)

// An origin says where all the values of a pointer come from. It spares the callers of a
// constructor the case that it returns nil.
type origin uint8

const (
	nowhere     origin = iota // no value has been seen
	allocated                 // & or new, so it is not nil
	theReceiver               // that of the method
	anywhere
)

func (o origin) join(other origin) origin {
	switch {
	case o == nowhere:
		return other
	case other == nowhere, other == o:
		return o
	}
	return anywhere
}

// A tracer finds origins in the body of one function.
type tracer struct {
	*translator
	fn     *types.Func
	body   *ast.BlockStmt
	active []types.Object // the functions and variables that are being traced
}

// originOf returns the origin of a result of fn.
func (t *translator) originOf(fn *types.Func, result *types.Var) origin {
	i := slices.Index(slices.Collect(fn.Signature().Results().Variables()), result)
	return tracer{translator: t}.result(fn, i)
}

func (t tracer) result(fn *types.Func, i int) origin {
	decl := t.Code.Decl(fn)
	if decl == nil || decl.Body == nil || slices.Contains(t.active, types.Object(fn)) || len(t.active) > maxTrace {
		return anywhere
	}
	t.fn, t.body = fn, decl.Body
	t.active = append(slices.Clip(t.active), fn)
	results := fn.Signature().Results()
	from := nowhere
	ast.Inspect(t.body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit:
			return false
		case *ast.DeferStmt:
			if results.At(i).Name() != "" { // which a deferred call may set
				from = from.join(t.variable(results.At(i)))
			}
		case *ast.ReturnStmt:
			if len(n.Results) == 0 {
				from = from.join(t.variable(results.At(i)))
			} else {
				from = from.join(t.item(n.Results, results.Len(), i))
			}
		}
		return true
	})
	return from
}

// maxTrace bounds the calls and variables that lie between a result and its origin.
const maxTrace = 8

// item traces value i of the n that a list of expressions gives.
func (t tracer) item(values []ast.Expr, n, i int) origin {
	if len(values) == n {
		return t.expr(values[i])
	}
	if len(values) == 1 {
		if call, ok := ast.Unparen(values[0]).(*ast.CallExpr); ok {
			return t.call(call, i)
		}
	}
	return anywhere
}

func (t tracer) expr(e ast.Expr) origin {
	switch e := ast.Unparen(e).(type) {
	case *ast.UnaryExpr:
		if e.Op == token.AND {
			return allocated
		}
	case *ast.CallExpr:
		return t.call(e, 0)
	case *ast.Ident:
		if v, ok := t.in.Info.Uses[e].(*types.Var); ok {
			return t.variable(v)
		}
	}
	return anywhere
}

func (t tracer) call(call *ast.CallExpr, i int) origin {
	if typeutil.Callee(t.in.Info, call) == types.Universe.Lookup("new") {
		return allocated
	}
	callee := typeutil.StaticCallee(t.in.Info, call)
	if callee == nil {
		return anywhere
	}
	from := t.result(callee, i)
	if from != theReceiver {
		return from
	}
	method, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr)
	if !ok || len(t.in.Info.Selections[method].Index()) > 1 {
		return anywhere
	}
	return t.expr(method.X)
}

// variable joins the origins of all that is assigned to v.
func (t tracer) variable(v *types.Var) origin {
	if slices.Contains(t.active, types.Object(v)) {
		return nowhere
	}
	t.active = append(slices.Clip(t.active), v)
	from := nowhere
	switch {
	case len(t.active) > maxTrace:
		return anywhere
	case v == t.fn.Signature().Recv():
		from = theReceiver
	case v.Kind() == types.ResultVar && t.setAtOnce(v):
	case v.Kind() != types.LocalVar:
		return anywhere
	}
	for n := range ast.Preorder(t.body) {
		switch n := n.(type) {
		case *ast.AssignStmt:
			for i, target := range n.Lhs {
				if t.names(target, v) {
					from = from.join(t.item(n.Rhs, len(n.Lhs), i))
				}
			}
		case *ast.ValueSpec:
			for i, target := range n.Names {
				if t.names(target, v) {
					from = from.join(t.item(n.Values, len(n.Names), i))
				}
			}
		case *ast.UnaryExpr:
			if n.Op == token.AND && t.names(n.X, v) {
				return anywhere
			}
		case *ast.RangeStmt:
			if t.names(n.Key, v) || t.names(n.Value, v) {
				return anywhere
			}
		}
	}
	if from == nowhere { // a parameter of a literal, or the variable of a type switch
		return anywhere
	}
	return from
}

func (t tracer) names(e ast.Expr, v *types.Var) bool {
	id, ok := ast.Unparen(e).(*ast.Ident)
	return ok && t.in.Info.ObjectOf(id) == v
}

// setAtOnce reports whether the body assigns a named result before it branches.
func (t tracer) setAtOnce(v *types.Var) bool {
	for _, s := range t.body.List {
		switch s := s.(type) {
		case *ast.AssignStmt:
			if slices.ContainsFunc(s.Lhs, func(e ast.Expr) bool { return t.names(e, v) }) {
				return true
			}
		case *ast.DeclStmt, *ast.ExprStmt:
		default:
			return false
		}
	}
	return false
}
