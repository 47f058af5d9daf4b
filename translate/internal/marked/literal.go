package marked

import (
	"go/ast"
	"reflect"

	"golang.org/x/tools/go/ssa"
)

// Literal returns the original syntax of fn, or nil if it is not a function literal.
func (p *Package) Literal(fn *ssa.Function) *ast.FuncLit {
	lit, _ := fn.Syntax().(*ast.FuncLit)
	return p.literals[lit]
}

// body returns a marked copy of a function's body, with the literals in it.
func (c copier) body(b *ast.BlockStmt) *ast.BlockStmt {
	if b == nil {
		return nil
	}
	return c.withLiterals(c.block(b)).(*ast.BlockStmt)
}

// withLiterals returns n with a marked copy for each function literal. Only the
// nodes on the way to a literal are copied.
func (c copier) withLiterals(n ast.Node) ast.Node {
	if lit, ok := n.(*ast.FuncLit); ok {
		marked := &ast.FuncLit{Type: lit.Type, Body: c.body(lit.Body)}
		c.literals[marked] = lit
		c.inherit(marked, lit)
		return marked
	}
	clone := reflect.New(reflect.TypeOf(n).Elem())
	clone.Elem().Set(reflect.ValueOf(n).Elem())
	changed := false
	for i := range clone.Elem().NumField() {
		changed = c.replace(clone.Elem().Field(i)) || changed
	}
	if !changed {
		return n
	}
	out := clone.Interface().(ast.Node)
	c.inherit(out, n)
	return out
}

// replace applies [copier.withLiterals] to the nodes in a field, and reports whether any changed.
func (c copier) replace(field reflect.Value) bool {
	if field.IsZero() {
		return false
	}
	if field.Kind() == reflect.Slice {
		elems := reflect.AppendSlice(reflect.Zero(field.Type()), field)
		field.Set(elems)
		changed := false
		for i := range elems.Len() {
			changed = c.replace(elems.Index(i)) || changed
		}
		return changed
	}
	old, ok := field.Interface().(ast.Node)
	if !ok {
		return false
	}
	n := c.withLiterals(old)
	field.Set(reflect.ValueOf(n))
	return n != old
}

// inherit gives a copy the type information of its original.
func (c copier) inherit(n, original ast.Node) {
	if obj := c.info.Implicits[original]; obj != nil {
		c.info.Implicits[n] = obj
	}
	e, _ := original.(ast.Expr)
	if tv, ok := c.info.Types[e]; ok {
		c.info.Types[n.(ast.Expr)] = tv
	}
	selector, _ := original.(*ast.SelectorExpr)
	if selection := c.info.Selections[selector]; selection != nil {
		c.info.Selections[n.(*ast.SelectorExpr)] = selection
	}
}
