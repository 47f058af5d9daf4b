package soundness

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/soundness/generate"
	"github.com/flvet/flvet/translate"
)

const sampledRounds, fullRounds = 16, 200

// TestEnding compares the verdicts on termination with what compiled functions do.
func TestEnding(t *testing.T) {
	rounds := make([]generate.Round, map[bool]int{false: sampledRounds, true: fullRounds}[*full])
	source := "package main\n" + generate.RoundPrelude
	for i := range rounds {
		rounds[i] = generate.WriteRound(newRand(i), fmt.Sprint("F", i))
		source += rounds[i].Source()
	}
	in, err := sources{"funcs.go": source}.check()
	must(t, err)
	out := translate.Package(in)
	for _, p := range out.Problems {
		t.Fatalf("%s: %s", in.Fset.Position(p.Pos), p.Message)
	}
	cache := t.TempDir()
	results, err := logic.Verify(t.Context(), out.Program, logic.Options{Rounds: 2, Resource: logic.DefaultResource / 50, CacheDir: cache})
	must(t, err)

	starts := make([][]generate.Start, len(rounds))
	for i, r := range results {
		starts[i] = edges(rounds[i].Ring)
		if isEndless(r) {
			starts[i] = []generate.Start{startOf(r.Failures[0].Witness)}
		}
	}
	endless := runRounds(t, generate.RoundHarness(rounds, starts))
	counts := map[string]int{}
	var wrong []fl.Name
	for i, r := range results {
		counts[fmt.Sprintf("%s, seen to run for ever: %t", r.Verdict, endless[i])]++
		switch {
		case r.Verdict == logic.Verified && endless[i]:
			t.Errorf("false proof of\n%s", rounds[i].Source())
		case isEndless(r) && !endless[i]:
			t.Errorf("false refutation of\n%s\n%s", rounds[i].Source(), r.Failures[0].Message)
		case r.Verdict != logic.Verified && r.Verdict != logic.Refuted && r.Verdict != logic.Unproved:
			t.Errorf("%s is %s: %v", rounds[i].Source(), r.Verdict, r.Failures)
		case isEndless(r):
			wrong = append(wrong, r.Name)
		case *show && r.Verdict != logic.Verified && !endless[i]:
			t.Logf("ends in every run, but %s: %s", r.Failures[0].Message, rounds[i].Source())
		}
	}
	proved, err := proveBlindly(t.Context(), out.Program, cache, wrong...)
	must(t, err)
	if len(proved) > 0 {
		t.Errorf("false proof, with the search turned off, of %v in\n%s", proved, source)
	}
	t.Logf("%d functions: %v", len(rounds), counts)
	if counts["verified, seen to run for ever: false"] < len(rounds)/8 || len(wrong) < len(rounds)/8 {
		t.Error("too few are proved, or refuted, for the test to bite")
	}
}

func isEndless(r logic.Result) bool {
	return r.Verdict == logic.Refuted && r.Failures[0].Category == fl.CatEndless
}

// edges returns the starts with small numbers and with those at which a byte wraps.
func edges(ring bool) (starts []generate.Start) {
	numbers := []int{0, 1, 2, 3, 100, 126, 127, 128, 129, 254, 255}
	for nodes := range 3 {
		for _, a := range numbers {
			for _, b := range numbers {
				if nodes > 0 || !ring {
					starts = append(starts, generate.Start{Nodes: nodes, A: a, B: b})
				}
			}
		}
	}
	return starts
}

func startOf(w *fl.Witness) generate.Start {
	s := generate.Start{A: int(w.Args[1].Value.Int.Int64()), B: int(w.Args[2].Value.Int.Int64())}
	for _, node := range w.Before {
		if node.Owned {
			s.Nodes++
		}
	}
	return s
}

// runRounds runs a harness, and reports of each function whether it ran for ever.
func runRounds(t *testing.T, harness string) (endless []bool) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "main.go")
	must(t, os.WriteFile(path, []byte(harness), 0o600))
	output, err := exec.CommandContext(t.Context(), "go", "run", path).CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	for line := range strings.Lines(string(output)) {
		endless = append(endless, strings.Contains(line, " "))
	}
	return endless
}
