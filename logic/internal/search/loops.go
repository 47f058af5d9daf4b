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

// A rung is an amount of help for a proof from proposed invariants.
type rung struct {
	depth int
	tiers []guess.Tier // of lemmas
	cuts  trigger.Cuts // where trees are cut
	// towardEnds is as in [effort.towardEnds].
	towardEnds bool
}

// ladders lists what is tried with each proposal. All proposals climb one ladder before any
// goes on to the next.
var ladders = [][]rung{
	{
		{},
		{tiers: []guess.Tier{guess.Members}},
		{tiers: []guess.Tier{guess.Holes}, cuts: trigger.Cuts{Rank: 1}},
		{tiers: []guess.Tier{guess.Holes}, cuts: trigger.Cuts{Read: true, Rank: 1}},
		{tiers: []guess.Tier{guess.Holes}, cuts: trigger.Cuts{Rank: 2}},
		{tiers: []guess.Tier{guess.Basic}},
		{tiers: []guess.Tier{guess.Basic}, depth: 1},
	},
	{
		{tiers: []guess.Tier{guess.Holes}},
		{tiers: []guess.Tier{guess.Holes}, cuts: trigger.Cuts{Read: true}},
		{tiers: []guess.Tier{guess.Holes, guess.Basic}, cuts: trigger.Cuts{Read: true, Rank: 2}},
		{tiers: []guess.Tier{guess.Prefixes}},
		{tiers: []guess.Tier{guess.Surgery}, towardEnds: true},
		{tiers: []guess.Tier{guess.Surgery}},
		{tiers: []guess.Tier{guess.Prefixes}, depth: 1},
		{tiers: []guess.Tier{guess.Surgery}, depth: 1},
	},
}

// withInvariants returns the step that guesses invariants, for a procedure in which each
// loop has a written one or else for one in which some loop has none. The first comes
// late, so that invariants that suffice cost nothing more.
func withInvariants(written bool) func(*effort) bool {
	return func(e *effort) bool {
		pr, ok := e.proof.(*procProof)
		if !ok || !e.Infer || pr.broke() {
			return false
		}
		proc := e.Index.Proc(pr.name)
		heads := invariant.Heads(proc.Proc)
		bare := slices.ContainsFunc(heads, func(head int) bool { return len(proc.Blocks[head].Loop.Inv) == 0 })
		if len(heads) == 0 || bare == written {
			return false
		}
		// A failure here leaves the proof as it was, with findings about the user's own clauses.
		proved := false
		failed := guard(pr.name, proc.Pos, func() Outcome {
			proved = e.guessInvariants(pr, proc)
			return Outcome{}
		})
		for _, f := range failed.Faults {
			pr.show("; no invariants: %s\n", f.Message)
		}
		return proved
	}
}

// guessInvariants replaces pr by a finished proof from guessed invariants, if it finds one.
func (e *effort) guessInvariants(pr *procProof, proc *defs.Proc) bool {
	examples := invariant.Examples{Routine: e.target.Routine(), Inputs: e.target.Examples, Fuel: refute.ExampleFuel}
	usable := func(d *defs.Def) bool { return !e.invalid[d] }
	proposals := invariant.Propose(e.Index, proc, usable, examples)
	e.patience = pr.purse.left - pr.purse.left/4 // the rest is for the later steps
	e.proposals = proposals
	for _, ladder := range ladders {
		for _, proposal := range proposals {
			if e.climb(pr, proposal, ladder) {
				return true
			}
		}
	}
	return false
}

// climb tries a proposal on each rung of a ladder.
func (e *effort) climb(pr *procProof, proposal invariant.Proposal, ladder []rung) bool {
	used := defs.AddNew(slices.Clone(e.used), e.Index.Used(proposal.Exprs()...)...)
	for _, step := range ladder {
		if step.depth >= e.Rounds || e.patience < 0 || pr.broke() || e.Err() != nil {
			continue
		}
		inferred, worthwhile := e.lemmasOf(step, used, slices.Concat(pr.claims(), proposal.Exprs()))
		if !worthwhile {
			continue
		}
		r := e.round(used, step.depth, inferred)
		r.trees = e.focus(used, r.lemmas, false)
		r.trees.Cuts = step.cuts
		if step.towardEnds {
			r.ends = segmentEnds(used)
		}
		finished := e.sift(pr, proposal, r)
		if finished == nil {
			continue
		}
		if e.Trim && !e.awaited[e.Index.Proc(pr.name)] { // a measure may need what the contract does not
			finished = finished.shortened(r)
		}
		*pr = *finished
		e.used, e.last = used, r
		e.unaided = glance{pr.proposing(pr.proposal)}
		e.offered = inferred
		return true
	}
	return false
}

// lemmasOf returns the lemmas of a rung, and whether they add to those of the rungs below it.
func (e *effort) lemmasOf(step rung, used []*defs.Def, claims []fl.Expr) (lemmas []lemma, worthwhile bool) {
	for _, tier := range step.tiers {
		switch tier {
		case guess.Members, guess.Holes:
			if !e.picksNodes(claims...) || len(e.treeLemmas(used, guess.Members)) == 0 {
				return nil, false
			}
			lemmas = append(lemmas, e.treeLemmas(used, tier)...)
		case guess.Basic:
			lemmas = append(lemmas, e.infer(used, tier)...)
		default:
			lemmas = e.infer(used, tier)
			if len(lemmas) == len(e.infer(used, guess.Basic)) {
				return nil, false
			}
		}
	}
	if step.tiers == nil {
		return nil, !slices.ContainsFunc(used, guess.IsInvented) // a segment grows only by a lemma
	}
	return lemmas, len(lemmas) > 0 || step.depth > 0
}
