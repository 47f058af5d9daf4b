package suggest

import (
	"flag"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/flvet/flvet/internal/load"
	"github.com/flvet/flvet/logic"
)

var full = flag.Bool("full", false, "try all the examples and styles, and plant more bugs")

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// options are the default ones, with no cache.
var options = logic.Options{Rounds: logic.DefaultRounds, Resource: logic.DefaultResource}

// cached returns options with a cache inside a module.
func cached(dir string) logic.Options {
	opts := options
	opts.CacheDir = filepath.Join(dir, ".cache")
	return opts
}

// newModule returns a new module that has some files in its root.
func newModule(t *testing.T, files map[string][]byte) string {
	t.Helper()
	dir := t.TempDir()
	writeFiles(t, dir, map[string][]byte{"go.mod": []byte("module m\n\ngo 1.26\n")})
	writeFiles(t, dir, files)
	return dir
}

func writeFiles(t *testing.T, dir string, files map[string][]byte) {
	t.Helper()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), text, 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// readFiles returns the Go files of a folder, but for tests.
func readFiles(dir string) map[string][]byte {
	files := map[string][]byte{}
	for _, name := range must(filepath.Glob(filepath.Join(dir, "*.go"))) {
		if !strings.HasSuffix(name, "_test.go") {
			files[filepath.Base(name)] = must(os.ReadFile(name))
		}
	}
	return files
}

// listInvariant is the invariant of container/list, which has no annotations of its own.
const listInvariant = `
//@def span(l *List, p, x, q, y *Element) bool = x == y ? p == q : x != nil && x.prev == p && x.list == l && span(l, x, x.next, q, y)
//@def length(x, y *Element) int = x == y || x == nil ? 0 : 1 + length(x.next, y)
//@def Valid(l *List) bool = l.len == length(l.root.next, &l.root) && (l.root.next == nil || span(l, &l.root, l.root.next, l.root.prev, &l.root))
`

// annotated returns the files of an example, or of container/list.
func annotated(name string) map[string][]byte {
	if name != "list" {
		return readFiles(filepath.Join("..", "..", "examples", name))
	}
	goroot := strings.TrimSpace(string(must(exec.Command("go", "env", "GOROOT").Output())))
	files := readFiles(filepath.Join(goroot, "src", "container", "list"))
	files["list.go"] = append(files["list.go"], listInvariant...)
	return files
}

// subjects returns the names of the packages to measure on.
func subjects(sample ...string) (names []string) {
	if !*full {
		return sample
	}
	for _, entry := range must(os.ReadDir(filepath.Join("..", "..", "examples"))) {
		if entry.IsDir() {
			names = append(names, entry.Name())
		}
	}
	return append(names, "list")
}

var annotationLine = regexp.MustCompile(`(?m)^\s*// ?@.*\n`)

func stripped(files map[string][]byte) map[string][]byte {
	bare := map[string][]byte{}
	for name, text := range files {
		bare[name] = must(format.Source(annotationLine.ReplaceAll(text, nil)))
	}
	return bare
}

// suggestIn runs flvet suggest -w, and returns its summary.
func suggestIn(t *testing.T, dir string) string {
	t.Helper()
	var stdout, stderr strings.Builder
	c := &command{config: load.Config{Dir: dir, Options: cached(dir)}, write: true, stdout: &stdout, stderr: &stderr, status: func(string) {}}
	if _, err := c.run(t.Context(), nil); err != nil || stdout.Len() > 0 {
		t.Fatalf("error %v, with output %q", err, stdout.String())
	}
	return stderr.String()
}

// verdicts checks the package in dir as flvet does.
func verdicts(t *testing.T, dir string) (results []logic.Result) {
	t.Helper()
	for _, p := range must(load.Check(t.Context(), load.Config{Dir: dir, Options: cached(dir)})) {
		results = append(results, p.Verdicts()...)
	}
	return results
}
