// Package suggest implements flvet suggest, which drafts the annotations of a package.
//
// It makes candidates of the package's types, as the text of annotations, and keeps those
// that hold while the evaluator runs random sequences of constructors and methods:
//
//	container.go, node.go     which types may be containers
//	operations.go, run.go     how to make one and call its methods
//	layout.go, choose.go      what it owns, of the shapes in roles.go, list.go and tree.go
//	facts.go                  what else holds: index.go, order.go and bounds.go
//	needs.go, promises.go     the contracts of exported functions
//	helper.go                 those of recursive helpers
//	sift.go, verify.go        which guesses survive the search for failing inputs, and the prover
//	plan.go                   which of several drafts is best
//	sheet.go, place.go        where the comments go
//
// Nothing here is trusted: a draft is checked like any other annotations.
package suggest

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/flvet/flvet/internal/check"
	"github.com/flvet/flvet/internal/hook"
	"github.com/flvet/flvet/internal/load"
	"github.com/flvet/flvet/internal/output"
	"github.com/flvet/flvet/internal/stdlist"
	"github.com/flvet/flvet/internal/subcommand"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate"
)

const usage = `flvet suggest [flags] [packages]

Suggest drafts annotations for the containers of each package that has none, and verifies
the draft. It prints a diff, and on standard error a summary of what is proved, what is
refuted and what it left out. The exit code is 1 if the draft has findings.`

// Main runs the subcommand, and returns its exit code.
func Main(args []string, stdout, stderr io.Writer) int {
	fs := flag.NewFlagSet("suggest", flag.ContinueOnError)
	config := load.Flags(fs)
	write := fs.Bool("w", false, "write the annotations to the files, and print no diff")
	return subcommand.Run(fs, usage, args, stdout, stderr, func(patterns []string) (bool, error) {
		c := &command{config: config(), write: *write, stdout: stdout, stderr: stderr, status: output.Status(stderr)}
		return subcommand.Interruptible(func(ctx context.Context) (bool, error) { return c.run(ctx, patterns) })
	})
}

// A command is one run of the subcommand.
type command struct {
	config         load.Config
	write          bool
	stdout, stderr io.Writer

	mu     sync.Mutex
	status func(string)
}

func (c *command) show(text string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.status(text)
}

// run drafts each package after those that it imports, and reports whether there are findings.
func (c *command) run(ctx context.Context, patterns []string) (found bool, err error) {
	defer c.show("")
	c.show("loading packages")
	sources, err := load.Sources(ctx, c.config, patterns...)
	if err != nil {
		return false, err
	}
	opts := c.config.Options
	opts.Solvers = logic.NewSolvers(opts)
	defer opts.Solvers.Close()
	annotated := map[*load.Source]*check.Package{}
	var errs []error
	for _, s := range sources {
		j := job{ctx: ctx, source: s, options: opts, progress: func(doing string) { c.show(s.Meta.PkgPath + ": " + doing) }}
		j.imported = slices.ContainsFunc(sources, func(other *load.Source) bool { return slices.Contains(other.Needs, s) })
		if err := j.gather(annotated); err != nil {
			return found, err
		}
		checked, failed, err := c.one(j)
		// A fault of one package leaves the others to be done, unless it comes again.
		if ctx.Err() != nil || err != nil && slices.ContainsFunc(errs, func(e error) bool { return e.Error() == err.Error() }) {
			break
		}
		if err != nil {
			errs = append(errs, err)
		}
		annotated[s], found = checked, found || failed
	}
	return found, errors.Join(errs...)
}

// gather collects what the package needs of its imports.
func (j *job) gather(annotated map[*load.Source]*check.Package) error {
	list := j.source.List
	for _, s := range j.source.Needs {
		if p := annotated[s]; p != nil {
			j.facts, j.below = append(j.facts, p.Fact()), append(j.below, p.Output.Program)
		}
		if s.List != nil {
			list = s.List
		}
	}
	if list == nil {
		return nil
	}
	program, err := stdlist.Program(list, j.source.Unit.Sizes)
	if program != nil {
		j.below = append(j.below, program)
	}
	return err
}

// one deals with a package. It returns the package as its importers will see it, or nil if
// that has no annotations.
func (c *command) one(j job) (checked *check.Package, found bool, err error) {
	path := j.source.Meta.PkgPath
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("internal error in package %s: %v", path, r)
		}
	}()
	p, err := newPackage(j)
	if err != nil {
		return nil, false, err
	}
	if translate.Annotated(p.files) {
		if j.source.Matched {
			c.say(path + " has annotations, and is left alone\n")
		}
		checked, err = p.asImported()
		return checked, false, err
	}
	d, err := p.suggest()
	if why, ok := errors.AsType[obstacle](err); ok {
		c.say(fmt.Sprintf("%s: nothing is suggested, because %s\n", path, why))
		return nil, false, nil
	}
	if err != nil {
		return nil, false, err
	}
	var s summary
	if d == nil {
		s.WriteString(path + ": no shape found, so nothing is suggested\n")
		for _, o := range p.omissions {
			s.row("left out", o.what+": "+o.why)
		}
		c.say(s.String())
		return nil, false, nil
	}
	c.show("")
	if err := c.emit(d); err != nil {
		return nil, false, err
	}
	s.WriteString(path + "\n")
	found = d.summarize(&s, c.write)
	c.say(s.String())
	return &d.final.Package, found, nil
}

func (c *command) say(text string) {
	c.show("")
	_, _ = io.WriteString(c.stderr, text)
}

// suggest returns the finished draft of a package with no annotations, or nil.
func (p *pkg) suggest() (*draft, error) {
	if !slices.Equal(p.source.Unit.Files, p.source.Meta.GoFiles) {
		return nil, obstacle("it uses cgo")
	}
	d, err := p.plan()
	if d == nil || err != nil {
		return nil, err
	}
	return d, d.finish()
}

// asImported checks what the importers of an annotated package rely on, which is not its functions.
func (p *pkg) asImported() (*check.Package, error) {
	if !p.imported {
		return nil, nil
	}
	in, err := p.typeCheck(nil)
	if err != nil {
		return nil, err
	}
	return check.Run(hook.Only(p.ctx, func(fl.Name) bool { return false }), in, p.options)
}

// emit prints the diff, or writes the files.
func (c *command) emit(d *draft) error {
	for name := range d.final.pages {
		if now, err := os.ReadFile(name); c.write && (err != nil || !bytes.Equal(now, d.pkg.texts[name])) {
			return fmt.Errorf("cannot write %s: it has changed since it was read", name)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(d.final.pages)) {
		change := output.Change{Name: name, Old: d.pkg.texts[name], New: d.final.pages[name].text}
		short := filepath.ToSlash(subcommand.Relative(name))
		var err error
		if c.write {
			err = change.Write()
		} else {
			_, err = c.stdout.Write(diff.Diff("a/"+short, change.Old, "b/"+short, change.New))
		}
		if err != nil {
			return err
		}
	}
	return nil
}
