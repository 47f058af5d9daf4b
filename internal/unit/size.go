package unit

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
)

// maxFields bounds a declared type, with the fields of the structs in it. The type
// checker visits them all, and struct{ a, b T } has twice as many as T.
const maxFields = 1_000_000

// checkSizes refuses a type that would hold up the type checker. It goes by
// syntax alone, so an imported type counts for nothing.
func checkSizes(fset *token.FileSet, files []*ast.File) (err error) {
	s := sizer{specs: map[string]*ast.TypeSpec{}, known: map[string]int{}, open: map[string]bool{}}
	for _, f := range files {
		ast.Inspect(f, func(n ast.Node) bool {
			if spec, ok := n.(*ast.TypeSpec); ok {
				s.specs[spec.Name.Name] = spec
			}
			_, body := n.(*ast.BlockStmt)
			return !body
		})
	}
	var visit func(root ast.Node, local map[string]int)
	visit = func(root ast.Node, local map[string]int) {
		ast.Inspect(root, func(n ast.Node) bool {
			switch n := n.(type) {
			case *ast.BlockStmt:
				if n != root {
					visit(n, maps.Clone(local))
					return false
				}
			case *ast.TypeSpec:
				size := s.size(n.Type, local)
				if s.specs[n.Name.Name] != n {
					local[n.Name.Name] = size
				}
				if size > maxFields && err == nil {
					err = types.Error{Fset: fset, Pos: n.Pos(), Msg: fmt.Sprintf(
						"%s is too large to check: it has more than %d fields, counting those of its structs", n.Name.Name, maxFields)}
				}
			}
			return true
		})
	}
	for _, f := range files {
		visit(f, map[string]int{})
	}
	return err
}

// A sizer counts fields, up to one more than maxFields.
type sizer struct {
	specs map[string]*ast.TypeSpec // at the top level
	known map[string]int           // by name and the sizes of the type arguments
	open  map[string]bool          // the names that are being counted
}

// size counts the fields of t, given those of the type parameters and local types.
func (s sizer) size(t ast.Expr, local map[string]int) (n int) {
	switch t := ast.Unparen(t).(type) {
	case *ast.StructType:
		for _, f := range t.Fields.List {
			each := 1 + s.size(f.Type, local)
			for range max(len(f.Names), 1) {
				n = min(n+each, maxFields+1)
			}
		}
	case *ast.ArrayType:
		if t.Len != nil {
			return s.size(t.Elt, local)
		}
	case *ast.Ident:
		return s.named(t, nil, local)
	case *ast.IndexExpr:
		return s.named(t.X, []ast.Expr{t.Index}, local)
	case *ast.IndexListExpr:
		return s.named(t.X, t.Indices, local)
	}
	return n
}

func (s sizer) named(t ast.Expr, args []ast.Expr, local map[string]int) int {
	id, ok := t.(*ast.Ident)
	if !ok {
		return 0
	}
	spec := s.specs[id.Name]
	if n, ok := local[id.Name]; ok || spec == nil || s.open[id.Name] || spec.TypeParams.NumFields() != len(args) {
		return n
	}
	params := map[string]int{}
	if len(args) > 0 {
		for _, f := range spec.TypeParams.List {
			for _, name := range f.Names {
				params[name.Name], args = s.size(args[0], local), args[1:]
			}
		}
	}
	key := fmt.Sprint(id.Name, params)
	if _, ok := s.known[key]; !ok {
		s.open[id.Name] = true
		s.known[key] = s.size(spec.Type, params)
		s.open[id.Name] = false
	}
	return s.known[key]
}
