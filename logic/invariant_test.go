package logic_test

import (
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/flvet/flvet/internal/fixture"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

var loopsIn = flag.String("loops", `idioms.(walk|nested|search)`, "take the invariants out of the folders of examples and testdata that match this `pattern`; . is all")

// invLine matches the inv of a loop, with the lines that continue it. That of a type is not indented.
var invLine = regexp.MustCompile(`(?m)^[ \t]+// ?@ ?inv\b.*\n(?:[ \t]*// ?@[ \t]{2,}.*\n)*`)

// TestInvariantsAreInferred takes out the written invariants, and expects 85% of the
// functions that verified with them to verify without.
func TestInvariantsAreInferred(t *testing.T) {
	wanted := regexp.MustCompile(*loopsIn)
	dirs := slices.DeleteFunc(dirsWithInvariants(t, "../examples", "../testdata"), func(dir string) bool { return !wanted.MatchString(dir) })
	before, after := 0, 0
	for _, dir := range dirs {
		written := alone(t, dir, func(src []byte) []byte { return src })
		names := verified(t, written, withInvariants(written.Program))
		bare := alone(t, dir, func(src []byte) []byte { return invLine.ReplaceAll(src, nil) })
		if left := withInvariants(bare.Program); len(left) > 0 {
			t.Fatalf("%s: %v still have invariants", dir, left)
		}
		still := verified(t, bare, names)
		t.Logf("%s: %d of %d", dir, len(still), len(names))
		before += len(names)
		after += len(still)
		for _, name := range names {
			if !slices.Contains(still, name) {
				t.Logf("%s: %s needs its invariant", dir, name)
			}
		}
	}
	t.Logf("%d of %d functions verify without their invariants", after, before)
	if before == 0 || after*100 < before*85 {
		t.Error("that is less than 85%")
	}
}

// alone translates the package in dir, with each file's text edited.
func alone(t *testing.T, dir string, edit func([]byte) []byte) *fixture.Package {
	t.Helper()
	copied := module(t, "copy")
	const cases = "../testdata/cases"
	if below, ok := strings.CutPrefix(filepath.ToSlash(dir), cases); ok { // these import each other
		root := t.TempDir()
		if err := os.CopyFS(root, os.DirFS(cases)); err != nil {
			t.Fatal(err)
		}
		copied = filepath.Join(root, below)
	}
	paths, _ := filepath.Glob(filepath.Join(dir, "*.go"))
	for _, path := range paths {
		src, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		write(t, filepath.Join(copied, filepath.Base(path)), string(edit(src)))
	}
	return fixture.Load(t, copied)
}

func dirsWithInvariants(t *testing.T, roots ...string) []string {
	t.Helper()
	var dirs []string
	for _, root := range roots {
		err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(path, ".go") {
				return err
			}
			src, err := os.ReadFile(path)
			if invLine.Match(src) {
				dirs = append(dirs, filepath.Dir(path))
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return slices.Compact(dirs)
}

func withInvariants(p *fl.Program) []fl.Name {
	var names []fl.Name
	for _, proc := range p.Procs {
		if slices.ContainsFunc(proc.Blocks, func(b fl.Block) bool { return b.Loop != nil && len(b.Loop.Inv) > 0 }) {
			names = append(names, proc.Name)
		}
	}
	return names
}

// verified returns those of the named functions that verify. It checks no others but their callees.
func verified(t *testing.T, p *fixture.Package, names []fl.Name) []fl.Name {
	t.Helper()
	program := *p.Program
	needed := slices.Clone(names)
	for range program.Procs {
		for _, proc := range program.Procs {
			if slices.Contains(needed, proc.Name) {
				needed = addCallees(needed, proc)
			}
		}
	}
	program.Procs = slices.DeleteFunc(slices.Clone(program.Procs), func(proc fl.Proc) bool { return !slices.Contains(needed, proc.Name) })
	results, err := logic.Verify(t.Context(), &program, logic.Options{Timeout: 10 * time.Minute}) // what is not inferred takes every step
	if err != nil {
		t.Fatal(err)
	}
	var passed []fl.Name
	for _, r := range results {
		if r.Kind == logic.KindFunc && r.Verdict == logic.Verified && slices.Contains(names, r.Name) {
			passed = append(passed, r.Name)
		}
	}
	return passed
}

func addCallees(names []fl.Name, proc fl.Proc) []fl.Name {
	for _, b := range proc.Blocks {
		for _, c := range b.Cmds {
			if call, ok := c.(fl.Call); ok && !slices.Contains(names, call.Proc) {
				names = append(names, call.Proc)
			}
		}
	}
	return names
}
