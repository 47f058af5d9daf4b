package lower

import (
	"go/ast"
	"go/token"
	"go/types"
)

// A schedule is what Go fixes of the order of evaluation in a function.
//
// The calls and logical operators of a statement are its events, and happen in
// the order in which they are written. Any other expression may be evaluated at
// any time after the events among its operands, and before the event that needs
// it. Events are numbered through the function, with one between statements.
type schedule struct {
	info    *types.Info
	last    int                    // the number of the latest event
	calls   map[token.Pos]int      // the event of each call, by its left parenthesis
	windows map[ast.Expr]window    // when each expression may be evaluated
	updates map[token.Pos]ast.Expr // the x of each x op= y and x++, by the statement's position
}

// A window is the time between two events.
type window struct {
	after  int
	before *int // shared by all that one event needs, and set when that is numbered
}

// spans reports whether an evaluation in w may fall on either side of an event.
func (w window) spans(event int) bool { return w.after < event && event < *w.before }

func newSchedule(body *ast.BlockStmt, info *types.Info) *schedule {
	s := &schedule{info: info, calls: map[token.Pos]int{}, windows: map[ast.Expr]window{}, updates: map[token.Pos]ast.Expr{}}
	ast.Inspect(body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.AssignStmt:
			s.updates[n.Pos()] = n.Lhs[0]
		case *ast.IncDecStmt:
			s.updates[n.Pos()] = n.X
		case ast.Expr, *ast.ReturnStmt, *ast.ValueSpec, *ast.SendStmt:
		default:
			return true // its parts are evaluated one after another
		}
		s.event(s.last, n)
		return false
	})
	return s
}

// event schedules nodes that wait for the event floor, and then a new event
// that needs them all.
func (s *schedule) event(floor int, nodes ...ast.Node) {
	w := window{after: floor, before: new(int)}
	for _, n := range nodes {
		s.visit(n, w)
	}
	s.last++
	*w.before = s.last
}

// visit schedules n and its operands within w.
func (s *schedule) visit(n ast.Node, w window) {
	start := s.last
	call, _ := n.(*ast.CallExpr)
	op, _ := n.(*ast.BinaryExpr)
	_, literal := n.(*ast.FuncLit)
	switch {
	case literal: // its body runs at another time
	case call != nil && s.isEvent(call):
		s.event(w.after, children(call)...)
		s.calls[call.Lparen] = s.last
	case op != nil && (op.Op == token.LAND || op.Op == token.LOR):
		s.event(w.after, op.X)
		s.event(s.last, op.Y)
	default:
		for _, child := range children(n) {
			s.visit(child, w)
		}
	}
	if s.last > start {
		w.after = s.last
	}
	if e, ok := n.(ast.Expr); ok {
		s.windows[e] = w
	}
	if selector, ok := n.(*ast.SelectorExpr); ok {
		s.windows[selector.Sel] = w // go/ssa names a field by this part alone
	}
}

// isEvent reports whether a call keeps its place among the others. A conversion
// does not, and a builtin that changes nothing is not relied on to.
func (s *schedule) isEvent(call *ast.CallExpr) bool {
	if s.info.Types[call].Value != nil || s.info.Types[call.Fun].IsType() {
		return false
	}
	id, _ := ast.Unparen(call.Fun).(*ast.Ident)
	builtin, ok := s.info.Uses[id].(*types.Builtin)
	if !ok {
		return true
	}
	switch builtin.Name() {
	case "append", "clear", "copy", "delete":
		return true
	}
	return false
}

// children returns the nodes directly under n, in the order of the source.
func children(n ast.Node) []ast.Node {
	var nodes []ast.Node
	ast.Inspect(n, func(child ast.Node) bool {
		if child != n && child != nil {
			nodes = append(nodes, child)
		}
		return child == n
	})
	return nodes
}
