package generate

import (
	"fmt"
	"slices"
)

// The parameters that have contents. Any two may share them, unless a grant says otherwise.
var (
	oneSlice  = []variable{{"xs", "[]int8"}}
	twoSlices = []variable{{"xs", "[]int8"}, {"ys", "[]int8"}}
	unowned   = variable{"zs", "[]int8"} // no contract reads its elements
	pairs     = []variable{{"ps", "[]Pair"}}
	oneRow    = []variable{{"rw", "*row"}, {"xs", "[]int8"}}
	twoMaps   = []variable{{"ma", mapType}, {"mb", mapType}}
	twoPlaces = []variable{{"pa", pointerType}, {"pb", pointerType}}

	sliceGrant  = holding("own(xs)", "xs")
	slicesGrant = holding("own(xs) && own(ys)", "xs", "ys")
	pairsGrant  = holding("own(ps)", "ps")
	rowGrant    = &grant{"own(rw) && own(xs)", jointly("rw")}
	mapsGrant   = holding("own(ma) && own(mb)", "ma", "mb")
	placesGrant = &grant{"own(pa) && own(pb)", jointly("pa", "pb")}
)

func total(text string, f func(*State) int64) term {
	return now(text, func(s *State) (int64, bool) { return f(s), true })
}

// flag makes a term of a condition.
func flag(text string, holds func(*State) bool) term {
	return total("("+text+" ? 1 : 0)", func(s *State) int64 {
		if holds(s) {
			return 1
		}
		return 0
	})
}

// held returns the fields, elements or entries of what a parameter leads to.
func (s *State) held(name string) map[string]int64 { return s.Heap[s.Vars[name]].Fields }

// item returns an integer of an element of a slice, or 0 beyond its capacity.
func (s *State) item(slice string, index int64, member string) int64 {
	v := s.Views[slice]
	if index >= v.Cap {
		return 0
	}
	return s.held(slice)[element(v.Path, v.Offset+index)+member]
}

// contents returns terms that fix all that can be seen through v in a random input.
func contents(v variable) []term {
	switch {
	case v.isSlice():
		return sliceTerms(v)
	case v.isMap():
		return mapTerms(v.name)
	case v.isView():
		return []term{total("(*"+v.name+")", func(s *State) int64 { return s.held(v.name)[s.Views[v.name].Path] })}
	}
	return nil
}

// sliceTerms covers the spare capacity too, which append writes to.
func sliceTerms(v variable) []term {
	ts := []term{
		total("len("+v.name+")", func(s *State) int64 { return s.Views[v.name].Len }),
		total("cap("+v.name+")", func(s *State) int64 { return s.Views[v.name].Cap }),
		flag(v.name+" != nil", func(s *State) bool {
			_, ok := s.Views[v.name]
			return ok
		}),
	}
	if v == unowned {
		return ts
	}
	for index := range int64(arrayLength) {
		for _, m := range members(v.typ) {
			text := fmt.Sprintf("(%d < cap(%s) ? %s%s : 0)", index, v.name, upToCap(v.name, index), m.name)
			ts = append(ts, total(text, func(s *State) int64 { return s.item(v.name, index, m.name) }))
		}
	}
	return ts
}

// upToCap spells an element that may lie beyond the length.
func upToCap(slice string, index int64) string { return element(slice+"[:cap("+slice+")]", index) }

func mapTerms(m string) []term {
	ts := []term{total("len("+m+")", func(s *State) int64 { return int64(len(s.held(m))) })}
	for key := range int64(keyCount) {
		path := element("", key)
		ts = append(ts, total(m+path, func(s *State) int64 { return s.held(m)[path] }))
		ts = append(ts, flag(fmt.Sprint(key, " in ", m), func(s *State) bool {
			_, ok := s.held(m)[path]
			return ok
		}))
	}
	return ts
}

// An address is that of an int8 at entry.
type address struct {
	text    string
	element bool // of an array of int8
	at      func(*State) place
}

// A place is a path in an object.
type place struct {
	holder int64
	path   string
}

// addressesOf returns those of the int8 that v is or leads to in one state.
func addressesOf(v variable, one *State) (all []address) {
	switch {
	case v.isSlice():
		member := members(v.typ)[0].name
		for index := range one.Views[v.name].Cap {
			all = append(all, address{"&" + upToCap(v.name, index) + member, member == "", func(s *State) place {
				view := s.Views[v.name]
				return place{s.Vars[v.name], element(view.Path, view.Offset+index) + member}
			}})
		}
	case v.isView():
		all = append(all, address{v.name, false, func(s *State) place { return place{s.Vars[v.name], s.Views[v.name].Path} }})
	case slices.Contains([]string{"a", "b", "c", "rw"}, v.name) && one.Vars[v.name] != 0:
		target, _ := v.target()
		for _, field := range layouts[target] {
			if field.typ == "int8" {
				all = append(all, address{"&" + v.name + "." + field.name, target == "row", func(s *State) place { return place{s.Vars[v.name], field.name} }})
			}
		}
	}
	return all
}

// overlaps returns claims that fix where each slice or *int8 among some paths starts, in
// relation to all else that it could lead to. They rely on the capacities being fixed.
func overlaps(paths []variable, one *Run) (relations []claim) {
	for _, p := range paths {
		starts := addressesOf(p, &one.Before)
		if !p.isView() || len(starts) == 0 {
			continue
		}
		start := starts[0]
		for _, q := range paths {
			for _, other := range addressesOf(q, &one.Before) {
				mayMeet := !p.isSlice() || start.element && other.element
				if p == q || !mayMeet {
					continue
				}
				same := claim{start.text + " == " + other.text, func(r *Run) bool { return start.at(&r.Before) == other.at(&r.Before) }}
				relations = append(relations, same.asIn(one))
			}
		}
	}
	return relations
}
