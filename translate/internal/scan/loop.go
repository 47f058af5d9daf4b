package scan

import (
	"go/ast"

	"github.com/flvet/flvet/translate/internal/syntax"
)

// loopOf returns the loop that an annotation at s stands directly above, or nil.
func (a *attacher) loopOf(s Stmt, an *Annotation) ast.Stmt {
	if s.Index == len(s.List) || a.line(s.previousEnd()) == a.line(an.From) {
		return nil
	}
	return loopBelow(s.List[s.Index], an.From)
}

// isAboveLoop reports whether an annotation in the body of fn belongs to one of its own loops.
func (a *attacher) isAboveLoop(fn *ast.FuncDecl, an *Annotation) bool {
	s, inLiteral := locate(a.owner(fn, an.From).Body(), an.From)
	return !inLiteral && a.loopOf(s, an) != nil
}

// placeAboveLoop attaches a pre or post to the loop below it.
func (a *attacher) placeAboveLoop(d *draft, an *Annotation) *syntax.Error {
	s, _ := locate(d.Body(), an.From)
	loop := a.loopOf(s, an)
	switch {
	case d.Invs[loop] != nil:
		return invAndContract(an)
	case insideLoop(d.Body(), an):
		return syntax.Errorf(an, "a loop inside another cannot have a contract; give it an inv, or move it to a function")
	case d.Loops == nil:
		d.Loops = map[ast.Stmt][]*Annotation{}
	}
	d.Loops[loop] = append(d.Loops[loop], an)
	d.needContract(an)
	return nil
}

func invAndContract(an *Annotation) *syntax.Error {
	return syntax.Errorf(an, "a loop has either an invariant or a contract, not both")
}

func insideLoop(body *ast.BlockStmt, an *Annotation) bool {
	for n := range ast.Preorder(body) {
		switch n.(type) {
		case *ast.ForStmt, *ast.RangeStmt:
			if contains(n, an.From) {
				return true
			}
		}
	}
	return false
}

// measured returns the loop that a decreases in the body of fn stands directly above, or nil.
func (a *attacher) measured(fn *ast.FuncDecl, an *Annotation) ast.Stmt {
	s, _ := locate(fn.Body, an.From)
	if loop := a.loopOf(s, an); loop != nil {
		return loop
	}
	return a.gotoLoop(s, an)
}

// placeMeasure attaches a decreases to the loop below it.
func (a *attacher) placeMeasure(fn *ast.FuncDecl, an *Annotation) *syntax.Error {
	d, loop := a.owner(fn, an.From), a.measured(fn, an)
	if d.Measures == nil {
		d.Measures = map[ast.Stmt][]*Annotation{}
	}
	d.Measures[loop] = append(d.Measures[loop], an)
	d.needContract(an)
	return nil
}
