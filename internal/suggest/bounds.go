package suggest

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"github.com/flvet/flvet/internal/hook"
)

// A bound compares two integers.
type bound struct {
	low, high string
	strict    bool
	length    string // if high is the greater of this and 1
}

func (b bound) String() string { return b.low + " <" + when(!b.strict, "=") + " " + b.high }

// maxNumbers bounds the integers that are compared with each other.
const maxNumbers = 6

// boundFacts compares the integer fields with zero, with each other and with lengths.
func (c *container) boundFacts() (facts []*piece) {
	var numbers, lengths []string
	for _, f := range filter(c.fields, func(f field) bool { return c.pkg.has(f.Var, selected) && !c.isNode() }) {
		switch t := f.Type(); {
		case len(numbers)+len(lengths) == maxNumbers:
		case isInt(t):
			numbers = append(numbers, f.of(self))
		case isStorage(t):
			lengths = append(lengths, apply("len", f.of(self)))
		case is[*types.Array](t):
			lengths = append(lengths, fmt.Sprint(t.Underlying().(*types.Array).Len()))
		}
	}
	if len(lengths) == 0 && len(numbers) == rank(c.size() != "") {
		return nil
	}
	add := func(b bound) { facts = append(facts, &piece{fact: b.String(), level: bounded, bound: &b}) }
	for _, index := range numbers {
		for _, length := range lengths {
			add(bound{index, apply("max", length, "1"), true, length}) // the slice may not be made yet
		}
	}
	all := slices.Concat([]string{"0"}, numbers, lengths)
	for _, low := range all {
		for _, high := range all {
			if low != high && high != "0" && strings.Contains(low+high, self) {
				add(bound{low: low, high: high, strict: true})
				if low != "0" || slices.Contains(numbers, high) { // no length is negative
					add(bound{low: low, high: high})
				}
			}
		}
	}
	return facts
}

// siftBounds drops the bounds that held in the runs only because those were short, and
// then those that the rest imply.
func (p *pkg) siftBounds() error {
	for again := true; again; {
		again = false
		d := p.newDraft(essential)
		s := d.sheet()
		for _, c := range p.containers {
			for _, fact := range filter(c.factsAt(bounded), func(p *piece) bool { return p.bound != nil }) {
				s.add(c.docNode(), &clause{keyword: "inv", text: about(fact.fact, "self"), piece: fact})
			}
		}
		t, err := s.translate()
		if err != nil {
			return err
		}
		refute := hook.NewRefuter(t.Output.Program)
		for _, f := range d.functions() {
			if broken := t.broken(f, refute(f.name)); broken != nil && broken.piece != nil {
				broken.piece.dropped, again = true, true
			}
		}
	}
	for _, c := range p.containers {
		for _, fact := range c.facts {
			fact.dropped = fact.dropped || fact.bound != nil && c.implies(fact)
		}
	}
	return nil
}

// dropBound drops the bound that a method breaks, and reports whether there is one. Those that
// call recursive helpers can be searched only once the helpers have contracts.
func (d *draft) dropBound(f *function, found *hook.Refutation) bool {
	for _, c := range filter(d.pkg.containers, func(c *container) bool { return slices.Contains(c.methods, f) }) {
		for _, p := range c.factsAt(d.level) {
			if p.bound != nil && found.Clause != nil && found.Clause.String() == about(p.fact, f.params[0].Name()) {
				p.dropped = true
				return true
			}
		}
	}
	return false
}

// implies reports whether a chain of the other bounds leads from the low end of one to its high end.
func (c *container) implies(fact *piece) bool {
	want := *fact.bound
	var steps []bound
	for _, p := range filter(c.factsAt(bounded), func(p *piece) bool { return p.bound != nil }) {
		if p != fact {
			steps = append(steps, *p.bound)
		}
		if length := p.bound.length; length != "" {
			steps = append(steps, bound{low: "0", high: length}, bound{low: length, high: p.bound.high})
			if p != fact {
				steps = append(steps, bound{low: p.bound.low, high: length})
			}
		}
	}
	known := []bound{{low: want.low, high: want.low}}
	for i := 0; i < len(known); i++ { //nolint:intrange // it grows meanwhile
		for _, step := range steps {
			next := bound{low: want.low, high: step.high, strict: known[i].strict || step.strict}
			if step.low == known[i].high && !slices.Contains(known, next) {
				known = append(known, next)
			}
		}
	}
	return slices.ContainsFunc(known, func(b bound) bool { return b.high == want.high && (b.strict || !want.strict) })
}
