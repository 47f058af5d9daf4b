package scan

import (
	"go/ast"
	"go/token"
	"slices"

	"github.com/flvet/flvet/translate/internal/syntax"
)

// Body returns the body of the function or literal.
func (f *Func) Body() *ast.BlockStmt {
	if f.Literal != nil {
		return f.Literal.Body
	}
	return f.Decl.Body
}

func (f *Func) name() string {
	if f.Literal != nil {
		return "the function literal"
	}
	return f.Decl.Name.Name
}

// owner returns the innermost literal around pos that has a contract, or else fn.
func (a *attacher) owner(fn *ast.FuncDecl, pos token.Pos) *draft {
	for _, d := range slices.Backward(a.literals) {
		if contains(d.Literal.Body, pos) {
			return d
		}
	}
	return a.draft(fn)
}

// literalsBelow returns the outermost literals of the statement that an annotation
// in the body of fn stands directly above, unless that is a loop.
func (a *attacher) literalsBelow(fn *ast.FuncDecl, an *Annotation) []*ast.FuncLit {
	s, _ := locate(fn.Body, an.From)
	if s.Index == len(s.List) || s.List[s.Index].Pos() < an.From || a.line(s.previousEnd()) == a.line(an.From) || a.loopOf(s, an) != nil {
		return nil
	}
	var literals []*ast.FuncLit
	ast.Inspect(s.List[s.Index], func(n ast.Node) bool {
		lit, ok := n.(*ast.FuncLit)
		if ok {
			literals = append(literals, lit)
		}
		return !ok
	})
	return literals
}

// placeAboveLiteral attaches a pre, a post or a flag to the literal below it.
func (a *attacher) placeAboveLiteral(fn *ast.FuncDecl, an *Annotation) *syntax.Error {
	literals := a.literalsBelow(fn, an)
	if len(literals) > 1 {
		return syntax.Errorf(an, "%s is above a statement with %d function literals; give the one that it is for a statement of its own", an.Keyword, len(literals))
	}
	return a.literalDraft(fn, literals[0]).add(an)
}

func (a *attacher) literalDraft(fn *ast.FuncDecl, lit *ast.FuncLit) *draft {
	for _, d := range a.literals {
		if d.Literal == lit {
			return d
		}
	}
	d := &draft{Func: Func{Decl: fn, Literal: lit}}
	a.literals = append(a.literals, d)
	return d
}

// gotoLoop returns the statement that an annotation at s stands directly above, if a later goto names its label.
func (a *attacher) gotoLoop(s Stmt, an *Annotation) ast.Stmt {
	if s.Index == len(s.List) || a.line(s.previousEnd()) == a.line(an.From) {
		return nil
	}
	labeled, ok := s.List[s.Index].(*ast.LabeledStmt)
	if !ok || labeled.Pos() < an.From {
		return nil
	}
	found := false
	for _, later := range s.List[s.Index:] {
		ast.Inspect(later, func(n ast.Node) bool {
			jump, ok := n.(*ast.BranchStmt)
			found = found || ok && jump.Tok == token.GOTO && jump.Label.Name == labeled.Label.Name
			_, hasOwnLabels := n.(*ast.FuncLit)
			return !hasOwnLabels
		})
	}
	if !found {
		return nil
	}
	return labeled
}
