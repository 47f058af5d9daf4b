package search

import (
	"reflect"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/search/invariant"
)

// proposing returns a new proof of pr's procedure, from some invariants.
func (pr *procProof) proposing(p invariant.Proposal) *procProof {
	books := pr.kernel.BeginWith(pr.name, p.Clauses())
	return &procProof{asker: pr.asker, name: pr.name, books: books, open: map[int]bool{}, proposal: p}
}

// sift drops the proposed facts that the loops are not shown to keep, until the rest
// prove the procedure. It returns that proof, or nil.
func (e *effort) sift(pr *procProof, proposal invariant.Proposal, r round) *procProof {
	pr.show("; round %d has %d lemmas\n", r.depth+1, len(r.lemmas))
	pr.showLemmas(r)
	for {
		trial := pr.proposing(proposal)
		trial.waste = trial.Resource / 2
		left, proving := pr.purse.left, pr.purse.proving
		failed, hopeful := trial.failingFacts(r)
		if hopeful && len(failed) == 0 {
			return trial
		}
		pr.purse.left -= (pr.purse.proving - proving) / 2 // what it proved is given up
		pr.purse.proving = proving
		e.patience -= left - pr.purse.left
		if !hopeful {
			return nil
		}
		proposal = trial.without(failed)
	}
}

// without returns pr's proposal less the facts that some checks are about.
func (pr *procProof) without(checks []int) invariant.Proposal {
	return pr.proposal.Without(func(head int, fact fl.Expr) bool {
		return slices.ContainsFunc(checks, func(i int) bool { return pr.isAbout(i, head, fact) })
	})
}

// failingFacts returns the checks of proposed facts that it cannot prove. It is not hopeful if it
// runs out of budget, or cannot prove the other checks: fewer facts would prove no more of those.
func (pr *procProof) failingFacts(r round) (failed []int, hopeful bool) {
	pr.showProposal(r)
	pr.piecemeal = slices.Contains(r.trees.Lemmas, true)
	pr.settleGuesses(r)
	facts, others := pr.sortChecks()
	if !pr.provesAll(others) {
		pr.showLeft(others)
		return nil, false
	}
	if pr.narrow(facts, true, false) {
		return nil, true
	}
	failed = pr.books.Pending(0)
	for _, i := range failed {
		pr.show("; dropped: %s\n", pr.last.Checks[i].Fault)
	}
	return failed, pr.waste >= 0
}

// sortChecks parts the pending checks into those of proposed facts and the others.
func (pr *procProof) sortChecks() (facts, others []int) {
	for _, i := range pr.books.Pending(0) {
		proposed := slices.ContainsFunc(pr.proposal, func(inv invariant.Invariant) bool {
			return slices.ContainsFunc(inv.Facts, func(fact fl.Expr) bool { return pr.isAbout(i, inv.Head, fact) })
		})
		if proposed {
			facts = append(facts, i)
		} else {
			others = append(others, i)
		}
	}
	return facts, others
}

// isAbout reports whether a check is that of a fact at a loop's head.
func (pr *procProof) isAbout(check, head int, fact fl.Expr) bool {
	c := pr.last.Checks[check]
	return c.Category == fl.CatInv && c.Head == head && reflect.DeepEqual(c.Conjunct, fact)
}

func (pr *procProof) showProposal(r round) {
	for _, inv := range pr.proposal {
		for _, e := range inv.Clauses() {
			pr.show("; round %d guesses at block %d: inv %s\n", r.depth+1, inv.Head, e)
		}
	}
}

// invariants returns what the proof adds to each loop, in the order of the blocks.
func (pr *procProof) invariants() []fl.Loop {
	var loops []fl.Loop
	for _, inv := range pr.proposal {
		l := *pr.Index.Proc(pr.name).Blocks[inv.Head].Loop
		l.Inv = nil
		for _, e := range inv.Clauses() {
			l.Inv = append(l.Inv, fl.Clause{Pos: l.Pos, Expr: e})
		}
		if len(l.Inv) > 0 {
			loops = append(loops, l)
		}
	}
	return loops
}

// showLeft dumps which of some checks are not proved.
func (pr *procProof) showLeft(checks []int) {
	if pr.dump == nil {
		return
	}
	aside := *pr // so that a dump changes no verdict
	aside.asker = pr.allowance(pr.Resource)
	aside.narrow(checks, true, true)
	for _, i := range pr.books.Pending(0) {
		if slices.Contains(checks, i) {
			pr.show("; left: %s\n", pr.last.Checks[i].Fault)
		}
	}
}

// shortened returns a proof from only those of pr's facts that it needs, and with only
// the clouds that it needs around them.
func (pr *procProof) shortened(r round) *procProof {
	for _, inv := range pr.proposal {
		for _, spare := range slices.Backward(inv.Facts) {
			for _, simpler := range pr.proposal.Simpler(inv.Head, spare) {
				trial := pr.proposing(simpler)
				if (glance{trial}).attempt(r, false) {
					pr = trial
					break
				}
			}
		}
	}
	return pr
}

// A glance is a proof that gives up at its first query that fails, on a small budget. It is
// for finding out what a finished proof can do without.
type glance struct{ *procProof }

func (g glance) snapshot() proof { return glance{g.proposing(g.proposal)} }

func (g glance) attempt(r round, _ bool) bool {
	asker := g.asker
	defer func() { g.asker = asker }()
	g.asker = g.allowance(g.Resource / 3)
	g.waste = g.Resource / 5
	g.piecemeal = slices.Contains(r.trees.Lemmas, true)
	g.settleGuesses(r)
	return g.provesAll(g.books.Pending(0))
}
