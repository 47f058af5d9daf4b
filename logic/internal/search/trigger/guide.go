// Package trigger chooses which instances of the kernel's axioms the solver sees.
// Nothing here is trusted: a bad choice can lose a proof, but cannot make one.
package trigger

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Term is what triggers are made of.
type Term = term.Term

// A Reach says how far the solver is to look.
type Reach struct {
	// Depth is how many fields away from a marked node definitions unfold.
	Depth int
	// Thrifty leaves the nodes that are neither read nor written unmarked.
	Thrifty bool
	// Veiled leaves opaque definitions folded. Each unfolding is one more
	// application to which all their lemmas apply.
	Veiled bool
	// Quiet says, for each lemma, that it is of use only in a proof that has all its symbols.
	Quiet []bool
	Trees Focus
	// Ends gives, by name, the parameter at which each segment predicate stops. If it is
	// not nil, segments are split and joined only toward the ends that clauses name.
	Ends map[string]int
}

// Rounds of this depth and more follow every term, whatever it costs.
const exhaustive = 3

// regroupings bounds how far concatenations are bracketed anew.
const regroupings = 24

type guide struct {
	Reach
	t        *encode.Theory
	markInts bool                // some lemma waits for a marked integer
	sites    []*Term             // see [Cuts]
	assumed  map[*term.Func]bool // the symbols of the trees that clauses assume
	indexed  []*term.Func        // see [guide.markIndex]
	roles    []role              // each has a mark
	wanted   map[*term.Func]bool // the symbols of the segments that clauses want
	era      int                 // marks of an earlier era have no effect
}

// Guide returns a guide for t.
func (r Reach) Guide(t *encode.Theory) encode.Guide {
	return &guide{Reach: r, t: t, assumed: map[*term.Func]bool{}, wanted: map[*term.Func]bool{}}
}

// nesting bounds the axioms that could otherwise trigger themselves for ever.
func (g *guide) nesting() int { return 2 + 2*g.Depth }

// hops is the nesting for going from a set of nodes to an element of a collection, or back.
// With children in storage, to frame one child takes several such steps in each heap.
func (g *guide) hops() int {
	if g.t.Survey.Storage {
		return 3 + g.nesting()
	}
	return g.nesting()
}

func on(terms ...*Term) encode.Advice { return encode.Advice{Triggers: [][]*Term{terms}} }

// Advise implements [encode.Guide].
func (g *guide) Advise(a encode.Axiom) encode.Advice {
	advice := g.advise(a)
	advice.Hints = append(advice.Hints, g.seekPicked(a)...)
	return advice
}

func (g *guide) advise(a encode.Axiom) encode.Advice {
	if len(a.Vars) == 0 && a.Law != encode.Lemma {
		return encode.Advice{}
	}
	switch a.Law {
	case encode.Lemma:
		return g.lemma(a)
	case encode.Hypothesis:
		return g.quantified(a)
	case encode.Descent: // unlike a stage, a smaller measure is there to be had anywhere
		advice := g.quantified(a)
		advice.Nesting = 2 * g.nesting()
		return advice
	case encode.Unfolding, encode.StageGrows:
		return g.unfolding(a)
	case encode.StoreFrame, encode.HavocFrame, encode.MergeFrame:
		return g.frame(a)
	case encode.Reach:
		return on(g.t.Probe(last(a.Vars), a.About))
	case encode.NilFree:
		return on(g.t.Probe(g.t.Nil(), a.About))
	case encode.MemberUp:
		return on(a.About, g.t.Probe(last(a.Vars), a.Terms[0]))
	case encode.MemberDown:
		return g.memberDown(a)
	case encode.Instance, encode.ImageUp, encode.Owner:
		return g.eachElement(a)
	case encode.Exception:
		return g.exception(a)
	case encode.ImageDown:
		return g.trace(a)
	case encode.Division:
		advice := on(a.About)
		advice.Omit = g.Depth == 0 // it is not linear, and most proofs need only the bounds
		return advice
	case encode.Cancel:
		advice := on(a.About)
		advice.Omit = g.Depth == 0 // it is dear, and seldom needed
		return advice
	case encode.Regroup:
		return g.regroup(a)
	}
	return g.storage(a)
}

