package main

import (
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing/fstest"
	"time"

	"golang.org/x/tools/txtar"
)

// A release is a checkout of an earlier commit, with its command built as bin/flvet.
// The empty release is none.
type release string

// oldLimit cuts short the release's runs, some of which would not end.
const oldLimit = 12 * time.Second

// beside returns the jobs that check some files with flvet, and with the release.
func (r release) beside(flvet, what string, files fs.FS) []job {
	jobs := []job{{name: "flvet" + what, files: files, args: []string{flvet, "./..."}, slow: true}}
	if r != "" {
		jobs = append(jobs, r.job(what, files))
	}
	return jobs
}

func (r release) job(what string, files fs.FS) job {
	flvet := filepath.Join(string(r), "bin", "flvet")
	return job{name: "release" + what, files: files, args: []string{flvet, "./..."}, slow: true, limit: oldLimit}
}

// slowComparisons returns the work on which users wait: real code, and proofs that fail.
func slowComparisons(flvet string, old release) []comparison {
	var all []comparison
	add := func(title string, jobs ...[]job) { all = append(all, comparison{title, slices.Concat(jobs...)}) }
	for _, dir := range folders("bench/testdata/heavy") {
		add("heavy/"+filepath.Base(dir), old.beside(flvet, "", os.DirFS(dir)))
	}
	for _, dir := range folders("examples") {
		jobs := release("").beside(flvet, "", sources(dir))
		if theirs := sources(filepath.Join(string(old), dir)); old != "" && len(theirs) > 0 {
			jobs = append(jobs, old.job(", its own annotations", theirs))
		}
		add(dir, jobs)
	}
	add("container/ring", release("").beside(flvet, "", annotated("container/ring/ring.go", "testdata/stdring/ring.txtar")))
	if old != "" {
		list := annotated("container/list/list.go", filepath.Join(string(old), "testdata/stdlist/list.txtar"))
		add("container/list, as the release annotates it", old.beside(flvet, "", list))
	}
	suite := old.beside(flvet, "", os.DirFS("testdata/suite/fl"))
	for i := range suite {
		suite[i].slow = false
	}
	add("the paper's programs", suite)
	growth := func(title string, source func(int) string, small, large int) {
		add(title, old.beside(flvet, fmt.Sprint(", ", small), file(source(small))), old.beside(flvet, fmt.Sprint(", ", large), file(source(large))))
	}
	growth("many ifs that call", pushes, 20, 200)
	growth("many ifs that allocate", allocations, 20, 200)
	growth("many n++", increments, 100, 1000)
	add("a function past a limit", old.beside(flvet, "", file(doublings(20))))
	mixed := sources("bench/testdata/heavy/inlinedavl")
	for i := range 4 {
		mixed[fmt.Sprintf("quick%d/p.go", i)] = &fstest.MapFile{Data: []byte(functions(i + 1))}
	}
	add("one slow package among quick ones", old.beside(flvet, "", mixed))
	return all
}

func folders(dir string) []string {
	found, _ := filepath.Glob(filepath.Join(dir, "*", "*.go")) // the pattern is well formed
	for i, name := range found {
		found[i] = filepath.Dir(name)
	}
	return slices.Compact(found)
}

// sources returns the Go files of a folder, less its tests.
func sources(dir string) fstest.MapFS {
	files := fstest.MapFS{}
	names, _ := filepath.Glob(filepath.Join(dir, "*.go")) // a bad pattern has no files
	for _, name := range names {
		if !strings.HasSuffix(name, "_test.go") {
			files[filepath.Base(name)] = &fstest.MapFile{Data: must(os.ReadFile(name))}
		}
	}
	return files
}

// annotated returns a file of the standard library, with each section of an archive above
// the next line that starts with the section's name.
func annotated(name, archive string) fstest.MapFS {
	root := strings.TrimSpace(string(must(exec.Command("go", "env", "GOROOT").Output()))) //nolint:noctx // it ends at once
	rest := slices.Collect(strings.Lines(string(must(os.ReadFile(filepath.Join(root, "src", name))))))
	var lines []string
	for _, section := range must(txtar.ParseFile(archive)).Files {
		i := slices.IndexFunc(rest, func(line string) bool { return strings.HasPrefix(strings.TrimSpace(line), section.Name) })
		if i < 0 {
			log.Fatalf("%s has no line %q", name, section.Name)
		}
		lines = append(append(lines, rest[:i]...), string(section.Data))
		rest = rest[i:]
	}
	return file(strings.Join(append(lines, rest...), ""))
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// allocations may each put a new node in front of the list.
func allocations(n int) string {
	return prelude + fmt.Sprintf(`
//@pre List(x)
//@post List(ret)
func Build(x *Node%s bool) *Node {
%s	return x
}
`, repeat(n, ", c%d"), repeat(n, "\tif c%d {\n\t\tx = &Node{x, 0}\n\t}\n"))
}

func increments(n int) string {
	return fmt.Sprintf(`package p

//@pre 0 <= n && n <= 1000
//@post ret == n + %d
func Add(n int) int {
%s	return n
}
`, n, strings.Repeat("\tn++\n", n))
}

// doublings inline 2 to the n calls.
func doublings(n int) string {
	src := "package p\n\nfunc h0(n int) int { return n + 1 }\n"
	for i := range n {
		src += fmt.Sprintf("func h%d(n int) int { return h%d(h%[2]d(n)) }\n", i+1, i)
	}
	return src + fmt.Sprintf("\n//@post true\nfunc Many(n int) int { return h%d(n) }\n", n)
}
