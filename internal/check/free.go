package check

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"os"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
)

// freeFix returns the fix for the leak of the node in the named variable, at a
// return or at a function's closing brace. It returns none if there is no clear
// place for the free.
func (p *Package) freeFix(pos token.Pos, name string) []analysis.SuggestedFix {
	file := p.fileAt(pos)
	if name == "" || file == nil {
		return nil
	}
	for _, decl := range file.Decls {
		fn, ok := decl.(*ast.FuncDecl)
		if !ok || fn.Body == nil {
			continue
		}
		if fn.Body.Rbrace == pos {
			end := p.lastBlock(fn.Body, name).Rbrace
			return p.insertFree(name, end, end, "\t//@free "+name, "")
		}
		for n := range ast.Preorder(fn.Body) {
			if ret, ok := n.(*ast.ReturnStmt); ok && ret.Pos() == pos {
				return p.freeAtReturn(fn, ret, name)
			}
		}
	}
	return nil
}

// lastBlock returns the block at whose end to free name: body, or that of an if
// at its end, where name is only in scope or only known not to be nil.
func (p *Package) lastBlock(body *ast.BlockStmt, name string) *ast.BlockStmt {
	if len(body.List) == 0 {
		return body
	}
	last, ok := body.List[len(body.List)-1].(*ast.IfStmt)
	if !ok || last.Else != nil || p.isLocal(name, body.Rbrace) && types.ExprString(last.Cond) != name+" != nil" {
		return body
	}
	return p.lastBlock(last.Body, name)
}

func (p *Package) isLocal(name string, pos token.Pos) bool {
	scope, _ := p.Pkg.Scope().Innermost(pos).LookupParent(name, pos)
	return scope != nil && scope != types.Universe && scope != p.Pkg.Scope()
}

// freeAtReturn frees name above ret. A freed node cannot be read, so the results
// that are fields of it go into variables first.
func (p *Package) freeAtReturn(fn *ast.FuncDecl, ret *ast.ReturnStmt, name string) []analysis.SuggestedFix {
	free := "//@free " + name
	if !names(ret)[name] {
		return p.insertFree(name, ret.Pos(), ret.Pos(), free, "")
	}
	if hasGoto(fn) { // it may not jump over a declaration
		return nil
	}
	taken := names(fn)
	var lines, results []string
	for _, result := range ret.Results {
		text := types.ExprString(result)
		if !isPath(result) || text == name {
			return nil
		}
		if field, ok := result.(*ast.SelectorExpr); ok && names(field)[name] {
			local := strings.ToLower(field.Sel.Name)
			for n := 2; taken[local] || token.IsKeyword(local); n++ {
				local = fmt.Sprint(strings.ToLower(field.Sel.Name), n)
			}
			lines, text, taken[local] = append(lines, local+" := "+text), local, true
		}
		results = append(results, text)
	}
	return p.insertFree(name, ret.Pos(), ret.End(), append(lines, free, "return "+strings.Join(results, ", "))...)
}

// names returns the identifiers in root, less those that follow a dot.
func names(root ast.Node) map[string]bool {
	all, selected := map[string]bool{}, map[*ast.Ident]bool{}
	for n := range ast.Preorder(root) {
		switch n := n.(type) {
		case *ast.SelectorExpr:
			selected[n.Sel] = true
		case *ast.Ident:
			all[n.Name] = all[n.Name] || !selected[n]
		}
	}
	return all
}

// isPath reports whether e is a literal, a name or a chain of selectors, whose
// value cannot depend on the order of evaluation.
func isPath(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.BasicLit, *ast.Ident:
		return true
	case *ast.SelectorExpr:
		return isPath(e.X)
	}
	return false
}

func hasGoto(fn *ast.FuncDecl) bool {
	return slices.ContainsFunc(slices.Collect(ast.Preorder(fn)), func(n ast.Node) bool {
		branch, ok := n.(*ast.BranchStmt)
		return ok && branch.Tok == token.GOTO
	})
}

// insertFree replaces the text from pos to end with lines, indented as the line
// of pos is. It gives up unless pos starts its line and has name in scope.
func (p *Package) insertFree(name string, pos, end token.Pos, lines ...string) []analysis.SuggestedFix {
	file := p.Fset.File(pos)
	src, err := os.ReadFile(file.Name())
	if err != nil || len(src) != file.Size() || !p.isLocal(name, pos) {
		return nil
	}
	before := src[:file.Offset(pos)]
	start := bytes.LastIndexByte(before, '\n') + 1
	indent, newline := string(before[start:]), "\n"
	if strings.TrimSpace(indent) != "" {
		return nil
	}
	if bytes.HasSuffix(before[:start], []byte("\r\n")) {
		newline = "\r\n"
	}
	return p.fix("Insert //@free "+name, pos, end, strings.Join(lines, newline+indent))
}
