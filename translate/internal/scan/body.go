package scan

import (
	"go/ast"
	"go/token"
	"sort"

	"github.com/flvet/flvet/translate/internal/syntax"
)

// placeInBody attaches an inv, assert, assume or free.
func (a *attacher) placeInBody(d *draft, an *Annotation) *syntax.Error {
	s, _ := locate(d.Body(), an.From)
	var next ast.Stmt
	if s.Index < len(s.List) {
		next = s.List[s.Index]
	}
	if an.Keyword == Inv {
		loop := a.loopOf(s, an)
		if loop == nil {
			loop = a.gotoLoop(s, an)
		}
		if loop == nil {
			return misplacedInv(an)
		}
		if d.Loops[loop] != nil {
			return invAndContract(an)
		}
		if d.Invs == nil {
			d.Invs = map[ast.Stmt][]*Annotation{}
		}
		d.Invs[loop] = append(d.Invs[loop], an)
	} else {
		if next != nil && next.Pos() < an.From {
			return syntax.Errorf(an, "%s must be between statements, not inside one or after its label", an.Keyword)
		}
		if an.Keyword == Assert && s.followsJump() {
			return syntax.Errorf(an, "assert would never be checked, because the statement before it jumps away; put it above that")
		}
		s.Annotation, an.Block = an, s.Parent
		d.Stmts = append(d.Stmts, s)
	}
	d.needContract(an)
	return nil
}

func misplacedInv(an *Annotation) *syntax.Error {
	return syntax.Errorf(an, "inv has no loop; put it directly above a for statement")
}

// locate finds the innermost list of statements around pos, and in it the
// first statement that ends after pos.
func locate(body *ast.BlockStmt, pos token.Pos) (s Stmt, inLiteral bool) {
	var clauses *ast.BlockStmt // the body of the innermost switch or select
	ast.Inspect(body, func(n ast.Node) bool {
		if n == nil || !contains(n, pos) {
			return false
		}
		switch n := n.(type) {
		case *ast.FuncLit:
			inLiteral = true
		case *ast.SwitchStmt:
			clauses = n.Body
		case *ast.TypeSwitchStmt:
			clauses = n.Body
		case *ast.SelectStmt:
			clauses = n.Body
		case *ast.BlockStmt:
			if n == clauses {
				s.enterClause(n.List, pos)
			} else {
				s.Parent, s.List = n, n.List
			}
		}
		return true
	})
	s.Index = sort.Search(len(s.List), func(i int) bool { return s.List[i].End() > pos })
	return s, inLiteral
}

func clauseParts(n ast.Node) (colon token.Pos, body []ast.Stmt) {
	switch n := n.(type) {
	case *ast.CaseClause:
		return n.Colon, n.Body
	case *ast.CommClause:
		return n.Colon, n.Body
	}
	return token.NoPos, nil
}

// enterClause moves s to the clause whose statements pos is among. They reach
// to the next clause.
func (s *Stmt) enterClause(clauses []ast.Stmt, pos token.Pos) {
	i := sort.Search(len(clauses), func(i int) bool { return clauses[i].Pos() > pos })
	if i == 0 {
		return
	}
	if colon, body := clauseParts(clauses[i-1]); colon < pos {
		s.Parent, s.List = clauses[i-1], body
	}
}

// previousEnd returns the position of the code just before s.
func (s Stmt) previousEnd() token.Pos {
	if s.Index > 0 {
		return s.List[s.Index-1].End()
	}
	colon, _ := clauseParts(s.Parent)
	return max(colon, s.Parent.Pos())
}

// followsJump reports whether the statement before s is a return, a goto or their like.
func (s Stmt) followsJump() bool {
	if s.Index == 0 {
		return false
	}
	switch s.List[s.Index-1].(type) {
	case *ast.ReturnStmt, *ast.BranchStmt:
		return true
	}
	return false
}

// loopBelow returns the loop that s is, under any labels, if it starts after pos.
func loopBelow(s ast.Stmt, pos token.Pos) ast.Stmt {
	switch s := s.(type) {
	case *ast.LabeledStmt:
		return loopBelow(s.Stmt, pos)
	case *ast.ForStmt, *ast.RangeStmt:
		if s.Pos() > pos {
			return s
		}
	}
	return nil
}
