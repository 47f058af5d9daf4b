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

// annotated returns the lines of one of GOROOT's container packages, with the project's
// comments between them.
func annotated(t *testing.T, pkg string) []string {
	t.Helper()
	root, err := exec.CommandContext(t.Context(), "go", "env", "GOROOT").Output()
	if err != nil {
		t.Fatal(err)
	}
	text, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "src", "container", pkg, pkg+".go"))
	if err != nil {
		t.Fatal(err)
	}
	archive, err := txtar.ParseFile("../testdata/std" + pkg + "/" + pkg + ".txtar")
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	rest := slices.Collect(strings.Lines(string(text)))
	for _, section := range archive.Files {
		i := slices.IndexFunc(rest, func(line string) bool { return strings.HasPrefix(strings.TrimSpace(line), section.Name) })
		if i < 0 {
			t.Fatalf("%s.go has no line %q", pkg, section.Name)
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

func loadLines(t *testing.T, pkg string, lines []string) *fixture.Package {
	t.Helper()
	dir := module(t, pkg)
	write(t, filepath.Join(dir, pkg+".go"), strings.Join(lines, ""))
	return fixture.Load(t, dir)
}

func TestContainerList(t *testing.T) {
	p := loadLines(t, "list", annotated(t, "list"))
	want := []string{"New", "Element.Next", "Element.Prev"}
	for method := range strings.FieldsSeq(`Init Len Front Back PushFront PushBack InsertBefore InsertAfter Remove
		MoveToFront MoveToBack MoveBefore MoveAfter insert remove move`) {
		want = append(want, "List."+method)
	}
	var got []string
	for _, r := range verify(t, p, logic.Options{}) {
		if got = append(got, r.Name.Local); r.Verdict != logic.Verified {
			t.Errorf("%s is %s: %v", r.Name, r.Verdict, r.Failures)
		}
		for _, a := range r.Assumptions {
			if !strings.Contains(a, "does not overflow") {
				t.Errorf("%s assumes that %s", r.Name, a)
			}
		}
	}
	if slices.Sort(want); !slices.Equal(slices.Sorted(slices.Values(got)), want) {
		t.Errorf("checked %v, want %v", got, want)
	}
}

func TestContainerListWithoutAStore(t *testing.T) {
	lines := annotated(t, "list")
	method, store := regexp.MustCompile(`^func \(l \*List\) (\w+)`), regexp.MustCompile(`^\te[.\w]+ = `)
	name, stores := "", 0
	for i, line := range lines {
		if m := method.FindStringSubmatch(line); m != nil {
			name = "List." + m[1]
		}
		if !store.MatchString(line) {
			continue
		}
		stores++
		p := loadLines(t, "list", slices.Concat(lines[:i], lines[i+1:]))
		p.Program.Procs = slices.DeleteFunc(p.Program.Procs, func(proc fl.Proc) bool { return proc.Name.Local != name })
		if r := verify(t, p, logic.Options{})[0]; r.Verdict != logic.Refuted {
			t.Errorf("without %q, %s is %s", strings.TrimSpace(line), name, r.Verdict)
		}
	}
	if stores != 16 {
		t.Errorf("removed %d stores, want the 16 of insert, remove and move", stores)
	}
}
