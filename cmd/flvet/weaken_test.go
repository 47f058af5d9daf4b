package main

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"flag"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"testing"
)

var (
	weakenIn    = flag.String("weaken.in", "stack|queue", "a pattern for the examples whose annotations are weakened")
	weakenCount = flag.Int("weaken.n", 16, "how many weakenings to try, or 0 for all")
	weakenSkip  = flag.Int("weaken.skip", 0, "how many of those to skip, to split a run")
)

// What the first finding after a weakening does.
const (
	stillProved = "still proved"
	givesInput  = "gives a failing input"
	namesIt     = "names it"
	liesInIt    = "lies in the weakened function"
	guessesIt   = "names it only among guesses"
	missesIt    = "misses it"
)

// TestWeakened weakens one annotation of the examples at a time, in a seeded order. In 80%
// of the runs that then fail, the first finding must lead to what was weakened.
func TestWeakened(t *testing.T) {
	t.Parallel()
	all := exampleWeakenings(t)
	t.Logf("%d weakenings", len(all))
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	if *weakenCount > 0 {
		all = all[:min(*weakenCount, len(all))]
	}
	cache, counts := cmp.Or(os.Getenv("FLVET_CACHE"), t.TempDir()), map[string]int{}
	for i := *weakenSkip; i < len(all); i++ {
		counts[tryWeakening(t, i, all[i], cache)]++
	}
	good := counts[givesInput] + counts[namesIt] + counts[liesInIt]
	failed := good + counts[guessesIt] + counts[missesIt]
	t.Logf("%d of %d failures lead to the weakening: %v", good, failed, counts)
	if failed == 0 || good*100 < failed*80 {
		t.Error("want 80%")
	}
}

func exampleWeakenings(t *testing.T) (all []weakening) {
	t.Helper()
	files, err := filepath.Glob("../../examples/*/*.go")
	if err != nil {
		t.Fatal(err)
	}
	chosen := regexp.MustCompile("^(" + *weakenIn + ")$")
	for _, file := range files {
		if chosen.MatchString(filepath.Base(filepath.Dir(file))) && !strings.HasSuffix(file, "_test.go") {
			all = append(all, weakenings(file, readFile(t, file))...)
		}
	}
	return all
}

func readFile(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// tryWeakening checks a weakened copy of an example, and says what its first finding does.
func tryWeakening(t *testing.T, i int, w weakening, cache string) string {
	t.Helper()
	dir, src := t.TempDir(), readFile(t, w.file)
	err := cmp.Or(
		os.CopyFS(dir, os.DirFS(filepath.Dir(w.file))),
		os.WriteFile(filepath.Join(dir, "go.mod"), []byte("module m\n\ngo 1.26\n"), 0o666),
		os.WriteFile(filepath.Join(dir, filepath.Base(w.file)), []byte(w.apply(src)), 0o666))
	if err != nil {
		t.Fatal(err)
	}
	outcome, first := stillProved, finding{}
	if found := findings(t, dir, cache, true); len(found) > 0 {
		first = found[0]
		outcome = w.judge(first, funcOf(t, first))
	}
	t.Logf("%d. %s, %s of %s, without %s: %s\n%s %s", i, filepath.Base(w.file), w.keyword, w.owner, src[w.start:w.end], outcome, filepath.Base(first.Posn), first.Message)
	return outcome
}

// findings checks the functions of a module in order. If it is hasty, it stops soon after one fails.
func findings(t *testing.T, dir, cache string, hasty bool) []finding {
	t.Helper()
	var out bytes.Buffer
	cmd := exec.CommandContext(t.Context(), binary, "-json", "-v", "-jobs=1", "-test=false")
	cmd.Dir, cmd.Env, cmd.Stdout = dir, append(os.Environ(), "FLVET_CACHE="+cache), &out
	stderr, err := cmd.StderrPipe()
	if err := cmp.Or(err, cmd.Start()); err != nil {
		t.Fatal(err)
	}
	stop := sync.OnceValue(func() error { return cmd.Process.Signal(os.Interrupt) })
	for verdicts := bufio.NewScanner(stderr); verdicts.Scan(); {
		if hasty && !strings.HasPrefix(verdicts.Text(), "verified") {
			_ = stop() // it may have ended
		}
	}
	err = cmd.Wait()
	if hasty && cmd.ProcessState.ExitCode() < 0 { // the signal came as it was printing
		return findings(t, dir, cache, false)
	}
	var tree map[string]map[string][]finding
	if json.Unmarshal(out.Bytes(), &tree) != nil || err != nil && len(tree) == 0 {
		t.Fatalf("%v\n%s", err, &out)
	}
	return tree["m"]["flvet"]
}

// funcOf returns the function or the definition in which a finding lies.
func funcOf(t *testing.T, f finding) string {
	t.Helper()
	at := position.FindStringSubmatch(f.Posn)
	line, _ := strconv.Atoi(at[2])
	src := readFile(t, at[1])
	lines := strings.SplitAfter(src, "\n")
	if def := defHead.FindStringSubmatch(strings.TrimPrefix(lines[line-1], "//@def")); def != nil {
		return def[1]
	}
	return funcAt(src, len(strings.Join(lines[:line-1], "")))
}

func (w weakening) judge(f finding, inside string) string {
	name := regexp.MustCompile(`\b` + w.owner + `\b`)
	if w.keyword == "nooverflow" {
		name = regexp.MustCompile("nooverflow")
	}
	_, cause, _ := strings.Cut(f.Message, "; ") // to name the check that failed is not enough
	known, guessed, _ := strings.Cut(cause, "it may need")
	refusal := f.Category == "spec" || f.Category == "unsupported" || f.Category == "vacuous"
	switch {
	case !refusal && !unrefuted.MatchString(f.Message):
		return givesInput
	case name.MatchString(known), refusal && name.MatchString(f.Message):
		return namesIt
	case w.keyword != "nooverflow" && inside == w.owner:
		return liesInIt
	case name.MatchString(guessed):
		return guessesIt
	}
	return missesIt
}
