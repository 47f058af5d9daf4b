package report

import (
	"bytes"
	_ "embed"
	"go/ast"
	"go/token"
	"html/template"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

// pageSource gets only plain strings and numbers, so that it escapes all of them.
//
//go:embed page.html
var pageSource string

func (r *report) writePage(name string) error {
	page, err := template.New("page").Parse(pageSource)
	if err != nil {
		return err
	}
	var b bytes.Buffer
	if err := page.Execute(&b, r); err != nil {
		return err
	}
	return os.WriteFile(name, b.Bytes(), 0o666)
}

// FailedFirst returns the entries in the order of the page.
func (s *section) FailedFirst() []*entry {
	passed := slices.DeleteFunc(slices.Clone(s.Entries), (*entry).Failed)
	return append(slices.DeleteFunc(slices.Clone(s.Entries), func(e *entry) bool { return !e.Failed() }), passed...)
}

// A sourceLine is a line of a listing.
type sourceLine struct {
	Number  int
	Text    string
	Comment bool
	Steps   string // when the failing run came here
	Fails   bool
}

// maxSteps bounds the visits that are listed for one line.
const maxSteps = 3

// Source lists the entry's declaration, with the path of its counterexample.
func (e *entry) Source() (listing []sourceLine) {
	file := e.in.Fset.File(token.Pos(e.Pos))
	if file == nil {
		return nil
	}
	lineOf := func(pos fl.Pos) int {
		if e.in.Fset.File(token.Pos(pos)) != file {
			return 0
		}
		return file.PositionFor(token.Pos(pos), false).Line
	}
	var path, failing []int
	for _, f := range e.Failures {
		if failing = append(failing, lineOf(f.Pos)); f.Witness != nil && e.Kind == logic.KindFunc {
			for _, pos := range append(slices.Clone(f.Witness.Path), f.Pos) {
				path = append(path, lineOf(pos))
			}
		}
	}
	from, to := e.extent()
	first, last, lines := lineOf(fl.Pos(from)), lineOf(fl.Pos(to)), e.in.lines(file.Name())
	path = slices.Compact(slices.DeleteFunc(path, func(n int) bool { return n < first || n > last }))
	for n := first; n <= min(last, len(lines)); n++ {
		var steps []string
		for i, visited := range path {
			if visited == n {
				steps = append(steps, strconv.Itoa(i+1))
			}
		}
		if len(steps) > maxSteps {
			steps = append(steps[:maxSteps-1], "…", steps[len(steps)-1])
		}
		text := lines[n-1]
		comment := strings.HasPrefix(strings.TrimSpace(text), "//")
		listing = append(listing, sourceLine{n, text, comment, strings.Join(steps, " "), slices.Contains(failing, n)})
	}
	return listing
}

var startsAnnotation = regexp.MustCompile(`^//\s*@\s*(def|lemma|eqsp|pre|post)\b`)

// extent returns where the entry's function, or else its annotation, begins and ends.
func (e *entry) extent() (from, to token.Pos) {
	pos := token.Pos(e.Pos)
	for _, file := range e.in.Files {
		for _, decl := range file.Decls {
			if d, ok := decl.(*ast.FuncDecl); ok && d.Name.Pos() == pos {
				if d.Doc != nil {
					return d.Doc.Pos(), d.End()
				}
				return d.Pos(), d.End()
			}
		}
		for _, group := range file.Comments {
			if group.Pos() <= pos && pos <= group.End() {
				for _, c := range group.List {
					if c.Pos() > pos && startsAnnotation.MatchString(c.Text) {
						break
					}
					to = c.End()
				}
				return pos, to
			}
		}
	}
	return pos, pos
}

// Pictures draws the heap of the entry's counterexample.
func (e *entry) Pictures() (all []*picture) {
	for _, f := range e.Failures {
		w := f.Witness
		if w == nil || len(w.After) == 0 && len(w.Args)+len(w.Results) == 0 {
			continue
		}
		s := newScene(e.in.Output.Program, w)
		if e.Kind != logic.KindFunc {
			all = append(all, s.draw(view{title: "Counterexample", heap: w.Before, variables: w.Args}))
			continue
		}
		title := "At the failure"
		if f.Category == fl.CatPost || f.Category == fl.CatLeak {
			title = "After"
		}
		all = append(all,
			s.draw(view{title: "Before", heap: w.Before, variables: w.Args, ownership: true}),
			s.draw(view{title: title, heap: w.After, variables: slices.Concat(w.Results, w.Args), ownership: true, later: true}))
	}
	return slices.DeleteFunc(all, func(p *picture) bool { return len(p.Boxes)+len(p.Scalars) == 0 })
}
