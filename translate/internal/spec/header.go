package spec

import (
	"go/token"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// A header is the type of a definition or lemma.
type header struct {
	name    fl.Name
	tparams []*types.TypeParam
	needs   []trait // what the body may assume of each type parameter
	params  []types.Type
	result  types.Type

	generic *types.Signature // lets go/types substitute type arguments
}

// declareHeader checks the header of d, and brings its type parameters into scope.
func (x *context) declareHeader(d *syntax.Decl) *header {
	seen := map[string]bool{}
	for _, p := range slices.Concat(d.TypeParams, d.Params) {
		if seen[p.Name.Text] {
			fail(p.Name, "%s is declared twice", p.Name.Text)
		}
		seen[p.Name.Text] = p.Name.Text != "_"
	}
	h := &header{name: fl.Name{Pkg: x.Pkg.Path(), Local: d.Name.Text}, result: boolType}
	for _, p := range d.TypeParams {
		h.tparams = append(h.tparams, newTypeParam(x.Pkg, p.Name.Text))
	}
	x.tparams = h.tparams
	// A constraint may be valid only once a later one is known.
	for i, p := range slices.Backward(d.TypeParams) {
		_ = syntax.Catch(func() { h.tparams[i].SetConstraint(x.constraint(p.Type)) })
	}
	for i, p := range d.TypeParams {
		h.tparams[i].SetConstraint(x.constraint(p.Type))
		h.needs = append(h.needs, traits(h.tparams[i]))
	}
	for _, p := range d.Params {
		h.params = append(h.params, x.annotationType(p.Type))
	}
	if d.Result != nil {
		if h.result = x.annotationType(d.Result); isStruct(h.result) {
			fail(d.Result, "a definition cannot give a struct; write one for each field")
		}
	}
	return h
}

func newTypeParam(pkg *types.Package, name string) *types.TypeParam {
	return types.NewTypeParam(types.NewTypeName(token.NoPos, pkg, name, nil), types.Universe.Lookup("any").Type())
}

// paramSorts returns the sorts of the flattened parameters.
func (x *context) paramSorts(h *header) []fl.Sort {
	var sorts []fl.Sort
	for _, t := range h.params {
		for _, leaf := range x.leaves(t) {
			sorts = append(sorts, leaf.Sort)
		}
	}
	return sorts
}

// instantiate returns the types of the parameters and the result, given those
// of the type parameters.
func (h *header) instantiate(targs []types.Type) (params []types.Type, result types.Type, err error) {
	if len(h.tparams) == 0 {
		return h.params, h.result, nil
	}
	all := append(slices.Clone(h.params), h.result)
	if h.generic == nil {
		vars := make([]*types.Var, len(all))
		for i, t := range all {
			vars[i] = types.NewParam(token.NoPos, nil, "", standIn(t))
		}
		h.generic = types.NewSignatureType(nil, nil, h.tparams, types.NewTuple(vars...), nil, false)
	}
	instance, err := types.Instantiate(nil, h.generic, targs, false)
	if err != nil {
		return nil, nil, err
	}
	for i, declared := range all {
		all[i] = instance.(*types.Signature).Params().At(i).Type()
		if c, ok := declared.(collection); ok {
			all[i] = c.instance(all[i])
		}
	}
	return all[:len(h.params)], all[len(h.params)], nil
}

// standIn returns a Go type that is made of the same types as t.
func standIn(t types.Type) types.Type {
	c, ok := t.(collection)
	switch {
	case !ok:
		return t
	case c.kind == fl.Dict:
		return types.NewMap(c.elem, c.val)
	}
	return c.elem
}

// instance returns what c becomes when its [standIn] becomes t.
func (c collection) instance(t types.Type) collection {
	if c.kind == fl.Dict {
		return collection{kind: c.kind, elem: t.(*types.Map).Key(), val: t.(*types.Map).Elem()}
	}
	return collection{kind: c.kind, elem: t, coded: model.IsTypeParam(c.elem) && isCoded(t)}
}

// infer fills in the type arguments that arg shows, where it is passed for param.
func (h *header) infer(targs []types.Type, param, arg types.Type) {
	if arg == nil || arg == nilType {
		return
	}
	p, pOK := param.(collection)
	if a, aOK := arg.(collection); aOK || pOK {
		if aOK && pOK {
			h.infer(targs, p.elem, a.elem)
			h.infer(targs, p.val, a.val)
		}
		return
	}
	switch param := types.Unalias(param).(type) {
	case *types.TypeParam:
		if i := slices.Index(h.tparams, param); i >= 0 && (targs[i] == nil || isUntyped(targs[i])) {
			targs[i] = arg
		}
	case *types.Named:
		if arg, ok := types.Unalias(arg).(*types.Named); ok && arg.Origin() == param.Origin() {
			for i := range param.TypeArgs().Len() {
				h.infer(targs, param.TypeArgs().At(i), arg.TypeArgs().At(i))
			}
		}
	case *types.Map:
		if arg, ok := arg.Underlying().(*types.Map); ok {
			h.infer(targs, param.Key(), arg.Key())
			h.infer(targs, param.Elem(), arg.Elem())
		}
	case interface{ Elem() types.Type }:
		if arg, ok := arg.Underlying().(interface{ Elem() types.Type }); ok {
			h.infer(targs, param.Elem(), arg.Elem())
		}
	}
}
