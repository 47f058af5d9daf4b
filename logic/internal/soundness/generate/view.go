package generate

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A View says where in its holder a slice or a *int8 leads. The holder is the value
// of the parameter. A nil slice has no View, and one with no capacity has no holder.
type View struct {
	Path             string // of the target, or of the array: "" if that is the whole holder
	Offset, Len, Cap int64
}

const (
	arrayLength = 4 // of a random array that is no field
	keyCount    = 4 // the keys of a random map are below this
	pointerType = "*int8"
	mapType     = "map[int8]int8"
)

func (v variable) isSlice() bool { return strings.HasPrefix(v.typ, "[]") }

func (v variable) isMap() bool { return v.typ == mapType }

func (v variable) isView() bool { return v.isSlice() || v.typ == pointerType }

// element spells the path of an element of an array, or of an entry of a map.
func element(path string, index int64) string { return fmt.Sprintf("%s[%d]", path, index) }

// members returns what follows an element's path in those of its integers.
func members(sliceType string) []variable {
	if sliceType == "[]Pair" {
		return []variable{{".lo", "int8"}, {".hi", "uint8"}}
	}
	return []variable{{"", "int8"}}
}

// layout returns the fields of o, or the integers of its elements.
func (o Object) layout() []variable {
	fields := slices.Clone(layouts[o.Type])
	for index := range o.Len {
		for _, m := range members(o.Type) {
			fields = append(fields, variable{element("", index) + m.name, m.typ})
		}
	}
	return fields
}

// add puts an object on the heap, and returns the pointer to it.
func (s *State) add(o Object) int64 {
	s.Heap = append(s.Heap, o)
	return int64(len(s.Heap) - 1)
}

func (s *State) newArray(r *rand.Rand, sliceType string) int64 {
	o := Object{Type: sliceType, Len: arrayLength}
	o.Fields = s.invent(r, o.layout())
	return s.add(o)
}

// inventViews makes the slices and the *int8 among params lead into s.
func (s *State) inventViews(r *rand.Rand, params []variable) {
	s.Views = map[string]View{}
	for _, p := range params {
		if p.isSlice() {
			s.inventSlice(r, p)
		}
	}
	for _, p := range params {
		if p.typ == pointerType {
			s.inventTarget(r, p)
		}
	}
}

// inventSlice leaves p nil, or cuts it from an array that is new more rarely than not.
func (s *State) inventSlice(r *rand.Rand, p variable) {
	if r.IntN(12) == 0 {
		return
	}
	var arrays []int64
	for at, o := range s.Heap {
		if o.Type == p.typ || o.Type == "row" && p.typ == "[]int8" {
			arrays = append(arrays, int64(at))
		}
	}
	if len(arrays) == 0 || r.IntN(3) == 0 {
		arrays = []int64{s.newArray(r, p.typ)}
	}
	holder := pick(r, arrays...)
	view := View{Offset: pick[int64](r, 0, 0, 1, 2)}
	room := s.Heap[holder].Len
	if s.Heap[holder].Type == "row" {
		view.Path = "cells"
		room = int64(len(layouts["row"]))
	}
	view.Cap = room - view.Offset - pick[int64](r, 0, 0, 0, 1)
	view.Len = max(0, view.Cap-pick[int64](r, 0, 0, 1, 1, 2, 4))
	s.Views[p.name] = view
	if view.Cap > 0 {
		s.Vars[p.name] = holder
	}
}

// inventTarget points p to an int8 of a node or an array, which may be a new one.
func (s *State) inventTarget(r *rand.Rand, p variable) {
	holder := r.Int64N(int64(len(s.Heap)))
	places := slices.DeleteFunc(s.Heap[holder].layout(), func(v variable) bool { return v.typ != "int8" })
	if len(places) == 0 {
		holder = s.newArray(r, "[]int8")
		places = s.Heap[holder].layout()
	}
	s.Vars[p.name] = holder
	s.Views[p.name] = View{Path: pick(r, places...).name}
	if other, ok := s.Views["pa"]; ok && r.IntN(4) == 0 {
		s.Vars[p.name] = s.Vars["pa"]
		s.Views[p.name] = other
	}
}

// inventEntries returns the contents of a map.
func inventEntries(r *rand.Rand) map[string]int64 {
	entries := map[string]int64{}
	for range r.IntN(keyCount + 1) {
		entries[element("", r.Int64N(keyCount))] = inventInteger(r, "int8")
	}
	return entries
}

// holding grants the holders of some slices, maps and pointers, as text spells it.
func holding(text string, names ...string) *grant { return &grant{text, unlessNil(names...).owned} }

// holdingApart does the same for holders that must differ.
func holdingApart(first, second string) *grant {
	return &grant{"own(" + first + ") ** own(" + second + ")", func(s *State) ([]int64, bool) {
		nodes, _ := unlessNil(first, second).owned(s)
		return nodes, len(nodes) < 2 || nodes[0] != nodes[1]
	}}
}
