package refute

import (
	"cmp"
	"slices"

	"github.com/flvet/flvet/internal/descent"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// maxShown is the most elements of a collection or an array value that are looked at.
const maxShown = 1 << 12

// A dissector takes apart the values of a replay, for pictures and witnesses.
type dissector struct {
	m  *concrete.Machine
	in *sample
	// descents says which way the program's structures run.
	descents map[descent.Link]int
}

// A typed is a value with its sort.
type typed struct {
	value value
	sort  fl.Sort
}

// layout returns that of v, or nil. A type parameter's value knows its own.
func (d dissector) layout(v value, s fl.Sort) *concrete.Layout {
	if v.Packed() && s.Kind == fl.Int {
		c := d.m.Compound(v)
		if l := d.in.program.Layout(s.Layout); l == nil || l.Shape != c.Shape {
			s = c.Sort
		}
		s = d.boxSort(c, s)
	}
	if l := d.in.program.Place("", s).Layout; l != nil && l.Layout != nil {
		return l
	}
	return nil
}

// members returns those of a record, or the elements of an array value.
func (d dissector) members(v value, l *concrete.Layout) []typed {
	members := make([]typed, min(l.Shape.N, maxShown))
	for i := range members {
		members[i].sort = l.Elem.Sort
		if i < len(l.Members) {
			members[i].sort = l.Members[i].Sort
		}
		if v.Packed() {
			members[i].value = d.m.Compound(v).Members[i]
		}
	}
	return members
}

// contents returns the elements of a known collection, in order. In a dict, keys and
// values take turns.
func (d dissector) contents(v value, s fl.Sort) (contents []typed) {
	l := d.in.program.Place("", s).Layout
	byValue := func(a, b value) int { return a.N.Big().Cmp(b.N.Big()) }
	if s.Kind == fl.Dict {
		pairs := slices.Collect(slices.Chunk(d.m.Pairs(v), 2))
		slices.SortFunc(pairs, func(a, b []value) int { return byValue(a[0], b[0]) })
		for _, pair := range pairs {
			contents = append(contents, typed{pair[0], l.Key.Sort}, typed{pair[1], l.Elem.Sort})
		}
		return contents
	}
	elems := d.m.Some(v, s, maxShown)
	if s.Kind != fl.Seq {
		slices.SortFunc(elems, byValue)
	}
	if s.Kind == fl.Set {
		elems = slices.Compact(elems)
	}
	for _, e := range elems {
		contents = append(contents, typed{e, l.Elem.Sort})
	}
	return contents
}

// A window is the part of an array that a slice or a pointer leads to. That of a pointer
// to a field has only a holder and a target.
type window struct {
	holder                   concrete.Ref
	offset, length, capacity int64
	elem                     fl.Sort
	target                   fl.Target
}

func (d dissector) window(v value, l *concrete.Layout) window {
	if !v.Packed() {
		return window{}
	}
	members := d.m.Compound(v).Members
	w := window{holder: members[fl.Holder].Ref(), offset: members[fl.Offset].Int64(), elem: cmp.Or(l.Spread, l).Elem.Sort}
	if l.Shape.Form == fl.SliceForm {
		w.length, w.capacity = members[fl.Length].Int64(), members[fl.Capacity].Int64()
		return w
	}
	w.length, w.capacity = reach(l), reach(l)
	if w.target = target(l, members[fl.Place].Int64()); w.target.Record != "" {
		w.elem = recordSort(w.target)
	}
	return w
}

func (w window) covers(v window) bool {
	return w.offset <= v.offset && v.offset+v.capacity <= w.offset+w.capacity
}
