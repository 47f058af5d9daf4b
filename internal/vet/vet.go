package vet

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/flvet/flvet/internal/check"
	"github.com/flvet/flvet/internal/flags"
	"github.com/flvet/flvet/internal/goenv"
	"github.com/flvet/flvet/internal/output"
	"github.com/flvet/flvet/internal/stdlist"
	"github.com/flvet/flvet/internal/unit"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/translate"
)

// Run checks the unit that the named file describes. An error fails the run of
// go vet, and is not cached. One that another unit has returned is left out.
//
// Before Go 1.26, go vet does not ask for JSON, and learns of findings from the
// exit code. Run then prints them itself, and reports whether it has printed any.
func Run(ctx context.Context, name string, opts logic.Options, format output.Format) (printed bool, err error) {
	c, err := readConfig(name)
	if err != nil {
		return false, err
	}
	if c.lacksFacts() && c.board().count(failures) > 0 {
		return false, nil // the run has failed already, at an import
	}
	printed, err = c.run(ctx, opts, format)
	if err != nil && !c.board().post(failures, err.Error()) {
		return printed, nil
	}
	return printed, err
}

func (c *config) run(ctx context.Context, opts logic.Options, format output.Format) (printed bool, err error) {
	if c.ImportPath == stdlist.Path {
		return false, c.writeList()
	}
	facts, cacheable, err := c.readFacts()
	if err != nil {
		return false, err
	}
	annotated, err := unit.Annotated(c.GoFiles)
	if err != nil {
		return false, err
	}
	if !annotated {
		return false, c.writeFact(translate.Forward(facts), cacheable)
	}
	p, err := c.check(ctx, facts, opts)
	if err != nil {
		return false, err
	}
	found := output.Findings{ID: c.ID, Fset: p.Fset, Diagnostics: p.Diagnostics()}
	cacheable = cacheable && len(found.Diagnostics) == 0 && opts.Solver == flags.DefaultSolver && opts.Dump == nil
	if printed, err = c.report(found, format); err != nil {
		return printed, err
	}
	return printed, c.writeFact(p.Fact(), cacheable)
}

func (c *config) check(ctx context.Context, facts []*translate.Fact, opts logic.Options) (*check.Package, error) {
	if opts.CacheDir != "" && !filepath.IsAbs(opts.CacheDir) {
		return nil, errors.New("FLVET_CACHE must be an absolute path, since go vet runs flvet in each package's folder")
	}
	if filepath.Base(opts.Solver) != opts.Solver && !filepath.IsAbs(opts.Solver) {
		return nil, fmt.Errorf("-solver=%s must be an absolute path, since go vet runs flvet in each package's folder", opts.Solver)
	}
	// An overlay needs no care here, since go vet names the files that replace others.
	if err := goenv.Inherited().CheckCompiler(); err != nil {
		return nil, err
	}
	board := c.board()
	board.post(proving, c.VetxOutput)
	defer board.remove(proving, c.VetxOutput)
	in, err := c.unit().TypeCheck()
	if err != nil {
		return nil, err
	}
	in.Facts = facts
	if err := c.supplyList(&in); err != nil {
		return nil, err
	}
	if opts.Jobs == 0 {
		opts.Share = func() int { return check.Share(board.count(proving)) }
	}
	return check.Run(ctx, in, opts)
}
