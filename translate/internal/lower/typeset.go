package lower

import (
	"go/types"
	"math/big"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// is reports whether t is a basic type with one of the given properties.
func is(t types.Type, info types.BasicInfo) bool {
	b, ok := t.Underlying().(*types.Basic)
	return ok && b.Info()&info != 0
}

// always reports whether [is] holds of t or, if t is a type parameter, of
// each type that its constraint allows.
func always(t types.Type, info types.BasicInfo) bool {
	set := model.TypeSet(t)
	return set != nil && !slices.ContainsFunc(set, func(t types.Type) bool { return !is(t, info) })
}

// actual returns the type argument for t, if t is a type parameter of an
// inlined helper, and otherwise t.
func (f *frame) actual(t types.Type) types.Type {
	param, ok := types.Unalias(t).(*types.TypeParam)
	if !ok || param.Index() >= len(f.typeArgs) {
		return t
	}
	return f.typeArgs[param.Index()]
}

// actuals returns the type arguments of a call, in the verified function's terms.
func (f *frame) actuals(call *ssa.Call) []types.Type {
	var args []types.Type
	for _, t := range call.Call.StaticCallee().TypeArgs() {
		args = append(args, f.actual(t))
	}
	return args
}

// knowTypeSet states what the constraints of type parameters say of a value of
// type t. The sort of a type parameter allows every code.
func (f *frame) knowTypeSet(val value, t types.Type) {
	if val.leaves == nil || f.fn.TypeParams().Len() == 0 {
		return
	}
	for i, leaf := range f.Model.Leaves(t) {
		if !model.IsTypeParam(leaf.Type) {
			continue
		}
		switch actual := f.actual(leaf.Type); {
		case always(actual, types.IsInteger): // an integer is its own code
			lo, hi := f.bounds(actual)
			f.know(between(fl.IntLit{Value: lo}, val.leaves[i], fl.Le, fl.IntLit{Value: hi}))
		case always(actual, types.IsString|types.IsUnsigned): // the zero value is the least
			f.know(binary(fl.Ge, val.leaves[i], fl.Num(0)))
		}
	}
}

// bounds returns the least and the greatest integer of any type in the set of t.
func (f *frame) bounds(t types.Type) (lo, hi *big.Int) {
	var los, his []*big.Int
	for _, member := range model.TypeSet(t) {
		least, most := f.Model.Sort(member).Domain.Bounds()
		los = append(los, least)
		his = append(his, most)
	}
	return slices.MinFunc(los, (*big.Int).Cmp), slices.MaxFunc(his, (*big.Int).Cmp)
}
