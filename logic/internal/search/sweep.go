package search

import (
	"context"
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
)

// A part is some checks, on the paths of one attempt.
type part struct {
	attempt *kernel.Attempt
	checks  []int
}

// pending returns what is left of p.
func (p part) pending() part { return part{p.attempt, p.attempt.Pending(p.checks)} }

// chunks cuts p into at most n parts.
func (p part) chunks(n int) []part {
	var parts []part
	for checks := range slices.Chunk(p.checks, max((len(p.checks)+n-1)/n, 1)) {
		parts = append(parts, part{p.attempt, checks})
	}
	return parts
}

// maxPaths bounds the paths to a check that are tried one by one.
const maxPaths = 40

// lastJoin returns the join at which to split the paths to a check, or 0.
func (p part) lastJoin(check int) int {
	if fanout := p.attempt.Checks[check].Fanout; fanout.Others < maxPaths {
		return fanout.Join
	}
	return 0
}

// branches reports whether p can be cut into paths.
func (p part) branches() bool {
	return slices.ContainsFunc(p.checks, func(check int) bool { return p.lastJoin(check) > 0 })
}

// paths cuts p into a part for each path. The heap of one path is far simpler than a
// choice among many, and so is the solver's search.
func (p part) paths() []part {
	after := map[int][]int{}
	for _, check := range p.pending().checks {
		after[p.lastJoin(check)] = append(after[p.lastJoin(check)], check)
	}
	var parts []part
	for _, join := range slices.Sorted(maps.Keys(after)) {
		if join == 0 {
			parts = append(parts, part{p.attempt, after[0]})
			continue
		}
		for _, first := range []bool{true, false} {
			parts = append(parts, part{p.attempt.Via(join, first), after[join]}.paths()...)
		}
	}
	return parts
}

// A sweep goes once through some checks. Every query is short at first, since most
// that succeed do so soon. What runs out is cut up, and only what cannot be cut gets more.
type sweep struct {
	*procProof
	split  bool   // it cuts up what fails
	hasty  bool   // it is over at the first check that fails
	gaveUp bool   // the solver had the budget to give up on something
	hard   []part // those that ran out, and were not cut up
}

// narrow proves what it can of some checks, which may be known to fail together.
func (pr *procProof) narrow(checks []int, split, failing bool) (proved bool) {
	s := &sweep{procProof: pr, split: split}
	return s.run(failing, part{pr.last, checks})
}

// provesAll gives up at the first failure.
func (pr *procProof) provesAll(checks []int) bool {
	s := &sweep{procProof: pr, split: true, hasty: true}
	return s.run(false, part{pr.last, checks})
}

func (s *sweep) run(failing bool, all part) (proved bool) {
	before := s.purse.left
	switch {
	case s.prove(all, failing):
	case s.gaveUp || s.waste < 0: // no more budget would finish this attempt
		return false
	case s.split && s.latest.depth == 0:
		if !s.persevere(s.hard, s.resource) {
			return false
		}
	default:
		s.postponed = append(s.postponed, s.hard)
		return false
	}
	s.purse.left = before // it has all led to a proof
	return true
}

// persevere gives each of some parts a long query, until one fails.
func (pr *procProof) persevere(parts []part, resource int) (proved bool) {
	resources := make([]int, len(parts))
	for i, p := range parts {
		resources[i] = resource
		if pr.proposal != nil || len(p.checks) > 1 || pr.open[p.checks[0]] { // a success is less likely
			resources[i] = max(resource/3, 1)
		}
	}
	defer pr.foresee(parts, func(i int) int { return resources[i] })()
	for i, p := range parts {
		status := p.attempt.Prove(p.pending().checks, resources[i])
		if status == solver.Unsat {
			continue
		}
		if status != solver.Exhausted && len(p.checks) == 1 {
			pr.open[p.checks[0]] = true
			pr.stuck = false
		}
		return false
	}
	return true
}

