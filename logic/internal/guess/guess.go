// Package guess conjectures lemmas from the structure of definitions. Nothing
// here is trusted: a conjecture is used only once it is proved.
//
// Conjectures come in families, strongest first. One true member of a family is
// enough.
package guess

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/defs"
	"github.com/flvet/flvet/logic/internal/encode"
)

// Tiers is the number of tiers. The lemmas of a later one cost more to use.
const Tiers = 2

// maxFamilies bounds the conjectures of one tier.
const maxFamilies = 400

type guesser struct {
	walks       *encode.Walks
	inPlay, all []*defs.Def
	families    [][]fl.Lemma
	vars        int
}

// Conjectures returns one tier of conjectures about the recursive definitions in
// play. Those about segments may bring in others of all.
func Conjectures(walks *encode.Walks, inPlay, all []*defs.Def, tier int) [][]fl.Lemma {
	g := &guesser{walks: walks, inPlay: inPlay, all: all}
	return g.families[:min(len(g.families), maxFamilies)]
}

// add makes a family of the claims under one hypothesis.
func (g *guesser) add(name string, hypothesis fl.Expr, claims ...fl.Expr) {
	var family []fl.Lemma
	for _, c := range claims {
		family = append(family, lemma(name, binary(fl.Implies, hypothesis, c)))
	}
	g.families = append(g.families, family)
}

// lemma makes a parameter of each free variable of body.
func lemma(name string, body fl.Expr) fl.Lemma {
	l := fl.Lemma{Name: fl.Name{Local: name}, Body: body}
	var bound []fl.Var
	fl.Walk(body, func(e fl.Expr) {
		switch e := e.(type) {
		case fl.Let:
			bound = append(bound, e.Var)
		case fl.All:
			bound = append(bound, e.Var)
		case fl.Var:
			if !slices.Contains(bound, e) {
				l.Params = defs.AddNew(l.Params, e)
			}
		}
	})
	return l
}

// fresh returns a new variable, with a name that none of the taken has.
func (g *guesser) fresh(like fl.Var, taken ...fl.Expr) fl.Var {
	g.vars++
	v := fl.Var{Name: like.Name, ID: g.vars, Sort: like.Sort}
	for clash := true; clash; {
		clash = false
		for _, e := range taken {
			fl.Walk(e, func(e fl.Expr) {
				if w, ok := e.(fl.Var); ok && w.Name == v.Name {
					v.Name, clash = v.Name+"1", true
				}
			})
		}
	}
	return v
}

// generic applies d to new variables.
func (g *guesser) generic(d *defs.Def, taken ...fl.Expr) fl.Apply {
	app := apply(d)
	for _, p := range d.Params {
		app.Args = append(app.Args, g.fresh(p, append(slices.Clip(taken), app)...))
	}
	return app
}

// maxWays bounds the ways in which one definition is given arguments.
const maxWays = 24

// ways returns d applied to each choice of arguments, with no variable twice.
func ways(d *defs.Def, choices func(i int) []fl.Expr) []fl.Apply {
	apps := []fl.Apply{apply(d)}
	for i := range d.Params {
		var longer []fl.Apply
		options := choices(i)
		for _, app := range apps {
			for _, x := range options {
				v, isVar := x.(fl.Var)
				if !isVar || !slices.ContainsFunc(app.Args, func(y fl.Expr) bool { return y == fl.Expr(v) }) {
					longer = append(longer, apply(d, append(slices.Clip(app.Args), x)...))
				}
			}
		}
		apps = longer[:min(len(longer), maxWays)]
	}
	return apps
}

func apply(d *defs.Def, args ...fl.Expr) fl.Apply {
	return fl.Apply{Def: d.Name, Args: args, Result: d.Result}
}

func binary(op fl.BinaryOp, x fl.Expr, rest ...fl.Expr) fl.Expr {
	for _, y := range rest {
		x = fl.Binary{Op: op, X: x, Y: y}
	}
	return x
}

func and(x fl.Expr, rest ...fl.Expr) fl.Expr { return binary(fl.And, x, rest...) }
func sp(x fl.Expr) fl.Expr                   { return fl.Unary{Op: fl.Sp, X: x} }
func ends(x fl.Apply) fl.Expr                { return fl.Unary{Op: fl.Ends, X: x} }

// alike reports whether a value of one sort can stand for one of the other.
func alike(a, b fl.Sort) bool { return a.Kind == b.Kind && a.Elem == b.Elem && a.Node == b.Node }
