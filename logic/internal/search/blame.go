package search

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/search/guess"
	"github.com/flvet/flvet/logic/internal/search/invariant"
)

// clues are what a failed proof has learnt about its loops.
type clues struct {
	proposals []invariant.Proposal
	kept      invariant.Proposal // what the proof has added to the written invariants
}

// narrowBlame is for a proof that has failed although invariants were proposed. Without an
// invariant, nearly every check in a loop fails. So if the loops do keep the likeliest
// proposal, the findings are to be the few checks that fail even with it.
func (e *effort) narrowBlame() bool {
	pr, ok := e.proof.(*procProof)
	if ok {
		pr.clues.proposals = e.proposals
	}
	if !ok || len(e.proposals) == 0 || e.Err() != nil {
		return false
	}
	guard(pr.name, 0, func() Outcome {
		own := pr.purse
		pr.asker = pr.allowance(pr.Resource / 5)
		defer func() { pr.purse = own }()
		used := defs.AddNew(slices.Clone(e.used), e.Index.Used(e.proposals[0].Exprs()...)...)
		better := pr.inductive(e.proposals[0], e.round(used, 0, e.infer(used, guess.Basic)))
		if better != nil {
			better.clues = clues{proposals: e.proposals, kept: better.proposal}
			better.proposal = nil // it has proved nothing that could be pasted
			*pr = *better
		}
		return Outcome{}
	})
	return false
}

// inductive returns an unfinished proof from what the loops keep of a proposal, or nil if what
// is left of it has to do with an invariant or with the budget.
func (pr *procProof) inductive(proposal invariant.Proposal, r round) *procProof {
	for {
		trial := pr.proposing(proposal)
		trial.waste = trial.Resource / 2
		trial.settleGuesses(r)
		trial.narrow(trial.books.Pending(0), true, false)
		facts, others := trial.sortChecks()
		unfit := func(i int) bool {
			c := trial.last.Checks[i]
			return !trial.open[i] || c.Category == fl.CatInv || strings.Contains(c.Fault, "invariant")
		}
		switch {
		case len(facts)+len(others) == 0 || slices.ContainsFunc(others, unfit):
			return nil
		case len(facts) == 0:
			return trial
		}
		proposal = trial.without(facts)
	}
}
