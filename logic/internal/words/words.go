// Package words puts formulas into the words of the person who reads a message. No proof
// depends on it.
package words

import (
	"maps"
	"strings"
	"unicode/utf8"

	"github.com/flvet/flvet/logic/fl"
)

// A Speaker prints formulas for the reader of one function, who knows nothing of the names
// inside a callee's contract or a definition.
type Speaker struct {
	Pkg string // the reader's package

	meanings map[fl.Var]fl.Expr // already in the reader's words
}

// With returns a speaker that says each of the values in place of its variable.
func (s Speaker) With(vars []fl.Var, values []fl.Expr) Speaker {
	meanings := map[fl.Var]fl.Expr{}
	maps.Copy(meanings, s.meanings)
	for i, v := range vars {
		meanings[v] = s.Expr(values[i])
	}
	s.meanings = meanings
	return s
}

// Inside returns a speaker for the parts of e, which says the value of each Let in e in
// place of its variable.
func (s Speaker) Inside(e fl.Expr) Speaker {
	fl.Walk(e, func(e fl.Expr) {
		if let, ok := e.(fl.Let); ok {
			s = s.With([]fl.Var{let.Var}, []fl.Expr{let.Value})
		}
	})
	return s
}

// Expr returns e in the reader's words. The result is only good for printing.
func (s Speaker) Expr(e fl.Expr) fl.Expr {
	switch x := e.(type) {
	case fl.Var:
		if meaning, ok := s.meanings[x]; ok {
			return meaning
		}
	case fl.Let:
		if _, ok := s.meanings[x.Var]; ok {
			return s.Expr(x.Body)
		}
	case fl.Apply:
		if x.Def.Notation() == "" {
			x.Def = fl.Name{Local: x.Def.From(s.Pkg)}
		}
		e = x
	}
	return fl.Map(e, s.Expr)
}

// Say prints e, or its beginning if it is [Long].
func (s Speaker) Say(e fl.Expr) string {
	text := s.Expr(e).String()
	if !Long(text) {
		return text
	}
	text = string([]rune(text)[:longest])
	if end := strings.LastIndex(text, " "); end > 0 {
		text = text[:end]
	}
	return text + " …"
}

// longest is how many characters of a formula a message shows.
const longest = 100

// Long reports whether the text of a formula is too long for a message.
func Long(text string) bool { return utf8.RuneCountInString(text) > longest }

// Substitute replaces vars by values in e.
func Substitute(e fl.Expr, vars []fl.Var, values []fl.Expr) fl.Expr {
	if v, ok := e.(fl.Var); ok {
		for i := range vars {
			if vars[i] == v {
				return values[i]
			}
		}
	}
	return fl.Map(e, func(x fl.Expr) fl.Expr { return Substitute(x, vars, values) })
}

// Conjuncts returns the pieces of e that must all be true, each under the Lets that it needs.
func Conjuncts(e fl.Expr) []fl.Expr {
	switch x := e.(type) {
	case fl.Let:
		pieces := Conjuncts(x.Body)
		for i, piece := range pieces {
			if Mentions(piece, x.Var) {
				pieces[i] = fl.Let{Var: x.Var, Value: x.Value, Body: piece}
			}
		}
		return pieces
	case fl.Binary:
		if x.Op == fl.And || x.Op == fl.Star || x.Op == fl.Same {
			return append(Conjuncts(x.X), Conjuncts(x.Y)...)
		}
	}
	return []fl.Expr{e}
}

// Mentions reports whether v occurs in e.
func Mentions(e fl.Expr, v fl.Var) (found bool) {
	fl.Walk(e, func(e fl.Expr) {
		w, ok := e.(fl.Var)
		found = found || ok && w == v
	})
	return found
}
