package refute_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/flvet/flvet/internal/fixture"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func load(t testing.TB, name string) *fixture.Package {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name + ".go")
	if err != nil {
		t.Fatal(err)
	}
	p, err := fixture.Source(string(text))
	if err != nil {
		t.Fatal(err)
	}
	for _, problem := range p.Problems {
		t.Fatalf("%s: %s", p.Position(fl.Pos(problem.Pos)), problem.Message)
	}
	return p
}

func z3(t testing.TB) refute.Solver {
	t.Helper()
	pool := solver.NewPool(solver.Config{Jobs: 1})
	t.Cleanup(pool.Close)
	return func(q solver.Query) (solver.Answer, error) { return pool.Check(t.Context(), q) }
}

type target struct {
	refute.Target
	name string
}

func targets(p *fl.Program) (ts []target) {
	r := refute.New(p)
	for _, e := range p.Eqsps {
		ts = append(ts, target{r.Eqsp(e), e.Name.Local})
	}
	for _, l := range p.Lemmas {
		ts = append(ts, target{r.Lemma(l), l.Name.Local})
	}
	for _, proc := range p.Procs {
		ts = append(ts, target{r.Proc(proc.Name), proc.Name.Local})
	}
	return ts
}

// TestMessages compares what is found in each file of testdata with its golden file.
func TestMessages(t *testing.T) {
	solve := z3(t)
	for _, name := range []string{"lists", "shapes", "numbers", "blameless", "instances", "collections", "slices", "maps"} {
		t.Run(name, func(t *testing.T) {
			p := load(t, name)
			var got strings.Builder
			for _, target := range targets(p.Program) {
				stage, r := "quick", target.Quick()
				if r == nil {
					var err error
					if r, err = target.Thorough(solve); err != nil {
						t.Fatal(err)
					}
					stage = "thorough"
				}
				if r == nil {
					fmt.Fprintf(&got, "%s: not refuted\n", target.name)
					continue
				}
				fmt.Fprintf(&got, "%s: %s, %s, %s\n\t%s\n", target.name, stage, r.Category, p.Position(r.Pos), r.Message)
				if r.Leaked != "" {
					fmt.Fprintf(&got, "\tleaked: %s\n", r.Leaked)
				}
			}
			golden := "testdata/" + name + ".golden"
			if *update {
				if err := os.WriteFile(golden, []byte(got.String()), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			if want, err := os.ReadFile(golden); err != nil || string(want) != got.String() {
				t.Errorf("%s differs (%v); got:\n%s", golden, err, &got)
			}
		})
	}
}

func correct(t testing.TB) []*fixture.Package {
	t.Helper()
	return append(fixture.LoadAll(t, "../../../../testdata/suite", "./..."), fixture.LoadAll(t, "../../../../examples", "./...")...)
}

func TestCorrectCodeIsNotRefuted(t *testing.T) {
	for _, p := range correct(t) {
		for _, target := range targets(p.Program) {
			if r := target.Quick(); r != nil {
				t.Errorf("%s: %s: %s", p.Pkg.Path(), p.Position(r.Pos), r.Message)
			}
		}
		for _, proc := range p.Program.Procs {
			if !refute.New(p.Program).Proc(proc.Name).Satisfiable() {
				t.Errorf("%s: no input meets the precondition of %s", p.Pkg.Path(), proc.Name)
			}
		}
	}
}

func BenchmarkCorrectCode(b *testing.B) {
	var procs []refute.Target
	for _, p := range correct(b) {
		r := refute.New(p.Program)
		for _, proc := range p.Program.Procs {
			procs = append(procs, r.Proc(proc.Name))
		}
	}
	solve := z3(b)
	for _, stage := range []struct {
		name string
		run  func(refute.Target)
	}{
		{"Satisfiable", func(t refute.Target) { t.Satisfiable() }},
		{"Quick", func(t refute.Target) { t.Quick() }},
		{"Thorough", func(t refute.Target) {
			if r, err := t.Thorough(solve); r != nil || err != nil {
				b.Error(r, err)
			}
		}},
	} {
		b.Run(stage.name, func(b *testing.B) {
			for b.Loop() {
				for _, t := range procs {
					stage.run(t)
				}
			}
			b.ReportMetric(b.Elapsed().Seconds()*1000/float64(b.N*len(procs)), "ms/func")
		})
	}
}
