// Package report is the command flvet report, which lists the verdict of each
// declaration as text, JSON, SARIF or a web page.
package report

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/flvet/flvet/internal/load"
	"github.com/flvet/flvet/internal/output"
	"github.com/flvet/flvet/internal/subcommand"
)

const usage = `flvet report [flags] [packages]

Report lists each function and lemma with its verdict, its time and the
assumptions that it rests on, and prints the inferred lemmas and loop
invariants as annotations.

The exit code is 0 if nothing failed, 1 if something did, and 2 if the run failed.`

// Main runs the command, and returns its exit code.
func Main(args []string, stdout, stderr io.Writer) int {
	fs := flag.NewFlagSet("report", flag.ContinueOnError)
	config := load.Flags(fs)
	asJSON := fs.Bool("json", false, "print one JSON array")
	asSARIF := fs.Bool("sarif", false, "print SARIF 2.1.0")
	page := fs.String("html", "", "also write a web page to `file`")
	return subcommand.Run(fs, usage, args, stdout, stderr, func(patterns []string) (bool, error) {
		if *asJSON && *asSARIF {
			return false, errors.New("choose one of -json and -sarif")
		}
		if err := checkPageName(*page); err != nil {
			return false, err
		}
		cfg := config()
		cfg.Options.TrimInferred = true
		pkgs, failure := output.Check(stderr, output.Show{}, cfg, patterns...)
		if failure != nil && len(pkgs) == 0 {
			return false, failure
		}
		r := newReport(pkgs, failure)
		var out bytes.Buffer
		var err error
		switch {
		case *asJSON:
			err = r.json(&out)
		case *asSARIF:
			err = r.sarif(&out)
		default:
			r.text(&out)
		}
		if err == nil {
			_, err = out.WriteTo(stdout)
		}
		if *page != "" {
			err = errors.Join(err, r.writePage(*page))
		}
		return slices.ContainsFunc(r.entries(), (*entry).Failed), errors.Join(failure, err)
	})
}

// checkPageName catches a -html whose argument was forgotten, so that it took a
// package or a source file for it.
func checkPageName(name string) error {
	ext := strings.ToLower(filepath.Ext(name))
	if name == "" || ext == ".html" || ext == ".htm" {
		return nil
	}
	info, err := os.Stat(name)
	switch {
	case ext == ".go", strings.HasSuffix(name, "..."), strings.HasPrefix(name, "-"), err == nil && info.IsDir():
		return fmt.Errorf("-html needs the name of the page to write, not %s", name)
	case err == nil && info.Mode().IsRegular() && info.Size() > 0:
		if old, err := os.ReadFile(name); err != nil || !bytes.HasPrefix(old, []byte("<!doctype html>")) {
			return fmt.Errorf("-html: %s exists and is not a web page", name)
		}
	}
	return nil
}
