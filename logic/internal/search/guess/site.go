package guess

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A site is a tree with one of its nodes picked out.
type site struct {
	*holed
	whole fl.Apply
	m     fl.Expr
}

func (s site) of(e fl.Expr) fl.Expr { return s.instance(e, s.whole, s.m) }
func (s site) below() fl.Apply      { return s.of(s.inner).(fl.Apply) }
func (s site) reached() fl.Expr     { return s.of(s.has) }
func (s site) member() fl.Expr      { return binary(fl.In, s.m, sp(s.whole)) }

// context applies the definition with the hole to the values that the hole has,
// but for the first few, which are given.
func (s site) context(given ...fl.Expr) fl.Apply {
	app := s.around
	app.Args = slices.Concat(s.whole.Args, []fl.Expr{s.m}, given)
	for _, e := range s.seen[len(given):] {
		app.Args = append(app.Args, cloud(s.of(e)))
	}
	return app
}

// real says that the hole is a node, and not nil or a sentinel.
func (s site) real() []fl.Expr {
	var tests []fl.Expr
	for _, test := range s.isNode() {
		tests = append(tests, s.of(s.fromHole(test)))
	}
	return tests
}

func (s site) holdsNodes() bool {
	return s.Result.Kind == fl.Set && alike(s.Result.Element(), s.root().Sort)
}

// demands returns what a turn, if the path to the hole takes it, demands of an element there.
func (s site) demands(u turn, element fl.Expr) fl.Expr {
	place := fl.Var{Name: "#element"}
	return substitute(s.of(u.condition(place, u.bound)), map[fl.Var]fl.Expr{place: element})
}

// contents returns the function whose elements a turn of s is about.
func (s site) contents(u turn) site {
	app := u.all.In.(fl.Apply)
	t := s.forest.holed[app.Def]
	app.Args = slices.Clone(app.Args)
	app.Args[t.first] = s.root()
	return site{t, s.of(app).(fl.Apply), s.m}
}

// belongs says that the turns lead an element to the hole.
func (s site) belongs(element fl.Expr) fl.Expr {
	var claims []fl.Expr
	for _, u := range s.turns {
		claims = append(claims, binary(fl.Implies, s.of(u.taken), s.demands(u, element)))
	}
	return every(claims...)
}

// outside returns the contents that a turn of s is about, without those of the hole.
func (s site) outside(u turn) fl.Expr {
	contents := s.contents(u)
	return contents.context(zero(contents.Result))
}
