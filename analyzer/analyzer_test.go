package analyzer_test

import (
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/analysistest"

	"github.com/flvet/flvet/analyzer"
)

// TestPackages checks every package under testdata/src against its "want"
// comments. Without a solver it fails.
func TestPackages(t *testing.T) {
	t.Setenv("FLVET_CACHE", "off")
	root, err := filepath.Abs("../testdata")
	if err != nil {
		t.Fatal(err)
	}
	groups, err := filepath.Glob(filepath.Join(root, "src", "*"))
	if err != nil || len(groups) == 0 {
		t.Fatalf("no packages in %s/src: %v", root, err)
	}
	for _, group := range groups {
		name := filepath.Base(group)
		t.Run(name, func(t *testing.T) {
			for _, result := range analysistest.Run(t, root, analyzer.Analyzer, name+"/...") {
				for _, d := range result.Action.Diagnostics {
					if d.Category == "" || strings.Contains(d.Message, "\n") {
						t.Errorf("%s: want one line and a category, got %q in category %q",
							result.Action.Package.Fset.Position(d.Pos), d.Message, d.Category)
					}
				}
			}
		})
	}
}

func TestFreeFixes(t *testing.T) {
	t.Setenv("FLVET_CACHE", "off")
	analysistest.RunWithSuggestedFixes(t, analysistest.TestData(), analyzer.Analyzer, "leaks")
}

func TestDoc(t *testing.T) {
	if err := analysis.Validate([]*analysis.Analyzer{analyzer.Analyzer}); err != nil {
		t.Error(err)
	}
	doc := analyzer.Analyzer.Doc
	if !strings.HasPrefix(doc, "prove that") || !strings.Contains(doc, "\n\t//@pre List(x)\n") || strings.Contains(doc, "package analyzer") {
		t.Errorf("the doc is not the package comment's section:\n%s", doc)
	}
}
