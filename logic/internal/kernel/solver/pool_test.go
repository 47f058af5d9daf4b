package solver

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/flvet/flvet/logic/internal/kernel/cache"
)

const (
	contradiction = "(declare-const a Int)(assert (< a a))"
	// pattern is refuted only by instantiating its quantifier.
	pattern = `(declare-sort L 0)(declare-fun f (L) Int)(declare-const a L)
(assert (forall ((x L)) (! (> (f x) 0) :pattern ((f x)) :qid positive :weight 1)))`
	endless = `(declare-fun f (Int) Int)(declare-fun g (Int) Int)
(assert (forall ((x Int)) (! (> (f x) (f (g x))) :pattern ((f x)) :weight 0)))(assert (> (f 0) 0))`
)

func newPool(t testing.TB, cfg Config) *Pool {
	p := NewPool(cfg)
	t.Cleanup(p.Close)
	return p
}

func TestAnswers(t *testing.T) {
	for _, binary := range []string{"z3", "cvc5"} {
		t.Run(binary, func(t *testing.T) {
			p := newPool(t, Config{Binary: binary, Jobs: 1})
			if id, err := p.Identity(); err != nil || !strings.HasPrefix(strings.ToLower(id), binary+" ") {
				t.Fatalf("Identity = %q, %v", id, err)
			}
			for _, test := range []struct {
				query Query
				want  Answer
			}{
				{Query{Script: contradiction}, Answer{Status: Unsat}},
				{Query{Script: endless, Resource: 20000}, Answer{Status: Exhausted}},
				{Query{Script: pattern + "(assert (< (f a) 0))", Resource: 1e6}, Answer{Status: Unsat}},
				{Query{Script: pattern + "(assert (> (f a) 5))", Resource: 1}, Answer{Status: Exhausted}},
				{Query{Script: pattern + "(assert (> (f a) 5))", Resource: 1e6}, Answer{Status: Unknown}},
				{Query{Script: "(declare-const a Int) ; a remark"}, Answer{Status: Sat}},
				{
					Query{
						Script: `(declare-const a Int)(declare-const |b c| Int)(declare-const d Bool)
(assert (and d (= a (- 7)) (= |b c| (* (div a 2) a 10000000000000000000))))`,
						Values: []string{"a", "|b c|", "d"},
					},
					Answer{Status: Sat, Values: []string{"-7", "280000000000000000000", "true"}},
				},
			} {
				got, err := p.Check(t.Context(), test.query)
				if err != nil || got.Status != test.want.Status || !slices.Equal(got.Values, test.want.Values) {
					t.Errorf("Check(%v) = %v, %v; want %v", test.query, got, err, test.want)
				}
			}
			if got, err := p.Check(t.Context(), Query{Script: "(assert undeclared)" + contradiction}); err == nil {
				t.Errorf("an ill-formed query was answered %v", got)
			}
			if got, err := p.Check(t.Context(), Query{Script: contradiction}); err != nil || got.Status != Unsat {
				t.Errorf("after an error: %v, %v", got, err)
			}
		})
	}
}

// A query with many models gets the same one from any process at any time.
func TestAnswerIgnoresHistory(t *testing.T) {
	query := func(n int) Query {
		var q Query
		for i := range n {
			q.Values = append(q.Values, fmt.Sprint("v", i))
			q.Script += fmt.Sprintf("(declare-const v%d Int)(assert (<= 0 v%[1]d %d))", i, 2*n)
		}
		q.Script += "(assert (distinct " + strings.Join(q.Values, " ") + "))"
		return q
	}
	p := newPool(t, Config{Jobs: 2})
	want, err := p.Check(t.Context(), query(6))
	if err != nil || want.Status != Sat {
		t.Fatal(want, err)
	}
	var wg sync.WaitGroup
	for n := 2; n < 8; n++ {
		wg.Go(func() {
			if _, err := p.Check(t.Context(), query(n)); err != nil {
				t.Error(err)
			}
			if got, err := p.Check(t.Context(), query(6)); err != nil || !slices.Equal(got.Values, want.Values) {
				t.Errorf("got %v, %v; want %v", got, err, want)
			}
		})
	}
	wg.Wait()
	if len(p.idle) > 2 {
		t.Errorf("%d processes for 2 jobs", len(p.idle))
	}
}

func TestKey(t *testing.T) {
	seen := map[[32]byte]bool{}
	for _, cfg := range []Config{{}, {Seed: 1}, {Binary: "cvc5"}} {
		p := newPool(t, cfg)
		for _, q := range []Query{{}, {Script: "a"}} {
			key, err := p.key(q)
			if err != nil || seen[key] {
				t.Errorf("Key(%v) with %v: seen before, or error %v", q, cfg, err)
			}
			seen[key] = true
		}
	}
}

func TestCancelAndClose(t *testing.T) {
	p := newPool(t, Config{})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := p.Check(ctx, Query{Script: contradiction}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
	p.Close()
	if _, err := p.Check(t.Context(), Query{Script: contradiction}); err == nil {
		t.Error("a closed pool answered")
	}
}

func BenchmarkTrivialQuery(b *testing.B) {
	p := newPool(b, Config{})
	for b.Loop() {
		if _, err := p.Check(b.Context(), Query{Script: pattern + "(assert (< (f a) 0))", Resource: 1e6}); err != nil {
			b.Fatal(err)
		}
	}
}

// What a query is told must not depend on the limits with which it was asked before.
func TestDecideIgnoresHistory(t *testing.T) {
	const script = pattern + "(assert (< (f a) 0))"
	full, err := newPool(t, Config{}).Decide(t.Context(), Query{Script: script, Resource: 1e6})
	if err != nil || full.Status != Unsat || full.Spent < 2 {
		t.Fatal(full, err)
	}
	proofs := cache.Open(t.TempDir())
	for _, cfg := range []Config{{}, {Cache: proofs}, {Cache: proofs}} {
		p := newPool(t, cfg)
		for _, resource := range []int{1, full.Spent - 1, full.Spent, full.Spent + 1, 1e6, full.Spent, 1} {
			want := full
			if resource <= full.Spent {
				want = Answer{Status: Exhausted, Spent: resource}
			}
			if got, err := p.Decide(t.Context(), Query{Script: script, Resource: resource}); err != nil || got.Status != want.Status || got.Spent != want.Spent {
				t.Errorf("with %d: got %v, %v; want %v", resource, got, err, want)
			}
		}
	}
}

func TestShareGrows(t *testing.T) {
	var share atomic.Int32
	p := newPool(t, Config{Jobs: 3, Share: func() int { return int(share.Load()) }})
	enters := func(wait time.Duration) bool {
		ctx, cancel := context.WithTimeout(t.Context(), wait)
		defer cancel()
		entered := p.enter(ctx)
		if entered {
			t.Cleanup(func() { <-p.slots })
		}
		return entered
	}
	for jobs := range int32(3) {
		share.Store(jobs + 1)
		if !enters(time.Minute) || enters(3*patience) {
			t.Errorf("a share of %d does not admit just so many queries", jobs+1)
		}
	}
}
