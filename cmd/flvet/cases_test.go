package main

import (
	"bytes"
	"encoding/json"
	"go/format"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// TestCases runs go vet on testdata/cases. A declaration under a line
// "// fault: CATEGORY..." must get a finding of one of those categories, and
// nothing else may get any. With +input among them the finding must be a
// refutation, and with +once the only one there. After " ~ " comes a pattern for
// the first line of its message. The later forms find their proofs in the cache.
func TestCases(t *testing.T) {
	t.Parallel()
	cache := t.TempDir()
	for _, form := range []struct {
		name    string
		rewrite func([]byte) ([]byte, error)
	}{
		{"plain", func(src []byte) ([]byte, error) { return src, nil }},
		{"gofmt", format.Source},
		{"crlf", func(src []byte) ([]byte, error) {
			src, err := format.Source(src)
			return append([]byte("\ufeff"), bytes.ReplaceAll(src, []byte("\n"), []byte("\r\n"))...), err
		}},
	} {
		t.Run(form.name, func(t *testing.T) {
			dir, sources := copyCases(t, form.rewrite)
			found := vetJSON(t, dir, cache)
			for name, src := range sources {
				judge(t, name, faults(src), found[filepath.Join(dir, name)])
				delete(found, filepath.Join(dir, name))
			}
			if len(found) > 0 {
				t.Errorf("findings outside the cases: %v", found)
			}
		})
	}
}

// copyCases makes a rewritten copy of the cases, and returns its Go files by name.
func copyCases(t *testing.T, rewrite func([]byte) ([]byte, error)) (dir string, sources map[string]string) {
	t.Helper()
	cases := os.DirFS("../../testdata/cases")
	dir, err := filepath.EvalSymlinks(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	if err := os.CopyFS(dir, cases); err != nil {
		t.Fatal(err)
	}
	var names []string
	err = fs.WalkDir(cases, ".", func(name string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(name, ".go") {
			names = append(names, name)
		}
		return err
	})
	if err != nil || len(names) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	sources = map[string]string{}
	for _, name := range names {
		src, err := fs.ReadFile(cases, name)
		if err == nil {
			src, err = rewrite(src)
		}
		if err == nil {
			err = os.WriteFile(filepath.Join(dir, name), src, 0o666)
		}
		if err != nil {
			t.Fatal(err)
		}
		sources[name] = strings.ReplaceAll(string(src), "\r", "")
	}
	return dir, sources
}

type finding struct {
	Posn, Category, Message string
	line                    int
}

var position = regexp.MustCompile(`^(.*):(\d+):\d+$`)

// vetJSON runs go vet on a module, and returns the findings by file.
func vetJSON(t *testing.T, dir, cache string) map[string][]finding {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "go", "vet", "-vettool="+binary, "-json", "./...")
	var stderr bytes.Buffer
	cmd.Dir, cmd.Stderr = dir, &stderr
	cmd.Env = append(cmd.Environ(), "FLVET_CACHE="+cache)
	out, err := cmd.Output()
	if err != nil || stderr.Len() > 0 {
		t.Fatalf("go vet: %v\n%s", err, &stderr)
	}
	tree := map[string]map[string][]finding{}
	for d := json.NewDecoder(bytes.NewReader(out)); d.More(); {
		if err := d.Decode(&tree); err != nil {
			t.Fatal(err)
		}
	}
	byFile := map[string][]finding{}
	for _, analyzers := range tree {
		for _, f := range analyzers["flvet"] {
			m := position.FindStringSubmatch(f.Posn)
			if m == nil {
				t.Fatalf("a finding has no position: %v", f)
			}
			f.line, _ = strconv.Atoi(m[2])
			byFile[m[1]] = append(byFile[m[1]], f)
		}
	}
	return byFile
}
