package encode

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Value is the translation of an expression.
type Value struct {
	Term    *Term
	Support *Term
	Clouded *Term  // the nodes that it reads under cloud
	Spots   []Spot // the places that it reads by [fl.Spot]; their nodes are in Support too

	whole  *Term // if there are spots, the nodes that it reads otherwise
	calls  *Term // in a definition: each recursive call that it reads ends
	varies bool  // it depends on the variable of an All that stands for no element
}

// A Spot is a field of a node, or one item of that field, under a condition.
type Spot struct {
	When, Node *Term
	Field      fl.Field
	Index      *Term // or nil
}

// Whole returns the nodes that v reads other than at spots.
func (v Value) Whole() *Term {
	if len(v.Spots) == 0 {
		return v.Support
	}
	return v.whole
}

// from returns the value x, which reads all that the operands read.
func (t *Theory) from(x *Term, operands ...Value) Value {
	v := Value{Term: x}
	var supports, wholes, clouded, calls []*Term
	for _, o := range operands {
		supports = append(supports, o.Support)
		wholes = append(wholes, o.Whole())
		clouded = append(clouded, o.Clouded)
		calls = append(calls, o.calls)
		v.Spots = defs.AddNew(v.Spots, o.Spots...)
		v.varies = v.varies || o.varies
	}
	v.Support, v.Clouded, v.calls = t.Nodes(supports...), t.Nodes(clouded...), t.And(calls...)
	if len(v.Spots) > 0 {
		v.whole = t.Nodes(wholes...)
	}
	return v
}

// pure returns v without its reads.
func (t *Theory) pure(v Value) Value {
	w := t.from(v.Term)
	w.varies = v.varies
	return w
}

// choose returns the reads of a if c holds, and otherwise those of b.
func (t *Theory) choose(c, a, b Value) Value {
	if c.varies {
		return t.pure(c)
	}
	pick := func(x, y *Term) *Term { return t.Ite(c.Term, x, y) }
	v := Value{Support: pick(a.Support, b.Support), Clouded: pick(a.Clouded, b.Clouded), calls: pick(a.calls, b.calls)}
	v.varies = a.varies || b.varies
	v.Spots = append(t.only(c.Term, a.Spots), t.only(t.Not(c.Term), b.Spots)...)
	if len(v.Spots) > 0 {
		v.whole = pick(a.Whole(), b.Whole())
	}
	return v
}

// only returns the spots that can be read when cond holds, under that condition.
func (t *Theory) only(cond *Term, spots []Spot) []Spot {
	var kept []Spot
	for _, s := range spots {
		s.When = t.And(cond, s.When)
		if s.When.Op != term.False {
			kept = append(kept, s)
		}
	}
	return kept
}

// reading returns the value x, which reads what address reads and that node, of the
// given type.
func (t *Theory) reading(x *Term, address Value, node fl.Name) Value {
	read := t.from(nil)
	if !address.varies {
		read.Support = t.WithAttached(address.Term, node)
	}
	return t.from(x, address, read)
}

func (t *Theory) spot(e fl.Spot, env Env) Value {
	x := t.eval(e.X, env)
	operands := []Value{x}
	s := Spot{When: t.Bool(true), Node: x.Term, Field: t.View(e.Field)}
	value := t.Read(env.Heap, e.Field, x.Term)
	if e.Index != nil {
		index := t.eval(e.Index, env)
		operands = append(operands, index)
		s.Index = index.Term
		value = t.Item(value, index.Term)
	}
	v := t.from(value, operands...)
	if x.varies {
		return v
	}
	read := t.from(nil)
	read.Support = t.Nodes(x.Term)
	if !v.varies {
		read.Spots, read.whole = []Spot{s}, t.Nodes()
	}
	return t.from(value, v, read)
}
