package logic_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/flvet/flvet/internal/fixture"
	"github.com/flvet/flvet/logic"
)

// verify checks a package that must translate without a problem.
func verify(t *testing.T, p *fixture.Package, opts logic.Options) []logic.Result {
	t.Helper()
	for _, problem := range p.Problems {
		t.Fatalf("%s: %s", p.Fset.Position(problem.Pos), problem.Message)
	}
	results, err := logic.Verify(t.Context(), p.Program, opts)
	if err != nil {
		t.Fatal(err)
	}
	return results
}

// mustVerify checks that each package has a function, and that all is proved.
func mustVerify(t *testing.T, packages []*fixture.Package, opts logic.Options) {
	t.Helper()
	for _, p := range packages {
		t.Run(p.Program.Pkg, func(t *testing.T) {
			t.Parallel()
			results := verify(t, p, opts)
			if len(results) == 0 || results[len(results)-1].Kind != logic.KindFunc {
				t.Error("no function was checked")
			}
			for _, r := range results {
				if r.Verdict != logic.Verified {
					t.Errorf("%s is %s: %v", r.Name, r.Verdict, r.Failures)
				}
			}
		})
	}
}

func source(t *testing.T, src string) *fixture.Package {
	t.Helper()
	p, err := fixture.Source(src)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// module returns a new folder that holds an empty module.
func module(t *testing.T, name string) string {
	t.Helper()
	dir := t.TempDir()
	write(t, filepath.Join(dir, "go.mod"), "module "+name+"\n\ngo 1.26\n")
	return dir
}

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

// rewritten translates the packages under root, with each file's text edited.
func rewritten(t *testing.T, root string, edit func(string) string) []*fixture.Package {
	t.Helper()
	dir, files := module(t, "copy"), os.DirFS(root)
	err := fs.WalkDir(files, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		text, err := fs.ReadFile(files, path)
		write(t, filepath.Join(dir, path), edit(string(text)))
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return fixture.LoadAll(t, dir, "./...")
}
