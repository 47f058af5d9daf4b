// Package output prints diagnostics and applies their fixes, in the forms that
// go vet has.
package output

import (
	"encoding/json"
	"fmt"
	"go/token"
	"io"
	"path/filepath"

	"golang.org/x/tools/go/analysis"

	"github.com/flvet/flvet/internal/check"
)

// Findings are the diagnostics of one package.
type Findings struct {
	ID          string
	Fset        *token.FileSet
	Diagnostics []analysis.Diagnostic
}

// Plain prints each diagnostic as file:line:column: message. The files within
// dir, unless it is empty, go by their relative names.
func Plain(w io.Writer, dir string, all ...Findings) error {
	for _, f := range all {
		for _, d := range f.Diagnostics {
			at := f.Fset.Position(d.Pos)
			if rel, err := filepath.Rel(dir, at.Filename); err == nil && filepath.IsLocal(rel) {
				at.Filename = rel
			}
			if _, err := fmt.Fprintf(w, "%s: %s\n", at, d.Message); err != nil {
				return err
			}
		}
	}
	return nil
}

type jsonDiagnostic struct {
	Category string    `json:"category"`
	Posn     string    `json:"posn"`
	End      string    `json:"end"`
	Message  string    `json:"message"`
	Fixes    []jsonFix `json:"suggested_fixes,omitempty"`
}

type jsonFix struct {
	Message string `json:"message"`
	Edits   []edit `json:"edits"`
}

// JSON prints one object, from package to analyzer to diagnostics.
func JSON(w io.Writer, all ...Findings) error {
	tree := map[string]map[string][]jsonDiagnostic{}
	for _, f := range all {
		var list []jsonDiagnostic
		for _, d := range f.Diagnostics {
			j := jsonDiagnostic{
				Category: d.Category,
				Posn:     f.Fset.Position(d.Pos).String(),
				End:      f.Fset.Position(max(d.Pos, d.End)).String(),
				Message:  d.Message,
			}
			for _, fix := range d.SuggestedFixes {
				j.Fixes = append(j.Fixes, jsonFix{fix.Message, edits(f.Fset, fix)})
			}
			list = append(list, j)
		}
		if list != nil {
			tree[f.ID] = map[string][]jsonDiagnostic{check.Name: list}
		}
	}
	enc := json.NewEncoder(w)
	enc.SetEscapeHTML(false)
	enc.SetIndent("", "\t")
	return enc.Encode(tree)
}
