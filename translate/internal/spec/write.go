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

// WriteLemma spells l as it would follow the keyword lemma in this package. The
// text has been type-checked. Sorts have lost their type arguments, so the
// parameters take their types from the definitions that they are passed to.
func (c *Checker) WriteLemma(l fl.Lemma) (string, error) {
	w := &writer{Checker: c, headers: map[fl.Name]*header{}}
	var err error
	fl.Walk(l.Body, func(e fl.Expr) {
		if app, ok := e.(fl.Apply); ok && err == nil {
			w.apps = append(w.apps, app)
			w.headers[app.Def], err = c.headerOf(app.Def)
		}
	})
	if err != nil {
		return "", err
	}
	err = errors.New("it applies no definition")
	for _, first := range w.apps { // one of them has the most specific types
		text := w.lemma(l, first)
		if err = c.checkLemma(text); err == nil {
			return text, nil
		}
	}
	return "", err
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

// checkLemma checks a lemma without declaring it. It sees no file's imports by
// their local names, so that the lemma is valid in any file.
func (c *Checker) checkLemma(text string) error {
	tokens, _ := syntax.Lex(text, 1)
	d := &decl{}
	d.context = &context{Checker: c, keyword: scan.Lemma, scope: c.Pkg.Scope(), decl: d}
	var err *syntax.Error
	if d.tree, err = syntax.ParseLemma(syntax.Span{}, tokens); err == nil {
		err = syntax.Catch(func() {
			d.header = d.declareHeader(d.tree)
			d.checkBody()
		})
	}
	if err != nil {
		return errors.New(err.Msg)
	}
	return nil
}

// A writer spells one lemma.
type writer struct {
	*Checker
	apps    []fl.Apply
	headers map[fl.Name]*header
	types   map[fl.Var]types.Type // for the first scalar of a struct, that of the struct
	names   map[fl.Var]string     // a scalar of a struct has a dotted one
}

func (w *writer) lemma(l fl.Lemma, first fl.Apply) string {
	w.infer(l, first)
	w.names = map[fl.Var]string{}
	h, taken := w.headers[first.Def], map[string]bool{"_": true}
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
		if params = append(params, name+" "+typeString(t, w.Pkg)); isStruct(t) {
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
	return fmt.Sprintf("%s(%s) = %s", text, strings.Join(params, ", "), w.qualify(l.Body))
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
		e.Args = w.arguments(fl.Map(e, w.qualify).(fl.Apply), h.params)
		for i, arg := range e.Args {
			if v, ok := arg.(fl.Var); ok && isStruct(h.params[i]) {
				v.Name = strings.TrimSuffix(v.Name, "."+w.leaves(h.params[i])[0].Path)
				e.Args[i] = v
			}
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
