package soundness

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate"
)

const runsEach = 200

func TestGenerated(t *testing.T) {
	functions := make([]*function, 40)
	if *full {
		functions = make([]*function, 400)
	}
	for i := range functions {
		r := newRand(i)
		f := &function{shape: pick(r, shapes...), runs: make([]run, runsEach)}
		f.body, functions[i] = body(r, f.shape), f
		for j := range f.runs {
			f.runs[j].before = randomState(r, f.shape)
			f.runs[j].before.Func = i
		}
	}
	harness, err := read("testdata/harness")
	if err != nil {
		t.Fatal(err)
	}
	program := compile(t, functions)
	for _, f := range functions {
		program.execute(t, f.runs)
	}

	cache := t.TempDir()
	outcomes := make([][]outcome, len(functions))
	err = each(len(functions), func(i int) (err error) {
		outcomes[i], err = verify(t, harness["prelude.go"], functions[i].contracts(newRand(-i)), cache)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	all := slices.Concat(outcomes...)
	judge(t, all, len(functions))
	program.confirm(t, all)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// An outcome is what flvet made of a contract.
type outcome struct {
	contract
	logic.Result
}

func verify(t *testing.T, prelude string, contracts []contract, cache string) ([]outcome, error) {
	t.Helper()
	source := "package main\n"
	outcomes := make([]outcome, len(contracts))
	byName := map[string]*outcome{}
	for i, c := range contracts {
		name := fmt.Sprint("F", i)
		source += c.source(name)
		outcomes[i].contract, byName[name] = c, &outcomes[i]
	}
	in, err := sources{"prelude.go": prelude, "funcs.go": source}.check()
	if err != nil {
		return nil, fmt.Errorf("%w in\n%s", err, source)
	}
	out := translate.Package(in)
	results, err := logic.Verify(t.Context(), out.Program, logic.Options{Jobs: 1, CacheDir: cache})
	if err != nil {
		return nil, fmt.Errorf("%w in\n%s", err, source)
	}
	for _, r := range results {
		if o := byName[r.Name.Local]; o != nil {
			o.Result = r
		} else if r.Verdict != logic.Verified {
			return nil, fmt.Errorf("%s of the prelude is %s", r.Name, r.Verdict)
		}
	}
	for _, p := range out.Problems {
		o := byName[p.Name.Local]
		if o == nil || p.Category != fl.CatUnsupported {
			return nil, fmt.Errorf("%s: %s in\n%s", in.Fset.Position(p.Pos), p.Message, source)
		}
		o.Verdict = logic.Unsupported
	}
	return outcomes, nil
}

// judge compares flvet's verdicts with what the compiled functions did.
func judge(t *testing.T, outcomes []outcome, functions int) {
	t.Helper()
	kept, broken := map[logic.Verdict]int{}, map[logic.Verdict]int{}
	features := map[string]int{}
	for _, o := range outcomes {
		if runs := o.counterexamples(); len(runs) > 0 {
			if broken[o.Verdict]++; o.Verdict == logic.Verified {
				t.Errorf("false proof of%s\nwhich takes %+v\nto %+v", o.source("F"), runs[0].before, runs[0].after)
			}
			continue
		}
		if kept[o.Verdict]++; *show && o.Verdict != logic.Verified && len(o.Failures) > 0 {
			t.Logf("kept by every run, but %s: %s: %s%s", o.Verdict, o.Failures[0].Category, o.Failures[0].Message, o.source("F"))
		}
		for _, word := range []string{"for ", "choose(", "Larger(", ".Swap(", "bump(", "Wipe(", ".pair", "&Node"} {
			if o.Verdict == logic.Verified && strings.Contains(o.body, word) {
				features[word]++
			}
		}
	}
	t.Logf("%d functions; contracts that every run kept: %v; that some run broke: %v", functions, kept, broken)
	t.Logf("verified contracts whose function holds: %v", features)
	if kept[logic.Verified] < functions/2 {
		t.Errorf("%d contracts verified, too few for the test to bite", kept[logic.Verified])
	}
}
