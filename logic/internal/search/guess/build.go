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
	return fl.Var{Name: unused(like.Name, taken), ID: g.vars, Sort: like.Sort}
}

// unused returns name, lengthened until no variable of the taken has it.
func unused(name string, taken []fl.Expr) string {
	named := func(e fl.Expr) bool {
		v, ok := e.(fl.Var)
		return ok && v.Name == name
	}
	for slices.ContainsFunc(taken, func(e fl.Expr) bool { return contains(e, named) }) {
		name += "1"
	}
	return name
}

// contains reports whether e or an expression inside it is wanted.
func contains(e fl.Expr, wanted func(fl.Expr) bool) bool {
	return wanted(e) || slices.ContainsFunc(fl.Operands(e), func(x fl.Expr) bool { return contains(x, wanted) })
}

func is[T fl.Expr](e fl.Expr) bool {
	_, ok := e.(T)
	return ok
}

// same reports whether two expressions of one scope are written alike.
func same(a, b fl.Expr) bool { return a.String() == b.String() }

func exprs(vars []fl.Var) []fl.Expr {
	es := make([]fl.Expr, len(vars))
	for i, v := range vars {
		es[i] = v
	}
	return es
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
func cloud(x fl.Expr) fl.Expr                { return fl.Unary{Op: fl.Cloud, X: x} }

// every joins any number of claims.
func every(claims ...fl.Expr) fl.Expr {
	if len(claims) == 0 {
		return fl.BoolLit{Value: true}
	}
	return and(claims[0], claims[1:]...)
}

func not(x fl.Expr) fl.Expr {
	switch b, _ := x.(fl.Binary); b.Op {
	case fl.Eq:
		return binary(fl.Ne, b.X, b.Y)
	case fl.Ne:
		return binary(fl.Eq, b.X, b.Y)
	}
	return fl.Unary{Op: fl.Not, X: x}
}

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
