// Package vc generates the verification conditions of a procedure, by running
// it on symbols. Paths merge where they meet, so the conditions are about as
// large as the code.
package vc

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Conditions are what must be proved of a procedure. Each check is assumed by
// those after it, so the procedure is correct only if all hold.
type Conditions struct {
	*encode.Theory
	// Checks has the same entries whatever the configuration and the guesses.
	Checks []Check
	// Premises are the precondition and each assume, invariant and trusted call,
	// in order of appearance.
	Premises []Premise

	entry *point
}

// A Check is one thing to prove.
type Check struct {
	Category fl.Category
	Pos      fl.Pos
	Fault    string // what is wrong if it fails: "x may be nil"
	Settled  bool   // it holds for its form alone
	// Guess, if not 0, names an invariant that nobody asked for. If the check
	// fails, the conditions must be generated again without that guess.
	Guess Guess
	// Conjunct is the piece of a clause that it is about, if any. For a piece of an
	// invariant, Head is the index of the loop's head.
	Conjunct fl.Expr
	Head     int
	// Enters is, for the check of a recursion's measure, the callee.
	Enters fl.Name
	// Cut names an assert that comes shortly before it, or is 0; see [Options].
	Cut    int
	Fanout Fanout // of the paths to it
	// What stands in for code on the way to it: invariants, and contracts.
	AfterLoop bool
	Callees   []fl.Name
}

// A Guess identifies a guessed invariant.
type Guess int

// A Premise is an annotation that is assumed, and so should be able to hold.
type Premise struct {
	Category fl.Category // CatPre, CatInv, CatAssert for an assume, or CatPost for a trusted call
	Pos      fl.Pos
	Callee   fl.Name // of a trusted call

	fact          *term.Term
	before, after *point // of an assume or a call
}

// A point is a place on the paths through a procedure, with a fact that holds
// from there on.
type point struct {
	fact  *term.Term
	check int // 1 + the index of the check that must establish fact, or 0
	next  []*point
}

// Options vary the conditions of a procedure.
type Options struct {
	Dropped map[Guess]bool // the guesses that are not assumed
	// Confined holds the callees whose lax stores stay in their footprints.
	Confined map[fl.Name]bool
	// Cut, if not 0, names an assert after which the proof starts afresh. It has
	// less to go on, and so less to search.
	Cut int
	// Measures add to the checks. They are for a proof that the procedure ends.
	Measures Measures
	Route    Route // the paths that the conditions are about
}

// Generate returns the conditions of p.
func Generate(cfg encode.Config, p *defs.Proc, opts Options) *Conditions {
	t := encode.New(cfg, p.Effects.Bears())
	g := &generator{Conditions: &Conditions{Theory: t, entry: &point{fact: t.Bool(true)}}, proc: p, Options: opts}
	g.used = t.Index.Used(p.Annotations()...)
	g.looksBack = looksBack(p.Proc)
	g.run()
	return g.Conditions
}

// Failure returns the formula that one of the given checks is the first to fail.
// Nested changes only its form.
func (c *Conditions) Failure(checks []int, nested bool) *term.Term {
	wanted := map[int]bool{}
	for _, i := range checks {
		wanted[i+1] = true
	}
	return c.paths(nested, func(p *point) *term.Term {
		if !wanted[p.check] {
			return c.Bool(false)
		}
		return c.Deny(p.fact)
	})
}

// Holds returns the formula that p holds, and for an assume that it is reached.
// Reached is the formula that the place before an assume or a call is, and else nil.
func (c *Conditions) Holds(p Premise) (holds, reached *term.Term) {
	if p.after == nil {
		return p.fact, nil
	}
	reach := func(end *point) *term.Term {
		return c.paths(false, func(p *point) *term.Term { return c.And(c.Bool(p == end), p.fact) })
	}
	return reach(p.after), reach(p.before)
}
