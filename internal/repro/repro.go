// Package repro is the command flvet repro, which turns counterexamples into
// ordinary Go tests. It runs none of the user's code.
package repro

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"go/token"
	"io"
	"slices"

	"github.com/flvet/flvet/internal/load"
	"github.com/flvet/flvet/internal/subcommand"
	"github.com/flvet/flvet/logic"
)

const usage = `flvet repro [flags] [packages]

Repro writes flvet_repro_test.go into each package with a refuted function. Its
tests build the counterexample, call the function and check the postcondition,
so they fail under go test until the code is fixed. A call that never ends fails by
a deadline. Where Go cannot observe a fault, repro says so instead. It replaces only
its own files, if they are unedited.

The exit code is 0, or 2 if the run failed.`

// Main runs the command, and returns its exit code.
func Main(args []string, stdout, stderr io.Writer) int {
	fs := flag.NewFlagSet("repro", flag.ContinueOnError)
	config := load.Flags(fs)
	return subcommand.Run(fs, usage, args, stdout, stderr, func(patterns []string) (bool, error) {
		ctx, cfg := context.Background(), config()
		pkgs, err := load.Check(ctx, cfg, patterns...)
		var lines []string
		for _, p := range pkgs {
			if !p.Dependency {
				more, failure := reproduce(ctx, p, cfg.Options)
				lines, err = append(lines, more...), errors.Join(err, failure)
			}
		}
		if lines == nil && err == nil {
			lines = []string{"nothing failed, so there is no test to write"}
		}
		for _, line := range lines {
			if _, failure := fmt.Fprintln(stdout, line); failure != nil {
				return false, errors.Join(err, failure)
			}
		}
		return false, err
	})
}

// An obstacle says why a failure has no test.
type obstacle string

func (o obstacle) Error() string { return string(o) }

// reproduce writes the tests of one package, and returns what to tell the user.
func reproduce(ctx context.Context, p *load.Package, opts logic.Options) (lines []string, err error) {
	say := func(pos token.Pos, name, text string) {
		at := p.Fset.Position(pos)
		at.Filename = subcommand.Relative(at.Filename)
		lines = append(lines, fmt.Sprintf("%s: %s: %s", at, name, text))
	}
	for _, problem := range p.Output.Problems {
		name := problem.Name.Local
		if name == "" {
			name = string(problem.Category)
		}
		say(problem.Pos, name, "no test: "+problem.Message)
	}
	var f *file
	for _, r := range p.Results {
		if len(r.Failures) == 0 {
			continue
		}
		if slices.Contains(p.Masked, r.Name) {
			say(token.Pos(r.Failures[0].Pos), r.Name.Local, "no test: it fails only without the package's test files")
			continue
		}
		var name string
		failure, err := observable(ctx, p.Output.Program, r, opts)
		if err == nil && f == nil {
			f, err = newFile(p)
		}
		if err == nil {
			name, err = f.add(r.Name, failure)
		}
		if why, ok := errors.AsType[obstacle](err); ok {
			say(token.Pos(r.Failures[0].Pos), r.Name.Local, "no test: "+string(why))
		} else if err != nil {
			return nil, err
		} else {
			say(token.Pos(failure.Pos), r.Name.Local, name+promise(p.Output.Program, failure.Witness)+failure.Message)
		}
	}
	if f == nil || len(f.tests) == 0 {
		return lines, nil
	}
	if err := f.write(); err != nil {
		return nil, err
	}
	for _, name := range slices.Sorted(slices.Values(f.target.spared)) {
		lines = append(lines, "left "+subcommand.Relative(name)+" alone: it is not as flvet wrote it")
	}
	return append(lines, "wrote "+subcommand.Relative(f.target.name)), nil
}
