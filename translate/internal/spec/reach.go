package spec

import (
	"go/types"
	"slices"

	"github.com/flvet/flvet/translate/internal/model"
)

// soleNode returns *N if N is the only node type that can be reached from
// values of the given types, and otherwise nil. A definition can read nothing
// but what its arguments lead to, so this is the type of their support.
func soleNode(roots []types.Type) types.Type {
	var sole types.Type
	var visit func(types.Type) bool
	visit = func(t types.Type) bool {
		if c, ok := t.(collection); ok {
			return c.elem == nil || visit(c.member()) && (c.val == nil || visit(c.val))
		}
		if node := model.Pointee(t); node != nil {
			if sole != nil {
				return types.Identical(sole, types.NewPointer(node))
			}
			sole, t = types.NewPointer(node), node
		}
		if s := model.Struct(t); s != nil {
			return !slices.ContainsFunc(slices.Collect(s.Fields()), func(f *types.Var) bool { return !visit(f.Type()) })
		}
		return t != nodeType
	}
	if slices.ContainsFunc(roots, func(t types.Type) bool { return !visit(t) }) {
		return nil
	}
	return sole
}
