package generate

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
)

// A State is an input of a function, or what a run made of one. A value is an
// integer, or a pointer, map or slice: an index into the heap, which is 0 for nil.
type State struct {
	Vars  map[string]int64 // the parameters as they were on entry, and ret
	Views map[string]View  // of those that lead into an object
	Heap  []Object
}

// An Object is a struct, a map or an array on the heap.
type Object struct {
	Type   string           // for an array, that of its slices
	Len    int64            // of an array
	Fields map[string]int64 // by their paths, such as "pair.lo" or "[2].hi"
}

// A variable is a parameter or a field.
type variable struct{ name, typ string }

// target returns the type of the object that v stands for, if it is a map or points to a node.
func (v variable) target() (string, bool) {
	typ, isPointer := strings.CutPrefix(v.typ, "*")
	return typ, v.isMap() || isPointer && !v.isView()
}

// layouts lists the fields of the prelude's types that a parameter can lead to.
var layouts = map[string][]variable{
	"Node":       {{"next", "*Node"}, {"key", "int"}, {"wide", "uint32"}, {"tiny", "int8"}, {"pair.lo", "int8"}, {"pair.hi", "uint8"}},
	"Box[int8]":  {{"val", "int8"}},
	"Box[uint8]": {{"val", "uint8"}},
	"Box[int]":   {{"val", "int"}},
	"row":        {{"cells[0]", "int8"}, {"cells[1]", "int8"}, {"cells[2]", "int8"}},
}

// typeArgument is what T stands for when a generic function is run.
const typeArgument = "uint8"

// bounds holds the range of each integer type.
var bounds = map[string]struct{ lo, hi int64 }{
	"int8": {math.MinInt8, math.MaxInt8}, "uint8": {0, math.MaxUint8}, "T": {0, math.MaxUint8},
	"uint32": {0, math.MaxUint32}, "int": {math.MinInt64, math.MaxInt64},
}

// mostObjects is how many objects of one type an input has at most.
const mostObjects = 4

// Inputs returns n random states that f's grants hold of.
func (f *Function) Inputs(r *rand.Rand, n int) (states []State) {
	for len(states) < n {
		s := State{Heap: make([]Object, 1)}
		s.Vars = s.invent(r, f.params)
		for at := 1; at < len(s.Heap); at++ { //nolint:intrange // objects are appended meanwhile
			fields := s.invent(r, layouts[s.Heap[at].Type])
			if s.Heap[at].Type == mapType {
				fields = inventEntries(r)
			}
			s.Heap[at].Fields = fields
		}
		s.inventViews(r, f.params)
		if _, ok := f.owned(&s); ok {
			states = append(states, s)
		}
	}
	return states
}

func (s *State) invent(r *rand.Rand, variables []variable) map[string]int64 {
	values := map[string]int64{}
	for _, v := range variables {
		if target, ok := v.target(); ok {
			values[v.name] = s.pointer(r, target)
		} else if !v.isView() {
			values[v.name] = inventInteger(r, v.typ)
		}
	}
	return values
}

func inventInteger(r *rand.Rand, typ string) int64 {
	b := bounds[typ]
	n := pick(r, 0, 1, 1, 2, 2, 3, 3, 5, 7, 8, -1, -2, -5, 64, 100, b.lo, b.hi, r.Int64N(256)-128)
	return min(b.hi, max(b.lo, n))
}

// pointer returns nil, an object of the type, or a new one that has no fields yet.
func (s *State) pointer(r *rand.Rand, typ string) int64 {
	var known []int64
	for at, o := range s.Heap {
		if o.Type == typ {
			known = append(known, int64(at))
		}
	}
	if r.IntN(3) == 0 {
		return 0
	}
	if n := r.IntN(mostObjects); n < len(known) {
		return known[n]
	}
	return s.add(Object{Type: typ})
}

func (s *State) next(node int64) int64 { return s.Heap[node].Fields["next"] }

// list returns the nodes from one up to nil, or false if they form a cycle.
func (s *State) list(node int64) (nodes []int64, ok bool) {
	for ; node != 0; node = s.next(node) {
		if slices.Contains(nodes, node) {
			return nil, false
		}
		nodes = append(nodes, node)
	}
	return nodes, true
}

// An Ending is how a call ended.
type Ending int

// The endings, in the order in which the harness numbers them.
const (
	Returned Ending = iota
	Panicked
	Exited // it would have ended the process, which breaks no contract
)

// A Run is a call of a compiled function.
type Run struct {
	Before, After State
	Ending        Ending
}

// trespasses reports whether a run of f changed an object that f did not own.
// What a slice leads to may be written without that.
func (f *Function) trespasses(r *Run) bool {
	owned, _ := f.owned(&r.Before)
	for name := range r.Before.Views {
		owned = append(owned, r.Before.Vars[name])
	}
	for at, o := range r.Before.Heap {
		if !slices.Contains(owned, int64(at)) && !maps.Equal(o.Fields, r.After.Heap[at].Fields) {
			return true
		}
	}
	return false
}
