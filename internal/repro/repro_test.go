package repro

import (
	"bytes"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"
)

func write(t *testing.T, name, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func repro(t *testing.T) string {
	t.Helper()
	t.Setenv("FLVET_CACHE", "off")
	var stdout, stderr bytes.Buffer
	if code := Main([]string{"./..."}, &stdout, &stderr); code != 0 {
		t.Fatalf("exit code %d\n%s%s", code, &stdout, &stderr)
	}
	return stdout.String()
}

// goTest returns what go test prints, whether or not the tests pass.
func goTest(t *testing.T) string {
	out, _ := exec.CommandContext(t.Context(), "go", "test", "-v", "./...").CombinedOutput()
	return string(out)
}

var (
	fix      = regexp.MustCompile(`(?m)^.*//fix:(.*)$`)
	function = regexp.MustCompile(`(?ms)(?:^// (unseen|unforced): ([^\n]*)\n(?://[^\n]*\n)*)?^func (?:\([^)]*\) )?(\w+)(?:[^\n]*\}$|.*?^\})`)
)

func TestFailsUntilFixed(t *testing.T) {
	failsUntilFixed(t, "testdata/broken.txtar", "Short: no test: Go cannot observe a false lemma", `the left side is \{(\d+)\}, the right side \{\}`)
}

func TestMemory(t *testing.T) {
	failsUntilFixed(t, "testdata/memory.txtar", `ret\[0\] == 1 depends on an index that is out of range`, `s = n1\.data\[1:2\]`, `p = &a1\[\d\]\.b`)
}

func TestInterfaces(t *testing.T) {
	failsUntilFixed(t, "testdata/boxes.txtar", `var held \*step`, `var held\d* \*entry\[int\]`)
}

func TestFunctions(t *testing.T) {
	failsUntilFixed(t, "testdata/functions.txtar", `run\.Func\(&fn, "totalorder"\)\.Next\(\d+\)\.Next`, `run\.Answers\(true, true\)`)
}

func TestEndless(t *testing.T) {
	failsUntilFixed(t, "testdata/endless.txtar", "did not return within 2s", "stack overflowed")
}

// failsUntilFixed checks the tests for an archive. Each pattern must match what repro
// says or writes, or what the tests say of the broken code.
func failsUntilFixed(t *testing.T, name string, patterns ...string) {
	t.Helper()
	archive, err := txtar.ParseFile(name)
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	for _, f := range archive.Files {
		write(t, f.Name, string(f.Data))
	}
	said := repro(t)
	broken := goTest(t)
	for _, f := range archive.Files {
		write(t, f.Name, fix.ReplaceAllString(string(f.Data), "$1"))
	}
	fixed, tests := goTest(t), 0
	expect := func(text, pattern string) {
		if !regexp.MustCompile(pattern).MatchString(text) {
			t.Errorf("no match for %s", pattern)
		}
	}
	for _, m := range function.FindAllStringSubmatch(string(txtar.Format(archive)), -1) {
		switch note, words, name := m[1], m[2], m[3]; {
		case note == "unseen":
			expect(said, name+": no test: Go cannot observe "+words)
		case note == "unforced":
			tests++
			expect(said, name+" may not show it, since a test cannot arrange that "+words)
		case fix.MatchString(m[0]):
			tests++
			expect(broken, `--- FAIL: TestFlvet\w*_`+name+" ")
			expect(fixed, `--- PASS: TestFlvet\w*_`+name+" ")
		}
	}
	if got := strings.Count(broken, "=== RUN"); got != tests || tests == 0 {
		t.Errorf("%d tests ran, want %d", got, tests)
	}
	names, _ := filepath.Glob("*/*_test.go")
	all := said + broken
	for _, name := range names {
		all += read(t, name)
		if tidy, err := format.Source([]byte(read(t, name))); err != nil || string(tidy) != read(t, name) {
			t.Errorf("%s is not as gofmt leaves it: %v", name, err)
		}
	}
	for _, pattern := range patterns {
		expect(all, pattern)
	}
	if t.Failed() {
		t.Logf("repro:\n%s\nbroken:\n%s\nfixed:\n%s", said, broken, fixed)
	}
}

func TestKeepsOtherFiles(t *testing.T) {
	const first, second, third = "flvet_repro_test.go", "flvet_repro2_test.go", "flvet_repro3_test.go"
	const source, mine = "package p\n\n//@post ret == 1\nfunc One() int { return 0 }\n", "package p\n\n// Mine.\n"
	t.Chdir(t.TempDir())
	write(t, "go.mod", "module p\n\ngo 1.22\n")
	write(t, "p.go", source)
	write(t, first, mine)
	if said := repro(t); read(t, first) != mine || !strings.Contains(said, "left "+first) || !strings.Contains(said, "wrote "+second) {
		t.Fatalf("beside a file of the user's:\n%s", said)
	}
	write(t, "p.go", strings.Replace(source, "One", "Uno", 1))
	if said := repro(t); !strings.Contains(read(t, second), "Uno()") {
		t.Fatalf("its own file was not replaced:\n%s", said)
	}
	edited := read(t, second) + "\n// Edited.\n"
	write(t, second, edited)
	if said := repro(t); read(t, second) != edited || !strings.Contains(said, "wrote "+third) {
		t.Fatalf("beside an edited file:\n%s", said)
	}
	if out := goTest(t); strings.Count(out, "--- FAIL") != 2 {
		t.Errorf("both files should compile and fail:\n%s", out)
	}
}
