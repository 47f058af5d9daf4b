package logic_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

func TestContainerRing(t *testing.T) {
	var got []string
	for _, r := range verify(t, loadLines(t, "ring", annotated(t, "ring")), logic.Options{}) {
		got = append(got, strings.TrimPrefix(r.Name.Local, "Ring."))
		if r.Verdict != logic.Verified {
			t.Errorf("%s is %s: %v", r.Name, r.Verdict, r.Failures)
		}
	}
	want := strings.Fields("init Next Prev Move New Link Unlink Len")
	if !slices.Equal(got, want) {
		t.Errorf("checked %v, want %v", got, want)
	}
}

func TestContainerRingWithoutAStore(t *testing.T) {
	lines := annotated(t, "ring")
	function := regexp.MustCompile(`^func (?:\(r \*Ring\) )?(\w+)`)
	store := regexp.MustCompile(`^\t+\w\.(next|prev) = \w\n`)
	name, stores := "", 0
	for i, line := range lines {
		if m := function.FindStringSubmatch(line); m != nil {
			name = m[1]
		}
		if !store.MatchString(line) {
			continue
		}
		stores++
		p := loadLines(t, "ring", slices.Concat(lines[:i], lines[i+1:]))
		// The functions after it are none of its callees.
		last := slices.IndexFunc(p.Program.Procs, func(proc fl.Proc) bool { return strings.TrimPrefix(proc.Name.Local, "Ring.") == name })
		p.Program.Procs = p.Program.Procs[:last+1]
		results := verify(t, p, logic.Options{Rounds: 1, NoInfer: true})
		refuted := func(r logic.Result) bool {
			return strings.TrimPrefix(r.Name.Local, "Ring.") == name && r.Verdict == logic.Refuted
		}
		if !slices.ContainsFunc(results, refuted) {
			t.Errorf("without %q, %s is not refuted", strings.TrimSpace(line), name)
		}
	}
	if stores != 8 {
		t.Errorf("removed %d stores, want the 8 of init, New and Link", stores)
	}
}
