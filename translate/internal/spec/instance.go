package spec

import (
	"cmp"
	"go/token"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// instantiate returns the types of the parameters and the result, given those
// of the type parameters.
func (h *header) instantiate(targs []types.Type) (params []types.Type, result types.Type, err error) {
	if len(h.tparams) == 0 {
		return h.params, h.result, nil
	}
	all, err := h.substitute(targs)
	if err != nil {
		return nil, nil, err
	}
	return all[:len(h.params)], all[len(h.params)], nil
}

// substitute returns the instances of the parameters, the result, and the type
// parameters' core types, in that order.
func (h *header) substitute(targs []types.Type) ([]types.Type, error) {
	all := append(slices.Clone(h.params), h.result)
	for _, t := range h.tparams {
		all = append(all, cmp.Or(core(t), types.Type(t)))
	}
	if h.generic == nil {
		vars := make([]*types.Var, len(all))
		for i, t := range all {
			vars[i] = types.NewParam(token.NoPos, nil, "", standIn(t))
		}
		h.generic = types.NewSignatureType(nil, nil, h.tparams, types.NewTuple(vars...), nil, false)
	}
	instance, err := types.Instantiate(nil, h.generic, targs, false)
	if err != nil {
		return nil, err
	}
	for i, declared := range all {
		all[i] = instance.(*types.Signature).Params().At(i).Type()
		if c, ok := declared.(collection); ok {
			all[i] = c.instance(all[i])
		}
	}
	return all, nil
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
	return collection{kind: c.kind, elem: t, coded: isAbstract(c.elem) && isCoded(t)}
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
		if i := slices.Index(h.tparams, param); i >= 0 && (targs[i] == nil || isUntyped(targs[i]) || targs[i] == nodeType) {
			targs[i] = arg
		}
	case *types.Named:
		if arg, ok := types.Unalias(arg).(*types.Named); ok && arg.Origin() == param.Origin() {
			for i := range param.TypeArgs().Len() {
				h.infer(targs, param.TypeArgs().At(i), arg.TypeArgs().At(i))
			}
		}
	case *types.Signature:
		if arg := model.Func(arg); arg != nil {
			h.infer(targs, param.Params(), arg.Params())
			h.infer(targs, param.Results(), arg.Results())
		}
	case *types.Tuple:
		for i := range min(param.Len(), arg.(*types.Tuple).Len()) {
			h.infer(targs, param.At(i).Type(), arg.(*types.Tuple).At(i).Type())
		}
	case *types.Map:
		if arg, ok := model.Under(arg).(*types.Map); ok {
			h.infer(targs, param.Key(), arg.Key())
			h.infer(targs, param.Elem(), arg.Elem())
		}
	case interface{ Elem() types.Type }:
		if arg, ok := model.Under(arg).(interface{ Elem() types.Type }); ok {
			h.infer(targs, param.Elem(), arg.Elem())
		}
	}
}

// core returns the one slice or map type that t allows, or nil.
func core(t *types.TypeParam) types.Type {
	if isAbstract(t) {
		return nil
	}
	return model.Under(t)
}

// inferFromCores fills in the type arguments that others show: E, from S ~[]E.
func (h *header) inferFromCores(targs []types.Type) {
	for range h.tparams { // one may lead to the next
		for i, t := range h.tparams {
			if core(t) != nil {
				h.infer(targs, core(t), targs[i])
			}
		}
	}
}

// wrongCore returns the index of a type argument that lacks its parameter's core type, or -1.
func (h *header) wrongCore(targs []types.Type) int {
	for i, t := range h.tparams {
		if core(t) == nil {
			continue
		}
		all, err := h.substitute(targs)
		if err != nil || !types.Identical(all[len(h.params)+1+i], model.Under(targs[i])) {
			return i
		}
	}
	return -1
}
