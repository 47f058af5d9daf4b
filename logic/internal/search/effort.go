package search

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/search/guess"
	"github.com/flvet/flvet/logic/internal/search/invariant"
	"github.com/flvet/flvet/logic/internal/search/refute"
	"github.com/flvet/flvet/logic/internal/search/trigger"
)

// A proof is the work on one procedure or lemma. It keeps what it has proved
// from one attempt to the next.
type proof interface {
	// attempt reports whether nothing is left to prove. With split, it narrows
	// down what is left when it cannot prove everything at once.
	attempt(r round, split bool) bool
	// hopeless reports whether the last attempt ran out of budget on all that is left,
	// as a deeper one would too.
	hopeless() bool
	// broke reports whether the budget for all attempts is used up.
	broke() bool
	// snapshot returns a copy that can make attempts of its own, on a new budget.
	snapshot() proof
	// claims returns the annotations that it is about.
	claims() []fl.Expr
}

// An effort is a series of attempts at one proof.
type effort struct {
	*Prover
	proof  proof
	used   []*defs.Def
	target refute.Target

	last       round
	cuts       trigger.Cuts
	ends       map[string]int // of segments, while proofs go toward them
	written    bool           // the user's lemmas about trees are in focus
	unaided    proof          // as it was before any inferred lemma was offered
	offered    []lemma        // since then; each may have proved a part
	refutation *refute.Refutation
	join       func() // waits for the search for a refutation, if one is under way
	proposals  []invariant.Proposal
	patience   int // what proposed invariants may still waste
}

// steps lists what is tried, as docs/method.md does. Each reports whether it has
// settled the matter, with a proof or with a failing input.
var steps = []func(*effort) bool{
	(*effort).withWrittenHoles,
	(*effort).thriftily,
	(*effort).searchBriefly,
	withInvariants(false),
	(*effort).plainly,
	inferring(guess.Basic),
	(*effort).viewing,
	(*effort).towardEnds,
	(*effort).searchAtLength, // most proofs that get this far are of something false
	(*effort).graftingWidely,
	inferring(guess.Prefixes),
	(*effort).splicing,
	inferring(guess.Surgery),
	withInvariants(true),
	(*effort).deeply,
	(*effort).deeplyWithLemmas,
	(*effort).persevering,
	(*effort).awaitSearch,
	(*effort).narrowBlame,
}

// strive spends more and more on a proof. The outcome has no certificate and no faults.
func (p *Prover) strive(pr proof, used []*defs.Def, target refute.Target) Outcome {
	e := &effort{Prover: p, proof: pr, used: used, target: target}
	for _, step := range steps {
		if step(e) {
			e.awaitSearch()
			return e.outcome()
		}
	}
	return Outcome{}
}

func (e *effort) outcome() Outcome {
	if e.refutation != nil {
		return Outcome{Refutation: e.refutation}
	}
	var o Outcome
	var needed []lemma
	for _, l := range e.trim(e.unaided, e.used, e.last, e.offered) {
		needed = addLemmas(needed, append(loud(l.basis...), l)...)
	}
	claims := e.proof.claims()
	for _, l := range needed {
		o.Inferred = append(o.Inferred, l.Lemma())
		claims = append(claims, l.body())
	}
	o.Invented = e.invented(claims)
	return o
}

func (e *effort) try(depth int, split bool, inferred []lemma) bool {
	if depth >= e.Rounds || e.proof.broke() || e.Err() != nil {
		return false
	}
	if len(e.offered) == 0 {
		e.unaided = e.proof.snapshot()
	}
	e.last = e.round(e.used, depth, inferred)
	e.last.trees = e.focus(e.used, e.last.lemmas, e.written)
	e.last.trees.Cuts = e.cuts
	e.last.ends = e.ends
	e.offered = addLemmas(e.offered, inferred...)
	return e.proof.attempt(e.last, split)
}

func (e *effort) thriftily() bool {
	e.last = e.round(e.used, 0, nil)
	e.last.thrifty = true
	return e.proof.attempt(e.last, false)
}

