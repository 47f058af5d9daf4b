package soundness

import (
	"cmp"
	"maps"
	"slices"
	"testing"
	"time"
)

// summarize logs the figures of docs/soundness.md, and checks that the test bites.
func summarize(t *testing.T, mutants []*mutant) {
	t.Helper()
	var verified, refuted, invalid, broken, missed, open, blind int
	var times []time.Duration
	kinds := map[string]int{}
	for _, m := range mutants {
		switch {
		case m.verified:
			verified++
		case m.refuted:
			refuted++
		case m.invalid:
			invalid++
		case m.broken:
			missed++
			t.Logf("false but not refuted: %s", m)
		default:
			open++
			t.Logf("neither proved nor broken: %s", m)
		}
		if m.broken && (m.refuted || !m.invalid) {
			broken++
		}
		if m.refuted {
			kinds[m.kind]++
		}
		if m.blind {
			blind++
		}
		if m.time > 0 {
			times = append(times, m.time)
		}
	}
	t.Logf("%d mutants", len(mutants))
	t.Logf("| refuted, with a replayed input | %d |", refuted)
	t.Logf("| verified, and no input breaks it | %d |", verified)
	t.Logf("| rejected as vacuous or ill formed | %d |", invalid)
	t.Logf("| neither proved nor broken | %d |", open)
	t.Logf("| broken by a random input, but not refuted | %d |", missed)
	for _, kind := range slices.SortedFunc(maps.Keys(kinds), func(a, b string) int { return cmp.Or(kinds[b]-kinds[a], cmp.Compare(a, b)) }) {
		t.Logf("| %s | %d |", kind, kinds[kind])
	}
	t.Logf("random inputs break %d, of which flvet refutes %d", broken, broken-missed)
	t.Logf("if the open mutants were false too, flvet would refute %.1f%% of the false ones", 100*float64(refuted)/float64(refuted+missed+open))
	t.Logf("%d false mutants also went to the prover alone", blind)
	slices.Sort(times)
	if n := len(times); n > 0 {
		t.Logf("a refutation takes a median of %d ms; 95%% take at most %d ms", times[n/2].Milliseconds(), times[n*95/100].Milliseconds())
	}
	least := 12
	if *full {
		least = 150
	}
	if *only == "" && broken < least {
		t.Errorf("random inputs break %d mutants, want at least %d", broken, least)
	}
	if missed*20 > broken {
		t.Errorf("%d of %d false mutants are not refuted, want at most 5%%", missed, broken)
	}
}
