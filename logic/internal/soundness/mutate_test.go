package soundness

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"

	"github.com/flvet/flvet/translate"
)

// An edit replaces some text of a function's body or of an annotation.
type edit struct {
	kind     string
	from, to token.Position
	text     string
}

func (e edit) apply(files sources) sources {
	files = maps.Clone(files)
	text := files[e.from.Filename]
	files[e.from.Filename] = text[:e.from.Offset] + e.text + text[e.to.Offset:]
	return files
}

func (e edit) String() string { return fmt.Sprintf("%s: %s: %q", e.from, e.kind, e.text) }

var operators = map[token.Token][]token.Token{
	token.EQL: {token.NEQ}, token.NEQ: {token.EQL},
	token.LSS: {token.GTR, token.LEQ}, token.LEQ: {token.GEQ, token.LSS},
	token.GTR: {token.LSS, token.GEQ}, token.GEQ: {token.LEQ, token.GTR},
	token.LAND: {token.LOR}, token.LOR: {token.LAND},
	token.ADD: {token.SUB}, token.SUB: {token.ADD}, token.MUL: {token.ADD},
	token.QUO: {token.REM}, token.REM: {token.QUO}, token.INC: {token.DEC}, token.DEC: {token.INC},
}

// A mutator lists the edits of one package. Some of them may not compile.
type mutator struct {
	translate.Input
	files sources
	edits []edit
}

func mutations(in translate.Input, files sources) []edit {
	m := mutator{Input: in, files: files}
	for _, f := range in.Files {
		m.annotations(f)
		for _, d := range f.Decls {
			if fn, ok := d.(*ast.FuncDecl); ok && fn.Body != nil {
				ast.Inspect(fn.Body, m.visit)
			}
		}
	}
	return m.edits
}

func (m *mutator) add(kind string, from, to token.Pos, text string) {
	m.edits = append(m.edits, edit{kind, m.Fset.Position(from), m.Fset.Position(to), text})
}

func (m *mutator) replace(kind string, n ast.Node, text string) { m.add(kind, n.Pos(), n.End(), text) }

func (m *mutator) text(n ast.Node) string {
	from := m.Fset.Position(n.Pos())
	return m.files[from.Filename][from.Offset:m.Fset.Position(n.End()).Offset]
}

func (m *mutator) operator(kind string, pos token.Pos, op token.Token) {
	for _, other := range operators[op] {
		m.add(kind, pos, pos+token.Pos(len(op.String())), other.String())
	}
}

func (m *mutator) visit(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.BlockStmt:
		m.statements(n.List)
	case *ast.CaseClause:
		m.statements(n.Body)
	case *ast.BinaryExpr:
		m.operator("change an operator", n.OpPos, n.Op)
	case *ast.IncDecStmt:
		m.operator("change an operator", n.TokPos, n.Tok)
	case *ast.IfStmt:
		m.replace("skip a branch", n.Cond, "("+m.text(n.Cond)+") && false")
	case *ast.SelectorExpr:
		m.fields(n)
	case *ast.KeyValueExpr:
		m.values("change a value", n.Value)
	case *ast.CallExpr:
		m.values("change an argument", n.Args...)
		m.builtin(n)
	case *ast.IndexExpr:
		m.values("change a value", n.X)
		m.index(n.Index)
	case *ast.SliceExpr:
		m.bounds(n)
	case *ast.StarExpr:
		m.values("change a value", n.X)
	case *ast.AssignStmt:
		m.values("change a value", n.Rhs...)
	case *ast.ReturnStmt:
		m.values("change a return", n.Results...)
	case *ast.BasicLit:
		if n.Kind == token.INT {
			m.replace("change a constant", n, "("+n.Value+" + 1)")
		}
	}
	return true
}

func (m *mutator) statements(list []ast.Stmt) {
	simple := func(s ast.Stmt) bool {
		switch s.(type) {
		case *ast.AssignStmt, *ast.IncDecStmt, *ast.ExprStmt, *ast.BranchStmt:
			return true
		}
		return false
	}
	for i, s := range list {
		if !simple(s) {
			continue
		}
		m.replace("drop a statement", s, "")
		if i > 0 && simple(list[i-1]) {
			m.add("swap statements", list[i-1].Pos(), s.End(), m.text(s)+"\n"+m.text(list[i-1]))
		}
	}
}

// fields replaces the field of e by each other one of its type.
func (m *mutator) fields(e *ast.SelectorExpr) {
	sel := m.Info.Selections[e]
	if sel == nil || sel.Kind() != types.FieldVal {
		return
	}
	owner := sel.Recv().Underlying()
	if p, ok := owner.(*types.Pointer); ok {
		owner = p.Elem().Underlying()
	}
	if s, ok := owner.(*types.Struct); ok {
		for f := range s.Fields() {
			if f.Name() != e.Sel.Name && types.Identical(f.Type(), sel.Type()) {
				m.replace("swap a field", e.Sel, f.Name())
			}
		}
	}
}

// values replaces each expression by something else of its type.
func (m *mutator) values(kind string, es ...ast.Expr) {
	for _, e := range es {
		t, text := m.Info.TypeOf(e), m.text(e)
		if t == nil {
			continue
		}
		others := m.variables(e.Pos(), t)
		switch t := t.Underlying().(type) {
		case *types.Pointer, *types.Slice, *types.Map:
			others = append(others, "nil")
		case *types.Basic:
			if t.Info()&types.IsBoolean != 0 {
				others = append(others, "!("+text+")")
			} else if t.Info()&types.IsInteger != 0 && m.Info.Types[e].Value == nil {
				others = append(others, "("+text+") + 1")
			}
		}
		for _, other := range others {
			if other != text {
				m.replace(kind, e, other)
			}
		}
	}
}

// variables returns up to two local variables of type t that are in scope at pos.
func (m *mutator) variables(pos token.Pos, t types.Type) (names []string) {
	inner := m.Pkg.Scope().Innermost(pos)
	for scope := inner; scope != nil && scope != m.Pkg.Scope(); scope = scope.Parent() {
		for _, name := range scope.Names() {
			_, obj := inner.LookupParent(name, pos)
			if v, ok := obj.(*types.Var); ok && types.Identical(v.Type(), t) && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names[:min(len(names), 2)]
}
