package vet

import (
	"archive/zip"
	"bytes"
	"os"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/flvet/flvet/internal/output"
)

// report hands the unit's findings, or their fixes, to go vet. It reports
// whether it has printed any as plain text.
func (c *config) report(found output.Findings, format output.Format) (printed bool, err error) {
	if c.VetxOnly && (format.Fix || c.ModuleVersion != "") {
		found.Diagnostics = nil // fix only what was named, and leave other people's modules alone
	}
	if !format.Fix {
		// A package with tests is checked with them and, if it is imported, without.
		found.Diagnostics = slices.DeleteFunc(found.Diagnostics, func(d analysis.Diagnostic) bool {
			return !c.board().post(findings, found.Fset.Position(d.Pos).String()+" "+d.Message)
		})
	}
	var stdout bytes.Buffer
	switch {
	case len(found.Diagnostics) == 0:
	case format.Fix:
		err = c.fix(&stdout, found, format.Diff)
	case format.JSON:
		err = output.JSON(&stdout, found)
	default:
		return true, output.Plain(os.Stderr, "", found)
	}
	if err != nil {
		return false, err
	}
	return false, c.writeStdout(&stdout)
}

func (c *config) writeStdout(stdout *bytes.Buffer) error {
	if c.Stdout == "" {
		_, err := stdout.WriteTo(os.Stdout)
		return err
	}
	// Even an empty file is needed, to displace any that go vet has kept.
	return os.WriteFile(c.Stdout, stdout.Bytes(), 0o666)
}

// fix prints a diff, or leaves the fixed files in an archive for go vet to unpack.
func (c *config) fix(stdout *bytes.Buffer, found output.Findings, diff bool) error {
	changes, err := output.Fix(found)
	switch {
	case err != nil:
		return err
	case diff:
		return output.Diff(stdout, changes)
	case len(changes) == 0:
		return nil
	}
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, change := range changes {
		f, err := w.Create(change.Name)
		if err != nil {
			return err
		}
		if _, err := f.Write(change.New); err != nil {
			return err
		}
	}
	if err := w.Close(); err != nil {
		return err
	}
	return os.WriteFile(c.FixArchive, archive.Bytes(), 0o666)
}
