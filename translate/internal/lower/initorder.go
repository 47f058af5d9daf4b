package lower

import (
	"go/ast"
	"go/types"

	"github.com/flvet/flvet/translate/internal/model"
)

// readEarly returns the package-level variables that a function may read
// before their initializers have run.
//
// Go initializes a variable before any initializer that refers to it, directly
// or through functions. It does not see a call through an interface, a type
// parameter or another package. So once the initializers may have made such a
// call, they may have run every method of every type that they have handled.
func readEarly(pkg *types.Package, files []*ast.File, info *types.Info) map[types.Object]bool {
	r := &reach{pkg: pkg, info: info, decls: map[types.Object]*ast.FuncDecl{}, objects: map[types.Object]bool{}, types: map[types.Type]bool{}}
	for _, file := range files {
		for _, decl := range file.Decls {
			if d, ok := decl.(*ast.FuncDecl); ok {
				r.decls[info.Defs[d.Name]] = d
			}
		}
	}
	early := map[types.Object]bool{}
	for _, init := range info.InitOrder {
		r.code(init.Rhs)
		for r.dynamic && len(r.methods) > 0 {
			method := r.methods[0]
			r.methods = r.methods[1:]
			r.object(method)
		}
		for _, v := range init.Lhs {
			early[v] = r.objects[v]
		}
	}
	return early
}

// A reach collects what the initializers so far may have used.
type reach struct {
	pkg   *types.Package
	info  *types.Info
	decls map[types.Object]*ast.FuncDecl

	objects map[types.Object]bool
	types   map[types.Type]bool
	methods []*types.Func // of those types, and not yet followed
	dynamic bool          // there may have been a call that Go does not see
}

func (r *reach) code(root ast.Node) {
	for n := range ast.Preorder(root) {
		if id, ok := n.(*ast.Ident); ok {
			r.object(r.info.Uses[id])
		}
		if e, ok := n.(ast.Expr); ok {
			r.handle(r.info.TypeOf(e))
		}
	}
}

func (r *reach) object(obj types.Object) {
	if fn, ok := obj.(*types.Func); ok {
		obj = fn.Origin()
	}
	if obj == nil || r.objects[obj] {
		return
	}
	r.objects[obj] = true
	switch obj.(type) {
	case *types.Func:
		decl := r.decls[obj]
		if decl != nil && decl.Body != nil {
			r.code(decl)
		} else if !isErrorsNew(obj) {
			r.dynamic = true
		}
	case *types.Var: // another package's may hold a function
		r.dynamic = r.dynamic || obj.Pkg() != r.pkg
	}
}

// handle notes the methods that a value of type t leads to.
func (r *reach) handle(t types.Type) {
	if t == nil || r.types[t] {
		return
	}
	r.types[t] = true
	if named, ok := types.Unalias(t).(*types.Named); ok && named.Obj().Pkg() == r.pkg {
		for method := range named.Origin().Methods() {
			r.methods = append(r.methods, method)
		}
	}
	for _, part := range model.Parts(t) {
		r.handle(part)
	}
}