// foresee lets idle cores work ahead on some parts, until stop is called.
func (pr *procProof) foresee(parts []part, resource func(int) int) (stop func()) {
	ctx, stop := context.WithCancel(pr.purse.ctx)
	if len(parts) < 2 || pr.purse.empty() {
		return stop
	}
	var queries []solver.Query
	for i, p := range parts {
		if script := p.attempt.Script(p.checks); script != "" {
			queries = append(queries, solver.Query{Script: script, Resource: pr.purse.Grant(resource(i))})
		}
	}
	pr.Pool.Foresee(ctx, queries)
	return stop
}

// brief returns the resource of a first query about p.
func (pr *procProof) brief(p part) int {
	switch {
	case len(p.checks) > 1 && pr.piecemeal:
		return max(pr.resource/20, 1)
	case p.branches() || pr.latest.depth > 0:
		return max(pr.resource/10, 1)
	}
	return max(pr.resource/6, 1) // to cut it up would save little
}

// query is a first one about p.
func (pr *procProof) query(p part) solver.Status {
	if pr.waste < 0 {
		return solver.Exhausted
	}
	return p.attempt.Prove(p.checks, pr.brief(p))
}

// long reports whether much was spent in vain since the purse had so much left.
func (pr *procProof) long(before int) bool { return before-pr.purse.left > pr.resource/50 }

// prove reports whether it proves all of p.
func (s *sweep) prove(p part, failing bool) bool {
	before := s.purse.left
	status := solver.Unknown
	if !failing || len(p.checks) == 1 {
		status = s.query(p)
	}
	// A long search that gives up may only have gone the wrong way.
	if s.long(before) && status != solver.Exhausted && len(p.checks) == 1 && !s.gaveUp {
		if p.attempt.Nested().Prove(p.checks, 3*(before-s.purse.left)) == solver.Unsat {
			status = solver.Unsat
		}
	}
	switch {
	case status == solver.Unsat:
		return true
	case status == solver.Exhausted:
		cost := before - s.purse.left
		if !s.divide(p) {
			s.waste -= cost
			return false
		}
		s.purse.left += cost
		return true
	case len(p.checks) == 1:
		s.open[p.checks[0]] = true
	case !s.split || s.hasty || s.waste < 0:
	case s.piecemeal || !s.fresh(p) && len(p.checks) <= fanout:
		return s.proveEach(p.chunks(len(p.checks)))
	default:
		halves := p.chunks(2)
		first := s.prove(halves[0], false)
		return s.prove(halves[1], first && !failing) && first
	}
	s.gaveUp = true
	s.stuck = false
	return false
}

// fresh reports whether p has a check that the solver has never given up on. If not, most
// will fail again, and halving would take twice as many queries as there are checks.
func (s *sweep) fresh(p part) bool {
	return slices.ContainsFunc(p.checks, func(check int) bool { return !s.open[check] })
}

// divide goes on with a part that has run out of budget.
func (s *sweep) divide(p part) (proved bool) {
	switch {
	case s.waste < 0 || s.purse.empty():
		return false
	case !s.split || len(p.checks) == 1 && !p.branches():
		s.hard = append(s.hard, p)
		return false
	case len(p.checks) > 1 && s.piecemeal:
		return s.proveEach(p.chunks(len(p.checks)))
	case p.branches():
		return s.proveEach(p.paths())
	}
	return s.proveEach(p.chunks(fanout))
}

// fanout is how many parts a run of checks is cut into. Halves would pay for a hard check
// again at each level.
const fanout = 8

func (s *sweep) proveEach(parts []part) (proved bool) {
	defer s.foresee(parts, func(i int) int { return s.brief(parts[i]) })()
	proved = true
	for _, p := range parts {
		if s.hasty && s.gaveUp {
			return false
		}
		proved = s.prove(p, false) && proved
	}
	return proved
}
