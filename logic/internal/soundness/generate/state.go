package generate

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
)

// A State is an input of a function, or what a run made of one. A value is an
// integer, or a pointer: an index into the heap, which is 0 for nil.
type State struct {
	Vars map[string]int64 // the parameters as they were on entry, and ret
	Heap []Object
}

// An Object is a struct on the heap.
type Object struct {
	Type   string
	Fields map[string]int64 // by their paths, such as "pair.lo"
}

// A variable is a parameter or a field.
type variable struct{ name, typ string }

// target returns the type that v points to, if it is a pointer.
func (v variable) target() (string, bool) { return strings.CutPrefix(v.typ, "*") }

// layouts lists the fields of the prelude's types that a parameter can lead to.
var layouts = map[string][]variable{
	"Node":       {{"next", "*Node"}, {"key", "int"}, {"wide", "uint32"}, {"tiny", "int8"}, {"pair.lo", "int8"}, {"pair.hi", "uint8"}},
	"Box[int8]":  {{"val", "int8"}},
	"Box[uint8]": {{"val", "uint8"}},
	"Box[int]":   {{"val", "int"}},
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
			s.Heap[at].Fields = fields
		}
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
			continue
		}
		b := bounds[v.typ]
		n := pick(r, 0, 1, 1, 2, 2, 3, 3, 5, 7, 8, -1, -2, -5, 64, 100, b.lo, b.hi, r.Int64N(256)-128)
		values[v.name] = min(b.hi, max(b.lo, n))
	}
	return values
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
	s.Heap = append(s.Heap, Object{Type: typ})
	return int64(len(s.Heap) - 1)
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
func (f *Function) trespasses(r *Run) bool {
	owned, _ := f.owned(&r.Before)
	for at, o := range r.Before.Heap {
		if !slices.Contains(owned, int64(at)) && !maps.Equal(o.Fields, r.After.Heap[at].Fields) {
			return true
		}
	}
	return false
}