func (e *effort) searchBriefly() bool {
	e.refutation = e.target.Quick()
	return e.refutation != nil
}

// plainly goes on from the thrifty attempt, without inferred lemmas. A proof that
// is too large is cut up, and one that lacks facts is given more.
func (e *effort) plainly() bool {
	large := e.proof.hopeless()
	switch {
	case large && e.proof.attempt(e.last, true):
	case !large && e.try(0, false, nil):
	case !e.proof.hopeless() && e.try(1, false, nil):
	case e.grafting():
	case e.try(0, true, nil):
	case e.try(1, false, nil):
	default:
		return false
	}
	return true
}

// inferring returns the step that tries the lemmas of a tier, if it has any of its own.
func inferring(tier guess.Tier) func(*effort) bool {
	return func(e *effort) bool {
		if e.proof.broke() {
			return false
		}
		lemmas, inherited := e.infer(e.used, tier), 0
		if tier != guess.Basic {
			inherited = len(e.infer(e.used, guess.Basic))
		}
		return len(lemmas) > inherited && (e.try(0, true, lemmas) || e.try(1, false, lemmas))
	}
}

// towardEnds tries the lemmas that split and join segments, but only where a clause's
// segment ends. That takes far fewer instances, and mostly suffices.
func (e *effort) towardEnds() bool {
	if _, isProc := e.proof.(*procProof); !isProc {
		return false
	}
	e.ends = segmentEnds(e.used)
	defer func() { e.ends = nil }()
	return e.ends != nil && !e.proof.broke() && e.Infer && e.try(0, true, e.infer(e.used, guess.Surgery))
}

// segmentEnds returns the parameter at which each segment predicate among some definitions stops.
func segmentEnds(used []*defs.Def) (ends map[string]int) {
	for _, d := range used {
		if stops := guess.Stops(d); d.Group.Inductive && len(stops) > 0 {
			if ends == nil {
				ends = map[string]int{}
			}
			ends[d.Name.Local] = stops[0]
		}
	}
	return ends
}

// viewing tries the lemmas about sizes and views of contents, in a proof that takes one.
func (e *effort) viewing() bool {
	// To look into a dict is to take the set of its keys.
	views := slices.ContainsFunc(e.used, func(d *defs.Def) bool { return d.Group.Recursive && d.Result.Kind == fl.Dict })
	exprs := e.proof.claims()
	for _, d := range e.used {
		exprs = append(slices.Clip(exprs), d.Body)
	}
	for _, x := range exprs {
		fl.Walk(x, func(x fl.Expr) {
			u, ok := x.(fl.Unary)
			views = views || ok && u.Op >= fl.Len && e.Index.Recurses(u.X)
		})
	}
	return views && inferring(guess.Views)(e)
}

func (e *effort) deeply() bool { return e.deepen(nil) }

func (e *effort) deeplyWithLemmas() bool {
	basic := e.infer(e.used, guess.Basic)
	return len(basic) > 0 && e.deepen(basic)
}

// persevering spends what is left on the attempts that only ran out of budget, the one
// with the least left first.
func (e *effort) persevering() bool {
	pr, ok := e.proof.(*procProof)
	if !ok {
		return false
	}
	slices.SortStableFunc(pr.postponed, func(a, b []part) int { return size(a) - size(b) })
	for _, parts := range pr.postponed {
		if pr.persevere(parts, 3*pr.resource) && len(pr.books.Pending(0)) == 0 {
			return true
		}
	}
	return false
}

// size counts the checks of some parts.
func size(parts []part) (n int) {
	for _, p := range parts {
		n += len(p.checks)
	}
	return n
}

// deepen runs the later rounds, for as long as they stay within the budget.
func (e *effort) deepen(inferred []lemma) bool {
	for depth := 1; depth < e.Rounds; depth++ {
		if e.try(depth, true, inferred) {
			return true
		}
		if e.proof.hopeless() {
			break
		}
	}
	return false
}
