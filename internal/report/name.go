package report

import (
	"fmt"
	"go/token"
	"slices"
	"strconv"

	"github.com/flvet/flvet/logic/fl"
)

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
	var nodes []string
	for _, v := range l.Params {
		if v.Sort.Kind == fl.Ref { // a definition may apply nothing that tells its types
			nodes = append(nodes, v.Sort.Node.Pkg+"."+v.Sort.Node.Local)
		}
	}
	return fmt.Sprint(rename(l.Body), nodes)
}

// find returns the package's lemma that is the same as l, or else a new one with
// no text, whose name is free even once those in pending are added.
func (s *section) find(l fl.Lemma, pending []*lemma) *lemma {
	key := identity(l)
	if i := slices.IndexFunc(s.Lemmas, func(l *lemma) bool { return l.key == key }); i >= 0 {
		return s.Lemmas[i]
	}
	hint := l.Name.Local
	if !token.IsIdentifier(hint) {
		hint = "inferred"
	}
	name := hint
	for n := 2; s.declares(name, pending); n++ {
		name = hint + strconv.Itoa(n)
	}
	return &lemma{Name: name, key: key, home: s}
}

func (s *section) declares(name string, pending []*lemma) bool {
	return s.Pkg.Scope().Lookup(name) != nil ||
		slices.ContainsFunc(s.Output.Program.Defs, func(d fl.Def) bool { return d.Name.Local == name }) ||
		slices.ContainsFunc(s.Entries, func(e *entry) bool { return e.Name.Local == name }) ||
		slices.ContainsFunc(slices.Concat(s.Lemmas, pending), func(l *lemma) bool { return l.Name == name })
}
