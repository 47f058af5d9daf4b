package report

import (
	"cmp"
	"fmt"
	"go/token"
	"slices"
	"strconv"

	"github.com/flvet/flvet/logic/fl"
)

// A lemma is an inferred lemma, ready to be pasted.
type lemma struct {
	Name string
	Text string // the annotation, or a remark if no package can state it
	home *section
}

// nameLemmas gives each inferred lemma a name, a text and a package, once.
func (r *report) nameLemmas() {
	known := map[*section]map[string]*lemma{}
	for _, s := range r.Sections {
		known[s] = map[string]*lemma{}
	}
	for _, e := range r.entries() {
		for _, l := range e.Inferred {
			home, key := r.home(e.in, l), identity(l)
			if known[home][key] == nil {
				known[home][key] = home.add(l)
			}
			if !slices.Contains(e.Lemmas, known[home][key]) {
				e.Lemmas = append(e.Lemmas, known[home][key])
			}
		}
	}
}

// home returns the package that can state l: that of the proof, or else the
// one whose unexported definitions or fields it mentions.
func (r *report) home(user *section, l fl.Lemma) *section {
	l.Name.Local = "L"
	candidates := []*section{user}
	fl.Walk(l.Body, func(e fl.Expr) {
		for _, s := range r.Sections {
			if app, ok := e.(fl.Apply); ok && app.Def.Pkg == s.Pkg.Path() && !slices.Contains(candidates, s) {
				candidates = append(candidates, s)
			}
		}
	})
	for _, s := range candidates {
		if _, err := s.Output.Annotation(l); err == nil {
			return s
		}
	}
	return user
}

// identity is the same for lemmas that differ only in names of their own.
func identity(l fl.Lemma) string {
	var rename func(fl.Expr) fl.Expr
	rename = func(e fl.Expr) fl.Expr {
		switch x := e.(type) {
		case fl.Var:
			if i := slices.Index(l.Params, x); i >= 0 {
				x.Name = fmt.Sprint("$", i)
			}
			return x
		case fl.Apply:
			x.Def.Local = x.Def.Pkg + "." + x.Def.Local
			e = x
		}
		return fl.Map(e, rename)
	}
	return rename(l.Body).String()
}

func (s *section) add(l fl.Lemma) *lemma {
	hint := l.Name.Local
	if !token.IsIdentifier(hint) {
		hint = "inferred"
	}
	l.Name.Local = hint
	for n := 2; s.declares(l.Name.Local); n++ {
		l.Name.Local = hint + strconv.Itoa(n)
	}
	text, err := s.Output.Annotation(l)
	added := &lemma{l.Name.Local, cmp.Or(text, fmt.Sprintf("// %s cannot be stated here (%v): %s", l.Name, err, l.Body)), s}
	s.Lemmas = append(s.Lemmas, added)
	return added
}

func (s *section) declares(name string) bool {
	return s.Pkg.Scope().Lookup(name) != nil ||
		slices.ContainsFunc(s.Output.Program.Defs, func(d fl.Def) bool { return d.Name.Local == name }) ||
		slices.ContainsFunc(s.Entries, func(e *entry) bool { return e.Name.Local == name }) ||
		slices.ContainsFunc(s.Lemmas, func(l *lemma) bool { return l.Name == name })
}

// Uses names the inferred lemmas of the entry's proof.
func (e *entry) Uses() (names []string) {
	for _, l := range e.Lemmas {
		if l.home == e.in {
			names = append(names, l.Name)
		} else {
			names = append(names, l.home.Pkg.Name()+"."+l.Name)
		}
	}
	return names
}
