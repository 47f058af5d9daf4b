package report

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"

	"github.com/flvet/flvet/logic"
)

func (r *report) text(w *bytes.Buffer) {
	for _, s := range r.Sections {
		fmt.Fprintln(w, s.Pkg.Path())
		for _, e := range s.Entries {
			fmt.Fprintf(w, "  %-11s %6s  %s\n", e.Verdict, e.Seconds(), strings.TrimSpace(string(e.Kind)+" "+e.Name.Local))
			for _, f := range e.Failures {
				fmt.Fprintf(w, "      %s: %s\n", e.Where(f.Pos), f.Message)
			}
			for _, a := range e.Assumptions {
				fmt.Fprintf(w, "      assumes: %s\n", a)
			}
			if len(e.Uses()) > 0 {
				fmt.Fprintf(w, "      inferred: %s\n", strings.Join(e.Uses(), ", "))
			}
			for _, inv := range e.Loops {
				fmt.Fprintf(w, "      %s: inferred invariant:\n\t%s\n", inv.Position, strings.Join(inv.Lines, "\n\t"))
			}
		}
		if len(s.Lemmas) > 0 {
			fmt.Fprintf(w, "\nInferred lemmas, which can be pasted into package %s:\n\n", s.Pkg.Name())
		}
		for _, l := range s.Lemmas {
			fmt.Fprintln(w, l.Text)
		}
		fmt.Fprintln(w)
	}
	var counts []string
	for _, t := range r.Tallies() {
		counts = append(counts, fmt.Sprint(t.Count, " ", t.Verdict))
	}
	if counts == nil {
		counts = []string{"no contracts or lemmas found"}
	}
	fmt.Fprintln(w, strings.Join(counts, ", "))
}

// A progress keeps one line of a terminal up to date.
type progress struct {
	mu           sync.Mutex
	terminal     io.Writer
	done, failed int
}

const eraseLine = "\r\x1b[K"

// newProgress returns a progress that is silent unless w is a terminal.
func newProgress(w io.Writer) *progress {
	if f, ok := w.(*os.File); ok && os.Getenv("TERM") != "dumb" {
		if info, err := f.Stat(); err == nil && info.Mode()&os.ModeCharDevice != 0 {
			_, _ = io.WriteString(w, "loading packages")
			return &progress{terminal: w}
		}
	}
	return &progress{terminal: io.Discard}
}

func (p *progress) step(r logic.Result) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.done++; len(r.Failures) > 0 {
		p.failed++
	}
	// A line that wraps could not be erased.
	_, _ = fmt.Fprintf(p.terminal, "%s%d checked, %d failed: %.40s", eraseLine, p.done, p.failed, r.Name.Local)
}

func (p *progress) clear() { _, _ = io.WriteString(p.terminal, eraseLine) }
