package encode_test

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
)

// A cell is one field of one node in one heap.
type cell struct {
	heap  *encode.Heap
	field fl.Field
	node  int64
}

// read returns x.field in h. Each store takes place and each havoc changes what it
// may, whether or not any execution gets there.
func (w *world) read(h *encode.Heap, field fl.Field, x scalar) value {
	c := cell{h, w.View(field), x.Int64()}
	v, ok := w.cells[c]
	if !ok {
		v = w.readAnew(h.Origin(), c.field, x)
		w.cells[c] = v
	}
	return v
}

func (w *world) readAnew(o encode.Origin, field fl.Field, x scalar) value {
	switch {
	case o.Parent == nil, o.Effects != nil && w.mayChange(o, field, x):
		return w.draw(field.Sort, max(o.Clock, w.born(x)))
	case o.Other != nil && !w.closed(o.Choice).holds():
		return w.read(o.Other, field, x)
	case o.At == nil || o.At.Field != field || !w.closed(o.At.When).holds() || !same(w.closed(o.At.Node).n, x):
		return w.read(o.Parent, field, x)
	case o.At.Index == nil:
		return w.closed(o.Value)
	}
	return w.read(o.Parent, field, x).update(w.closed(o.At.Index).n, w.closed(o.Value))
}

// mayChange reports whether a call or a loop may store to x.field.
func (w *world) mayChange(o encode.Origin, field fl.Field, x scalar) bool {
	e := o.Effects
	writes := slices.Contains(e.Writes, field) || slices.Contains(e.Lax, field) || e.Blind && field.IsStorage()
	allocated := o.Since < w.born(x) && w.born(x) <= o.Clock
	switch {
	case slices.Contains(o.Bounds.Strays, field):
		return true
	case allocated && (writes || slices.Contains(e.Inits, field)):
		return true
	case writes && w.closed(o.Bounds.Footprint).has(x):
		return true
	}
	return e.Roams && field.IsStorage() && !w.closed(o.Bounds.Kept).has(x)
}
