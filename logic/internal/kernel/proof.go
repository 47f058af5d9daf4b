package kernel

import (
	"fmt"
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/term"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
)

// A Certificate says that a declaration is proved. The zero value says nothing.
type Certificate struct {
	kernel  *Kernel
	name    fl.Name
	partial bool // it claims to end, which is for [Kernel.Ends] to add
}

// Covers reports whether c is the certificate of the named declaration.
func (c Certificate) Covers(name fl.Name) bool { return c.kernel != nil && c.name == name }

// Completes reports whether it also covers the claim that the declaration ends, if that makes one.
func (c Certificate) Completes(name fl.Name) bool { return c.Covers(name) && !c.partial }

// A Proof records which checks of a procedure are proved, over any number of attempts.
//
// Each check is proved on the condition that those before it hold, and some guessed
// invariants. Take the guesses whose own checks rest only on such guesses. If every
// other check does too, then no check can be the first to fail, so none fails.
type Proof struct {
	kernel   *Kernel
	proc     *defs.Proc
	confined map[fl.Name]bool // the callees that it takes to be confined
	hopeful  bool             // some of them are not proved to be
	guess    []vc.Guess       // of each check, or 0
	under    map[int][]terms  // for each check, those of each of its proofs
}

// The terms of a proof are the guesses that it assumed, and the paths that it is about.
type terms struct {
	assumed []vc.Guess
	route   vc.Route
}

// Begin starts the proof of a procedure.
func (k *Kernel) Begin(name fl.Name) *Proof {
	return &Proof{kernel: k, proc: k.Index.Proc(name), confined: k.confined}
}

// BeginWith starts the proof of a procedure whose loops, by the indexes of their
// heads, have more clauses in their invariants. These are checked as the written ones are.
func (k *Kernel) BeginWith(name fl.Name, proposed map[int][]fl.Expr) *Proof {
	return &Proof{kernel: k, proc: k.Index.Proc(name).Strengthened(proposed)}
}

// Copy returns a proof that can go on by itself.
func (p *Proof) Copy() *Proof {
	c := *p
	c.under = maps.Clone(p.under)
	return &c
}

// An Attempt is the conditions of a procedure in one theory.
type Attempt struct {
	Checks   []vc.Check
	Premises []vc.Premise

	proof      *Proof
	plan       Plan
	opts       vc.Options
	conditions *vc.Conditions
	assumed    []vc.Guess
	nested     bool
}

// Attempt generates the conditions.
func (p *Proof) Attempt(plan Plan, opts vc.Options) *Attempt {
	opts.Confined = p.confined
	opts.Measures = vc.Measures{} // nothing here would see to it that their promises are kept
	opts.Route = maps.Clone(opts.Route)
	c := vc.Generate(p.kernel.config(plan, p.proc.Exprs()...), p.proc, opts)
	a := &Attempt{Checks: c.Checks, Premises: c.Premises, proof: p, plan: plan, opts: opts, conditions: c}
	var guesses []vc.Guess
	for _, check := range c.Checks {
		guesses = append(guesses, check.Guess)
		if check.Guess > 0 && !opts.Dropped[check.Guess] {
			a.assumed = defs.AddNew(a.assumed, check.Guess)
		}
	}
	if p.under == nil {
		p.guess = guesses
		p.under = map[int][]terms{}
	}
	if !slices.Equal(p.guess, guesses) {
		panic("two attempts have different checks")
	}
	for i, check := range c.Checks {
		if check.Settled {
			a.record(i)
		}
	}
	return a
}

// Via generates the conditions again, less the paths that enter a join from the other side.
func (a *Attempt) Via(join int, first bool) *Attempt {
	opts := a.opts
	opts.Route = opts.Route.Via(join, first)
	return a.proof.Attempt(a.plan, opts)
}

// Nested returns a copy of a whose queries say the same in another form. Which instances
// a solver finds depends on the order of its search, so it may prove what it has given up on.
func (a *Attempt) Nested() *Attempt {
	c := *a
	c.nested = true
	return &c
}

// Pending returns those of some checks that are not proved on a's paths, from a's guesses or fewer.
func (a *Attempt) Pending(checks []int) []int {
	return slices.DeleteFunc(slices.Clone(checks), func(i int) bool { return a.proof.provedOn(a.opts.Route, i, a.opts.Dropped) })
}

// Script returns what [Attempt.Prove] would ask the solver, or "" if it would not ask.
func (a *Attempt) Script(checks []int) string {
	goal := a.conditions.Failure(checks, a.nested)
	if goal.Op == term.False {
		return ""
	}
	return a.conditions.Script(goal, false)
}

func (a *Attempt) record(check int) {
	a.proof.under[check] = append(slices.Clip(a.proof.under[check]), terms{a.assumed, a.opts.Route})
}

// Prove asks whether any of the checks can be the first to fail.
func (a *Attempt) Prove(checks []int, resource int) solver.Status {
	plan := a.plan
	plan.Resource = resource
	status := a.proof.kernel.ask(plan, a.conditions.Theory, a.conditions.Failure(checks, a.nested), fmt.Sprint("checks ", checks))
	if status == solver.Unsat {
		for _, i := range checks {
			a.record(i)
		}
	}
	return status
}

// Impossible reports whether it proves that a premise never holds, and cannot prove
// that the place before it is never reached.
func (a *Attempt) Impossible(premise vc.Premise, resource int) bool {
	k, t := a.proof.kernel, a.conditions.Theory
	plan := Plan{Resource: resource}
	holds, reached := a.conditions.Holds(premise)
	return k.ask(plan, t, holds, "") == solver.Unsat && (reached == nil || k.ask(plan, t, reached, "") != solver.Unsat)
}

// Pending returns the checks that are not established yet, of one guess or of none.
func (p *Proof) Pending(guess vc.Guess) []int {
	fallen := p.fallen()
	var checks []int
	for i, g := range p.guess {
		if g == guess && !p.provedOn(nil, i, fallen) {
			checks = append(checks, i)
		}
	}
	return checks
}

// fallen returns the guesses that have a check with no proof, or with none but from such guesses.
func (p *Proof) fallen() map[vc.Guess]bool {
	fallen := map[vc.Guess]bool{}
	for again := true; again; {
		again = false
		for i, g := range p.guess {
			if g != 0 && !fallen[g] && !p.provedOn(nil, i, fallen) {
				fallen[g] = true
				again = true
			}
		}
	}
	return fallen
}

// provedOn reports whether a check is proved on all the paths of a route, without some guesses.
func (p *Proof) provedOn(route vc.Route, check int, without map[vc.Guess]bool) bool {
	var routes []vc.Route
	for _, t := range p.under[check] {
		if !slices.ContainsFunc(t.assumed, func(g vc.Guess) bool { return without[g] }) {
			routes = append(routes, t.route)
		}
	}
	return covers(routes, route)
}

// Certificate returns the zero value unless the procedure is proved.
func (p *Proof) Certificate() Certificate {
	if p.under == nil || p.hopeful || len(p.Pending(0)) > 0 {
		return Certificate{}
	}
	return Certificate{p.kernel, p.proc.Name, p.proc.Terminates && !p.proc.Trusted}
}
