package search

import (
	"fmt"
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
)

// Proc checks a procedure against its contract. If it has no body, only its
// precondition is checked for being possible.
func (p *Prover) Proc(proc *defs.Proc) Outcome {
	return guard(proc.Name, proc.Pos, func() (o Outcome) {
		used := p.Index.Used(proc.Annotations()...)
		if o = p.leansOnInvalid(proc.Name, proc.Pos, used); !o.passed() {
			return o
		}
		pr := &procProof{asker: asker{p, p.Resource, p.Dump(proc.Name)}, proc: proc, proved: map[int]bool{}, open: map[int]bool{}}
		pr.show("%s\n", proc)
		target := p.refuter.Proc(proc.Name)
		proved := p.strive(pr, used, target, &o)
		for _, premise := range pr.last.Premises {
			switch {
			case premise.Category == fl.CatPre && (o.Refutation != nil || target.Satisfiable()):
			case premise.Category == fl.CatInv && proved: // it held on entry
			case !pr.impossible(premise):
			case premise.Category == fl.CatPost:
				return failure(fl.CatVacuous, premise.Pos, "the postcondition of %s, which is trusted, can never hold at this call, "+
					"so nothing that follows it in %s is checked; it may read only nodes that the precondition reads, and new ones", premise.Callee, proc.Name)
			default:
				noun := map[fl.Category]string{fl.CatPre: "precondition", fl.CatInv: "invariant", fl.CatAssert: "assumption"}[premise.Category]
				return failure(fl.CatVacuous, premise.Pos, "this %s can never hold, so nothing that follows it in %s is checked", noun, proc.Name)
			}
		}
		if !proved && o.Refutation == nil {
			o.Faults = pr.faults(slices.ContainsFunc(used, func(d *defs.Def) bool { return d.Group.Recursive }))
		}
		if !proved && o.passed() {
			panic("the proof failed, but no check did")
		}
		return o
	})
}

type procProof struct {
	asker
	proc   *defs.Proc
	last   *vc.Conditions
	proved map[int]bool // by the index of the check
	open   map[int]bool // the solver had the budget to give up on it
	stuck  bool
	// waste is what this attempt may still spend on queries that run out of budget.
	waste int
}

func (pr *procProof) hopeless() bool { return pr.stuck || pr.waste < 0 }

func (pr *procProof) snapshot() proof {
	c := *pr
	c.proved, c.open, c.dump = maps.Clone(pr.proved), maps.Clone(pr.open), nil
	return &c
}

// pending returns the checks that are not proved yet, of one guess or of none.
func (pr *procProof) pending(guess vc.Guess) []int {
	var checks []int
	for i, c := range pr.last.Checks {
		if c.Guess == guess && !c.Settled && !pr.proved[i] {
			checks = append(checks, i)
		}
	}
	return checks
}

func (pr *procProof) attempt(cfg encode.Config, split bool) bool {
	first := pr.last == nil
	if pr.waste = pr.Resource / 2; cfg.Depth == 0 {
		pr.waste = 4 * pr.Resource
	}
	dropped := pr.settleGuesses(cfg)
	if first {
		for i, c := range pr.last.Checks {
			pr.show("; check %d (%s) rules out: %s\n", i, c.Category, c.Fault)
		}
	}
	pr.showLemmas(cfg)
	pr.stuck = true
	checks := pr.pending(0)
	if slices.ContainsFunc(checks, func(i int) bool { return pr.last.Checks[i].Cut > 0 }) && pr.query(checks) == solver.Exhausted {
		pr.cut(cfg, dropped, checks)
	}
	pr.narrow(pr.pending(0), split, false)
	return len(pr.pending(0)) == 0
}

// settleGuesses generates the conditions with the guesses that, taken together,
// every iteration keeps. It returns the others.
func (pr *procProof) settleGuesses(cfg encode.Config) map[vc.Guess]bool {
	dropped := map[vc.Guess]bool{}
	for n := -1; n < len(dropped); {
		n, pr.last = len(dropped), vc.Generate(cfg, pr.proc, vc.Options{Dropped: dropped})
		var kept []int
		for _, c := range pr.last.Checks {
			if checks := pr.pending(c.Guess); c.Guess != 0 && !dropped[c.Guess] && len(checks) > 0 && !slices.Contains(kept, checks[0]) {
				if kept = append(kept, checks...); pr.query(checks) != solver.Unsat {
					dropped[c.Guess] = true
				}
			}
		}
		for _, i := range kept {
			pr.proved[i] = n == len(dropped)
		}
	}
	return dropped
}

// cut proves what it can of the checks that follow an assert from that assert.
func (pr *procProof) cut(cfg encode.Config, dropped map[vc.Guess]bool, checks []int) {
	after := map[int][]int{}
	for _, i := range checks {
		after[pr.last.Checks[i].Cut] = append(after[pr.last.Checks[i].Cut], i)
	}
	delete(after, 0)
	for _, cut := range slices.Sorted(maps.Keys(after)) {
		afresh := *pr // shares what is proved, but not what is open
		afresh.last, afresh.open = vc.Generate(cfg, pr.proc, vc.Options{Dropped: dropped, Cut: cut}), maps.Clone(pr.open)
		afresh.narrow(after[cut], true, false)
	}
}

// query spends the whole budget only where nothing else is left to try: on one
// check, which the solver has never had the time to give up on.
func (pr *procProof) query(checks []int) solver.Status {
	a := pr.asker
	if len(checks) != 1 || pr.open[checks[0]] {
		a.resource = max(a.resource/4, 1)
	}
	if pr.waste < 0 {
		return solver.Exhausted
	}
	status := a.ask(pr.last.Theory, pr.last.Failure(checks), fmt.Sprint("checks ", checks))
	if status == solver.Exhausted {
		pr.waste -= a.resource + 1
	}
	return status
}

// narrow proves what it can of some checks, which may be known to fail together.
func (pr *procProof) narrow(checks []int, split, failing bool) (proved bool) {
	status := solver.Unknown
	if !failing || len(checks) == 1 {
		status = pr.query(checks)
	}
	switch {
	case status == solver.Unsat:
		for _, i := range checks {
			pr.proved[i] = true
		}
		return true
	case len(checks) == 1 && status != solver.Exhausted:
		pr.open[checks[0]], pr.stuck = true, false
	case len(checks) > 1 && split && pr.waste >= 0:
		half := len(checks) / 2
		first := pr.narrow(checks[:half], true, false)
		return pr.narrow(checks[half:], true, first && status != solver.Exhausted && !failing) && first
	case status != solver.Exhausted:
		pr.stuck = false
	}
	return false
}

// impossible reports whether a premise is proved never to hold, though it can be
// reached.
func (pr *procProof) impossible(premise vc.Premise) bool {
	a := pr.modest()
	holds, reached := pr.last.Holds(premise)
	return a.ask(pr.last.Theory, holds, "") == solver.Unsat &&
		(premise.Category == fl.CatPre || premise.Category == fl.CatInv || a.ask(pr.last.Theory, reached, "") != solver.Unsat)
}
