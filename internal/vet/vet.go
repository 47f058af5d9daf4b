package vet

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/flvet/flvet/internal/check"
	"github.com/flvet/flvet/internal/flags"
	"github.com/flvet/flvet/internal/output"
	"github.com/flvet/flvet/internal/unit"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/translate"
)

// Run checks the unit that the named file describes. An error fails the run of
// go vet, and is not cached. One that another unit has returned is left out.
func Run(ctx context.Context, name string, opts logic.Options, format output.Format) error {
	c, err := readConfig(name)
	if err != nil {
		return err
	}
	if c.lacksFacts() && c.board().count(failures) > 0 {
		return nil // the run has failed already, at an import
	}
	if err := c.run(ctx, opts, format); err != nil && c.board().post(failures, err.Error()) {
		return err
	}
	return nil
}

func (c *config) run(ctx context.Context, opts logic.Options, format output.Format) error {
	facts, cacheable, err := c.readFacts()
	if err != nil {
		return err
	}
	annotated, err := unit.Annotated(c.GoFiles)
	if err != nil {
		return err
	}
	if !annotated {
		return c.writeFact(translate.Forward(facts), cacheable)
	}
	p, err := c.check(ctx, facts, opts)
	if err != nil {
		return err
	}
	found := output.Findings{ID: c.ID, Fset: p.Fset, Diagnostics: p.Diagnostics()}
	cacheable = cacheable && len(found.Diagnostics) == 0 && opts.Solver == flags.DefaultSolver && opts.Dump == nil
	if err := c.report(found, format); err != nil {
		return err
	}
	return c.writeFact(p.Fact(), cacheable)
}

func (c *config) check(ctx context.Context, facts []*translate.Fact, opts logic.Options) (*check.Package, error) {
	if opts.CacheDir != "" && !filepath.IsAbs(opts.CacheDir) {
		return nil, errors.New("FLVET_CACHE must be an absolute path, since go vet runs flvet in each package's folder")
	}
	if filepath.Base(opts.Solver) != opts.Solver && !filepath.IsAbs(opts.Solver) {
		return nil, fmt.Errorf("-solver=%s must be an absolute path, since go vet runs flvet in each package's folder", opts.Solver)
	}
	board := c.board()
	board.post(proving, c.VetxOutput)
	defer board.remove(proving, c.VetxOutput)
	in, err := c.unit().TypeCheck()
	if err != nil {
		return nil, err
	}
	in.Facts = facts
	opts.Jobs = cmp.Or(opts.Jobs, check.Share(board.count(proving)))
	return check.Run(ctx, in, opts)
}
