package stdlist

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/flvet/flvet/internal/hook"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

// goroot returns the name of GOROOT's list.go, and its code.
func goroot(t *testing.T) (string, Code) {
	t.Helper()
	root, err := exec.CommandContext(t.Context(), "go", "env", "GOROOT").Output()
	if err != nil {
		t.Fatal(err)
	}
	name := filepath.Join(strings.TrimSpace(string(root)), "src", "container", "list", "list.go")
	code, err := Read([]string{name})
	if err != nil {
		t.Fatal(err)
	}
	return name, code
}

// withProof translates code with the contracts and the annotations that prove them,
// and with those of any more files.
func withProof(t *testing.T, code Code, more ...string) *fl.Program {
	t.Helper()
	archives := [][]byte{contracts}
	for _, name := range append([]string{"testdata/proof.txtar"}, more...) {
		archive, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		archives = append(archives, archive)
	}
	out, err := code.translate(nil, archives...)
	if err != nil {
		t.Fatal(err)
	}
	return out.Program
}

// verify checks the lemmas of p, and the functions that keep accepts.
func verify(t *testing.T, p *fl.Program, keep func(fl.Name) bool) []logic.Result {
	t.Helper()
	opts := logic.Options{Solver: "z3", NoInfer: true, Rounds: 1}
	results, err := logic.Verify(hook.Only(t.Context(), keep), p, opts)
	if err != nil {
		t.Fatal(err)
	}
	return results
}

// copies has more annotations, for the functions that isCopy accepts.
const copies = "testdata/copies.txtar"

func isCopy(name fl.Name) bool {
	return slices.Contains([]string{"List.PushBackList", "List.PushFrontList", "List.insertValue"}, name.Local)
}

// TestProof is the only ground on which clients get the contracts.
func TestProof(t *testing.T) {
	_, code := goroot(t)
	if code.hash() != proved {
		t.Errorf("GOROOT's code has the hash %s, but the contracts go to %s", code.hash(), proved)
	}
	results := verify(t, withProof(t, code), func(name fl.Name) bool { return !isCopy(name) })
	results = append(results, verify(t, withProof(t, code, copies), isCopy)...)
	var funcs []string
	for _, r := range results {
		if r.Verdict != logic.Verified {
			t.Errorf("%s is %s: %v", r.Name, r.Verdict, r.Failures)
		}
		for _, a := range r.Assumptions {
			provedBefore := func(name string) bool { return strings.HasPrefix(a, name+" keeps its contract") }
			if !strings.Contains(a, "does not overflow") && !slices.ContainsFunc(funcs, provedBefore) {
				t.Errorf("%s assumes that %s", r.Name, a)
			}
		}
		if r.Kind == logic.KindFunc {
			funcs = append(funcs, r.Name.Local)
		}
	}
	// lazyInit is inlined.
	if want := strings.Count(string(code), "\nfunc ") - 1; len(funcs) != want {
		t.Errorf("checked %v, want %d functions", funcs, want)
	}
}

// TestShippedIsProved checks that the proof's annotations alter nothing that is shipped.
func TestShippedIsProved(t *testing.T) {
	_, code := goroot(t)
	shipped, err := code.translate(nil, contracts)
	if err != nil {
		t.Fatal(err)
	}
	proof := withProof(t, code)
	mustKeep(t, shipped.Program, proof)
	mustKeep(t, proof, withProof(t, code, copies))
}

// mustKeep checks that each declaration of a program says the same in a larger one.
func mustKeep(t *testing.T, program, larger *fl.Program) {
	t.Helper()
	all := statements(larger)
	for name, want := range statements(program) {
		if !reflect.DeepEqual(all[name], want) {
			t.Errorf("%s says %v, but %v with more annotations", name, want, all[name])
		}
	}
}

// statements returns what each declaration says, without its position.
func statements(p *fl.Program) map[fl.Name][]any {
	all := map[fl.Name][]any{}
	for _, d := range p.Defs {
		all[d.Name] = []any{d.Params, d.Body}
	}
	for _, l := range p.Lemmas {
		all[l.Name] = []any{l.Params, l.Body}
	}
	for _, proc := range p.Procs {
		all[proc.Name] = []any{proc.Mode, fl.Conjoin(proc.Pre), fl.Conjoin(proc.Post)}
	}
	return all
}

func TestWithoutAStore(t *testing.T) {
	_, code := goroot(t)
	lines := slices.Collect(strings.Lines(string(code)))
	method := regexp.MustCompile(`^func \(l \*List\) (\w+)`)
	store := regexp.MustCompile(`^e[.\w]+ = `)
	name := ""
	stores := 0
	for i, line := range lines {
		if m := method.FindStringSubmatch(line); m != nil {
			name = "List." + m[1]
		}
		if !store.MatchString(line) {
			continue
		}
		stores++
		// The store stays as the start of a line, where annotations find it.
		target, _, _ := strings.Cut(line, " = ")
		undone := []string{"{ kept := " + target + "\n", line, target + " = kept }\n"}
		p := withProof(t, Code(strings.Join(slices.Concat(lines[:i], undone, lines[i+1:]), "")))
		p.Procs = slices.DeleteFunc(p.Procs, func(proc fl.Proc) bool { return proc.Name.Local != name })
		p.Lemmas = nil
		if r := verify(t, p, func(fl.Name) bool { return true })[0]; r.Verdict != logic.Refuted {
			t.Errorf("without %q, %s is %s", strings.TrimSpace(line), name, r.Verdict)
		}
	}
	if stores != 16 {
		t.Errorf("undid %d stores, want the 16 of insert, remove and move", stores)
	}
}

func TestOnlyCodeCounts(t *testing.T) {
	name, code := goroot(t)
	src, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	for _, edit := range []struct {
		from, to string
		same     bool
	}{
		{"\tlen  int ", "\n\t// More.\n\n\tlen int /* and more */ ", true},
		{"func New(", "//@post false\nfunc New(", true},
		{"\n", "\r\n", true},
		{"l.len--", "l.len++", false},
		{"l.len--", "// l.len--", false},
	} {
		fset := token.NewFileSet()
		edited := strings.ReplaceAll(string(src), edit.from, edit.to)
		file, err := parser.ParseFile(fset, name, edited, parser.ParseComments)
		if err != nil || edited == string(src) {
			t.Fatalf("cannot replace %q: %v", edit.from, err)
		}
		got, err := Print(fset, []*ast.File{file})
		if err != nil || (got == code) != edit.same {
			t.Errorf("with %q for %q, the code is the same: %t, error: %v", edit.to, edit.from, got == code, err)
		}
	}
}
