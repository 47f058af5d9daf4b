package soundness

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate"
)

const runsEach = 200

func TestGenerated(t *testing.T) {
	functions := make([]*function, 16)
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
	execute(t, functions)

	cache := t.TempDir()
	outcomes := make([][]outcome, len(functions))
	err = each(len(functions), func(i int) (err error) {
		outcomes[i], err = verify(t, harness["prelude.go"], functions[i].contracts(newRand(-i)), cache)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	judge(t, outcomes)
}

// execute compiles the functions with the go command, and fills in their runs.
func execute(t *testing.T, functions []*function) {
	t.Helper()
	dir := t.TempDir()
	var names []string
	var input bytes.Buffer
	source := "package main\n"
	for i, f := range functions {
		names = append(names, fmt.Sprint("F", i))
		source += "\nfunc " + names[i] + signature + " " + f.body
		for _, r := range f.runs {
			must(t, json.NewEncoder(&input).Encode(r.before))
		}
	}
	source += "\nvar funcs = []func" + signature + "{" + strings.Join(names, ", ") + "}\n"
	must(t, os.CopyFS(dir, os.DirFS("testdata/harness")))
	must(t, os.WriteFile(filepath.Join(dir, "funcs.go"), []byte(source), 0o600))
	must(t, os.WriteFile(filepath.Join(dir, "go.mod"), []byte("module harness\n\ngo 1.26\n"), 0o600))
	cmd := exec.CommandContext(t.Context(), "go", "run", ".")
	cmd.Dir, cmd.Stdin, cmd.Stderr = dir, &input, t.Output()
	output, err := cmd.Output()
	must(t, err)
	states := json.NewDecoder(bytes.NewReader(output))
	for _, f := range functions {
		for i := range f.runs {
			must(t, states.Decode(&f.runs[i].after))
		}
	}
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
func judge(t *testing.T, outcomes [][]outcome) {
	t.Helper()
	kept, broken := map[logic.Verdict]int{}, map[logic.Verdict]int{}
	features := map[string]int{}
	for _, group := range outcomes {
		for _, o := range group {
			runs := o.counterexamples()
			if len(runs) > 0 {
				if broken[o.Verdict]++; o.Verdict == logic.Verified {
					t.Errorf("false proof of%s\nwhich takes %+v\nto %+v", o.source("F"), runs[0].before, runs[0].after)
				}
				continue
			}
			kept[o.Verdict]++
			for _, f := range o.Failures {
				if o.exact && f.Witness != nil && f.Witness.Clause != nil && f.Category == fl.CatPost {
					t.Errorf("false refutation of%s\n%s", o.source("F"), f.Message)
				}
			}
			for _, word := range []string{"for ", "choose(", "Larger(", ".Swap(", "bump(", "Wipe(", ".pair", "&Node"} {
				if o.Verdict == logic.Verified && strings.Contains(o.body, word) {
					features[word]++
				}
			}
		}
	}
	t.Logf("%d functions; contracts that every run kept: %v; that some run broke: %v", len(outcomes), kept, broken)
	t.Logf("verified contracts whose function holds: %v", features)
	if kept[logic.Verified] < len(outcomes)/2 {
		t.Errorf("%d contracts verified, too few for the test to bite", kept[logic.Verified])
	}
}
