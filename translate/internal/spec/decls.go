package spec

import (
	"cmp"
	"go/token"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// Decls holds the top-level annotations that are valid, in source order.
type Decls struct {
	Defs    []fl.Def
	Lemmas  []fl.Lemma
	Eqsps   []fl.Eqsp
	Exports []Signature // for importing packages
	Invalid []Invalid   // the others
}

// An Invalid is a def, lemma or eqsp that has an error.
type Invalid struct {
	Keyword scan.Keyword
	Name    string // empty if it has none
	Err     *syntax.Error
}

// A decl is a top-level annotation.
type decl struct {
	*context
	annotation *scan.Annotation
	name       string
	err        *syntax.Error
	users      []use
	stale      bool // its body was checked before the reach of what it applies was known

	tree   *syntax.Decl
	header *header
	params []fl.Var
	body   fl.Expr
	defs   []fl.Name // of an eqsp
}

// A use is a mention of a definition in a declaration.
type use struct {
	by *decl
	at *syntax.Name
}

// Decls checks the package's def, lemma and eqsp annotations.
func (c *Checker) Decls(annotations []*scan.Annotation) Decls {
	decls := make([]*decl, len(annotations))
	for i, a := range annotations {
		d := &decl{annotation: a}
		d.context = &context{Checker: c, keyword: a.Keyword, scope: c.fileScope(a.From), decl: d}
		if decls[i] = d; a.Keyword != scan.Eqsp {
			d.err = catch(a.Span, d.declare)
		}
	}
	for _, d := range decls {
		if d.keyword == scan.Eqsp {
			d.err = catch(d.annotation.Span, d.checkEqsp)
		} else if d.err == nil {
			d.err = catch(d.annotation.Span, d.checkBody)
		}
	}
	passTags(decls)
	for _, d := range decls {
		d.spreadReach()
	}
	for _, d := range decls {
		if d.stale && d.keyword != scan.Eqsp {
			d.err = catch(d.annotation.Span, d.checkBody)
		}
		d.err = cmp.Or(d.annotation.Cut, d.err)
	}
	for _, d := range decls {
		if d.err != nil {
			d.spoilUsers()
		}
	}
	var out Decls
	for _, d := range decls {
		d.addTo(&out)
	}
	return out
}

// declare parses a definition or lemma, and checks all but its body.
func (d *decl) declare() {
	parse := syntax.ParseDef
	if d.keyword == scan.Lemma {
		parse = syntax.ParseLemma
	}
	tree, err := parse(d.annotation.Span, d.annotation.Tokens)
	if d.tree = tree; tree.Name != nil {
		d.name = tree.Name.Text
		if slices.Contains(reserved, d.name) {
			fail(tree.Name, "%s is built in; choose another name", d.name)
		}
		if d.decls[d.name] != nil {
			fail(tree.Name, "%s is already the name of a %s", d.name, d.decls[d.name].keyword)
		}
		d.decls[d.name] = d
	}
	if err != nil {
		err.Throw()
	}
	d.header = d.declareHeader(tree)
}

func (d *decl) checkBody() {
	d.context = &context{Checker: d.Checker, keyword: d.keyword, scope: d.scope, decl: d, tparams: d.tparams}
	d.params = nil
	for i, p := range d.tree.Params {
		d.params = append(d.params, d.bind(p.Name, d.header.params[i])...)
	}
	if d.header.tagged {
		d.params = append(d.params, model.GhostParams(d.tparams)...)
	}
	d.sort(d.header.result) // its node type may be too large
	d.body = markRecords(d.scalar(d.expr(d.tree.Body), d.header.result))
}

func (d *decl) checkEqsp() {
	names, err := syntax.ParseNames(d.annotation.Span, d.annotation.Tokens)
	if err != nil {
		err.Throw()
	}
	var texts []string
	for _, name := range names {
		texts = append(texts, spell(name))
	}
	if d.name = strings.Join(texts, ", "); len(names) < 2 {
		fail(names[0], "eqsp needs at least two definitions")
	}
	var first []fl.Sort
	for i, name := range names {
		h := d.definition(name)
		if h == nil {
			d.notDefinition(name)
		}
		refs := slices.DeleteFunc(d.paramSorts(h), func(s fl.Sort) bool { return s.Kind != fl.Ref })
		if i == 0 {
			first = refs
		} else if !slices.Equal(refs, first) {
			fail(name, "%s does not take the same pointer parameters as %s", texts[i], texts[0])
		}
		d.defs = append(d.defs, h.name)
	}
}

// spoilUsers makes all that depends on d, which is invalid, invalid too.
func (d *decl) spoilUsers() {
	for _, u := range d.users {
		if u.by.err == nil {
			u.by.err = brokenUse(u.at)
			u.by.spoilUsers()
		}
	}
}

func brokenUse(name *syntax.Name) *syntax.Error {
	return syntax.Errorf(name, "not checked, because the definition of %s has an error", name.Text)
}

func (d *decl) addTo(out *Decls) {
	name, pos := fl.Name{Pkg: d.Pkg.Path(), Local: d.name}, fl.Pos(d.annotation.From)
	switch {
	case d.err != nil:
		out.Invalid = append(out.Invalid, Invalid{d.keyword, d.name, d.err})
	case d.keyword == scan.Eqsp:
		out.Eqsps = append(out.Eqsps, fl.Eqsp{Name: name, Pos: pos, Defs: d.defs})
	case d.keyword == scan.Lemma:
		out.Lemmas = append(out.Lemmas, fl.Lemma{Name: name, Pos: pos, Params: d.params, Body: d.body})
	default:
		out.Defs = append(out.Defs, fl.Def{Name: name, Pos: pos, Params: d.params, Result: d.sort(d.header.result), Body: d.body})
		if token.IsExported(d.name) {
			out.Exports = append(out.Exports, d.header.export())
		}
	}
}
