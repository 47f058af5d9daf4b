package marked

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"strconv"

	"github.com/flvet/flvet/translate/internal/model"
)

// retype corrects the copy of the type information where go/ssa would
// otherwise compute with other types than the compiler does.
func (p *Package) retype(file *ast.File) {
	ast.Inspect(file, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.BinaryExpr:
			if n.Op == token.SHL || n.Op == token.SHR {
				p.typeCount(n.Y)
			}
		case *ast.AssignStmt:
			if n.Tok == token.SHL_ASSIGN || n.Tok == token.SHR_ASSIGN {
				p.typeCount(n.Rhs[0])
			}
		case *ast.CallExpr:
			p.markLength(n)
		}
		return true
	})
}

// typeCount gives the type uint to a shift count such as 1<<s - 1, as the
// compiler does. go/types leaves it untyped, which would mean unbounded.
func (p *Package) typeCount(e ast.Expr) {
	tv := p.info.Types[e]
	if tv.Value != nil || tv.Type != types.Typ[types.UntypedInt] {
		return
	}
	switch e := e.(type) {
	case *ast.ParenExpr:
		p.typeCount(e.X)
	case *ast.UnaryExpr:
		p.typeCount(e.X)
	case *ast.BinaryExpr:
		p.typeCount(e.X)
		p.typeCount(e.Y)
	default:
		return
	}
	tv.Type = types.Typ[types.Uint]
	p.info.Types[e] = tv
}

// markLength makes a marker of len or cap of an array, where that is not a Go
// constant. go/ssa would fold it, and then convert the result without wrapping.
func (p *Package) markLength(call *ast.CallExpr) {
	id, ok := ast.Unparen(call.Fun).(*ast.Ident)
	if !ok || p.info.Types[call].Value != nil {
		return
	}
	builtin, ok := p.info.Uses[id].(*types.Builtin)
	if !ok || builtin.Name() != "len" && builtin.Name() != "cap" {
		return
	}
	n, ok := model.ArrayLen(p.info.TypeOf(call.Args[0]))
	if ok {
		p.markers[call.Fun] = Marker{Kind: Length, Pos: call.Pos(), Length: n}
		p.info.Uses[id] = types.Universe.Lookup("println")
	}
}

// ranged returns what a range statement evaluates. With no variable for the
// elements, that is only the length of an array, if the length is constant.
// The compiler counts the _ of "for i, _ := range" as such a variable.
func (p *Package) ranged(s *ast.RangeStmt) ast.Expr {
	t := p.info.TypeOf(s.X)
	n, ok := model.ArrayLen(t)
	if !ok || model.IsTypeParam(t) || s.Value != nil || p.callsOrReceives(s.X) {
		return s.X
	}
	length := &ast.BasicLit{ValuePos: s.X.Pos(), Kind: token.INT, Value: strconv.FormatInt(n, 10)}
	p.info.Types[length] = types.TypeAndValue{Type: types.Typ[types.Int], Value: constant.MakeInt64(n)}
	return length
}

// callsOrReceives reports whether e has what keeps len(e) from being constant.
func (p *Package) callsOrReceives(e ast.Expr) bool {
	for n := range ast.Preorder(e) {
		switch n := n.(type) {
		case *ast.CallExpr:
			if p.info.Types[n].Value == nil && !p.info.Types[n.Fun].IsType() {
				return true
			}
		case *ast.UnaryExpr:
			if n.Op == token.ARROW {
				return true
			}
		}
	}
	return false
}
