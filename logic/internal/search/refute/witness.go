package refute

import (
	"math/big"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// An exporter turns a scene into a witness.
type exporter struct {
	scene
	refs []concrete.Ref // the input's nodes and then the new ones
	// storage holds what slices, pointers and maps have told of the nodes behind them.
	storage map[concrete.Ref]extent
	learned bool
}

type extent struct {
	layout *concrete.Layout
	elem   fl.Sort
	last   int64
}

func (s scene) witness() *fl.Witness {
	var roots []root
	for i, p := range s.routine.Proc.Params {
		if p.Name != "" && p.Name != "_" && !p.Sort.IsTypeTag() {
			roots = append(roots, root{p, s.m.Arg(i)})
		}
	}
	input := s.drawInput(roots)

	x := &exporter{scene: s, storage: map[concrete.Ref]extent{}}
	for r := range s.m.InputNodes() {
		x.refs = append(x.refs, r+1)
	}
	x.refs = append(x.refs, s.allocated()...)
	// A new array has no type until a slice of it is met, perhaps in another one.
	w := x.all()
	for x.learned {
		x.learned = false
		w = x.all()
	}
	w.Input = strings.TrimPrefix(strings.Join(input, ", "), ", ")
	return w
}

func (x *exporter) all() *fl.Witness {
	m := x.m
	w := &fl.Witness{Path: m.Path}
	for i, p := range x.routine.Proc.Params {
		if !p.Sort.IsTypeTag() {
			w.Args = append(w.Args, fl.Binding{Var: p, Value: x.value(m.Arg(i), p.Sort)})
		}
	}
	for _, r := range x.refs {
		if r <= m.InputNodes() {
			w.Before = append(w.Before, x.object(m.Entry(), r, m.Given.Has(r)))
		}
		w.After = append(w.After, x.object(m.Now(), r, m.Owned().Has(r)))
	}
	if m.Failure.Returned {
		for _, v := range x.routine.Proc.Results {
			w.Results = append(w.Results, fl.Binding{Var: v, Value: x.value(m.Eval(v), v.Sort)})
		}
	}
	for i, text := range x.choiceTexts() {
		c := m.Choices()[i]
		w.Choices = append(w.Choices, fl.Choice{Var: c.Havoc.Var, Value: x.value(c.Value, c.Havoc.Var.Sort), Text: text})
	}
	for _, p := range m.Points() {
		w.Points = append(w.Points, x.point(p))
	}
	functions, _ := x.functions()
	for _, f := range functions {
		w.Functions = append(w.Functions, x.function(f))
	}
	return w
}

func (x *exporter) object(view concrete.View, r concrete.Ref, owned bool) fl.Object {
	n, e := view.Node(r), x.storage[r]
	o := fl.Object{Node: n.Type.Name, Owned: owned, Len: e.last, Elem: e.elem}
	if e.layout != nil {
		o.Layout = e.layout.Layout
	}
	switch {
	case o.Node.IsStorage() && e.layout == nil:
		return o
	case o.Node == fl.MapNode:
		for pair := range slices.Chunk(x.value(n.Values[0], dictSort(e.layout)).Elems, 2) {
			o.Entries = append(o.Entries, fl.Entry{Key: pair[0], Value: pair[1]})
		}
		return o
	}
	for i, place := range n.Type.Places {
		if v := x.value(n.Values[i], place.Sort); place.Part {
			o.Parts = append(o.Parts, v.Ref)
		} else {
			o.Fields = append(o.Fields, v)
		}
	}
	for _, position := range view.Positions(r) {
		sort := e.elem
		if place := n.Type.ElemAt(position); place != nil {
			sort = place.Sort
		}
		if v := view.Element(r, position); v != (value{}) && (o.Node != fl.ArrayNode || position <= e.last) {
			o.Elements = append(o.Elements, fl.Element{Position: position, Value: x.value(v, sort)})
		}
	}
	return o
}

func dictSort(l *concrete.Layout) fl.Sort {
	return fl.Sort{Kind: fl.Dict, Elem: fl.Int, Layout: l.Name}
}

// value converts v. A value that the run left unknown becomes zero.
func (x *exporter) value(v value, sort fl.Sort) fl.Value {
	if !v.Known() {
		v = value{}
	}
	out, l := fl.Value{Sort: sort}, x.layout(v, sort)
	if l != nil {
		out.Layout = l.Layout
	}
	switch {
	case sort.IsCollection():
		for _, e := range x.contents(v, sort) {
			out.Elems = append(out.Elems, x.value(e.value, e.sort))
		}
	case sort.Kind == fl.Bool:
		out.Bool = v.True()
	case sort.Kind == fl.Ref:
		out.Ref = 1 + slices.Index(x.refs, v.Ref())
		x.note(v.Ref(), extent{layout: l})
	case l != nil:
		x.compound(&out, v, l)
	case sort.Domain == fl.String:
		out.Int, out.Text = v.N.Big(), x.in.texts[v.N]
	case sort.Domain == fl.Generic:
		out.Int, out.Text = v.N.Big(), x.in.asString(v.N)
		if _, spelled := x.in.texts[v.N]; spelled && x.in.ofStrings {
			out.Sort.Domain = fl.String // as the message shows it
		}
	default:
		out.Int = v.N.Big()
	}
	return out
}

func (x *exporter) compound(out *fl.Value, v value, l *concrete.Layout) {
	out.Int = big.NewInt(0)
	if v.Packed() {
		out.Int = big.NewInt(1)
	}
	if l.Box != nil {
		held := x.members(v, l)[fl.BoxValue]
		out.Elems = []fl.Value{x.value(held.value, held.sort)}
		return
	}
	if form := l.Shape.Form; form == fl.RecordForm || form == fl.ArrayForm {
		for _, e := range x.members(v, l) {
			out.Elems = append(out.Elems, x.value(e.value, e.sort))
		}
		return
	}
	w := x.window(v, l)
	out.Ref, out.Offset = 1+slices.Index(x.refs, w.holder), w.offset
	if l.Shape.Form == fl.SliceForm {
		out.Len, out.Cap = w.length, w.capacity
	}
	out.Target = w.target
	x.note(w.holder, extent{l, w.elem, w.offset + w.capacity - 1})
}

// note records what a reference has told of r, if that is an array or a map.
func (x *exporter) note(r concrete.Ref, e extent) {
	t := x.m.TypeOf(r)
	if t == nil || !t.Name.IsStorage() || e.layout == nil {
		return
	}
	known := x.storage[r]
	if known.layout == nil {
		known = e
	}
	known.last = max(known.last, e.last)
	x.learned = x.learned || known != x.storage[r]
	x.storage[r] = known
}
