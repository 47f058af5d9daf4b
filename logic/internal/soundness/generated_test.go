package soundness

import (
	"regexp"
	"slices"
	"testing"
	"time"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/internal/soundness/generate"
)

const (
	sampledMixtures = 8 // functions that mix constructs, in the default sample
	fullMixtures    = 24
	contractsEach   = 4 // of a function that ever returns
	retries         = 4 // for a construct that is in no verified contract yet
)

// TestGenerated compares flvet's verdicts with what compiled functions do. Every
// construct is written alone, and must occur in a verified contract unless flvet
// may refuse it.
func TestGenerated(t *testing.T) {
	wanted := regexp.MustCompile(*only)
	constructs := slices.DeleteFunc(slices.Clone(generate.Constructs), func(c *generate.Construct) bool { return !wanted.MatchString(c.Name) })
	if len(constructs) == 0 {
		t.Skip("no construct matches -only")
	}
	s := &survey{cache: t.TempDir()}
	alone, mixed := singly(constructs), sampledMixtures
	if *full || *only != "" {
		alone = eachForm(constructs)
	}
	if *full {
		mixed = fullMixtures
	}
	s.take(t, slices.Concat(alone, mixtures(constructs, 0, min(mixed, len(constructs)/4))))
	for len(s.outcomes) < *size {
		missing := (*size-len(s.outcomes))/contractsEach + 1
		s.take(t, mixtures(constructs, s.functions, missing))
	}
	for range retries {
		s.take(t, singly(s.unverified(constructs)))
	}
	for _, c := range s.unverified(constructs) {
		t.Errorf("%q is in no verified contract", c.Name)
	}
	s.report(t)
}

func singly(constructs []*generate.Construct) (orders []generate.Order) {
	for _, c := range constructs {
		orders = append(orders, generate.Order{Focus: c, Alone: true})
	}
	return orders
}

func eachForm(constructs []*generate.Construct) (orders []generate.Order) {
	for _, c := range constructs {
		orders = append(orders, c.EachForm()...)
	}
	return orders
}

// mixtures orders n functions, with each construct in turn as the focus. One
// that flvet may refuse is written alone, since it would hide the others.
func mixtures(constructs []*generate.Construct, done, n int) (orders []generate.Order) {
	shuffled := sample(slices.Clone(constructs), len(constructs))
	for i := done; i < done+n; i++ {
		c := shuffled[i%len(shuffled)]
		orders = append(orders, generate.Order{Focus: c, Alone: c.Model == generate.Refused || i%4 == 3})
	}
	return orders
}

// A survey holds what became of the functions so far.
type survey struct {
	cache     string
	functions int
	outcomes  []outcome
}

// take writes, runs and judges more functions.
func (s *survey) take(t *testing.T, orders []generate.Order) {
	t.Helper()
	if len(orders) == 0 {
		return
	}
	functions := make([]*generate.Function, len(orders))
	for i, o := range orders {
		functions[i] = generate.Write(newRand(s.functions+i), o)
	}
	harness, err := generate.Compile(t.Context(), t.TempDir(), functions)
	must(t, err)
	outcomes := make([][]outcome, len(functions))
	must(t, each(len(functions), func(i int) (err error) {
		tr := &trial{T: t, function: functions[i], harness: harness, cache: s.cache}
		defer logIfSlow(t, time.Now(), "a function written for "+functions[i].Focus.Name)
		outcomes[i], err = tr.judge(newRand(-1 - s.functions - i))
		if err != nil { // the other functions are still judged
			t.Error(err)
		}
		return nil
	}))
	s.functions += len(functions)
	s.outcomes = append(s.outcomes, slices.Concat(outcomes...)...)
}

func (s *survey) count(matches func(outcome) bool) (n int) {
	for _, o := range s.outcomes {
		if matches(o) {
			n++
		}
	}
	return n
}

// verified counts the verified contracts of functions that hold c.
func (s *survey) verified(c *generate.Construct) int {
	return s.count(func(o outcome) bool { return o.Verdict == logic.Verified && slices.Contains(o.Constructs, c) })
}

// unverified returns the constructs that should be in a verified contract, and are not.
func (s *survey) unverified(constructs []*generate.Construct) []*generate.Construct {
	return slices.DeleteFunc(slices.Clone(constructs), func(c *generate.Construct) bool {
		return c.Model == generate.Refused || s.verified(c) > 0
	})
}

// report logs the figures of docs/soundness.md.
func (s *survey) report(t *testing.T) {
	t.Helper()
	t.Logf("%d constructs, %d functions, %d contracts", len(generate.Constructs), s.functions, len(s.outcomes))
	t.Log("| flvet's verdict | every run keeps the contract | some run breaks it |")
	for _, verdict := range []logic.Verdict{logic.Verified, logic.Refuted, logic.Unproved, logic.Unsupported, logic.Invalid} {
		kept := s.count(func(o outcome) bool { return o.Verdict == verdict && o.breach == nil })
		broken := s.count(func(o outcome) bool { return o.Verdict == verdict && o.breach != nil })
		t.Logf("| %s | %d | %d |", verdict, kept, broken)
	}
	t.Logf("%d false contracts also went to the prover alone", s.count(func(o outcome) bool { return o.blind }))
	t.Logf("%d of flvet's own inputs broke the contract in Go", s.count(func(o outcome) bool { return o.replayed }))
	t.Logf("%d more rest on a choice that the run did not make", s.count(func(o outcome) bool { return o.unlucky }))
	t.Logf("%d more are for another instance", s.count(func(o outcome) bool { return o.illTyped }))
	if *show {
		for _, c := range generate.Constructs {
			t.Logf("%s: %d verified contracts", c.Name, s.verified(c))
		}
	}
}
