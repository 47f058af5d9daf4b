package lower

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// Go panics where these fail, at limits that depend on the machine.
const (
	makeFits   = "make is not asked for more memory than there is"
	appendFits = "append does not take a slice past the largest length"
)

// keepNodesOut is for a write to elements of type elem. To the model they are codes, so the
// write would not change a node that unverified code has made of one, as by passing &s[i].
func (f *frame) keepNodesOut(elem types.Type) {
	elem = f.actual(elem)
	for model.Array(elem) != nil {
		elem = model.Array(elem).Elem()
	}
	generic := model.ClassOf(elem) == fl.AnyClass && model.IsTypeParam(elem) && !always(elem, types.IsConstType)
	if generic || model.Struct(elem) != nil && f.Model.Referent(types.NewPointer(elem)) == nil && len(f.Model.Leaves(elem)) > 0 {
		f.rely("no verified node lies in an array of " + f.typeText(elem))
	}
}

// keepApart lists the same assumption for each array in a struct that t leads to, since a
// store to a node that lies in one would not change the array either.
func (f *frame) keepApart(t types.Type) {
	if f.apart[t] || model.Sealed(t) {
		return
	}
	f.apart[t] = true
	_, isStruct := t.Underlying().(*types.Struct)
	for _, part := range model.Parts(t) { // the fields, or the type arguments that they may have
		if isStruct && isNodeArray(part) {
			f.rely("no verified node lies in an array of type " + f.typeText(part))
		}
		f.keepApart(part)
	}
}

// isNodeArray reports whether t is an array whose elements can be nodes.
func isNodeArray(t types.Type) bool {
	array, ok := t.Underlying().(*types.Array)
	if !ok {
		return false
	}
	elem := array.Elem()
	_, isStruct := elem.Underlying().(*types.Struct)
	return isStruct && !model.Sealed(elem) || isNodeArray(elem) || model.IsTypeParam(elem) && !always(elem, types.IsConstType)
}
