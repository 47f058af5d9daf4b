package lower

import (
	"go/types"

	"github.com/flvet/flvet/translate/internal/model"
)

// Go panics where these fail, at limits that depend on the machine.
const (
	makeFits   = "make is not asked for more memory than there is"
	appendFits = "append does not take a slice past the largest length"
)

// keepApart lists an assumption for each array of structs that lies in a struct
// that t leads to. The array is one value to the model, so a store to it would
// not change a node that lies in it, nor the other way round.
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
