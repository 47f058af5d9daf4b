// Flvet proves that Go code over pointer structs keeps the contracts in its
// comments. Run it on its own or under go vet:
//
//	flvet ./...
//	go vet -vettool=$(which flvet) ./...
//
// flvet -h shows a first contract and lists the flags.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"

	"github.com/flvet/flvet/internal/load"
	"github.com/flvet/flvet/internal/output"
	"github.com/flvet/flvet/internal/report"
	"github.com/flvet/flvet/internal/repro"
	shared "github.com/flvet/flvet/internal/subcommand"
	"github.com/flvet/flvet/internal/suggest"
	"github.com/flvet/flvet/internal/vet"
)

// The exit codes.
const (
	exitProved   = 0
	exitFindings = 1
	exitFailed   = 2
)

// A subcommand has flags and help of its own.
type subcommand struct {
	name, summary string
	main          func(args []string, stdout, stderr io.Writer) int
}

var subcommands = []subcommand{
	{"suggest", "draft the annotations of a package that has none", suggest.Main},
	{"report", "list each verdict and what it rests on; JSON, SARIF and HTML", report.Main},
	{"repro", "write Go tests from the counterexamples", repro.Main},
}

func main() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(400) // runs are short, and their heaps small
	}
	os.Exit(run(os.Args[1:], os.Stdout, os.Stderr))
}

func run(args []string, stdout, stderr io.Writer) int {
	for _, sub := range subcommands {
		if len(args) > 0 && args[0] == sub.name {
			return sub.main(args[1:], stdout, stderr)
		}
	}
	found, err := dispatch(args, stdout, stderr)
	switch {
	case err != nil:
		_, _ = fmt.Fprintln(stderr, "flvet:", err)
		return shared.ExitCode(err)
	case found:
		return exitFindings
	}
	return exitProved
}

// dispatch does what the arguments ask, and reports whether there are findings.
func dispatch(args []string, stdout, stderr io.Writer) (found bool, err error) {
	switch {
	case slices.Equal(args, []string{"-V=full"}):
		return false, vet.PrintID(stdout)
	case slices.Equal(args, []string{"-flags"}):
		return false, vet.PrintFlags(stdout)
	}
	fs := flag.NewFlagSet("flvet", flag.ContinueOnError)
	fs.SetOutput(io.Discard)
	config := load.Flags(fs)
	var c checker
	c.format.Register(fs)
	fs.BoolVar(&c.verbose, "v", false, "list each function and lemma with its verdict")
	version := fs.Bool("version", false, "print the versions of flvet and the solver")
	switch err := fs.Parse(args); {
	case errors.Is(err, flag.ErrHelp), slices.Equal(args, []string{"help"}):
		return false, printHelp(stdout, fs)
	case err != nil:
		return false, fmt.Errorf("%w (see flvet -h)", err)
	case *version:
		return false, printVersion(stdout, config().Options)
	case vet.IsUnit(fs.Args()):
		return vet.Run(context.Background(), fs.Arg(0), config().Options, c.format)
	case c.format == output.Format{Diff: true}, c.format.JSON && (c.format.Fix || c.format.Diff):
		return false, errors.New("-diff needs -fix, and neither goes with -json")
	}
	c.config, c.stdout, c.stderr = config(), stdout, stderr
	return c.run(fs.Args())
}
