package search

import (
	"reflect"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/search/guess"
	"github.com/flvet/flvet/logic/internal/search/invariant"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

// A rung is an amount of help for a proof from proposed invariants.
type rung struct {
	depth int
	tiers []guess.Tier // of lemmas
	wide  bool         // trees are cut at the nodes that are read too
}

// ladders lists what is tried with each proposal. All proposals climb one ladder before any
// goes on to the next.
var ladders = [][]rung{
	{
		{},
		{tiers: []guess.Tier{guess.Members}},
		{tiers: []guess.Tier{guess.Holes}},
		{tiers: []guess.Tier{guess.Basic}},
		{tiers: []guess.Tier{guess.Basic}, depth: 1},
	},
	{
		{tiers: []guess.Tier{guess.Holes, guess.Basic}, wide: true},
		{tiers: []guess.Tier{guess.Prefixes}},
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
		if !ok || !e.Infer {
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
		if step.depth >= e.Rounds || e.Err() != nil {
			continue
		}
		inferred, worthwhile := e.lemmasOf(step, used, slices.Concat(pr.claims(), proposal.Exprs()))
		if !worthwhile {
			continue
		}
		r := e.round(used, step.depth, inferred)
		r.trees = e.focus(used, r.lemmas, false)
		r.trees.Read = step.wide
		finished := pr.sift(proposal, r)
		if finished == nil {
			continue
		}
		if e.Trim {
			finished = finished.shortened(r)
		}
		*pr = *finished
		e.used, e.last = used, r
		e.unaided, e.offered = pr.proposing(pr.proposal), inferred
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

// proposing returns a new proof of pr's procedure, from some invariants.
func (pr *procProof) proposing(p invariant.Proposal) *procProof {
	books := pr.kernel.BeginWith(pr.name, p.Clauses())
	return &procProof{asker: pr.asker, name: pr.name, books: books, open: map[int]bool{}, proposal: p}
}

// sift drops the proposed facts that the loops are not shown to keep, until the rest
// prove the procedure. It returns that proof, or nil.
func (pr *procProof) sift(proposal invariant.Proposal, r round) *procProof {
	pr.show("; round %d has %d lemmas\n", r.depth+1, len(r.lemmas))
	pr.showLemmas(r)
	for {
		trial := pr.proposing(proposal)
		trial.showProposal(r)
		trial.waste = trial.Resource / 2
		trial.settleGuesses(r)
		facts, others := trial.sortChecks()
		// Fewer facts would prove no more of what is asked.
		if !trial.proveAll(others) {
			trial.showLeft(others)
			return nil
		}
		if trial.narrow(facts, true, false) {
			return trial
		}
		if trial.waste < 0 {
			return nil
		}
		failed := trial.books.Pending(0)
		for _, i := range failed {
			pr.show("; dropped: %s\n", trial.last.Checks[i].Fault)
		}
		proposal = proposal.Without(func(head int, fact fl.Expr) bool {
			return slices.ContainsFunc(failed, func(i int) bool { return trial.isAbout(i, head, fact) })
		})
	}
}

// proveAll reports whether it proves all the checks. It stops at the first that it cannot.
func (pr *procProof) proveAll(checks []int) bool {
	status := pr.query(checks)
	if status != solver.Exhausted || len(checks) == 1 || pr.waste < 0 {
		return status == solver.Unsat
	}
	half := len(checks) / 2
	return pr.proveAll(checks[:half]) && pr.proveAll(checks[half:])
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

// shortened returns a proof from only those of pr's facts that it needs.
func (pr *procProof) shortened(r round) *procProof {
	for _, inv := range pr.proposal {
		for _, spare := range slices.Backward(inv.Facts) {
			fewer := pr.proposal.Without(func(head int, fact fl.Expr) bool { return head == inv.Head && reflect.DeepEqual(fact, spare) })
			if trial := pr.proposing(fewer); trial.attempt(r, false) {
				pr = trial
			}
		}
	}
	return pr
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
	pr.narrow(checks, true, true)
	for _, i := range pr.books.Pending(0) {
		if slices.Contains(checks, i) {
			pr.show("; left: %s\n", pr.last.Checks[i].Fault)
		}
	}
}
