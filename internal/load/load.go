// Package load finds packages with the go command and checks those that have
// annotations. It compiles only what those import.
package load

import (
	"context"
	"flag"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/tools/go/packages"

	"github.com/flvet/flvet/internal/check"
	"github.com/flvet/flvet/internal/flags"
	"github.com/flvet/flvet/internal/stdlist"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/translate"
)

// A Config says which files to check, and how.
type Config struct {
	Dir     string // where the go command runs; the current folder if empty
	Tags    string // build tags, separated by commas
	Tests   bool   // include _test.go files
	Options logic.Options
	Watcher check.Watcher // may be nil

	bare bool // list the matched packages even if they have no annotations
}

// Flags defines the prover's flags, -tags and -test in fs. The function that it
// returns gives the configuration that they then stand for.
func Flags(fs *flag.FlagSet) func() Config {
	options := flags.Register(fs)
	tags := fs.String("tags", "", "a comma-separated `list` of build tags")
	tests := fs.Bool("test", true, "check _test.go files too")
	return func() Config { return Config{Tags: *tags, Tests: *tests, Options: options()} }
}

// A Package is an annotated package that has been checked.
type Package struct {
	*check.Package
	Meta *packages.Package // its ID, name, files and module; no syntax or types
	// Dependency says that the patterns do not match the package, but one
	// that imports it.
	Dependency bool
}

// Check checks the annotated packages that the patterns match, and those of
// the main modules that they import. It returns each once, with its test files
// if they may hold annotations, in the order of their paths. An error comes
// with the packages that could be checked in spite of it, and if ctx was cancelled,
// with what was finished of those under way.
func Check(ctx context.Context, cfg Config, patterns ...string) ([]*Package, error) {
	g, err := list(ctx, cfg, patterns)
	if err != nil {
		return nil, err
	}
	cpus := runtime.GOMAXPROCS(0)
	r := &runner{ctx: ctx, graph: g, opts: cfg.Options, watcher: cfg.Watcher, slots: make(chan struct{}, cpus)}
	if r.opts.Jobs == 0 {
		// The packages queue for one solver on each CPU, so the last one left gets them all.
		r.opts.Solvers = logic.NewSolvers(r.opts)
		defer r.opts.Solvers.Close()
	}
	r.outcomes = map[*packages.Package]func() outcome{}
	for p := range packages.Postorder(g.wanted) {
		r.outcomes[p] = sync.OnceValue(func() outcome { return r.run(p) })
	}
	var wg sync.WaitGroup
	for _, p := range g.wanted {
		wg.Go(func() { r.outcomes[p]() })
	}
	wg.Wait()
	var all []*Package
	for _, p := range g.wanted {
		o := r.outcomes[p]()
		if o.err != nil {
			g.errs.add(o.err.Error())
		}
		if o.checked != nil {
			all = append(all, &Package{o.checked, p, !g.matched[p.PkgPath]})
		}
	}
	return all, g.errs.join()
}

// A runner checks packages, each after those that it imports.
type runner struct {
	ctx      context.Context
	graph    *graph
	opts     logic.Options
	watcher  check.Watcher
	slots    chan struct{} // holds a token for each package under way
	outcomes map[*packages.Package]func() outcome
}

type outcome struct {
	checked *check.Package // nil without annotations
	fact    *translate.Fact
	err     error
}

func (r *runner) run(p *packages.Package) outcome {
	var facts []*translate.Fact
	for _, q := range imports(p) {
		o := r.outcomes[q]()
		if o.err != nil {
			return outcome{err: o.err}
		}
		if o.fact != nil {
			facts = append(facts, o.fact)
		}
	}
	unit, ok := r.graph.annotated[p]
	if !ok {
		return outcome{fact: translate.Forward(facts)}
	}
	r.slots <- struct{}{}
	defer func() { <-r.slots }()
	if err := r.ctx.Err(); err != nil {
		return outcome{err: err}
	}
	in, err := unit.TypeCheck()
	if err != nil {
		return outcome{err: err}
	}
	in.Facts = facts
	if list := p.Imports[stdlist.Path]; list != nil {
		if err := stdlist.SupplyFiles(&in, list.GoFiles); err != nil {
			return outcome{err: err}
		}
	}
	watcher := r.watcher
	if !slices.Contains(r.graph.wanted, p) { // its findings are not for this run to report
		watcher = nil
	}
	checked, err := check.Watch(r.ctx, in, r.opts, watcher)
	if err != nil {
		return outcome{checked: checked, err: err}
	}
	return outcome{checked: checked, fact: checked.Fact()}
}
