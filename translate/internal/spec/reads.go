package spec

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// readNode returns the node that e itself reads, if e is a read that is written
// out, and otherwise nil. It and [ownedNode] must spell one node alike.
func readNode(e fl.Expr) fl.Expr {
	if read, ok := e.(fl.Read); ok {
		return read.X
	}
	return nil
}

// ownedNode returns the node that e names, if e is an own, and otherwise nil.
func ownedNode(e fl.Expr) fl.Expr {
	if own, ok := e.(fl.Unary); ok && own.Op == fl.Own {
		return own.X
	}
	return nil
}

// readsNothing reports whether e has no support, whatever is inside it.
func readsNothing(e fl.Expr) bool {
	u, ok := e.(fl.Unary)
	return ok && (u.Op == fl.Old || u.Op == fl.Cloud)
}

// A nodeSet holds expressions for nodes, by their [spelling].
type nodeSet map[string]fl.Expr

func (s nodeSet) add(node fl.Expr)      { s[spelling(node)] = node }
func (s nodeSet) has(node fl.Expr) bool { return s[spelling(node)] != nil }

// spelling is the same for two expressions if they are written alike, and each
// name means the same in both.
func spelling(e fl.Expr) string {
	var b strings.Builder
	fl.Walk(e, func(e fl.Expr) {
		if u, ok := e.(fl.Unary); ok && u.Implicit {
			return
		}
		switch e := e.(type) {
		case fl.Read:
			b.WriteString("." + e.Field.Name)
		case fl.IntLit:
			b.WriteString(e.Value.String())
		case fl.Var:
			b.WriteString(e.Name + "#" + strconv.Itoa(e.ID))
		default:
			fmt.Fprintf(&b, "%#v", fl.Map(e, func(fl.Expr) fl.Expr { return nil }))
		}
		b.WriteByte(' ')
	})
	return b.String()
}

// addReads adds the nodes that e reads in every state or, if holds is set, in
// every state where e is true. It does not look into definitions.
func (s nodeSet) addReads(e fl.Expr, holds bool) {
	if readsNothing(e) {
		return
	}
	for _, node := range []fl.Expr{readNode(e), ownedNode(e)} {
		if node != nil {
			s.add(node)
		}
	}
	switch e := e.(type) {
	case fl.Cond:
		s.addReads(e.If, false)
	case fl.Let:
		s.addReads(e.Value, false)
		s.addReads(e.Body, holds)
	case fl.Binary:
		isConjunction := e.Op == fl.And || e.Op == fl.Star || e.Op == fl.Same
		mayStop := e.Op == fl.Or || e.Op == fl.Implies || e.Op == fl.And && !holds
		s.addReads(e.X, holds && isConjunction)
		if !mayStop {
			s.addReads(e.Y, holds && isConjunction)
		}
	default:
		for _, operand := range fl.Operands(e) {
			s.addReads(operand, false)
		}
	}
}
