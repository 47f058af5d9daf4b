package spec

import (
	"errors"
	"fmt"
	"go/types"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// writeLemma spells l as it would follow the keyword lemma in this package. The
// text has been type-checked. Sorts have lost their type arguments, so the
// parameters take their types from the definitions that they are passed to.
func (c *Checker) writeLemma(l fl.Lemma) (string, error) {
	w := &writer{Checker: c, headers: map[fl.Name]*header{}}
	if err := w.survey(l.Body); err != nil {
		return "", err
	}
	err := errors.New("it applies no definition")
	for _, first := range w.apps { // one of them has the most specific types
		w.infer(l, first)
		text := w.head(l, w.headers[first.Def]) + " = " + w.qualify(l.Body).String()
		if err = c.checkText(scan.Lemma, text); err == nil {
			return text, nil
		}
	}
	return "", err
}

// survey finds the applications in e, and the headers of their definitions.
func (w *writer) survey(e fl.Expr) (err error) {
	fl.Walk(e, func(e fl.Expr) {
		if app, ok := e.(fl.Apply); ok && app.Def.Notation() == "" && err == nil {
			if w.apps = append(w.apps, app); w.headers[app.Def] == nil {
				w.headers[app.Def], err = w.headerOf(app.Def)
			}
		}
	})
	return err
}

func (c *Checker) headerOf(name fl.Name) (*header, error) {
	if d := c.decls[name.Local]; name.Pkg == c.Pkg.Path() && d != nil && d.header != nil {
		return d.header, nil
	}
	for _, pkg := range c.Pkg.Imports() {
		if pkg.Path() != name.Pkg || c.Imported == nil {
			continue
		}
		for _, s := range c.Imported(pkg) {
			if s.Name == name.Local {
				return c.resolve(pkg, s)
			}
		}
	}
	return nil, fmt.Errorf("%s of %s is not visible in this package", name.Local, name.Pkg)
}

// checkText checks a lemma, or declares and checks a definition. It sees no file's
// imports by their local names, so that the text is valid in any file.
func (c *Checker) checkText(k scan.Keyword, text string) error {
	tokens, _ := syntax.Lex(text, 1)
	d := &decl{annotation: &scan.Annotation{Keyword: k, Tokens: tokens}}
	d.context = &context{Checker: c, keyword: k, scope: c.Pkg.Scope(), decl: d}
	err := catch(d.annotation.Span, func() {
		d.declare()
		d.checkBody()
	})
	if c.decls[d.name] == d && (err != nil || k == scan.Lemma) {
		delete(c.decls, d.name)
	}
	if err != nil {
		return errors.New(err.Msg)
	}
	return nil
}

// A writer spells one lemma or definition.
type writer struct {
	*Checker
	apps    []fl.Apply
	headers map[fl.Name]*header
	types   map[fl.Var]types.Type // for the first scalar of a struct, that of the struct
	names   map[fl.Var]string     // a scalar of a struct has a dotted one
}

// head spells the name and parameters of l, with the type parameters of h.
func (w *writer) head(l fl.Lemma, h *header) string {
	w.names = map[fl.Var]string{}
	taken := map[string]bool{"_": true, l.Name.Local: true}
	fl.Walk(l.Body, func(e fl.Expr) {
		switch e := e.(type) {
		case fl.Let:
			taken[e.Var.Name] = true
		case fl.All:
			taken[e.Var.Name] = true
		}
	})
	var tparams, params []string
	for i, t := range h.tparams {
		tparams, taken[t.Obj().Name()] = append(tparams, t.Obj().Name()+" "+w.bound(t, h.needs[i])), true
	}
	for _, pkg := range w.Pkg.Imports() {
		taken[pkg.Name()] = true
	}
	for i := 0; i < len(l.Params); i++ {
		v := l.Params[i]
		name, _, _ := strings.Cut(v.Name, ".")
		for taken[name] || w.decls[name] != nil {
			name += "1"
		}
		w.names[v], taken[name] = name, true
		t := w.types[v]
		if t == nil {
			params = append(params, name+" "+v.Sort.String())
			continue
		}
		params = append(params, name+" "+typeString(t, w.Pkg))
		if w.startsStruct(v) {
			for j, leaf := range w.leaves(t) {
				w.names[l.Params[min(i+j, len(l.Params)-1)]] = name + "." + leaf.Path
			}
			i += len(w.leaves(t)) - 1
		}
	}
	text := l.Name.Local
	if tparams != nil {
		text += "[" + strings.Join(tparams, ", ") + "]"
	}
	return text + "(" + strings.Join(params, ", ") + ")"
}

// bound spells a constraint. Only the traits of an imported one are known.
func (w *writer) bound(t *types.TypeParam, needs trait) string {
	declared := t.Constraint()
	if iface, ok := declared.(*types.Interface); ok && iface.NumEmbeddeds() == 1 && iface.NumExplicitMethods() == 0 {
		declared = iface.EmbeddedType(0)
	}
	switch {
	case traits(t) == needs:
		return typeString(declared, w.Pkg)
	case needs&integers != 0:
		return "~int"
	case needs&texts != 0:
		return "~string"
	}
	return "~int | ~string"
}

// qualify renames what e mentions, so that it prints as this package spells it.
func (w *writer) qualify(e fl.Expr) fl.Expr {
	switch e := e.(type) {
	case fl.Var:
		if name, ok := w.names[e]; ok {
			e.Name = name
		}
		return e
	case fl.Apply:
		h := w.headers[e.Def]
		if h == nil { // a notation
			break
		}
		e.Args = w.arguments(fl.Map(e, w.qualify).(fl.Apply), h.params)
		for i, arg := range e.Args {
			e.Args[i] = w.enclosing(arg, h.params[i])
		}
		for _, pkg := range w.Pkg.Imports() {
			if pkg.Path() == e.Def.Pkg {
				e.Def.Local = pkg.Name() + "." + e.Def.Local
			}
		}
		return e
	}
	return fl.Map(e, w.qualify)
}
