// Package check runs flvet on one package: it translates it, verifies the
// result, and words the findings as diagnostics.
package check

import (
	"bytes"
	"context"
	"fmt"
	"runtime"
	"slices"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate"
)

// Name is what hosts call the analyzer.
const Name = "flvet"

// A Package is an annotated package that has been checked. Positions in its
// program and its results are positions in Fset.
type Package struct {
	translate.Input
	Output  *translate.Output // the program, and the problems met in making it
	Results []logic.Result
	// Masked names the declarations that fail only without the package's test files.
	Masked []fl.Name
}

// Run checks an annotated package. An error means that the run is void.
func Run(ctx context.Context, in translate.Input, opts logic.Options) (*Package, error) {
	return Watch(ctx, in, opts, nil)
}

// Watch is like [Run], and keeps a watcher informed if there is one. If ctx is
// cancelled, the error comes with a package that has the results that were reached.
func Watch(ctx context.Context, in translate.Input, opts logic.Options, watcher Watcher) (p *Package, err error) {
	defer func() {
		if r := recover(); r != nil {
			p, err = nil, fmt.Errorf("internal error in package %s: %v", in.Pkg.Path(), r)
		}
	}()
	if w := opts.Dump; w != nil {
		// Other packages are checked meanwhile, so write in one piece.
		dump := new(bytes.Buffer)
		opts.Dump = dump
		defer func() { _, _ = dump.WriteTo(w) }()
	}
	p = &Package{Input: in, Output: translate.Package(in)}
	first := opts
	if watcher != nil {
		first = p.watched(watcher, opts)
	}
	p.Results, err = logic.Verify(ctx, p.Output.Program, first)
	if err == nil && p.needsSecondCheck() {
		err = p.checkAsImported(ctx, opts)
	}
	for i, r := range p.Results {
		p.Results[i] = p.located(r)
	}
	switch {
	case err == nil:
	case ctx.Err() == nil:
		return nil, err
	case p.needsSecondCheck(): // so no pass is final
		p.Results = slices.DeleteFunc(p.Results, func(r logic.Result) bool { return len(r.Failures) == 0 })
	}
	return p, err
}

// Fact returns what the package's importers need to know.
func (p *Package) Fact() *translate.Fact {
	var failed, unproved []fl.Name
	for _, r := range p.Results {
		if r.Confined {
			p.Output.Confine(r.Name)
		}
		switch {
		case len(r.Failures) == 0:
		case r.Kind == logic.KindFunc:
			unproved = append(unproved, r.Name)
		default:
			failed = append(failed, r.Name)
		}
	}
	return p.Output.Fact(failed, unproved...)
}

// Share returns how many proofs a package should run at once when so many
// packages, itself included, are being checked.
func Share(packages int) int {
	return max(runtime.GOMAXPROCS(0)/max(packages, 1), 1)
}
