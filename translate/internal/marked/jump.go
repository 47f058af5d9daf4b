package marked

import (
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ssa"
)

// findGotoLoops makes a second label for each that a goto jumps back to. It goes on the
// head of the loop, since the first may have to stay on a statement that break names.
func (p *Package) findGotoLoops(file *ast.File) {
	for n := range ast.Preorder(file) {
		jump, ok := n.(*ast.BranchStmt)
		if !ok || jump.Tok != token.GOTO {
			continue
		}
		label := p.info.Uses[jump.Label]
		if label != nil && label.Pos() < jump.Pos() && p.heads[label] == nil {
			head := &ast.Ident{NamePos: label.Pos(), Name: label.Name()}
			p.heads[label] = head
			p.info.Uses[head] = types.NewLabel(label.Pos(), p.pkg, label.Name())
		}
	}
}

// gotoHeads returns the heads of the loops that gotos make of the labels of s.
func (c copier) gotoHeads(s ast.Stmt) []ast.Stmt {
	labeled, ok := s.(*ast.LabeledStmt)
	if !ok {
		return nil
	}
	var heads []ast.Stmt
	if label := c.heads[c.info.Defs[labeled.Label]]; label != nil {
		head := c.mark(Marker{Kind: Head, Pos: s.Pos(), Loop: s})
		heads = append(heads, &ast.LabeledStmt{Label: label, Colon: labeled.Colon, Stmt: head})
	}
	return append(heads, c.gotoHeads(labeled.Stmt)...)
}

func (c copier) jump(s *ast.BranchStmt) ast.Stmt {
	jump := *s
	if head := c.heads[c.info.Uses[s.Label]]; head != nil {
		jump.Label = head
	}
	return &ast.BlockStmt{List: []ast.Stmt{c.mark(Marker{Kind: Goto, Pos: s.Pos()}), &jump}}
}

// deferral turns a defer statement into a plain call, whose operands Go evaluates in the
// same way. A deferred panic stays, since go/ssa would end the block at it.
func (c copier) deferral(s *ast.DeferStmt) ast.Stmt {
	id, _ := ast.Unparen(s.Call.Fun).(*ast.Ident)
	if c.info.Uses[id] == types.Universe.Lookup("panic") {
		return s
	}
	c.deferred[s.Call.Lparen] = true
	return &ast.ExprStmt{X: s.Call}
}

// Deferred reports whether a call stands for a defer statement.
func (p *Package) Deferred(call *ssa.Call) bool { return p.deferred[call.Pos()] }
