package encode

import (
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Where a proof indexes or cuts sequences, they are also known by their items. An item
// out of range is an unknown function of the sequence and the index.

const piece Role = "piece"

// inSeq says that i is an index of q.
func (t *Theory) inSeq(i, q *Term) *Term { return t.within(i, t.Num(0), t.length(q)) }

// piece returns the sequence of the items of c from lo up to hi.
func (t *Theory) piece(c, lo, hi *Term) *Term {
	sort := c.Sort
	if sort == term.IntDict {
		sort = term.IntSeq
	}
	return t.builtin(piece, 0, sort, func(q *Term) []Axiom {
		c, lo, hi := q.Args[0], q.Args[1], q.Args[2]
		i := t.Var(term.Int)
		return append(t.sequenceAxioms(q, t.distance(lo, hi), i, t.Item(c, t.plus(lo, i))), t.tallyAxioms(q)...)
	}, c, lo, hi)
}

func (t *Theory) isPrefix(a, b *Term) *Term {
	n := t.length(a)
	return t.And(t.Le(n, t.length(b)), t.Equal(a, t.piece(b, t.Num(0), n)))
}

// sequenceAxioms define q, an operation on variables, by its length and its item at i.
func (t *Theory) sequenceAxioms(q, length, i, item *Term) []Axiom {
	return []Axiom{about(Ends, q, t.Eq(t.length(q), length)), t.itemAxiom(q, i, item)}
}

func (t *Theory) itemAxiom(q, i, item *Term) Axiom {
	return about(SeqItem, q, t.Implies(t.inSeq(i, q), t.Eq(t.RawItem(q, i), item)), i).relating(item)
}

// pointwise returns the axioms for the items of q, a unit or a concatenation of variables.
func (t *Theory) pointwise(q *Term) []Axiom {
	if !t.Survey.Positions {
		return nil
	}
	if Is(q, unit) {
		return append(t.tallyAxioms(q), about(Ends, q, t.Eq(t.RawItem(q, t.Num(0)), q.Args[0])))
	}
	a, b, i := q.Args[0], q.Args[1], t.Var(term.Int)
	item := t.Ite(t.Lt(i, t.length(a)), t.Item(a, i), t.Item(b, t.minus(i, t.length(a))))
	return append(t.tallyAxioms(q), t.itemAxiom(q, i, item))
}

// positionAxioms say that the elements of a sequence are its items.
func (t *Theory) positionAxioms(item *Term) []Axiom {
	if !t.Survey.Members {
		return nil
	}
	q, i := item.Args[0], item.Args[1]
	k := t.Var(item.Sort)
	at := t.picker("position", term.Int, []*Term{q, k})
	found := t.Implies(t.Probe(k, q), t.And(t.inSeq(at, q), t.Eq(t.RawItem(q, at), k)))
	return []Axiom{
		about(Element, item, t.Implies(t.inSeq(i, q), t.Probe(item, q))),
		{Law: Position, Vars: []*Term{q, k}, Body: found, About: t.Probe(k, q)},
	}
}
