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
// follows those it uses, and extends the name of one in known, with which it shares parameters.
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

// extends reports whether d may have been made from origin.
func extends(d, origin fl.Def) bool {
	shared := func(v fl.Var) bool { return slices.Contains(origin.Params, v) }
	return strings.HasPrefix(d.Name.Local, origin.Name.Local) && slices.ContainsFunc(d.Params, shared)
}

// writeDef spells and declares d, which takes its types from origin.
func (c *Checker) writeDef(d, origin fl.Def) (string, error) {
	from, err := c.headerOf(origin.Name)
	if err != nil {
		return "", err
	}
	h := &header{tparams: from.tparams, needs: from.needs}
	w := &writer{Checker: c, headers: map[fl.Name]*header{d.Name: h}, types: map[fl.Var]types.Type{}}
	if err := w.survey(d.Body); err != nil {
		return "", err
	}
	scalars := map[fl.Var]types.Type{}
	for _, t := range from.params {
		for i, leaf := range w.leaves(t) {
			v := origin.Params[len(scalars)]
			scalars[v] = leaf.Type
			if i == 0 && slices.Contains(d.Params, v) {
				w.types[v] = t
			}
		}
	}
	known := c.typesAround(origin, from)
	for _, v := range d.Params {
		if scalars[v] == nil {
			w.types[v] = scalars[comparedWith(v, d.Body)]
			if w.types[v] == nil {
				w.types[v] = c.typeOf(v.Sort, known)
			}
			if w.types[v] == nil {
				return "", fmt.Errorf("the type of %s in %s is not known", v, d.Name)
			}
		}
		if w.types[v] != nil {
			h.params = append(h.params, w.types[v])
		}
	}
	result, body := from.result, d.Body
	if d.Result != origin.Result {
		result = c.typeOf(d.Result, known)
		if result == nil {
			return "", fmt.Errorf("the type of %s is not known", d.Name)
		}
		if d.Result.Kind == fl.Int && d.Result.Domain >= fl.String {
			body = spellZeros(body, "*new("+typeString(result, c.Pkg)+")")
		}
	}
	head := w.head(fl.Lemma{Name: d.Name, Params: d.Params, Body: body}, h)
	text := fmt.Sprintf("%s %s = %s", head, typeString(result, c.Pkg), w.qualify(body))
	return text, c.checkText(scan.Def, text)
}

// typesAround returns the types that a definition deals in, the likeliest first.
func (c *Checker) typesAround(d fl.Def, h *header) []types.Type {
	results := []types.Type{h.result}
	fl.Walk(d.Body, func(e fl.Expr) {
		app, ok := e.(fl.Apply)
		if !ok {
			return
		}
		applied, err := c.headerOf(app.Def)
		if err == nil {
			results = append(results, applied.result)
		}
	})
	var elements, fields []types.Type
	for _, t := range results {
		if t, ok := t.(collection); ok {
			elements = append(elements, t.elem)
		}
	}
	for _, t := range h.params {
		if p, ok := t.(*types.Pointer); ok && isStruct(p.Elem()) {
			for _, leaf := range c.leaves(p.Elem()) {
				fields = append(fields, leaf.Type)
			}
		}
	}
	return slices.Concat([]types.Type{types.Typ[types.Bool], types.Typ[types.Int]}, elements, results, h.params, fields)
}

// typeOf returns the first of the types that has the given sort, or nil.
func (c *Checker) typeOf(s fl.Sort, known []types.Type) types.Type {
	if s.Kind == fl.Int && s.Domain <= fl.Uint64 {
		s.Domain = fl.Math
	}
	i := slices.IndexFunc(known, func(t types.Type) bool { return !isStruct(t) && c.sort(t) == s })
	if i < 0 {
		return nil
	}
	return known[i]
}

// spellZeros gives each zero in e a text.
func spellZeros(e fl.Expr, text string) fl.Expr {
	if n, ok := e.(fl.IntLit); ok && n.Value.Sign() == 0 && n.Text == "" {
		n.Text = text
		return n
	}
	return fl.Map(e, func(x fl.Expr) fl.Expr { return spellZeros(x, text) })
}

// comparedWith returns a variable that body compares with v, or the zero one.
func comparedWith(v fl.Var, body fl.Expr) fl.Var {
	var found fl.Var
	fl.Walk(body, func(e fl.Expr) {
		if b, ok := e.(fl.Binary); ok && found == (fl.Var{}) && variable(b.Y) == fl.Expr(v) {
			found, _ = b.X.(fl.Var)
		}
	})
	return found
}
