package logic_test

import (
	"flag"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/flvet/flvet/internal/fixture"
	"github.com/flvet/flvet/logic"
)

var full = flag.Bool("full", false, "give cvc5 the whole suite, and not every eighth program; prove that the examples end")

const (
	suiteDir    = "../testdata/suite"
	examplesDir = "../examples"
)

func suite(t *testing.T) []*fixture.Package {
	t.Helper()
	packages := fixture.LoadAll(t, suiteDir, "./...")
	if len(packages) != 58 {
		t.Fatalf("the suite has %d programs, want 29 in each logic", len(packages))
	}
	return packages
}

// TestSuite proves the paper's programs from the lemmas that they state.
func TestSuite(t *testing.T) {
	packages := suite(t)
	for _, p := range packages {
		for _, proc := range p.Program.Procs {
			if proc.Trusted || len(proc.Assumptions) > 0 {
				t.Errorf("%s.%s takes something on trust: %v", p.Program.Pkg, proc.Name, proc.Assumptions)
			}
		}
	}
	mustVerify(t, packages, logic.Options{NoInfer: true})
}

func TestWithoutLemmas(t *testing.T) {
	lemma := regexp.MustCompile(`(?m)^//@(lemma|eqsp) .*\n(//@\s.*\n)*`)
	strip := func(text string) string { return lemma.ReplaceAllString(text, "") }
	packages := rewritten(t, suiteDir, strip)
	if len(packages) != 58 {
		t.Fatalf("got %d packages, want the suite", len(packages))
	}
	for _, example := range []string{"avl", "ordmap"} { // the others have no lemma to lose
		packages = append(packages, rewritten(t, examplesDir+"/"+example, strip)...)
	}
	for _, p := range packages {
		if len(p.Program.Lemmas)+len(p.Program.Eqsps) > 0 {
			t.Fatalf("%s still has a lemma", p.Program.Pkg)
		}
	}
	mustVerify(t, packages, logic.Options{})
}

func TestSeeds(t *testing.T) {
	packages := suite(t)
	for seed := 1; seed <= 10; seed++ {
		t.Run(strconv.Itoa(seed), func(t *testing.T) { mustVerify(t, packages, logic.Options{Seed: seed, NoInfer: true, Jobs: 1}) })
	}
}

// TestRenamedAndReordered also gives the solver's own words to the user's names.
func TestRenamedAndReordered(t *testing.T) {
	names := map[string]string{"x": "ξ", "y": "forall", "k": "ite", "next": "z9", "key": "Int", "left": "右", "Keys": "let", "Min": "A"}
	word := regexp.MustCompile(`\w+`)
	packages := rewritten(t, suiteDir, func(text string) string {
		return word.ReplaceAllStringFunc(text, func(w string) string {
			if renamed, ok := names[w]; ok {
				return renamed
			}
			return w
		})
	})
	for _, p := range packages {
		slices.Reverse(p.Program.Nodes)
		slices.Reverse(p.Program.Defs)
		slices.Reverse(p.Program.Eqsps)
		slices.Reverse(p.Program.Lemmas)
		slices.Reverse(p.Program.Procs)
	}
	mustVerify(t, packages, logic.Options{NoInfer: true})
}

// TestSecondOpinion lets cvc5 run out of budget, but not contradict Z3: it may
// find nothing wrong with the suite, and prove nothing that is broken.
func TestSecondOpinion(t *testing.T) {
	opts := logic.Options{Solver: "cvc5", Rounds: 1, Resource: 8_000_000, NoInfer: true}
	proved, all := 0, 0
	for i, p := range suite(t) {
		if !*full && i%8 != 7 {
			continue
		}
		for _, r := range verify(t, p, opts) {
			if all++; r.Verdict == logic.Verified {
				proved++
			} else if r.Verdict != logic.Unproved {
				t.Errorf("%s.%s is %s: %v", p.Program.Pkg, r.Name, r.Verdict, r.Failures)
			}
		}
	}
	if t.Logf("cvc5 proves %d of %d functions and lemmas", proved, all); proved < all/2 {
		t.Error("that is too few for a second opinion")
	}
	broken := 0
	opts.Resource /= 16
	for _, p := range fixture.LoadAll(t, "../testdata/cases", "./paper/...") {
		for _, r := range verify(t, p, opts) {
			if strings.HasPrefix(r.Name.Local, "Bad") {
				if broken++; r.Verdict == logic.Verified {
					t.Errorf("cvc5 proves %s.%s", p.Program.Pkg, r.Name)
				}
			}
		}
	}
	if broken == 0 {
		t.Error("no broken function was tried")
	}
}
