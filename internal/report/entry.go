package report

import (
	"fmt"
	"go/token"
	"os"
	"strings"

	"github.com/flvet/flvet/internal/load"
	"github.com/flvet/flvet/internal/subcommand"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

// A report is what each format prints.
type report struct {
	Sections []*section
	Failure  error // why some packages are missing
}

// A section is about one package.
type section struct {
	*load.Package
	Entries []*entry // in source order
	Lemmas  []*lemma // the inferred lemmas that belong in this package, each after its invented definitions
	sources map[string][]string
}

// An entry is about one declaration.
type entry struct {
	logic.Result
	in     *section
	Lemmas []*lemma // the inferred lemmas that its proof uses
	Loops  []invariant
}

// Failed reports whether the entry makes the command fail.
func (e *entry) Failed() bool { return len(e.Failures) > 0 }

func newReport(pkgs []*load.Package, failure error) *report {
	r := &report{Failure: failure}
	for _, p := range pkgs {
		r.Sections = append(r.Sections, newSection(p))
	}
	r.nameLemmas()
	return r
}

func newSection(p *load.Package) *section {
	s := &section{Package: p, sources: map[string][]string{}}
	for _, result := range p.Verdicts() {
		s.Entries = append(s.Entries, &entry{Result: result, in: s})
	}
	return s
}

func (r *report) entries() (all []*entry) {
	for _, s := range r.Sections {
		all = append(all, s.Entries...)
	}
	return all
}

// position returns pos as diagnostics show it.
func (s *section) position(pos fl.Pos) token.Position {
	at := s.Fset.Position(token.Pos(pos))
	at.Filename = subcommand.Relative(at.Filename)
	return at
}

// lines returns the lines of a file, or none if it cannot be read.
func (s *section) lines(name string) []string {
	if _, ok := s.sources[name]; !ok {
		s.sources[name] = nil
		if src, err := os.ReadFile(name); err == nil {
			s.sources[name] = strings.Split(strings.ReplaceAll(string(src), "\r\n", "\n"), "\n")
		}
	}
	return s.sources[name]
}

// Where spells a position of the entry's package.
func (e *entry) Where(pos fl.Pos) string { return e.in.position(pos).String() }

// Seconds spells the entry's time.
func (e *entry) Seconds() string { return fmt.Sprintf("%.2fs", e.Time.Seconds()) }

// A tally is the number of entries with one verdict.
type tally struct {
	Verdict logic.Verdict
	Count   int
}

// Tallies counts the verdicts that occur.
func (r *report) Tallies() (all []tally) {
	counts := map[logic.Verdict]int{}
	for _, e := range r.entries() {
		counts[e.Verdict]++
	}
	for _, v := range []logic.Verdict{logic.Verified, logic.Trusted, logic.Refuted, logic.Unproved, logic.Unsupported, logic.Invalid} {
		if counts[v] > 0 {
			all = append(all, tally{v, counts[v]})
		}
	}
	return all
}
