package soundness

import (
	"go/ast"
	"go/types"
)

// index moves an index or an integer key by one.
func (m *mutator) index(e ast.Expr) {
	if e == nil || !m.Info.Types[e].IsValue() { // a bound that is left out, or a type argument
		return
	}
	m.values("change an index", e)
	if t, ok := m.Info.TypeOf(e).Underlying().(*types.Basic); ok && t.Info()&types.IsInteger != 0 {
		m.replace("change an index", e, "("+m.text(e)+") - 1")
	}
}

// bounds moves those of a slice expression, and drops or adds its limit on the capacity.
func (m *mutator) bounds(e *ast.SliceExpr) {
	for _, bound := range []ast.Expr{e.Low, e.High, e.Max} {
		m.index(bound)
	}
	switch {
	case e.Slice3:
		m.add("change what is shared", e.High.End(), e.Max.End(), "")
	case e.High != nil:
		m.add("change what is shared", e.High.End(), e.High.End(), ":"+m.text(e.High))
	}
}

// builtin confuses len with cap, and the two slices of copy, and has append always copy.
func (m *mutator) builtin(call *ast.CallExpr) {
	if !m.Info.Types[call.Fun].IsBuiltin() {
		return
	}
	switch m.text(call.Fun) {
	case "len":
		m.replace("change a builtin", call.Fun, "cap")
	case "cap":
		m.replace("change a builtin", call.Fun, "len")
	case "copy":
		to, from := call.Args[0], call.Args[1]
		m.add("change a builtin", to.Pos(), from.End(), m.text(from)+", "+m.text(to))
	case "append":
		s := m.text(call.Args[0])
		m.replace("change what is shared", call.Args[0], s+"[:len("+s+"):len("+s+")]")
	}
}
