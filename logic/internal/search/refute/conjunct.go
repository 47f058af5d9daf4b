package refute

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/words"
)

// within puts e in the scope of lets, the outermost first.
func within(lets []fl.Let, e fl.Expr) fl.Expr {
	for _, let := range slices.Backward(lets) {
		if words.Mentions(e, let.Var) {
			e = fl.Let{Var: let.Var, Value: let.Value, Body: e}
		}
	}
	return e
}

// unbound returns e without the Lets around it.
func unbound(e fl.Expr) fl.Expr {
	if let, ok := e.(fl.Let); ok {
		return unbound(let.Body)
	}
	return e
}

// fails reports whether e is false or, in a clause, reads nil.
func (s scene) fails(e fl.Expr) bool {
	return s.m.Eval(e).False() || s.m.Failure.Category != fl.CatLemma && s.reads(e, fl.Nil{})
}

// falseConjunct returns the first conjunct of e that fails, under the Lets that
// it needs. In a lemma, that is a conjunct of the conclusion.
func (s scene) falseConjunct(e fl.Expr) fl.Expr {
	var lets []fl.Let
	for {
		var parts []fl.Expr
		switch e := e.(type) {
		case fl.Let:
			lets, parts = append(lets, e), []fl.Expr{e.Body}
		case fl.Binary:
			if e.Op == fl.And || e.Op == fl.Star || e.Op == fl.Same {
				parts = []fl.Expr{e.X, e.Y}
			} else if e.Op == fl.Implies && s.m.Failure.Category == fl.CatLemma {
				parts = []fl.Expr{e.Y}
			}
		}
		i := slices.IndexFunc(parts, func(part fl.Expr) bool { return s.fails(within(lets, part)) })
		if i < 0 {
			return within(lets, e)
		}
		e = parts[i]
	}
}

// brief returns the case that fails of a conjunct that is too long to print.
func (s scene) brief(e fl.Expr) fl.Expr {
	if !words.Long(s.Expr(unbound(e)).String()) {
		return e
	}
	var lets []fl.Let
	for let, ok := e.(fl.Let); ok; let, ok = let.Body.(fl.Let) {
		lets = append(lets, let)
	}
	var cases []fl.Expr
	switch x := unbound(e).(type) {
	case fl.Cond:
		cases = []fl.Expr{x.Else}
		if s.m.Eval(within(lets, x.If)).True() {
			cases = []fl.Expr{x.Then}
		}
	case fl.Binary:
		if x.Op == fl.Implies {
			cases = []fl.Expr{x.Y}
		}
	}
	if len(cases) == 0 || !s.fails(within(lets, cases[0])) {
		return e
	}
	return s.brief(s.falseConjunct(within(lets, cases[0])))
}
