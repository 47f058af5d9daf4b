package spec

import (
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// A chain is a run of **, however it is bracketed.
type chain struct {
	context  *context
	operands map[syntax.Expr]fl.Expr
	owned    nodeSet // what own names, in this chain and in those around it
	claimed  nodeSet // what the own operands joined so far name
}

// star checks a chain of **. A read of a node that an own operand names counts
// as that operand's, so it goes under an implicit cloud. That needs no trust:
// the prover checks that whatever is read under a cloud lies in the support.
func (x *context) star(e *syntax.Binary) value {
	c := chain{context: x, operands: map[syntax.Expr]fl.Expr{}, owned: nodeSet{}, claimed: nodeSet{}}
	maps.Copy(c.owned, x.owned)
	operands := starOperands(e)
	for _, operand := range operands {
		if isOwn(operand) {
			c.operands[operand] = x.formula(operand)
			c.owned.add(ownedNode(c.operands[operand]))
		}
	}
	outer := x.owned
	x.owned = c.owned
	for _, operand := range operands {
		if !isOwn(operand) {
			c.operands[operand] = x.formula(operand)
		}
	}
	x.owned = outer
	joined, _ := c.join(e)
	return scalarValue(boolType, joined)
}

func asStar(e syntax.Expr) (*syntax.Binary, bool) {
	b, ok := e.(*syntax.Binary)
	return b, ok && b.Op.Text == "**"
}

func starOperands(e syntax.Expr) []syntax.Expr {
	if b, ok := asStar(e); ok {
		return append(starOperands(b.X), starOperands(b.Y)...)
	}
	return []syntax.Expr{e}
}

func isOwn(e syntax.Expr) bool {
	call, ok := e.(*syntax.Call)
	return ok && spell(call.Fun) == "own"
}

// join builds a part of the chain, and returns the nodes that it plainly reads.
// It fails at a ** that those make false.
func (c chain) join(e syntax.Expr) (fl.Expr, nodeSet) {
	b, ok := asStar(e)
	if !ok {
		return c.operand(e)
	}
	left, reads := c.join(b.X)
	right, more := c.join(b.Y)
	for _, key := range slices.Sorted(maps.Keys(more)) {
		switch node := more[key]; {
		case reads[key] == nil:
			reads[key] = node
		case c.owned[key] != nil:
			fail(b.Op, "both sides of ** own %s, so it is never true; keep only the own(%[1]s) that stands alone", node)
		default:
			fail(b.Op, "both sides of ** read %s, so it is never true; let own(%[1]s) stand alone in the chain, as in own(%[1]s) ** …, or use &&", node)
		}
	}
	return fl.Binary{Op: fl.Star, X: left, Y: right}, reads
}

func (c chain) operand(e syntax.Expr) (fl.Expr, nodeSet) {
	built := c.hide(c.operands[e])
	reads := nodeSet{}
	if isOwn(e) {
		node := ownedNode(built)
		if c.claimed.has(node) {
			return built, reads // own(x) ** own(x) is a way to say false
		}
		c.claimed.add(node)
	}
	reads.addReads(built, true)
	return built, reads
}
