package refute

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// falseClause returns the words for the clause that has failed, and its false conjunct. The
// conjuncts of a type's invariant are mostly in a definition, so it looks into that.
func (s *scene) falseClause() (name string, conjunct fl.Expr) {
	f, post := s.m.Failure, s.routine.Proc.Post
	i := -1
	if f.Category == fl.CatPost {
		i = slices.IndexFunc(post, func(c fl.Clause) bool { return s.fails(c.Expr) })
	}
	if i < 0 || post[i].Of == "" {
		return s.clauseName(), s.falseConjunct(f.Expr)
	}
	return post[i].Of + "'s invariant", s.innermost(post[i].Expr)
}

// innermost is [scene.falseConjunct], also past the premise of an implication and
// inside a definition that is a conjunction, which it leaves s ready to speak of.
func (s *scene) innermost(e fl.Expr) fl.Expr {
	switch x := s.falseConjunct(e).(type) {
	case fl.Binary:
		if x.Op == fl.Implies && s.fails(x.Y) {
			return s.innermost(x.Y)
		}
	case fl.Apply:
		inner, body := s.open(x)
		if body == nil || s.refuter.program().Recursive(x.Def) {
			break
		}
		both, ok := unbound(body).(fl.Binary)
		if ok && (both.Op == fl.And || both.Op == fl.Star) && s.fails(body) {
			*s = inner
			return s.innermost(body)
		}
	}
	return s.falseConjunct(e)
}
