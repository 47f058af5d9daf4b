package repro

import (
	"go/types"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// A standIn names an array, a field or a member of an element that a test declares on its
// own, since nothing tells the Go type of what it lies in.
type standIn struct {
	ref      int
	position int64 // of the element, or of the start of the array
	path     string
}

// arrayAt returns the array of an object that has a position.
func (t *test) arrayAt(o fl.Object, position int64) fl.Array {
	if o.Node == fl.ArrayNode {
		return fl.Array{Start: 1, Len: o.Len}
	}
	arrays := t.layout(o).Arrays
	return arrays[slices.IndexFunc(arrays, func(a fl.Array) bool { return position < a.Start+a.Len })]
}

// element returns the place at a position of a node.
func (t *test) element(n *node, position int64) place {
	if n.kind == variableNode {
		return t.whole(n)
	}
	array := t.arrayAt(n.object, position)
	return t.at(t.whole(n), array.Name).index(position - array.Start)
}

func (t *test) leadsToElement(s store) bool {
	return t.object(s.value.Ref).Node == fl.ArrayNode && s.value.Target.Path == ""
}

// spreads reports whether v is a pointer to an array, which stands for a run of elements.
func (t *test) spreads(v fl.Value) bool {
	return hasForm(v, fl.PointerForm) && slices.ContainsFunc(t.Output.Program.Layouts, func(l fl.Layout) bool {
		return l.Name == v.Layout.Elem.Layout && l.Shape.Form == fl.ArrayForm
	})
}

// spread returns the array type that v, of type typ, points to, or nil.
func (t *test) spread(typ types.Type, v fl.Value) *types.Array {
	pointer, ok := typ.Underlying().(*types.Pointer)
	if !ok || !t.spreads(v) {
		return nil
	}
	array, _ := pointer.Elem().Underlying().(*types.Array)
	return array
}

// findHolder gives a slice or a pointer something to lead into, if no other place has.
func (t *test) findHolder(s store) {
	v, o := s.value, t.object(s.value.Ref)
	if t.nodes[v.Ref] != nil || t.standIns[t.standInFor(v)] != nil {
		return
	}
	if typ := t.nodeType(o.Node); typ != nil {
		t.find(v.Ref, structNode, typ, place{})
		return
	}
	elem := s.typ.Underlying().(interface{ Elem() types.Type }).Elem()
	array := t.spread(s.typ, v)
	switch {
	case v.Target.Path != "":
		alone := fl.Object{Node: fl.ArrayNode, Len: 1, Elements: []fl.Element{{Position: 1, Value: t.targetValue(v)}}}
		t.addStandIn(v, t.newNode(variableNode, elem, alone, s.place))
		return
	case array != nil:
		elem = array.Elem()
	case o.Node == fl.ArrayNode && o.Len == 1 && !t.sliced(v.Ref):
		t.find(v.Ref, variableNode, elem, s.place)
		return
	}
	if o.Node == fl.ArrayNode {
		t.find(v.Ref, arrayNode, types.NewSlice(elem), s.place)
		return
	}
	t.addStandIn(v, t.newNode(arrayNode, types.NewSlice(elem), extract(o, t.arrayAt(o, v.Offset)), s.place))
}

// sliced reports whether the input has a slice of an array, or a pointer to it as an array.
func (t *test) sliced(ref int) (found bool) {
	var search func(v fl.Value)
	search = func(v fl.Value) {
		if v.Ref == ref {
			found = found || hasForm(v, fl.SliceForm) || t.spreads(v)
		}
		for _, inner := range v.Elems {
			search(inner)
		}
	}
	for _, arg := range t.witness.Args {
		search(arg.Value)
	}
	for _, o := range t.witness.Before {
		search(fl.Value{Elems: o.Fields})
		for _, e := range o.Elements {
			search(e.Value)
		}
		for _, e := range o.Entries {
			search(fl.Value{Elems: []fl.Value{e.Key, e.Value}})
		}
	}
	return found
}

func (t *test) standInFor(v fl.Value) standIn {
	if v.Target.Path != "" {
		return standIn{v.Ref, v.Offset, v.Target.Path}
	}
	return standIn{ref: v.Ref, position: t.arrayAt(t.object(v.Ref), v.Offset).Start}
}

func (t *test) addStandIn(v fl.Value, n *node) {
	t.standIns[t.standInFor(v)] = n
	t.order = append(t.order, n)
}

// extract returns one array of a struct as a node.
func extract(o fl.Object, array fl.Array) fl.Object {
	alone := fl.Object{Node: fl.ArrayNode, Len: array.Len}
	for _, e := range o.Elements {
		e.Position -= array.Start - 1
		if 1 <= e.Position && e.Position <= array.Len {
			alone.Elements = append(alone.Elements, e)
		}
	}
	return alone
}

// targetValue returns what the field or the member that a pointer leads to holds.
func (t *test) targetValue(pointer fl.Value) fl.Value {
	o, path := t.object(pointer.Ref), pointer.Target.Path
	if pointer.Target.Node != (fl.Name{}) {
		return o.Fields[slices.IndexFunc(t.layout(o).Fields, func(f fl.Field) bool { return f.Name == path })]
	}
	var v fl.Value
	for _, e := range o.Elements {
		if e.Position == pointer.Offset {
			v = e.Value
		}
	}
	for name := range strings.SplitSeq(path, ".") {
		if !hasForm(v, fl.RecordForm) {
			return fl.Value{}
		}
		v = v.Elems[slices.IndexFunc(v.Layout.Members, func(m fl.Member) bool { return m.Name == name })]
	}
	return v
}

// window returns the array that a slice or a pointer leads into, its length and the index there.
func (t *test) window(v fl.Value) (array place, length, index int64) {
	a := t.arrayAt(t.object(v.Ref), v.Offset)
	n := t.nodes[v.Ref]
	if n == nil {
		return t.whole(t.standIns[t.standInFor(v)]), a.Len, v.Offset - a.Start
	}
	return t.at(t.whole(n), a.Name), a.Len, v.Offset - a.Start
}

// target returns the place that a pointer leads to.
func (t *test) target(v fl.Value) place {
	n := t.nodes[v.Ref]
	switch {
	case n == nil && v.Target.Path != "":
		return t.whole(t.standIns[t.standInFor(v)])
	case n == nil:
		array, _, i := t.window(v)
		return array.index(i)
	case v.Target.Node != (fl.Name{}):
		return t.at(t.whole(n), v.Target.Path)
	}
	return t.at(t.element(n, v.Offset), v.Target.Path)
}
