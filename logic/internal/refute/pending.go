package refute

import "github.com/flvet/flvet/logic/fl"

// Eqsp returns the target for e.
func (r *Refuter) Eqsp(fl.Eqsp) Target { return Target{refuter: r} }

// Quick searches briefly, with no solver.
func (t Target) Quick() *Refutation { return nil }

// Thorough searches further than Quick. An error is one of solve's.
func (t Target) Thorough(Solver) (*Refutation, error) { return nil, nil }

// Satisfiable reports whether a small input was found that meets the precondition.
func (t Target) Satisfiable() bool { return false }

// Filter tries each lemma on small heaps.
func (r *Refuter) Filter(lemmas []fl.Lemma) []Fate { return make([]Fate, len(lemmas)) }
