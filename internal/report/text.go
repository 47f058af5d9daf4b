package report

import (
	"bytes"
	"fmt"
	"strings"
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
