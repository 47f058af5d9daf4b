package report

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A lemma is an inferred lemma, or a definition invented for one, ready to be pasted.
type lemma struct {
	Name  string
	Text  string // the annotation, or a remark if no package can state it
	isDef bool
	key   string // its identity
	home  *section
}

// nameLemmas gives each inferred lemma a name, a text and a package, once.
func (r *report) nameLemmas() {
	for _, e := range r.entries() {
		for _, l := range e.Inferred {
			e.use(r.place(e, l))
		}
		e.stateInvariants()
	}
}

// use records that the entry's proof needs some lemmas or definitions.
func (e *entry) use(lemmas []*lemma) {
	for _, l := range lemmas {
		if !slices.Contains(l.home.Lemmas, l) {
			l.home.Lemmas = append(l.home.Lemmas, l)
		}
		if !slices.Contains(e.Lemmas, l) {
			e.Lemmas = append(e.Lemmas, l)
		}
	}
}

// place states l, after the definitions that it needs, in a package that can: that
// of the proof, or else the one whose unexported definitions or fields it mentions.
func (r *report) place(e *entry, l fl.Lemma) []*lemma {
	defs, applied := needs(l, e.Invented)
	stated, err := e.in.state(defs, l)
	if err == nil {
		return stated
	}
	for _, s := range r.Sections {
		if slices.ContainsFunc(applied, func(def fl.Name) bool { return def.Pkg == s.Pkg.Path() }) {
			if stated, err := s.state(defs, l); err == nil {
				return stated
			}
		}
	}
	remark := e.in.find(l, nil)
	remark.Text = cmp.Or(remark.Text, fmt.Sprintf("// %s cannot be stated here (%v): %s", remark.Name, err, l.Body))
	return []*lemma{remark}
}

// needs returns the invented definitions that l leads to, and all that it or they apply.
func needs(l fl.Lemma, invented []fl.Def) (defs []fl.Def, applied []fl.Name) {
	note := func(e fl.Expr) {
		if app, ok := e.(fl.Apply); ok {
			applied = append(applied, app.Def)
		}
	}
	fl.Walk(l.Body, note)
	for _, d := range slices.Backward(invented) {
		if slices.Contains(applied, d.Name) {
			defs = slices.Insert(defs, 0, d)
			fl.Walk(d.Body, note)
		}
	}
	return defs, applied
}

// state spells defs and then l for the package, reusing those that it has already.
func (s *section) state(defs []fl.Def, l fl.Lemma) ([]*lemma, error) {
	defs, stated, names := s.adopt(defs)
	l.Body = renameDefs(l.Body, names)
	stated = append(stated, s.find(l, stated))
	l.Name.Local = stated[len(defs)].Name
	texts, err := s.Output.Annotations(defs, l)
	for i, text := range texts {
		stated[i].Text = cmp.Or(stated[i].Text, text)
	}
	return stated, err
}

// adopt gives invented definitions their names in the package.
func (s *section) adopt(invented []fl.Def) (defs []fl.Def, stated []*lemma, names map[fl.Name]fl.Name) {
	names = map[fl.Name]fl.Name{}
	defs = slices.Clone(invented)
	for i, d := range defs {
		names[d.Name] = fl.Name{} // its identity must not depend on its own name
		found := s.find(fl.Lemma{Name: d.Name, Params: d.Params, Body: renameDefs(d.Body, names)}, stated)
		found.isDef, names[d.Name] = true, fl.Name{Pkg: s.Pkg.Path(), Local: found.Name}
		defs[i].Name, defs[i].Body = names[d.Name], renameDefs(d.Body, names)
		stated = append(stated, found)
	}
	return defs, stated, names
}

func renameDefs(e fl.Expr, names map[fl.Name]fl.Name) fl.Expr {
	if app, ok := e.(fl.Apply); ok {
		if name, ok := names[app.Def]; ok {
			app.Def = name
			e = app
		}
	}
	return fl.Map(e, func(e fl.Expr) fl.Expr { return renameDefs(e, names) })
}

// Uses names the inferred lemmas of the entry's proof.
func (e *entry) Uses() (names []string) {
	for _, l := range e.Lemmas {
		switch {
		case l.isDef:
		case l.home == e.in:
			names = append(names, l.Name)
		default:
			names = append(names, l.home.Pkg.Name()+"."+l.Name)
		}
	}
	return names
}
