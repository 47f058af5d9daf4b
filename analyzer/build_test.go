package analyzer_test

import (
	"strings"
	"testing"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"

	"github.com/flvet/flvet/analyzer"
)

// withTests loads only the variant of a package that has its tests, as golangci-lint does.
func withTests(t *testing.T) *packages.Package {
	t.Helper()
	config := &packages.Config{Dir: "../testdata/cases/trust/testshadow", Mode: packages.LoadAllSyntax, Tests: true}
	config.Mode &^= packages.NeedDeps // it imports nothing, but its test's main does
	pkgs, err := packages.Load(config, "file=testshadow_test.go")
	if err != nil || len(pkgs) != 1 || len(pkgs[0].Syntax) != 2 {
		t.Fatalf("loaded %v: %v", pkgs, err)
	}
	return pkgs[0]
}

// analyze returns the analyzer's action on p.
func analyze(t *testing.T, p *packages.Package) *checker.Action {
	t.Helper()
	graph, err := checker.Analyze([]*analysis.Analyzer{analyzer.New()}, []*packages.Package{p}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return graph.Roots[0]
}

func TestBuilds(t *testing.T) {
	t.Setenv("FLVET_CACHE", "off")
	p := withTests(t)
	if a := analyze(t, p); a.Err != nil || len(a.Diagnostics) != 1 || a.Diagnostics[0].Category != "panic" {
		t.Errorf("got %v and %v, want the panic that the test file hides", a.Diagnostics, a.Err)
	}
	for flags, want := range map[string]string{"-gcflags=-B": "-B in", "-overlay=testdata/overlay.json": "has -overlay"} {
		t.Setenv("GOFLAGS", flags)
		if err := analyze(t, p).Deps[0].Err; err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("GOFLAGS=%s: got %v, want a refusal", flags, err)
		}
	}
}
