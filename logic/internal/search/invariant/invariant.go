// Package invariant guesses loop invariants. Nothing here is trusted: the kernel
// checks a guess as it does a written invariant.
//
// The procedure is run on random inputs, and paused at the heads of its loops. A
// candidate is kept only if it is true in all those states. Candidates are made of:
//
//   - places: the pointers that the loop moves (its cursors), and those that the
//     code and the contract hold fast (its anchors);
//   - atoms: the contract's predicates at a place or between two, and own(p);
//   - terms: variables, fields, and the contract's functions at the atoms' places.
//
// An invariant has a shape and facts. The shape is a ** of atoms that covers what the
// loop writes, and so gives the invariant its support. The facts relate terms: what
// adds up to a value of entry, what bounds what, and which pieces of the postcondition
// hold already of the part that is done. No name plays a part in any of this.
package invariant

import (
	"iter"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// An Invariant is a guess at what one loop lacks.
type Invariant struct {
	Head  int       // the index of the loop's head
	Shape fl.Expr   // may be nil
	Facts []fl.Expr // each is one conjunct, and can be dropped by itself
}

// Clauses returns the shape and the facts.
func (inv Invariant) Clauses() []fl.Expr {
	if inv.Shape == nil {
		return inv.Facts
	}
	return slices.Concat([]fl.Expr{inv.Shape}, inv.Facts)
}

// A Proposal has an invariant for each loop of a procedure.
type Proposal []Invariant

// Clauses returns the clauses of each loop, by its head.
func (p Proposal) Clauses() map[int][]fl.Expr {
	clauses := map[int][]fl.Expr{}
	for _, inv := range p {
		clauses[inv.Head] = inv.Clauses()
	}
	return clauses
}

// Exprs returns the clauses of all the loops.
func (p Proposal) Exprs() []fl.Expr {
	var all []fl.Expr
	for _, inv := range p {
		all = append(all, inv.Clauses()...)
	}
	return all
}

// Without returns p less the facts for which drop is true.
func (p Proposal) Without(drop func(head int, fact fl.Expr) bool) Proposal {
	rest := slices.Clone(p)
	for i, inv := range rest {
		rest[i].Facts = slices.DeleteFunc(slices.Clone(inv.Facts), func(e fl.Expr) bool { return drop(inv.Head, e) })
	}
	return rest
}

// Simpler returns p without one fact of a loop and then, if that is under cloud, p with it in the open.
func (p Proposal) Simpler(head int, fact fl.Expr) []Proposal {
	fewer := p.Without(func(at int, e fl.Expr) bool { return at == head && same(e, fact) })
	if !isUnary(fact, fl.Cloud) {
		return []Proposal{fewer}
	}
	open := slices.Clone(p)
	loop := &open[slices.IndexFunc(p, func(inv Invariant) bool { return inv.Head == head })]
	loop.Facts = slices.Clone(loop.Facts)
	loop.Facts[slices.IndexFunc(loop.Facts, func(e fl.Expr) bool { return same(e, fact) })] = fl.Operands(fact)[0]
	return []Proposal{fewer, open}
}

// Examples are inputs that meet a procedure's precondition.
type Examples struct {
	Routine *concrete.Routine
	Inputs  iter.Seq[*concrete.Input]
	Fuel    int // for one replay
}

// Propose returns some proposals for the loops of proc, the likeliest first. They use
// only definitions that are usable. There are none if an example breaks the contract.
func Propose(ix *defs.Index, proc *defs.Proc, usable func(*defs.Def) bool, examples Examples) []Proposal {
	loops := findLoops(ix, proc)
	if !observe(loops, examples) {
		return nil
	}
	c := readContract(ix, proc, usable)
	proposals := make([]Proposal, styles)
	for _, l := range loops {
		for i, inv := range newGuesser(c, l).invariants() {
			proposals[i] = append(proposals[i], inv)
		}
	}
	return distinct(proposals, func(p Proposal) string { return key(p.Exprs()...) })
}

// A guesser works on one loop.
type guesser struct {
	*contract
	*loop
	places
}

func newGuesser(c *contract, l *loop) *guesser {
	g := &guesser{contract: c, loop: l}
	g.findPlaces()
	return g
}

// invariants returns one invariant in each style, the likeliest first.
func (g *guesser) invariants() []Invariant {
	var all []Invariant
	made := map[string]Invariant{}
	for _, s := range g.shapes() {
		if _, ok := made[s.key()]; !ok {
			made[s.key()] = g.describe(s)
		}
		all = append(all, made[s.key()])
	}
	return all
}

// A draft is an invariant in the making.
type draft struct {
	*guesser
	*shape
	terms []*term
	facts []fl.Expr
}

// describe finds the facts that go with a shape.
func (g *guesser) describe(s *shape) Invariant {
	inv := Invariant{Head: g.head, Shape: s.formula()}
	if len(g.states) == 0 {
		return inv
	}
	d := &draft{guesser: g, shape: s}
	d.findTerms()
	d.pointerFacts()
	d.walkFacts()
	d.shapeFacts()
	d.equations()
	d.bounds()
	d.collectionFacts()
	d.dictFacts()
	d.lookupFacts()
	d.claimFacts()
	d.callFacts()
	d.orderFacts()
	inv.Facts = distinct(d.facts, func(e fl.Expr) string { return key(e) })
	return inv
}

// state adds a fact, in a form that adds nothing to the invariant's support.
func (d *draft) state(fact fl.Expr) {
	fact = d.unshadowed(fact)
	if readsHeap(fact) || isConjunction(fact) {
		fact = fl.Unary{Op: fl.Cloud, X: fact}
	}
	d.facts = append(d.facts, fact)
}

// offer states a fact if it is true in every state, and reports whether it is.
func (d *draft) offer(fact fl.Expr) bool {
	if !d.always(fact) {
		return false
	}
	d.state(fact)
	return true
}
