package search

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
)

type lemmaProof struct {
	asker
	lemma   fl.Lemma
	theorem *kernel.Theorem // once it is proved
	open    bool            // the solver had the budget to give up on it
	stuck   bool
}

func (pr *lemmaProof) hopeless() bool { return pr.stuck || pr.purse.empty() }

func (pr *lemmaProof) claims() []fl.Expr { return []fl.Expr{pr.lemma.Body} }

func (pr *lemmaProof) snapshot() proof {
	c := *pr
	c.asker = pr.allowance(pr.Resource)
	c.dump = nil
	return &c
}

// attempt keeps nothing from earlier ones, since another theory may split the
// lemma into other conjuncts.
func (pr *lemmaProof) attempt(r round, _ bool) bool {
	pr.showLemmas(r)
	pr.theorem, pr.stuck = pr.kernel.Prove(pr.lemma, pr.plan(r))
	if pr.theorem == nil {
		pr.theorem = pr.descend(pr.lemma, r)
	}
	pr.open = pr.open || !pr.stuck
	return pr.theorem != nil
}

// prove returns l as a theorem, or nil.
func (a asker) prove(l fl.Lemma, r round) *kernel.Theorem {
	if theorem, _ := a.kernel.Prove(l, a.plan(r)); theorem != nil {
		return theorem
	}
	return a.descend(l, r)
}

// jointly returns the most lemmas that one induction proves together, as those
// about mutually recursive definitions need.
func (a asker) jointly(r round, lemmas []fl.Lemma) []*kernel.Theorem {
	lemmas = slices.Clone(lemmas)
	for len(lemmas) > 0 {
		theorems, failed := a.kernel.ProveJointly(lemmas, a.plan(r))
		if len(failed) == 0 {
			return theorems
		}
		for _, i := range slices.Backward(failed) {
			lemmas = slices.Delete(lemmas, i, i+1)
		}
	}
	return nil
}
