package main

import (
	"cmp"
	"flag"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/flvet/flvet/analyzer"
	"github.com/flvet/flvet/logic"
)

// version is set by the linker in a release.
var version string

func printHelp(w io.Writer, fs *flag.FlagSet) error {
	title, body, _ := strings.Cut(analyzer.Analyzer.Doc, "\n\n")
	var b strings.Builder
	fmt.Fprintf(&b, "flvet: %s\n\nUsage:\n\n", title)
	b.WriteString("\tflvet [flags] [packages]\n\tgo vet -vettool=$(which flvet) [flags] [packages]\n")
	for _, sub := range subcommands {
		fmt.Fprintf(&b, "\t%-24s %s\n", "flvet "+sub.name+" -h", sub.summary)
	}
	fmt.Fprintf(&b, "\n%s\n\nThe exit code is %d if all is proved, %d with findings, and %d if the run failed.\n\nFlags:\n\n",
		body, exitProved, exitFindings, exitFailed)
	fs.SetOutput(&b)
	fs.PrintDefaults()
	_, err := io.WriteString(w, b.String())
	return err
}

// printVersion names this program and the solver, or says why there is none.
func printVersion(w io.Writer, opts logic.Options) error {
	built := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok {
		built = cmp.Or(info.Main.Version, built)
	}
	solver, err := logic.SolverVersion(opts)
	if err != nil {
		solver = "none: " + err.Error()
	}
	_, err = fmt.Fprintf(w, "flvet %s %s %s/%s\nsolver %s\n", cmp.Or(version, built), runtime.Version(), runtime.GOOS, runtime.GOARCH, solver)
	return err
}
