package refute

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// Sorts leave out type arguments and the names of types, so the search may use one node
// as a Box[int] and a Box[int8], or one array as a []int and a []Score. Go cannot build
// such an input.

// A typeChecker follows an input from its arguments, and gives each slot one type.
type typeChecker struct {
	unifier
	in       *sample
	slots    map[slot]fl.Type
	visited  map[concrete.Ref]bool
	conflict bool
}

// A slot is a node, one of its fields, or the elements of one of its arrays.
type slot struct {
	node concrete.Ref
	name string
}

// wellTyped reports whether in has a type in some instance of proc.
func (in *sample) wellTyped(typing fl.Typing, proc *fl.Proc) bool {
	c := &typeChecker{unifier: unifier{typing.Under, map[int]fl.Type{}}, in: in, slots: map[slot]fl.Type{}}
	for range 2 { // the first round may meet a pointer into an array before the array's type
		c.visited = map[concrete.Ref]bool{}
		for i, p := range proc.Params {
			c.value(in.Args[i], p.Sort, c.field(typing.Params[proc.Name], p.Name))
		}
	}
	return !c.conflict
}

// field returns the type of the field of t with a dotted name.
func (c *typeChecker) field(t fl.Type, path string) fl.Type {
	for name := range strings.SplitSeq(path, ".") {
		t = c.underlying(t)
		t = argument(t, slices.Index(t.Fields, name))
	}
	return t
}

func (c *typeChecker) elem(t fl.Type) fl.Type {
	t = c.underlying(t)
	return argument(t, len(t.Args)-1)
}

func (c *typeChecker) meet(s slot, t fl.Type) {
	if isAny(c.slots[s]) {
		c.slots[s] = t
	}
	c.conflict = c.conflict || !c.unify(c.slots[s], t)
}

func (c *typeChecker) value(v value, s fl.Sort, t fl.Type) {
	switch {
	case v == value{} || isAny(t):
	case c.in.boxOf(v) != nil:
		c.conflict = c.conflict || !c.admits(t, c.in.boxOf(v))
	case v.Packed():
		c.compound(c.in.Compounds[v.Int64()], t)
	case s.Kind == fl.Ref && s.Node == fl.MapNode:
		c.goMap(v.Ref(), c.underlying(t))
	case s.Kind == fl.Ref:
		c.node(v.Ref(), c.elem(t))
	}
}

func (c *typeChecker) first(r concrete.Ref) bool {
	first := !c.visited[r]
	c.visited[r] = true
	return first
}

func (c *typeChecker) node(r concrete.Ref, t fl.Type) {
	c.meet(slot{node: r}, t)
	if !c.first(r) {
		return
	}
	n := c.in.Nodes[r-1]
	for i, place := range n.Type.Places {
		field := c.field(t, place.Name)
		if place.Part {
			c.node(n.Values[i].Ref(), field)
			continue
		}
		c.meet(slot{r, place.Name}, field)
		c.held(slot{r, place.Name}, n.Values[i], place.Sort, field)
	}
	for _, a := range n.Type.Arrays {
		elem := c.elem(c.field(t, a.Name))
		c.meet(slot{r, a.Name}, elem)
		for _, e := range n.Elements {
			if arrayAt(n.Type, e.Position).Name == a.Name {
				c.held(slot{r, a.Name}, e.Value, a.Elem, elem)
			}
		}
	}
}

func (c *typeChecker) goMap(r concrete.Ref, t fl.Type) {
	c.meet(slot{node: r}, t)
	entries := c.in.Nodes[r-1].Values[0]
	if !c.first(r) || !entries.Packed() {
		return
	}
	dict := c.in.Compounds[entries.Int64()]
	for i, v := range dict.Members {
		at := slot{r, []string{keySlot, valueSlot}[i%2]}
		key := c.in.boxOf(v)
		c.conflict = c.conflict || i%2 == 0 && key != nil && !key.Comparable
		c.held(at, v, c.in.program.MemberSort(dict, i), argument(t, i%2))
	}
}

func (c *typeChecker) compound(v concrete.Compound, t fl.Type) {
	c.conflict = c.conflict || !c.fits(v.Sort, t, fitDepth)
	if v.Shape.Form == fl.SliceForm || v.Shape.Form == fl.PointerForm {
		c.reference(v, c.elem(t))
		return
	}
	for i, member := range v.Members {
		typ := c.elem(t)
		if v.Shape.Form == fl.RecordForm {
			typ = argument(c.underlying(t), i)
		}
		c.value(member, c.in.program.MemberSort(v, i), typ)
	}
}

// reference follows a slice or a pointer to values of type elem.
func (c *typeChecker) reference(v concrete.Compound, elem fl.Type) {
	r, l := v.Members[fl.Holder].Ref(), c.in.program.Layout(v.Sort.Layout)
	if r == 0 || l == nil {
		return
	}
	n := c.in.Nodes[r-1]
	array := elementSlot(r, n.Type, v.Members[fl.Offset].Int64())
	if v.Shape.Form == fl.PointerForm && v.Members[fl.Place] != (value{}) {
		if t := target(l, v.Members[fl.Place].Int64()); t.Record == "" {
			c.meet(slot{r, t.Path}, elem)
		} else {
			c.conflict = c.conflict || !c.unify(c.field(c.slots[array], t.Path), elem)
		}
		return
	}
	if l.Spread != nil {
		elem = c.elem(elem)
	}
	c.meet(array, elem)
	if n.Type.Name == fl.ArrayNode && c.first(r) {
		for _, e := range n.Elements {
			c.held(array, e.Value, n.Type.ElemAt(e.Position).Sort, elem)
		}
	}
}

// arrayAt returns the array field of t that has a position, or the zero Array.
func arrayAt(t *concrete.Type, position int64) fl.Array {
	for _, a := range t.Arrays {
		if a.Start <= position && position-a.Start < a.Len {
			return a
		}
	}
	return fl.Array{}
}
