package search

import (
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
	"github.com/flvet/flvet/logic/internal/search/invariant"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

// contract checks a procedure against its contract, but for the claim that it ends. If it has
// no body, only its precondition is checked for being possible.
func (p *Prover) contract(proc *defs.Proc) Outcome {
	return guard(proc.Name, proc.Pos, func() Outcome {
		used := p.Index.Used(proc.Annotations()...)
		if o := p.leansOnInvalid(proc.Name, proc.Pos, used); o.failed() {
			return o
		}
		pr := &procProof{asker: p.asker(proc.Name), name: proc.Name, books: p.kernel.Begin(proc.Name), open: map[int]bool{}}
		pr.show("%s\n", proc)
		target := p.refuter.Proc(proc.Name)
		o := p.strive(pr, used, target)
		o.Certificate = pr.books.Certificate()
		o.Invariants = pr.invariants()
		o.proof = pr
		if vacuous := pr.vacuity(o, target); vacuous.failed() {
			return vacuous
		}
		if o.Refutation == nil {
			o.Faults = pr.faults(used)
		}
		return o
	})
}

type procProof struct {
	asker
	name   fl.Name
	books  *kernel.Proof
	last   *kernel.Attempt
	open   map[int]bool // by the index of a check: the solver had the budget to give up on it
	latest round        // of that attempt
	stuck  bool
	// waste is what this attempt may still spend on queries that run out of budget.
	waste int
	// postponed has, for each attempt that only ran out of budget, all that it left.
	postponed [][]part
	// piecemeal says that checks cost more together than apart, as they do in a tree that is
	// cut, and where each is about other places in an array or a map.
	piecemeal bool
	// proposal is what the proof adds to the written invariants.
	proposal invariant.Proposal
	clues    clues
}

// vacuity returns the fault of the first premise that is proved never to hold.
func (pr *procProof) vacuity(o Outcome, target refute.Target) Outcome {
	for _, premise := range pr.last.Premises {
		switch {
		case premise.Category == fl.CatPre && (o.Refutation != nil || target.Satisfiable()):
		case premise.Category == fl.CatInv && o.Certificate.Covers(pr.name): // it held on entry
		case !pr.last.Impossible(premise, pr.modest().resource):
		case premise.Category == fl.CatPost:
			return failure(fl.CatVacuous, premise.Pos, "the postcondition of %s, which is trusted, can never hold at this call, "+
				"so nothing that follows it in %s is checked; it may read only nodes that the precondition reads, and new ones", premise.Callee, pr.name)
		default:
			noun := map[fl.Category]string{fl.CatPre: "precondition", fl.CatInv: "invariant", fl.CatAssert: "assumption"}[premise.Category]
			return failure(fl.CatVacuous, premise.Pos, "this %s can never hold, so nothing that follows it in %s is checked", noun, pr.name)
		}
	}
	return Outcome{}
}

func (pr *procProof) hopeless() bool { return pr.stuck || pr.waste < 0 || pr.purse.empty() }

func (pr *procProof) claims() []fl.Expr {
	return append(pr.Index.Proc(pr.name).Annotations(), pr.proposal.Exprs()...)
}

func (pr *procProof) snapshot() proof {
	c := *pr
	c.asker = pr.allowance(pr.Resource)
	c.books = pr.books.Copy()
	c.open = maps.Clone(pr.open)
	c.dump = nil
	c.postponed = nil // they are for the original's books
	return &c
}

func (pr *procProof) attempt(r round, split bool) bool {
	r.veiled = true
	first := pr.last == nil
	pr.waste = pr.Resource / 10
	if r.depth == 0 {
		pr.waste = pr.Resource
	}
	pr.piecemeal = slices.Contains(r.trees.Lemmas, true) || pr.Index.Survey(pr.claims()...).Storage
	dropped := pr.settleGuesses(r)
	if first {
		for i, c := range pr.last.Checks {
			pr.show("; check %d (%s) rules out: %s\n", i, c.Category, c.Fault)
		}
	}
	pr.showLemmas(r)
	pr.stuck = true
	checks := pr.books.Pending(0)
	afterAssert := slices.ContainsFunc(checks, func(i int) bool { return pr.last.Checks[i].Cut > 0 })
	if afterAssert {
		before := pr.purse.left
		status := pr.query(part{pr.last, checks})
		if status == solver.Exhausted || pr.long(before) {
			pr.cut(r, dropped, checks)
		}
	}
	pr.narrow(pr.books.Pending(0), split, false)
	return len(pr.books.Pending(0)) == 0
}

// settleGuesses generates the conditions with the guesses that, taken together,
// every iteration keeps. It returns the others.
func (pr *procProof) settleGuesses(r round) map[vc.Guess]bool {
	pr.latest = r
	dropped := map[vc.Guess]bool{}
	for n := -1; n < len(dropped); {
		n = len(dropped)
		pr.last = pr.books.Attempt(pr.plan(r), vc.Options{Dropped: maps.Clone(dropped)})
		tried := map[vc.Guess]bool{0: true, vc.Confined: true}
		for _, c := range pr.last.Checks {
			if tried[c.Guess] || dropped[c.Guess] {
				continue
			}
			tried[c.Guess] = true
			if checks := pr.books.Pending(c.Guess); len(checks) > 0 && !pr.provesAll(checks) {
				dropped[c.Guess] = true
			}
		}
	}
	return dropped
}

// cut proves what it can of the checks that follow an assert from that assert.
func (pr *procProof) cut(r round, dropped map[vc.Guess]bool, checks []int) {
	after := map[int][]int{}
	for _, i := range checks {
		cut := pr.last.Checks[i].Cut
		after[cut] = append(after[cut], i)
	}
	delete(after, 0)
	for _, cut := range slices.Sorted(maps.Keys(after)) {
		afresh := *pr // shares what is proved, but not what is open
		afresh.open = maps.Clone(pr.open)
		afresh.last = pr.books.Attempt(pr.plan(r), vc.Options{Dropped: dropped, Cut: cut})
		afresh.narrow(after[cut], true, false)
	}
}
