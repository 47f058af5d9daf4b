package refute

import "github.com/flvet/flvet/logic/fl"

// repetition words a run that has come back to an earlier state.
func (s scene) repetition() (head, detail string) {
	callee := s.m.Failure.Callee
	if callee == (fl.Name{}) {
		return "the loop never ends", "it comes back to a state that it has been in"
	}
	name := callee.From(s.routine.Proc.Name.Pkg)
	return "the recursion never ends", name + " is called again in the state in which it began"
}

// A run that does not repeat uses up all its fuel, so a thorough search would spend most on those.
var repeating = budget{fuel: 600_000, run: 5000, size: 8, queries: 16}

// Repeating goes further than [Target.Quick], for a procedure that can only fail by never ending.
func (t Target) Repeating(solve Solver) (*Refutation, error) { return t.refute(solve, repeating) }
