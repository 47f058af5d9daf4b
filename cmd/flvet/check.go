package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/flvet/flvet/internal/load"
	"github.com/flvet/flvet/internal/output"
	"github.com/flvet/flvet/logic"
)

// A checker runs flvet without go vet.
type checker struct {
	config         load.Config
	format         output.Format
	verbose        bool
	stdout, stderr io.Writer
}

// run checks the packages that the patterns match, and reports whether any
// finding is left.
func (c checker) run(patterns []string) (found bool, err error) {
	if i := slices.IndexFunc(patterns, func(s string) bool { return strings.HasPrefix(s, "-") }); i >= 0 {
		return false, fmt.Errorf("put %s before the packages", patterns[i])
	}
	show := output.Show{Findings: !c.format.JSON && !c.format.Fix, Verdicts: c.verbose}
	pkgs, err := output.Check(c.stderr, show, c.config, patterns...)
	var all []output.Findings
	for _, p := range pkgs {
		f := output.Findings{ID: p.Meta.PkgPath, Fset: p.Fset, Diagnostics: p.Diagnostics()}
		if mine := p.Meta.Module == nil || p.Meta.Module.Main; c.format.Fix && (p.Dependency || !mine) {
			for i := range f.Diagnostics {
				f.Diagnostics[i].SuggestedFixes = nil
			}
		}
		all = append(all, f)
	}
	if name := c.config.Options.DumpName; err == nil && name != "" && !declares(pkgs, name) {
		err = fmt.Errorf("-dump: no verified function or lemma is named %s (-v lists them)", name)
	}
	found = slices.ContainsFunc(all, func(f output.Findings) bool { return len(f.Diagnostics) > 0 })
	switch {
	case c.format.JSON:
		return found, errors.Join(err, output.JSON(c.stdout, all...))
	case c.format.Fix && err == nil:
		return c.fix(all, patterns)
	case show.Findings:
		return found, err
	}
	dir, _ := os.Getwd() // without it, names stay absolute
	return found, errors.Join(err, output.Plain(c.stderr, dir, all...))
}

// fix applies the fixes and checks again, since a mended annotation may turn out
// to be false. With -diff it only prints them, and reports whether there are any.
func (c checker) fix(all []output.Findings, patterns []string) (found bool, err error) {
	changes, err := output.Fix(all...)
	if err != nil {
		return false, err
	}
	if c.format.Diff {
		return len(changes) > 0, output.Diff(c.stdout, changes)
	}
	for _, change := range changes {
		if err := change.Write(); err != nil {
			return false, err
		}
	}
	c.format.Fix, c.verbose = false, false
	return c.run(patterns)
}

func declares(pkgs []*load.Package, name string) bool {
	return slices.ContainsFunc(pkgs, func(p *load.Package) bool {
		return slices.ContainsFunc(p.Results, func(r logic.Result) bool { return r.Name.Local == name })
	})
}
