package spec

import (
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// A reach says what an expression goes through to get at nodes. Each includes those before it.
type reach uint8

const (
	throughFields  reach = iota
	throughArrays        // array fields and values, which add no node of their own
	throughStorage       // slices, maps and pointers that are not to nodes
)

func (x *context) goesThrough(r reach) { x.reach = max(x.reach, r) }

// readsFrom notes that the annotation reads what a slice, array, map or pointer of type t holds.
func (x *context) readsFrom(t types.Type) {
	if _, ok := t.Underlying().(*types.Array); ok {
		x.goesThrough(throughArrays)
	} else if x.Model.Pointee(t) == nil {
		x.goesThrough(throughStorage)
	}
}

// spreadReach passes the reach of d on to all that applies it.
func (d *decl) spreadReach() {
	if d.header == nil || d.reach <= d.header.reach {
		return
	}
	d.header.reach = d.reach
	for _, u := range d.users {
		u.by.stale = true
		u.by.goesThrough(d.reach)
		u.by.spreadReach()
	}
}

// soleNode returns *N if N is the only node type that can be reached from
// values of the given types, and otherwise nil. A definition can read nothing
// but what its arguments lead to, so this is the type of their support.
func (x *context) soleNode(roots []types.Type, r reach) types.Type {
	if r == throughStorage {
		return nil
	}
	var sole types.Type
	var visit func(types.Type) bool
	visit = func(t types.Type) bool {
		if c, ok := t.(collection); ok {
			return c.elem == nil || visit(c.member()) && (c.val == nil || visit(c.val))
		}
		if array, ok := t.Underlying().(*types.Array); ok && r == throughArrays {
			return visit(array.Elem())
		}
		if node := x.Model.Pointee(t); node != nil {
			if sole != nil {
				return types.Identical(sole, types.NewPointer(node))
			}
			if x.hasAttached(t) {
				return false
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

// hasAttached reports whether to read the node behind ptr is to read others that lie in it.
func (x *context) hasAttached(ptr types.Type) bool {
	parts := x.Model.Node(x.sort(ptr).Node).Parts
	return slices.ContainsFunc(parts, func(p fl.Part) bool { return p.Attached })
}
