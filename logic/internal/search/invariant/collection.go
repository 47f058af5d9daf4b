package invariant

import (
	"math/bits"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// The bounds on the search for pieces that make up a collection.
const (
	maxPieces = 9 // to choose from
	maxSums   = 3 // that are stated of one collection
)

// weight counts the elements of t in all the states.
func weight(t *term) (n int) {
	for _, c := range t.values {
		n += len(c.elems)
	}
	return n
}

// collectionFacts states which pieces make up each collection that does not change, or
// that stands for the work done so far.
func (d *draft) collectionFacts() {
	for _, kind := range []fl.Kind{fl.Set, fl.Bag, fl.Seq} {
		all := d.pick(kind, func(t *term) bool { return weight(t) > 0 })
		wholes := filter(all, func(t *term) bool { return !t.varies || t.role == sofar || isVar(t.expr) })
		placed := map[*term]bool{}
		for _, whole := range wholes {
			for _, sum := range d.sums(whole, d.pieces(whole, all, wholes)) {
				exact := d.stateSum(whole, sum)
				for _, t := range sum {
					placed[t] = placed[t] || exact
				}
			}
		}
		for _, t := range all {
			if t.varies && !placed[t] && t.role < sofar && !isVar(t.expr) && kind != fl.Seq {
				d.confine(t, wholes)
			}
		}
	}
}

// pieces returns the terms that may be a part of whole, those that change first.
func (d *draft) pieces(whole *term, all, wholes []*term) []*term {
	goal := slices.ContainsFunc(d.goals, func(e fl.Expr) bool { return d.speakable(e) && d.column(e).equal(whole.values) })
	fits := func(t *term) bool {
		if t == whole || t.role == sofar || isVar(t.expr) && whole.varies && whole.role != sofar || !alike(t.expr.Type(), whole.expr.Type()) {
			return false
		}
		if !t.varies {
			return (t.role != written || whole.varies) && inside(t, whole) && !inside(whole, t)
		}
		// A goal may leave out what the loop has yet to remove.
		return inside(t, whole) || goal && whole.expr.Type().Kind == fl.Set && slices.ContainsFunc(wholes, func(w *term) bool { return inside(whole, w) && inside(t, w) })
	}
	pieces := filter(all, fits)
	return atMost(maxPieces, slices.Concat(filter(pieces, varying), filter(pieces, fixed)))
}

// inside reports whether each element of a is always one of b.
func inside(a, b *term) bool { return covered(a, []*term{b}) }

// covered reports whether each element of whole is always in one of the pieces.
func covered(whole *term, pieces []*term) bool {
	for i, c := range whole.values {
		for _, x := range c.elems {
			if !slices.ContainsFunc(pieces, func(t *term) bool { return slices.Contains(t.values[i].elems, x) }) {
				return false
			}
		}
	}
	return true
}

// sums returns the least choices of pieces that hold all of whole.
func (d *draft) sums(whole *term, pieces []*term) [][]*term {
	choices := make([]uint, 1<<len(pieces))
	for i := range choices {
		choices[i] = uint(i)
	}
	slices.SortStableFunc(choices, func(a, b uint) int { return bits.OnesCount(a) - bits.OnesCount(b) })
	var found []uint
	var sums [][]*term
	for _, choice := range choices {
		if len(sums) == maxSums || slices.ContainsFunc(found, func(less uint) bool { return less&choice == less }) {
			continue
		}
		var sum []*term
		for i, t := range pieces {
			if choice>>i&1 == 1 {
				sum = append(sum, t)
			}
		}
		if choice == 0 || !covered(whole, sum) {
			continue
		}
		sum = arranged(whole, sum)
		if sum != nil {
			found = append(found, choice)
		}
		if slices.ContainsFunc(sum, varying) {
			sums = append(sums, sum)
		}
	}
	return sums
}

// arranged returns the pieces in the order in which they add up to whole, or nil if they do not.
func arranged(whole *term, pieces []*term) []*term {
	kind := whole.expr.Type().Kind
	total := 0
	for _, t := range pieces {
		total += weight(t)
	}
	switch {
	case kind == fl.Set:
		return pieces
	case total != weight(whole):
		return nil
	case kind == fl.Bag:
		return pieces
	}
	return inOrder(whole.values, pieces)
}

// inOrder returns the order in which the pieces make the sequences rest, or nil.
func inOrder(rest column, pieces []*term) []*term {
	if len(pieces) == 0 {
		return []*term{}
	}
	for i, first := range pieces {
		after := afterPrefix(rest, first.values)
		if after == nil {
			continue
		}
		if others := inOrder(after, slices.Concat(pieces[:i], pieces[i+1:])); others != nil {
			return slices.Insert(others, 0, first)
		}
	}
	return nil
}

// afterPrefix returns what follows the prefix in each state, or nil if it is not always one.
func afterPrefix(whole, prefix column) column {
	after := make(column, len(whole))
	for i, c := range whole {
		n := len(prefix[i].elems)
		if n > len(c.elems) || !slices.Equal(c.elems[:n], prefix[i].elems) {
			return nil
		}
		after[i].elems = c.elems[n:]
	}
	return after
}

// stateSum states that the pieces are whole, and reports whether they are. If not, they include it.
func (d *draft) stateSum(whole *term, pieces []*term) bool {
	op := fl.Add
	if whole.expr.Type().Kind == fl.Set {
		op = fl.BitOr
	}
	sum := pieces[0].total()
	for _, t := range pieces[1:] {
		sum = binary(op, sum, t.total())
	}
	if d.offer(binary(fl.Eq, sum, whole.total())) {
		return true
	}
	d.offer(binary(fl.Le, whole.total(), sum))
	return false
}

// confine states that t lies in the least of the wholes that hold it.
func (d *draft) confine(t *term, wholes []*term) {
	holders := filter(wholes, func(w *term) bool { return alike(t.expr.Type(), w.expr.Type()) && inside(t, w) })
	for _, w := range holders {
		if !slices.ContainsFunc(holders, func(v *term) bool { return inside(v, w) && !inside(w, v) }) {
			d.offer(given(binary(fl.Le, t.expr, w.total()), t.when))
		}
	}
}
