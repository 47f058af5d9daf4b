package soundness

import (
	"flag"
	"math/rand/v2"
	"runtime"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"
)

var (
	full = flag.Bool("full", false, "take large samples")
	seed = flag.Uint64("seed", 1, "seed of the samples")
	size = flag.Int("contracts", 0, "judge at least so many generated contracts")
	show = flag.Bool("show", false, "log the generated contracts that no run broke and flvet did not verify")
	ends = flag.Bool("terminates", false, "let each function of a mutant claim that it ends")
	only = flag.String("only", "", "try every mutant of the packages, or every form of the constructs, that match this regular expression")
)

func newRand(stream int) *rand.Rand { return rand.New(rand.NewPCG(*seed, uint64(stream))) }

func pick[T any](r *rand.Rand, options ...T) T { return options[r.IntN(len(options))] }

// sample returns up to n of xs, which it shuffles.
func sample[T any](xs []T, n int) []T {
	newRand(len(xs)).Shuffle(len(xs), func(i, j int) { xs[i], xs[j] = xs[j], xs[i] })
	return xs[:min(len(xs), n)]
}

// each calls f on 0 to n-1, on all processors.
func each(n int, f func(int) error) error {
	var g errgroup.Group
	g.SetLimit(runtime.GOMAXPROCS(0))
	for i := range n {
		g.Go(func() error { return f(i) })
	}
	return g.Wait()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// logIfSlow names a piece of work that has taken long since it started.
func logIfSlow(t *testing.T, start time.Time, what string) {
	t.Helper()
	if took := time.Since(start); took > 3*time.Second {
		t.Logf("slow: %s: %v", what, took.Round(time.Second))
	}
}
