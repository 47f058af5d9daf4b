package spec

import (
	"go/types"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// arguments returns one argument for each parameter: of a struct, its first scalar.
func (w *writer) arguments(app fl.Apply, params []types.Type) (args []fl.Expr) {
	rest := app.Args
	for _, t := range params {
		if n := len(w.leaves(t)); n > 0 && n <= len(rest) {
			args, rest = append(args, rest[0]), rest[n:]
		}
	}
	return args
}

// enclosing returns what prints as the value of type t whose first scalar is e.
func (w *writer) enclosing(e fl.Expr, t types.Type) fl.Expr {
	leaves := w.leaves(t)
	if !isStruct(t) || len(leaves) == 0 {
		return e
	}
	for range strings.SplitSeq(leaves[0].Path, ".") {
		e = fl.Pack{Members: []fl.Expr{e}, Implicit: true}
	}
	return e
}

// startsStruct reports whether v is the first scalar of a struct. It may instead be the
// code of a whole one, as a member of a collection is.
func (w *writer) startsStruct(v fl.Var) bool {
	t := w.types[v]
	if !isStruct(t) || len(w.leaves(t)) == 0 {
		return false
	}
	return v.Sort.Domain < fl.Generic || v.Sort == w.leaves(t)[0].Sort
}

// pass gives types to the variables among the arguments of app.
func (w *writer) pass(app fl.Apply, params []types.Type) {
	for i, arg := range w.arguments(app, params) {
		if v, ok := arg.(fl.Var); ok && w.types[v] == nil {
			w.types[v] = params[i]
		}
	}
}

// infer gives types to variables, starting from the declared parameters of first.
func (w *writer) infer(l fl.Lemma, first fl.Apply) {
	w.types = map[fl.Var]types.Type{}
	w.pass(first, w.headers[first.Def].params)
	seen := slices.Clone(w.headers[first.Def].params)
	for _, app := range slices.Concat(w.apps, w.apps) {
		h := w.headers[app.Def]
		targs := make([]types.Type, len(h.tparams))
		for i, arg := range w.arguments(app, h.params) {
			if v, ok := arg.(fl.Var); ok {
				h.infer(targs, h.params[i], w.types[v])
			}
		}
		if slices.Contains(targs, nil) {
			continue
		}
		if params, result, err := h.instantiate(targs); err == nil {
			w.pass(app, params)
			if c, ok := result.(collection); ok {
				result = c.elem
				if c.val != nil {
					seen = append(seen, c, c.val)
				}
			}
			seen = append(append(seen, result), params...)
		}
	}
	// The others are members of a collection or a support.
	for _, v := range l.Params {
		fl.Walk(l.Body, func(e fl.Expr) {
			if in, ok := e.(fl.Binary); ok && in.Op == fl.In && w.types[v] == nil && fl.Expr(v) == variable(in.X) {
				w.types[v] = w.member(in.Y)
			}
		})
		if i := slices.IndexFunc(seen, func(t types.Type) bool { return w.sort(t) == v.Sort }); i >= 0 && w.types[v] == nil {
			w.types[v] = seen[i]
		}
	}
}

func variable(e fl.Expr) fl.Expr {
	v, _ := e.(fl.Var)
	return v
}

// member returns the element type of e if that applies a definition with no
// type parameters, and otherwise nil.
func (w *writer) member(e fl.Expr) types.Type {
	if app, ok := e.(fl.Apply); ok && w.headers[app.Def] != nil && len(w.headers[app.Def].tparams) == 0 {
		if c, ok := w.headers[app.Def].result.(collection); ok {
			return c.elem
		}
	}
	return nil
}
