package model

import (
	"go/token"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// Method returns the function value T.M, given the tag of T and the user's words for T.
func (m *Model) Method(tag fl.Expr, recv string, method *types.Func) fl.Expr {
	name := fl.NoteMethod.Name(recv+"."+method.Name(), method.Id())
	return m.note(name, funcSort, []fl.Expr{tag}, func(p []fl.Expr) fl.Expr {
		return fl.Abstract{Name: fl.MethodPrefix + method.Id(), Args: p, Sort: funcSort}
	})
}

// MethodType returns the type of the method expression recv.M, where sig is that of the method.
func MethodType(recv types.Type, sig *types.Signature) *types.Signature {
	params := slices.Insert(slices.Collect(sig.Params().Variables()), 0, types.NewParam(token.NoPos, nil, "", recv))
	for i, p := range params {
		params[i] = types.NewParam(token.NoPos, nil, "", p.Type())
	}
	return types.NewSignatureType(nil, nil, nil, types.NewTuple(params...), sig.Results(), sig.Variadic())
}
