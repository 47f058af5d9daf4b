package soundness

import (
	"maps"
	"slices"
	"testing"
	"time"
)

// summarize logs what became of the mutants, and checks that the test bites.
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
		if m.broken || m.refuted {
			kinds[m.kind]++
		}
		if m.blind {
			blind++
		}
		if m.time > 0 {
			times = append(times, m.time)
		}
	}
	t.Logf("%d mutants: %d verified, %d refuted, %d invalid, %d false but not refuted, %d neither proved nor broken",
		len(mutants), verified, refuted, invalid, missed, open)
	t.Logf("random inputs break %d, of which flvet refutes %d", broken, broken-missed)
	t.Logf("%d refuted mutants were also given to the prover alone", blind)
	for _, kind := range slices.Sorted(maps.Keys(kinds)) {
		t.Logf("false mutants that %s: %d", kind, kinds[kind])
	}
	if slices.Sort(times); len(times) > 0 {
		t.Logf("a refutation takes a median of %v; 95%% take at most %v", times[len(times)/2], times[len(times)*95/100])
	}
	least := sampledMutants / 3
	if *full {
		least = 500
	}
	if *only == "" && broken < least {
		t.Errorf("random inputs break %d mutants, want at least %d", broken, least)
	}
	if missed*20 > broken {
		t.Errorf("%d of %d false mutants are not refuted, want at most 5%%", missed, broken)
	}
}
