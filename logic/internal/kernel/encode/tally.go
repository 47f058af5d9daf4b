package encode

import (
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// The bag of a sequence comes from running tallies. The tally of k in c at j counts the
// items before j that are k, from index 0; for a negative j, it is minus the count from
// j up to 0. The count of any run is then a difference, so runs split and join by
// arithmetic alone.

// TallyOf is the role of [Theory.Tally].
const TallyOf Role = "tally"

// Tally returns the tally of k in c, a dict or a sequence, at j.
func (t *Theory) Tally(k, c, j *Term) *Term {
	return t.builtin(TallyOf, 0, term.Int, func(tally *Term) []Axiom {
		k, c := tally.Args[0], tally.Args[1]
		i := t.Var(term.Int)
		item := t.RawItem(c, i)
		step := t.Eq(t.Tally(k, c, t.plus(i, t.Num(1))), t.plus(t.Tally(k, c, i), t.count(k, item)))
		start := t.Tally(k, c, t.Num(0))
		return []Axiom{
			about(TallyStart, tally, t.Eq(start, t.Num(0))),
			{Law: TallyStep, Vars: []*Term{k, c, i}, Body: step, About: start, Terms: []*Term{item}},
		}
	}, k, c, j)
}

func (t *Theory) bagOf(q *Term) *Term {
	return t.builtin(BagOf, 0, q.Sort-term.IntSeq+term.IntBag, func(bag *Term) []Axiom {
		q, k := bag.Args[0], t.Var(bag.Sort.Elem())
		count := t.Eq(t.Probe(k, bag), t.Tally(k, q, t.length(q)))
		if t.Survey.Members {
			count = t.And(count, t.Eq(t.holds(k, bag), t.holds(k, q)))
		}
		return append(t.sizeAxioms(bag), about(MemberDown, bag, count, k).relating(q))
	}, q)
}

// tallyAxioms give the tallies of c, an operation on variables, by those of its operands.
func (t *Theory) tallyAxioms(c *Term) []Axiom {
	if !t.Survey.Tallies {
		return nil
	}
	k, j := t.Var(c.Sort.Elem()), t.Var(term.Int)
	zero := t.Num(0)
	run := func(c, lo, hi *Term) *Term { return t.minus(t.Tally(k, c, hi), t.Tally(k, c, lo)) }
	clamp := func(lo, hi *Term) *Term { return t.Ite(t.Le(j, lo), lo, t.Ite(t.Le(j, hi), j, hi)) }
	applies := t.Le(zero, j)
	if isSeq(c.Sort) {
		applies = t.And(applies, t.Le(j, t.length(c)))
	}
	var tally *Term
	switch {
	case isEmpty(c):
		tally = t.Ite(t.Eq(k, zero), j, zero)
	case Is(c, unit):
		tally = t.Ite(t.Eq(j, zero), zero, t.count(k, c.Args[0]))
	case Is(c, concat):
		cut := clamp(zero, t.length(c.Args[0]))
		tally = t.plus(t.Tally(k, c.Args[0], cut), t.Tally(k, c.Args[1], t.minus(j, cut)))
	case Is(c, piece):
		tally = run(c.Args[0], c.Args[1], t.plus(c.Args[1], j))
	case Is(c, put):
		d, at := c.Args[0], c.Args[1]
		change := t.minus(t.count(k, c.Args[2]), t.count(k, t.Item(d, at)))
		tally = t.plus(t.Tally(k, d, j), t.Ite(t.within(at, zero, j), change, zero))
	case Is(c, splice):
		d, at, q := c.Args[0], c.Args[1], c.Args[2]
		end := clamp(at, t.plus(at, t.length(q)))
		applies = t.And(applies, t.Le(zero, at))
		tally = t.plus(t.minus(t.Tally(k, d, j), run(d, at, end)), t.Tally(k, q, t.minus(end, at)))
	default:
		return nil
	}
	return []Axiom{about(TallyOfResult, c, t.Implies(applies, t.Eq(t.Tally(k, c, j), tally)), k, j)}
}
