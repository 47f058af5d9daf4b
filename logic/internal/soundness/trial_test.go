package soundness

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/soundness/generate"
)

const runsEach = 200

// A trial is the work on one generated function.
type trial struct {
	*testing.T
	function *generate.Function
	harness  *generate.Harness
	cache    string
	outcomes []outcome
}

// An outcome is what became of a contract.
type outcome struct {
	generate.Contract
	logic.Result
	line     int           // where its source starts
	breach   *generate.Run // a run that breaks it, if there is one
	blind    bool          // it went to the prover alone
	replayed bool          // the compiled function broke it on flvet's witness
	unlucky  bool          // or did not, but the witness rests on a choice that Go need not make
	illTyped bool          // or could not run, since the witness is for another instance
}

func (o *outcome) String() string {
	text := fmt.Sprintf("a function written for %q:%s", o.Focus.Name, o.Source("F"))
	if o.breach != nil {
		text += fmt.Sprintf("It takes %+v\nto %+v, with ending %d", o.breach.Before, o.breach.After, o.breach.Ending)
	}
	return text
}

// judge makes up contracts for the function, and fails the test if flvet is wrong
// about one. An error means that the trial broke down.
func (t *trial) judge(r *rand.Rand) ([]outcome, error) {
	runs, err := t.harness.Run(t.Context(), t.function, t.function.Inputs(r, runsEach))
	if err != nil {
		return nil, err
	}
	for _, c := range t.function.Contracts(r, runs) {
		o := outcome{Contract: c}
		if i := slices.IndexFunc(runs, c.BrokenBy); i >= 0 {
			o.breach = runs[i]
		}
		t.outcomes = append(t.outcomes, o)
	}
	program, err := t.translate()
	if err != nil {
		return nil, fmt.Errorf("%w in %s", err, &t.outcomes[0])
	}
	for _, step := range []func(*fl.Program) error{t.verify, t.replay, t.proveAlone} {
		if err := step(program); err != nil {
			return nil, fmt.Errorf("%w in %s", err, &t.outcomes[0])
		}
	}
	return t.outcomes, nil
}

// verify gives the program to flvet as a user would, but with a small budget.
func (t *trial) verify(p *fl.Program) error {
	opts := logic.Options{Jobs: 1, Rounds: 2, Resource: logic.DefaultResource / 50, NoInfer: true, CacheDir: t.cache}
	results, err := logic.Verify(t.Context(), p, opts)
	if err != nil {
		return err
	}
	for _, r := range results {
		i := slices.IndexFunc(t.outcomes, func(o outcome) bool { return o.Name == r.Name })
		if i >= 0 {
			t.outcomes[i].Result = r
		} else if len(r.Failures) > 0 {
			return fmt.Errorf("%s of the prelude is %s", r.Name, r.Verdict)
		}
	}
	for _, o := range t.outcomes {
		switch {
		case o.Verdict == logic.Verified && o.breach != nil:
			t.Errorf("false proof of %s", &o)
		case o.Verdict == logic.Verified:
		case len(o.Failures) == 0:
			return fmt.Errorf("%s has no verdict", o.Name)
		case strings.HasPrefix(o.Failures[0].Message, "internal error"):
			t.Errorf("%s, on %s", o.Failures[0].Message, &o)
		case *show && o.breach == nil:
			t.Logf("kept by every run, but %s: %s: %s", o.Verdict, o.Failures[0].Message, &o)
		}
	}
	return nil
}

// replay runs the compiled function on flvet's witnesses, where Go can observe
// the fault: each must meet the precondition and break the contract, unless
// it rests on a choice that Go leaves open.
func (t *trial) replay(p *fl.Program) error {
	var refuted []*outcome
	var inputs []generate.State
	for i, o := range t.outcomes {
		if o.Verdict != logic.Refuted || !observable(o.Failures[0]) {
			continue
		}
		input, err := t.function.Input(p, o.Failures[0].Witness)
		if errors.Is(err, generate.ErrOtherInstance) {
			t.outcomes[i].illTyped = true
			continue
		}
		if err != nil {
			t.Errorf("false refutation of %s\n%s\nbut %v", &o, o.Failures[0].Message, err)
			continue
		}
		refuted = append(refuted, &t.outcomes[i])
		inputs = append(inputs, input)
	}
	if len(inputs) == 0 {
		return nil
	}
	runs, err := t.harness.Run(t.Context(), t.function, inputs)
	if err != nil {
		return err
	}
	for i, o := range refuted {
		o.replayed = o.BrokenBy(runs[i])
		o.unlucky = !o.replayed && o.restsOnChoice()
		if !o.replayed && !o.unlucky {
			t.Errorf("false refutation of %s\n%s\nbut it takes %+v\nto %+v", o, o.Failures[0].Message, runs[i].Before, runs[i].After)
		}
	}
	return nil
}

// restsOnChoice reports whether the witness of o may need a choice that Go need not make.
// flvet names such a choice only if it passes with one of a few others, and so misses some
// where a construct returns the very thing that is chosen.
func (o *outcome) restsOnChoice() bool {
	exposed := slices.ContainsFunc(o.Constructs, func(c *generate.Construct) bool { return c.ShowsChoice })
	return slices.ContainsFunc(o.Failures[0].Witness.Choices, func(c fl.Choice) bool { return c.Text != "" || exposed })
}

func observable(f logic.Failure) bool {
	return f.Witness != nil && (f.Category == fl.CatNil || f.Category == fl.CatPanic || f.Category == fl.CatPost && f.Witness.Clause != nil)
}

// proveAlone gives the prover, without the search, each contract that a run or a
// witness breaks.
func (t *trial) proveAlone(p *fl.Program) error {
	var names []fl.Name
	for i, o := range t.outcomes {
		if o.replayed || o.breach != nil && (o.Verdict == logic.Refuted || o.Verdict == logic.Unproved) {
			t.outcomes[i].blind = true
			names = append(names, o.Name)
		}
	}
	if len(names) == 0 {
		return nil
	}
	proved, err := proveBlindly(t.Context(), p, t.cache, names...)
	for _, o := range t.outcomes {
		if slices.Contains(proved, o.Name) {
			t.Errorf("false proof, with the search turned off, of %s", &o)
		}
	}
	return err
}
