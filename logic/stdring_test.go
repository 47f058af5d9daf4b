package logic_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/flvet/flvet/internal/fixture"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

// annotatedRing returns the lines of GOROOT's container/ring, with the project's
// comments between them.
func annotatedRing(t *testing.T) []string {
	t.Helper()
	root, err := exec.CommandContext(t.Context(), "go", "env", "GOROOT").Output()
	if err != nil {
		t.Fatal(err)
	}
	text, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "src", "container", "ring", "ring.go"))
	if err != nil {
		t.Fatal(err)
	}
	archive, err := txtar.ParseFile("../testdata/stdring/ring.txtar")
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	rest := slices.Collect(strings.Lines(string(text)))
	for _, section := range archive.Files {
		i := slices.IndexFunc(rest, func(line string) bool { return strings.HasPrefix(strings.TrimSpace(line), section.Name) })
		if i < 0 {
			t.Fatalf("ring.go has no line %q", section.Name)
		}
		lines, rest = append(lines, rest[:i]...), rest[i:]
		for line := range strings.Lines(string(section.Data)) {
			if code := strings.TrimSpace(line); code != "" && !strings.HasPrefix(code, "//") {
				t.Fatalf("%q is not a comment", line)
			}
			lines = append(lines, line)
		}
	}
	return append(lines, rest...)
}

func loadRing(t *testing.T, lines []string) *fixture.Package {
	t.Helper()
	dir := module(t, "ring")
	write(t, filepath.Join(dir, "ring.go"), strings.Join(lines, ""))
	return fixture.Load(t, dir)
}

func TestContainerRing(t *testing.T) {
	var got []string
	for _, r := range verify(t, loadRing(t, annotatedRing(t)), logic.Options{}) {
		got = append(got, strings.TrimPrefix(r.Name.Local, "Ring."))
		if r.Verdict != logic.Verified {
			t.Errorf("%s is %s: %v", r.Name, r.Verdict, r.Failures)
		}
	}
	want := strings.Fields("init Next Prev Move New Link Unlink Len Do")
	if !slices.Equal(got, want) {
		t.Errorf("checked %v, want %v", got, want)
	}
}

func TestContainerRingWithoutAStore(t *testing.T) {
	lines := annotatedRing(t)
	function := regexp.MustCompile(`^func (?:\(r \*Ring\) )?(\w+)`)
	store := regexp.MustCompile(`^\t+\w\.(next|prev) = \w\n`)
	name, stores := "", 0
	for i, line := range lines {
		if m := function.FindStringSubmatch(line); m != nil {
			name = m[1]
		}
		if !store.MatchString(line) {
			continue
		}
		stores++
		p := loadRing(t, slices.Concat(lines[:i], lines[i+1:]))
		// The functions after it are none of its callees.
		last := slices.IndexFunc(p.Program.Procs, func(proc fl.Proc) bool { return strings.TrimPrefix(proc.Name.Local, "Ring.") == name })
		p.Program.Procs = p.Program.Procs[:last+1]
		results := verify(t, p, logic.Options{Rounds: 1, NoInfer: true})
		refuted := func(r logic.Result) bool {
			return strings.TrimPrefix(r.Name.Local, "Ring.") == name && r.Verdict == logic.Refuted
		}
		if !slices.ContainsFunc(results, refuted) {
			t.Errorf("without %q, %s is not refuted", strings.TrimSpace(line), name)
		}
	}
	if stores != 8 {
		t.Errorf("removed %d stores, want the 8 of init, New and Link", stores)
	}
}