func last(terms []*Term) *Term { return terms[len(terms)-1] }

// unfolding waits for marks on the nodes that the recursion steps through.
func (g *guide) unfolding(a encode.Axiom) encode.Advice {
	if g.Trees.Sealed[a.About.Fn.Note] {
		return encode.Advice{Omit: true}
	}
	advice := on(g.unfoldsAt(a.About)...)
	advice.Hints = g.decideRest(a, advice.Triggers[0])
	advice.Omit = g.Veiled && g.t.Opaque(a.About)
	// Marks do not stop a recursion that computes numbers or collections from its own.
	computed := func(x *Term) bool {
		from := func(v *Term) bool { return v.Sort != term.Ref && term.Mentions(v)(x) }
		return x.Sort != term.Ref && x.Op != term.Bound && slices.ContainsFunc(a.Vars, from)
	}
	term.Walk(func(x *Term) bool {
		if g.isSymbol(x) && slices.ContainsFunc(x.Args, computed) {
			advice.Nesting = 2 * g.nesting()
			if g.t.Survey.Positions { // each new piece of a sequence is compared with all the others
				advice.Nesting = 1 + g.Depth
			}
		}
		return x.Open
	}, a.Body)
	return advice
}

// unfoldsAt returns the trigger for unfolding app.
func (g *guide) unfoldsAt(app *Term) []*Term {
	trigger := []*Term{app}
	stepped, _ := g.t.Stepped(app)
	for _, x := range stepped {
		if x.Sort == term.Ref {
			trigger = append(trigger, g.mark(x, 0))
		}
	}
	return trigger
}

// isSymbol reports whether x applies a symbol of a recursive definition.
func (g *guide) isSymbol(x *Term) bool {
	_, ok := g.t.Stepped(x)
	return ok
}

func (g *guide) frame(a encode.Axiom) encode.Advice {
	if a.Law == encode.HavocFrame && g.Trees.Afresh {
		return encode.Advice{Omit: true}
	}
	advice := on(a.About)
	if g.forward(a.About) {
		for _, before := range a.Terms {
			advice.Triggers = append(advice.Triggers, []*Term{before})
		}
	}
	return advice
}

// forward reports whether what is known in an earlier heap is carried into
// later ones unasked. Lemmas about segments need that, as no goal names the
// segments that they join.
func (g *guide) forward(app *Term) bool {
	predicate := encode.Is(app, encode.DefValue) && app.Sort == term.Bool
	wanted := predicate && (isSegment(app) || g.Depth > 1)
	return g.Depth >= exhaustive || predicate && g.Trees.Sealed[app.Fn.Note] || wanted && slices.Contains(g.Quiet, false)
}

// isSegment reports whether app is about more than one node.
func isSegment(app *Term) bool {
	refs := 0
	for _, x := range app.Args {
		if x.Sort == term.Ref {
			refs++
		}
	}
	return refs > 1
}

func (g *guide) memberDown(a encode.Axiom) encode.Advice {
	k := last(a.Vars)
	advice := on(g.t.Probe(k, a.About))
	if encode.Is(a.About, encode.Interval) { // nothing else tests an integer against it
		advice.Triggers = append(advice.Triggers, []*Term{a.About, g.t.NewMark(differenceMark, k)})
	}
	for _, operand := range a.Terms {
		if !encode.Is(a.About, encode.BagOf) || g.t.Survey.Members {
			advice.Triggers = append(advice.Triggers, []*Term{a.About, g.t.Probe(k, operand)})
		}
	}
	return advice
}

func (g *guide) regroup(a encode.Axiom) encode.Advice {
	left, right := a.Terms[0], a.Terms[1]
	advice := on(left)
	advice.Nesting = regroupings
	if g.Depth > 0 {
		advice.Triggers = append(advice.Triggers, []*Term{right})
	}
	return advice
}
