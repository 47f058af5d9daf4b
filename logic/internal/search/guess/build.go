package guess

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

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
				if _, isVar := x.(fl.Var); !isVar || !slices.Contains(app.Args, x) {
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

// substitute replaces variables. No binder in e may capture one in the values.
func substitute(e fl.Expr, values map[fl.Var]fl.Expr) fl.Expr {
	if v, ok := e.(fl.Var); ok && values[v] != nil {
		return values[v]
	}
	return fl.Map(e, func(x fl.Expr) fl.Expr { return substitute(x, values) })
}

// ordered reports whether a and b are integers that it makes sense to compare.
func ordered(a, b fl.Sort) bool {
	return a.Kind == fl.Int && b.Kind == fl.Int && a.Domain != fl.Opaque && max(a.Domain, fl.Uint64) == max(b.Domain, fl.Uint64)
}

// title joins the names of definitions, to name a lemma about them.
func title(word string, apps ...fl.Apply) string {
	for _, app := range apps {
		word += "_" + app.Def.Local
	}
	return word
}
