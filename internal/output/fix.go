package output

import (
	"bytes"
	"cmp"
	"fmt"
	"go/format"
	"go/token"
	"io"
	"maps"
	"os"
	"slices"

	"github.com/rogpeppe/go-internal/diff"
	"golang.org/x/tools/go/analysis"
)

// An edit replaces the bytes of a file from Start up to End.
type edit struct {
	Filename string `json:"filename"`
	Start    int    `json:"start"`
	End      int    `json:"end"`
	New      string `json:"new"`
	size     int    // of the file when it was checked
}

func edits(fset *token.FileSet, fix analysis.SuggestedFix) []edit {
	var all []edit
	for _, e := range fix.TextEdits {
		f := fset.File(e.Pos)
		all = append(all, edit{f.Name(), f.Offset(e.Pos), f.Offset(max(e.Pos, e.End)), string(e.NewText), f.Size()})
	}
	return all
}

// A Change is a file's text before and after its fixes.
type Change struct {
	Name     string
	Old, New []byte
}

// Fix works out what the diagnostics' fixes make of their files. It writes none.
func Fix(all ...Findings) ([]Change, error) {
	byFile := map[string][]edit{}
	for _, f := range all {
		for _, d := range f.Diagnostics {
			if len(d.SuggestedFixes) == 0 {
				continue
			}
			for _, e := range edits(f.Fset, d.SuggestedFixes[0]) {
				byFile[e.Filename] = append(byFile[e.Filename], e)
			}
		}
	}
	var changes []Change
	for _, name := range slices.Sorted(maps.Keys(byFile)) {
		old, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		if len(old) != byFile[name][0].size {
			return nil, fmt.Errorf("cannot fix %s: it has changed since it was checked", name)
		}
		fixed, err := reformat(apply(old, byFile[name]))
		if err != nil {
			return nil, fmt.Errorf("cannot fix %s: %w", name, err)
		}
		changes = append(changes, Change{name, old, fixed})
	}
	return changes, nil
}

// apply makes the edits, less those that repeat or overlap an earlier one.
func apply(src []byte, edits []edit) []byte {
	slices.SortFunc(edits, func(a, b edit) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End), cmp.Compare(a.New, b.New))
	})
	var out []byte
	done := 0
	for _, e := range slices.Compact(edits) {
		if e.Start >= done {
			out = append(append(out, src[done:e.Start]...), e.New...)
			done = e.End
		}
	}
	return append(out, src[done:]...)
}

// reformat runs gofmt on src, but keeps its line ends and its byte order mark.
func reformat(src []byte) ([]byte, error) {
	out, err := format.Source(src)
	if err != nil {
		return nil, err
	}
	if first, _, _ := bytes.Cut(src, []byte("\n")); bytes.HasSuffix(first, []byte("\r")) {
		out = bytes.ReplaceAll(out, []byte("\n"), []byte("\r\n"))
	}
	if mark := []byte("\ufeff"); bytes.HasPrefix(src, mark) {
		out = append(mark, out...)
	}
	return out, nil
}

// Diff prints the changes as a unified diff.
func Diff(w io.Writer, changes []Change) error {
	for _, c := range changes {
		if _, err := w.Write(diff.Diff(c.Name+" (old)", c.Old, c.Name+" (new)", c.New)); err != nil {
			return err
		}
	}
	return nil
}
