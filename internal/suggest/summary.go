package suggest

import (
	"cmp"
	"fmt"
	"go/token"
	"slices"
	"strings"

	"github.com/flvet/flvet/internal/subcommand"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

// A summary tells what became of a package.
type summary struct{ strings.Builder }

const (
	summaryIndent = "              "
	summaryWidth  = 100
)

// row prints a label and a text, which it wraps.
func (s *summary) row(label, text string) {
	line := fmt.Sprintf("  %-*s", len(summaryIndent)-2, label)
	for i, word := range strings.Fields(text) {
		if i > 0 && len(line)+len(word) >= summaryWidth {
			s.WriteString(line + "\n")
			line = summaryIndent
		} else if i > 0 {
			line += " "
		}
		line += word
	}
	s.WriteString(line + "\n")
}

// describe returns what a draft says of c, in words.
func (d *draft) describe(c *container) string {
	var parts, facts []string
	for _, p := range c.layout {
		parts = append(parts, p.what)
	}
	for _, p := range c.factsAt(d.level) {
		if !slices.Contains(facts, p.what) {
			facts = append(facts, p.what)
		}
	}
	return c.String() + ": " + cmp.Or(commas(append(parts, facts...)...), "a table of pointers")
}

// summarize reports whether there are findings. Their lines are those of the draft if that is written.
func (d *draft) summarize(s *summary, written bool) (found bool) {
	for _, c := range d.pkg.containers {
		s.row("found", d.describe(c))
	}
	var proved []string
	var failed []*function
	for _, f := range d.functions() {
		switch {
		case d.failure(f) != nil:
			failed = append(failed, f)
		case d.verdictOf(f) == logic.Verified:
			proved = append(proved, f.String())
		}
	}
	if proved != nil {
		s.row("proved", commas(proved...))
	}
	for _, refuted := range []bool{true, false} {
		for _, f := range failed {
			if v := d.failure(f); (v.Verdict == logic.Refuted) == refuted {
				d.explain(s, f, v, written)
			}
		}
	}
	for _, f := range filter(d.functions(), func(f *function) bool { return d.trusted[f] != "" }) {
		s.row("trusted", f.String()+": "+d.trusted[f])
	}
	for _, o := range d.omissions() {
		s.row("left out", o.what+": "+o.why)
	}
	return failed != nil
}

// explain prints the first failure of f, and what the runs say of it.
func (d *draft) explain(s *summary, f *function, v *verdict, written bool) {
	s.row(map[bool]string{true: "refuted", false: "not proved"}[v.Verdict == logic.Refuted], f.String())
	at := v.places[0]
	if pg := d.final.pages[at.Filename]; pg != nil && written {
		at.Line, _ = slices.BinarySearch(pg.origins, at.Line+1)
	}
	_, _ = fmt.Fprintf(s, "%s%s: %s\n", summaryIndent, relative(at), v.Failures[0].Message)
	switch t := d.confirmation(f); {
	case t != nil && v.callsPanic():
		s.row("", "It panics in: "+strings.Join(t.calls, "; ")+". If that is meant, rule it out with a //@pre.")
	case t != nil:
		s.row("", map[bool]string{true: "It panics", false: "The invariant breaks"}[t.panics]+" in: "+strings.Join(t.calls, "; "))
	case v.Verdict == logic.Refuted && v.Failures[0].Category != fl.CatEndless:
		s.row("", "No run led to this. If no client can, the invariant or the precondition has to say more.")
	}
}

func relative(at token.Position) token.Position {
	at.Filename = subcommand.Relative(at.Filename)
	return at
}

// omissions lists what the draft does not say, and the exported functions that it does not cover.
func (d *draft) omissions() []omission {
	all := slices.Clone(d.pkg.omissions)
	for _, c := range d.pkg.containers {
		for _, p := range c.facts {
			if p.level&^d.level != 0 && p.what != "" {
				all = append(all, omission{"the " + p.what + " of " + c.String(), "it held in all runs, but would make the proofs too hard"})
			}
		}
	}
	var uncovered []string
	for _, f := range d.pkg.funcs {
		ret, _ := f.iterator()
		switch {
		case d.withdrawn[f] != "":
			all = append(all, omission{f.String(), d.withdrawn[f]})
		case d.early[f] && d.helper(f) == nil:
			all = append(all, omission{f.String(), "it is called while the invariant does not hold, and is checked only there"})
		case d.verdictOf(f) == logic.Verified && ret != nil && d.iterators[f] == nil:
			all = append(all, omission{"the function that " + f.String() + " returns", "it needs a contract that flvet did not find"})
		case d.verdictOf(f) == "" && f.obj.Exported() && !d.pkg.isAbandoned(f):
			uncovered = append(uncovered, f.String())
		}
	}
	if uncovered != nil {
		all = append(all, omission{commas(uncovered...), "no pointer to a container is their receiver or result, so they are checked only where called"})
	}
	return all
}

func (p *pkg) isAbandoned(f *function) bool {
	return f.receiver() != nil && slices.ContainsFunc(p.omissions, func(o omission) bool { return o.what == f.receiver().Obj().Name() })
}
