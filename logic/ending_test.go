package logic_test

import (
	"slices"
	"testing"

	"github.com/flvet/flvet/internal/fixture"
	"github.com/flvet/flvet/internal/hook"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

// terminating makes each function of the packages claim that it ends.
func terminating(packages ...*fixture.Package) []*fixture.Package {
	for _, p := range packages {
		for i := range p.Program.Procs {
			proc := &p.Program.Procs[i]
			proc.Terminates = proc.Terminates || proc.Name.Pkg == p.Program.Pkg
		}
	}
	return packages
}

func TestSuiteEnds(t *testing.T) { mustVerify(t, terminating(suite(t)...), logic.Options{}) }

func TestExamplesEnd(t *testing.T) {
	if !*full {
		t.Skip("this proves all the examples once more; run it with -full")
	}
	// docs/termination.md says why these are not proved to.
	left := []string{"Set.All#func1", "Map.fixInsert", "Map.fixDelete"}
	ctx := hook.Only(t.Context(), func(name fl.Name) bool { return !slices.Contains(left, name.Local) })
	for _, p := range terminating(fixture.LoadAll(t, examplesDir, "./...")...) {
		results, err := logic.Verify(ctx, p.Program, logic.Options{})
		if err != nil || len(results) == 0 {
			t.Fatalf("%s has no results: %v", p.Program.Pkg, err)
		}
		for _, r := range results {
			if r.Verdict != logic.Verified {
				t.Errorf("%s.%s is %s: %v", p.Program.Pkg, r.Name, r.Verdict, r.Failures)
			}
		}
	}
}

func TestWhatEndingAssumes(t *testing.T) {
	p := source(t, `package p

import (
	"sync"
	"time"
)

//@trusted
func Wait(c chan int) { <-c }

//@pre harmless(f)
func helper(f func()) { f() }

//@pre harmless(f)
//@terminates
func Total(f func(), c chan int) { helper(f); Wait(c); time.Sleep(1) }

//@pre harmless(f)
func Partial(f func(), c chan int) { helper(f); Wait(c); time.Sleep(1) }

//@terminates
func Stuck() {
	var mu sync.Mutex
	defer mu.Lock()
	defer mu.Lock()
}
`)
	want := map[string][]string{
		"Total":   {"time.Sleep ends", "in helper: f ends", "Wait ends", "Wait is trusted"},
		"Partial": {"Wait is trusted"},
		"Stuck":   {"a mutex is unlocked only while it is locked", "sync.Mutex.Lock ends"},
	}
	for _, r := range verify(t, p, logic.Options{}) {
		its, ok := want[r.Name.Local]
		if ok && (r.Verdict != logic.Verified || !slices.Equal(r.Assumptions, its)) {
			t.Errorf("%s is %s and assumes %q, want %q", r.Name, r.Verdict, r.Assumptions, its)
		}
		delete(want, r.Name.Local)
	}
	if len(want) > 0 {
		t.Errorf("no verdict for %v", want)
	}
}
