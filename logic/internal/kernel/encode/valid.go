package encode

import (
	"math/big"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Fresh returns an unknown value of sort s that exists now.
func (t *Theory) Fresh(note string, s fl.Sort) *Term {
	x := t.Const("v", note, sortOf(s))
	t.define(ValidValue, x, t.Valid(x, s))
	t.sorts[x] = s
	return x
}

// Valid says that x is a value of sort s that exists now.
func (t *Theory) Valid(x *Term, s fl.Sort) *Term {
	switch s.Kind {
	case fl.Int:
		return t.inDomain(x, s.Domain)
	case fl.Ref:
		return t.And(t.hasType(x, s), t.Not(t.BornAfter(x, t.clock)))
	}
	return t.Bool(true)
}

// Zero returns the zero value of a scalar sort.
func (t *Theory) Zero(s fl.Sort) *Term {
	switch s.Kind {
	case fl.Bool:
		return t.Bool(false)
	case fl.Ref:
		return t.Nil()
	}
	return t.Num(0)
}

// validated returns x if that is valid, and otherwise zero. The fact says that it
// is valid, and is true if x is so whichever path runs.
func (t *Theory) validated(x *Term, s fl.Sort) (valid, fact *Term) {
	if t.plainlyValid(x, s) {
		return x, t.Bool(true)
	}
	fact = t.Valid(x, s)
	valid = t.Ite(fact, x, t.Zero(s))
	if valid != x && valid.Op == term.Ite {
		t.sorts[valid] = s
		if s.Kind == fl.Int {
			t.spans[valid] = span{x, new(big.Int), new(big.Int), fact}
		}
	}
	return valid, fact
}

type typed struct {
	x    *Term
	sort fl.Sort
}

// plainlyValid reports whether x is valid by its form, with no fact about a path.
// What exists goes on existing, so the answer can be kept.
func (t *Theory) plainlyValid(x *Term, s fl.Sort) bool {
	valid, known := t.plain[typed{x, s}]
	if !known {
		valid = t.Valid(x, s).Op == term.True || t.madeValid(x, s)
		t.plain[typed{x, s}] = valid
	}
	return valid
}

func (t *Theory) madeValid(x *Term, s fl.Sort) bool {
	if own, ok := t.sorts[x]; ok && fits(own, s) {
		return true
	}
	if field, ok := t.fieldOf[x.Fn]; ok && fits(field.Sort, s) {
		// Only a node that exists is sure to point to nodes that exist.
		return s.Kind != fl.Ref || t.plainlyValid(x.Args[0], fl.Sort{Kind: fl.Ref})
	}
	switch {
	case x.Op == term.Ite:
		return t.plainlyValid(x.Args[1], s) && t.plainlyValid(x.Args[2], s)
	case t.named[x] != nil:
		return t.plainlyValid(t.named[x], s)
	case Is(x, PartOf):
		part := fl.Sort{Kind: fl.Ref, Node: t.partOf[x.Fn].Node}
		return fits(part, s) && t.plainlyValid(x.Args[0], fl.Sort{Kind: fl.Ref})
	}
	return x == t.Nil()
}

// fits reports whether each value of sort a is one of sort b.
func fits(a, b fl.Sort) bool {
	if a.Kind == fl.Ref {
		return a.Node == b.Node || b.Node == fl.Name{}
	}
	lo, hi := a.Domain.Bounds()
	least, most := b.Domain.Bounds()
	return a.Domain == b.Domain || lo != nil && least != nil && least.Cmp(lo) <= 0 && hi.Cmp(most) <= 0
}
