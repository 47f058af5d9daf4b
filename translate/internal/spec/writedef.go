package spec

import (
	"errors"
	"fmt"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// Write spells some new definitions and then a lemma that may use them, each as
// an annotation of this package. It declares none of them. A new definition
// follows those it uses, and extends the name and parameters of one in known.
func (c *Checker) Write(known, defs []fl.Def, l fl.Lemma) ([]string, error) {
	scratch, texts, err := c.writeDefs(known, defs)
	if err != nil {
		return nil, err
	}
	text, err := scratch.writeLemma(l)
	if err != nil {
		return nil, err
	}
	return append(texts, "//@lemma "+text), nil
}

// WriteInv is like [Checker.Write], for a clause of the invariant of the loop in env.
func (c *Checker) WriteInv(known, defs []fl.Def, e fl.Expr, env Env) ([]string, error) {
	scratch, texts, err := c.writeDefs(known, defs)
	if err != nil {
		return nil, err
	}
	w := &writer{Checker: scratch, headers: map[fl.Name]*header{}}
	err = w.survey(e)
	if err != nil {
		return nil, err
	}
	text := w.qualify(e).String()
	tokens, _ := syntax.Lex(text, 1)
	_, fault := scratch.Clause(&scan.Annotation{Keyword: scan.Inv, Tokens: tokens}, env)
	if fault != nil {
		return nil, errors.New(fault.Msg)
	}
	return append(texts, "//@inv "+text), nil
}

// writeDefs spells the new definitions, and returns a checker that knows them.
func (c *Checker) writeDefs(known, defs []fl.Def) (scratch *Checker, texts []string, err error) {
	scratch = &Checker{Config: c.Config, decls: maps.Clone(c.decls)}
	for _, d := range defs {
		text, err := "", fmt.Errorf("%s extends no definition", d.Name)
		for _, origin := range known {
			if err != nil && extends(d, origin) {
				text, err = scratch.writeDef(d, origin)
			}
		}
		if err != nil {
			return nil, nil, err
		}
		texts = append(texts, "//@def "+text)
	}
	return scratch, texts, nil
}

func extends(d, origin fl.Def) bool {
	n := len(origin.Params)
	return strings.HasPrefix(d.Name.Local, origin.Name.Local) && d.Result == origin.Result &&
		n <= len(d.Params) && slices.Equal(d.Params[:n], origin.Params)
}

// writeDef spells and declares d, which takes its types from origin.
func (c *Checker) writeDef(d, origin fl.Def) (string, error) {
	from, err := c.headerOf(origin.Name)
	if err != nil {
		return "", err
	}
	h := &header{tparams: from.tparams, needs: from.needs, params: slices.Clone(from.params)}
	w := &writer{Checker: c, headers: map[fl.Name]*header{d.Name: h}, types: map[fl.Var]types.Type{}}
	if err := w.survey(d.Body); err != nil {
		return "", err
	}
	var scalars []types.Type
	for _, t := range from.params {
		for i, leaf := range w.leaves(t) {
			if i == 0 {
				w.types[d.Params[len(scalars)]] = t
			}
			scalars = append(scalars, leaf.Type)
		}
	}
	for _, v := range d.Params[len(scalars):] {
		i := comparedWith(v, origin.Params, d.Body)
		if i < 0 {
			return "", fmt.Errorf("the type of %s in %s is not known", v, d.Name)
		}
		w.types[v], h.params = scalars[i], append(h.params, scalars[i])
	}
	head := w.head(fl.Lemma{Name: d.Name, Params: d.Params, Body: d.Body}, h)
	text := fmt.Sprintf("%s %s = %s", head, typeString(from.result, c.Pkg), w.qualify(d.Body))
	return text, c.checkText(scan.Def, text)
}

// comparedWith returns the index of a parameter that body compares with v, or -1.
func comparedWith(v fl.Var, params []fl.Var, body fl.Expr) int {
	found := -1
	fl.Walk(body, func(e fl.Expr) {
		if b, ok := e.(fl.Binary); ok && found < 0 && variable(b.Y) == fl.Expr(v) {
			x, _ := b.X.(fl.Var)
			found = slices.Index(params, x)
		}
	})
	return found
}
