package main

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the outputs that the docs show")

var (
	// A heading, or a fenced block with its language and its text.
	pagePart = regexp.MustCompile("(?ms)^#+ ([^\n]*)$|^```(\\w*)\n(.*?)^```$")
	fileLine = regexp.MustCompile(`^// (\w+\.go)\n`)
	// What differs from run to run.
	seconds  = regexp.MustCompile(`\d+\.\d\ds\b`)
	fileName = regexp.MustCompile(`(?m)^(\w+\.go):\d+`)
)

// A block is a fenced block of a page.
type block struct {
	heading, language, text string
	offset                  int // of the text in the page
}

func (b block) isCommand() bool { return strings.HasPrefix(b.text, "$ ") }

// A reader follows a page in a module of its own.
type reader struct {
	*testing.T
	dir, cache string
	path, page string
	blocks     []block
	file       string // the Go file that was last written
	grown      int    // by how much -update has lengthened the page
}

func newReader(t *testing.T, path string) *reader {
	t.Helper()
	t.Parallel()
	r := &reader{T: t, dir: filepath.Join(t.TempDir(), "list"), cache: t.TempDir(), path: filepath.Join("../..", path)}
	if err := os.Mkdir(r.dir, 0o777); err != nil {
		t.Fatal(err)
	}
	r.page = r.read(r.path)
	r.write(filepath.Join(r.dir, "go.mod"), "module list\n\ngo 1.26\n")
	heading := ""
	for _, m := range pagePart.FindAllStringSubmatchIndex(r.page, -1) {
		if m[2] >= 0 {
			heading = r.page[m[2]:m[3]]
		} else {
			r.blocks = append(r.blocks, block{heading, r.page[m[4]:m[5]], r.page[m[6]:m[7]], m[6]})
		}
	}
	if len(r.blocks) == 0 {
		t.Fatalf("%s has no examples", path)
	}
	return r
}

// follow writes a Go block to the file that its first line names, applies a
// diff to the last such file, and runs a command.
func (r *reader) follow(b block) {
	switch {
	case b.language == "go":
		name := fileLine.FindStringSubmatch(b.text)
		if name == nil {
			r.Fatalf("under %q, a Go block does not name its file", b.heading)
		}
		r.file = filepath.Join(r.dir, name[1])
		r.write(r.file, b.text)
	case b.language == "diff":
		r.patch(b)
	case b.isCommand():
		r.run(b)
	case strings.HasPrefix(b.text, "go mod edit"):
		clone, err := filepath.Abs("../..") // where the go command has compiled it already
		if err != nil {
			r.Fatal(err)
		}
		r.shell(strings.ReplaceAll(b.text, "../flvet", "'"+clone+"'"))
	case b.language == "vim":
		r.edit(b)
	case b.language != "sh" && b.language != "yaml":
		r.Errorf("under %q, a block is not checked:\n%s", b.heading, b.text)
	}
}

func (r *reader) patch(b block) {
	var before, after string
	for line := range strings.Lines(b.text) {
		if line[0] != '+' {
			before += line[1:]
		}
		if line[0] != '-' {
			after += line[1:]
		}
	}
	src := r.read(r.file)
	if n := strings.Count(src, before); n != 1 {
		r.Fatalf("under %q, the diff fits %d places:\n%s", b.heading, n, b.text)
	}
	r.write(r.file, strings.Replace(src, before, after, 1))
}

// edit saves the last file in Vim, with a block as its configuration, and expects the
// findings in the quickfix list.
func (r *reader) edit(b block) {
	r.write(filepath.Join(r.dir, "vimrc"), b.text)
	r.write(filepath.Join(r.dir, "save.vim"), `write
for _ in range(1200)
  if empty(getqflist()) | sleep 100m | endif
endfor
call writefile(map(getqflist(), {_, e -> printf('%s:%d:%d: %s', bufname(e.bufnr), e.lnum, e.col, e.text)}), 'quickfix')
qall!
`)
	r.shell("vim -N -es -i NONE -u vimrc -S save.vim " + filepath.Base(r.file))
	if got, want := r.read(filepath.Join(r.dir, "quickfix")), r.shell("flvet ."); got != want || want == "" {
		r.Errorf("Vim lists\n%swant\n%s", got, want)
	}
}

// run compares the output of a block's first line with its other lines.
func (r *reader) run(b block) {
	command, want, _ := strings.Cut(b.text, "\n")
	switch got := r.shell(strings.TrimPrefix(command, "$ ")); {
	case seconds.ReplaceAllString(got, "0s") == seconds.ReplaceAllString(want, "0s"):
	case *update:
		start := b.offset + r.grown + len(command) + 1
		r.page = r.page[:start] + got + r.page[start+len(want):]
		r.grown += len(got) - len(want)
		r.write(r.path, r.page)
	default:
		r.Errorf("under %q, %s prints\n%sand the page shows\n%s(-update rewrites the page)", b.heading, command, got, want)
	}
}

func (r *reader) shell(command string) string {
	cmd := exec.CommandContext(r.Context(), "sh", "-c", command)
	cmd.Dir, cmd.Env = r.dir, append(os.Environ(), "FLVET_CACHE="+r.cache)
	out, err := cmd.CombinedOutput()
	if exit, ok := errors.AsType[*exec.ExitError](err); err != nil && (!ok || exit.ExitCode() != 1) {
		r.Fatalf("%s: %v\n%s", command, err, out)
	}
	return string(out)
}

func (r *reader) read(path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		r.Fatal(err)
	}
	return string(data)
}

func (r *reader) write(path, text string) {
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		r.Fatal(err)
	}
}
