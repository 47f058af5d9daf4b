package spec

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// notated returns the first argument of e if that applies one of the notations, and otherwise nil.
func notated(e fl.Expr, notations ...fl.Notation) fl.Expr {
	if apply, ok := e.(fl.Apply); ok && slices.Contains(notations, apply.Def.Notation()) {
		return apply.Args[0]
	}
	return nil
}

// readNode returns the node, slice, map or pointer through which e itself reads, if e
// is a read that is written out, and otherwise nil. That is the first operand of e.
// It and [ownedNode] must spell one node alike.
func readNode(e fl.Expr) fl.Expr {
	if node := certainNode(e); node != nil {
		return node
	}
	return notated(e, fl.NoteIndex, fl.NoteContents)
}

// certainNode is like [readNode], but leaves out slices and maps, through which
// nothing is read if they are nil.
func certainNode(e fl.Expr) fl.Expr {
	switch e := e.(type) {
	case fl.Read:
		return e.X
	case fl.Inner:
		if e.Reads {
			return e.X
		}
	}
	return notated(e, fl.NoteElement, fl.NoteArray, fl.NoteDeref)
}

// ownedNode returns what e names, if e is an own, and otherwise nil.
func ownedNode(e fl.Expr) fl.Expr {
	if own, ok := e.(fl.Unary); ok && own.Op == fl.Own {
		return own.X
	}
	return notated(e, fl.NoteOwn)
}

// isPointer tells a pointer, which own always reads through, from a slice or a map.
func isPointer(s fl.Sort) bool {
	return s.Kind == fl.Ref && s.Node != fl.MapNode || strings.HasPrefix(s.Layout, "*")
}

// whole returns what node is cut from or points into, if to own that is to own node
// too, and otherwise nil. That is the first operand of node.
func whole(node fl.Expr) fl.Expr {
	if inner, ok := node.(fl.Inner); ok && inner.Part.Attached {
		return inner.X
	}
	return notated(node, fl.NoteSlice, fl.NoteWindow, fl.NoteAddress)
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
	fl.Walk(asWritten(e), func(e fl.Expr) {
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

// asWritten undoes [chain.hide].
func asWritten(e fl.Expr) fl.Expr {
	if u, ok := e.(fl.Unary); ok && u.Implicit {
		return asWritten(u.X)
	}
	if let, ok := e.(fl.Let); ok && let.Var.Name == fl.Unspelt {
		return asWritten(let.Inlined())
	}
	return fl.Map(e, asWritten)
}

// addReads adds the nodes that e reads in every state or, if holds is set, in
// every state where e is true. It does not look into definitions.
func (s nodeSet) addReads(e fl.Expr, holds bool) {
	if readsNothing(e) {
		return
	}
	if node := certainNode(e); node != nil {
		s.add(node)
	}
	if node := ownedNode(e); node != nil && isPointer(node.Type()) {
		s.add(node)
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
