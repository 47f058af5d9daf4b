package marked

import (
	"go/ast"
	"go/token"
	"go/types"

	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
)

// A copier copies statements and adds markers. Expressions are shared, unless they hold a literal.
type copier struct {
	*Package
	stmts map[ast.Node][]scan.Stmt // by parent
}

func (c copier) block(b *ast.BlockStmt) *ast.BlockStmt {
	if b == nil {
		return nil
	}
	return &ast.BlockStmt{Lbrace: b.Lbrace, List: c.list(b, b.List), Rbrace: b.Rbrace}
}

func (c copier) list(parent ast.Node, list []ast.Stmt) []ast.Stmt {
	var out []ast.Stmt
	pending := c.stmts[parent]
	for i := 0; i <= len(list); i++ {
		for ; len(pending) > 0 && pending[0].Index == i; pending = pending[1:] {
			out = append(out, c.mark(Marker{Kind: Annotation, Pos: pending[0].From, Annotation: pending[0].Annotation}))
		}
		if i < len(list) {
			out = append(out, c.gotoHeads(list[i])...)
			out = append(out, c.stmt(list[i]))
		}
	}
	return out
}

func (c copier) stmt(s ast.Stmt) ast.Stmt {
	switch s := s.(type) {
	case *ast.BlockStmt:
		return c.block(s)
	case *ast.LabeledStmt:
		return &ast.LabeledStmt{Label: s.Label, Colon: s.Colon, Stmt: c.stmt(s.Stmt)}
	case *ast.IfStmt:
		return &ast.IfStmt{If: s.If, Init: s.Init, Cond: s.Cond, Body: c.block(s.Body), Else: c.stmt(s.Else)}
	case *ast.SwitchStmt:
		return &ast.SwitchStmt{Switch: s.Switch, Init: s.Init, Tag: s.Tag, Body: c.block(s.Body)}
	case *ast.TypeSwitchStmt:
		return &ast.TypeSwitchStmt{Switch: s.Switch, Init: s.Init, Assign: s.Assign, Body: c.block(s.Body)}
	case *ast.CaseClause:
		clause := &ast.CaseClause{Case: s.Case, List: s.List, Colon: s.Colon, Body: c.list(s, s.Body)}
		if obj := c.info.Implicits[s]; obj != nil {
			c.info.Implicits[clause] = obj
		}
		return clause
	case *ast.BranchStmt:
		if s.Tok == token.GOTO {
			return c.jump(s)
		}
	case *ast.DeferStmt:
		return c.deferral(s)
	case *ast.ForStmt:
		return &ast.ForStmt{For: s.For, Init: s.Init, Post: s.Post, Body: c.loopBody(s, s.Cond, c.block(s.Body))}
	case *ast.RangeStmt:
		if _, overFunc := model.Under(c.info.TypeOf(s.X)).(*types.Signature); overFunc {
			loop := *s
			loop.Body = c.block(s.Body)
			return &loop
		}
		return c.rangeLoop(s)
	}
	return s
}

func (c copier) loopBody(loop ast.Stmt, cond ast.Expr, body ...ast.Stmt) *ast.BlockStmt {
	list := []ast.Stmt{c.mark(Marker{Kind: Head, Pos: loop.Pos(), Loop: loop})}
	if cond != nil {
		leave := &ast.BranchStmt{TokPos: loop.Pos(), Tok: token.BREAK}
		list = append(list, &ast.IfStmt{If: loop.Pos(), Cond: cond, Body: &ast.BlockStmt{}, Else: leave})
	}
	return &ast.BlockStmt{List: append(list, body...)}
}

func (c copier) rangeLoop(s *ast.RangeStmt) ast.Stmt {
	marker := func(k Kind) Marker { return Marker{Kind: k, Pos: s.For, Loop: s} }
	body := []ast.Stmt{c.mark(marker(Next))}
	assign := &ast.AssignStmt{Tok: s.Tok, TokPos: s.TokPos}
	for i, e := range []ast.Expr{s.Key, s.Value} {
		if Assigns(e) {
			assign.Lhs = append(assign.Lhs, e)
			assign.Rhs = append(assign.Rhs, c.call(marker(Key+Kind(i)), c.produced(s, i, e)))
		}
	}
	if len(assign.Lhs) > 0 {
		body = append(body, assign)
	}
	more := c.call(marker(More), types.Typ[types.Bool])
	return &ast.ForStmt{
		For:  s.For,
		Init: c.mark(marker(Start), c.ranged(s)),
		Post: c.mark(marker(Step)),
		Body: c.loopBody(s, more, append(body, c.block(s.Body))...),
	}
}

// Assigns reports whether the key or value e of a range clause is there, and is not blank.
func Assigns(e ast.Expr) bool {
	id, isName := ast.Unparen(e).(*ast.Ident)
	return e != nil && (!isName || id.Name != "_")
}

// produced returns the type of the key, for i = 0, or of the value that a range assigns to e.
func (c copier) produced(s *ast.RangeStmt, i int, e ast.Expr) types.Type {
	x := model.Under(c.info.TypeOf(s.X))
	pointer, ok := x.(*types.Pointer)
	if ok {
		x = pointer.Elem().Underlying()
	}
	switch x := x.(type) {
	case *types.Map:
		return []types.Type{x.Key(), x.Elem()}[i]
	case *types.Slice:
		return []types.Type{types.Typ[types.Int], x.Elem()}[i]
	case *types.Array:
		return []types.Type{types.Typ[types.Int], x.Elem()}[i]
	case *types.Basic:
		if x.Info()&types.IsInteger != 0 {
			return types.Default(c.info.TypeOf(s.X))
		}
	}
	return c.info.TypeOf(e)
}

func (c copier) mark(m Marker, args ...ast.Expr) ast.Stmt {
	return &ast.ExprStmt{X: c.call(m, types.NewTuple(), args...)}
}

// call returns a marker call, which go/ssa takes for a call of a builtin.
func (c copier) call(m Marker, result types.Type, args ...ast.Expr) ast.Expr {
	var params []*types.Var
	for _, arg := range args {
		params = append(params, types.NewParam(token.NoPos, nil, "", types.Default(c.info.TypeOf(arg))))
	}
	results, ok := result.(*types.Tuple)
	if !ok {
		results = types.NewTuple(types.NewParam(token.NoPos, nil, "", result))
	}
	fun := &ast.Ident{NamePos: m.Pos, Name: "println"}
	call := &ast.CallExpr{Fun: fun, Lparen: m.Pos, Args: args, Rparen: m.Pos}
	c.markers[fun], c.info.Uses[fun] = m, types.Universe.Lookup(fun.Name)
	c.info.Types[fun] = types.TypeAndValue{Type: types.NewSignatureType(nil, nil, nil, types.NewTuple(params...), results, false)}
	c.info.Types[call] = types.TypeAndValue{Type: result}
	return call
}
