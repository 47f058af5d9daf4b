// Package subcommand holds what flvet report and flvet repro have in common.
package subcommand

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Run parses the flags and calls run with the package patterns. It returns the
// exit code: [ExitCode] after an error, or else 1 if run found something.
func Run(fs *flag.FlagSet, usage string, args []string, stdout, stderr io.Writer, run func(patterns []string) (found bool, err error)) int {
	fs.SetOutput(io.Discard)
	found, err := false, fs.Parse(args)
	late := slices.IndexFunc(fs.Args(), func(s string) bool { return strings.HasPrefix(s, "-") })
	switch {
	case errors.Is(err, flag.ErrHelp):
		_, err = fmt.Fprintf(stdout, "Usage: %s\n\nFlags:\n\n", usage)
		fs.SetOutput(stdout)
		fs.PrintDefaults()
	case err != nil:
		err = fmt.Errorf("%w (see flvet %s -h)", err, fs.Name())
	case late >= 0:
		err = fmt.Errorf("put %s before the packages", fs.Arg(late))
	default:
		found, err = run(fs.Args())
	}
	switch {
	case err != nil:
		_, _ = fmt.Fprintf(stderr, "flvet %s: %v\n", fs.Name(), err)
		return ExitCode(err)
	case found:
		return 1
	}
	return 0
}

// Relative shortens the name of a file that lies within the current folder.
func Relative(name string) string {
	dir, _ := os.Getwd() // without it, names stay absolute
	if rel, err := filepath.Rel(dir, name); err == nil && filepath.IsLocal(rel) {
		return rel
	}
	return name
}
