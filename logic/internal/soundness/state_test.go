package soundness

import (
	"math"
	"math/rand/v2"
	"slices"
)

// A state is an input of the harness, or what a run made of one.
type state struct {
	Func    int
	A, B    int
	Scalars [5]int64   // i, j, k, c.val, ret
	Nodes   [][6]int64 // by nodeFields; the first stands for nil
	Panic   bool
}

var (
	scalarNames = []string{"i", "j", "k", "c.val", "ret"}
	nodeFields  = []string{"next", "key", "wide", "tiny", "pair.lo", "pair.hi"}
)

const (
	heapSize  = 4
	tinyField = 3
)

func (s *state) next(n int) int { return int(s.Nodes[n][0]) }

// list returns the nodes from n up to nil, or false if they form a cycle.
func (s *state) list(n int) (nodes []int, ok bool) {
	for ; n != 0; n = s.next(n) {
		if slices.Contains(nodes, n) {
			return nil, false
		}
		nodes = append(nodes, n)
	}
	return nodes, true
}

// A shape is the part of a precondition that grants nodes.
type shape struct {
	text     string
	readable []string // the pointers that it grants
	pointers []string // those that a body dereferences
	list     bool     // a heads a list
	// owned returns the support, and whether the shape holds.
	owned func(*state) ([]int, bool)
}

var (
	both  = []string{"a", "b"}
	three = []string{"a", "b", "a.next"}
)

var shapes = []shape{
	{"(own(a) ** own(b))", both, both, false, func(s *state) ([]int, bool) { return []int{s.A, s.B}, s.A != s.B }},
	{"own(a) && own(b)", both, both, false, func(s *state) ([]int, bool) { return []int{s.A, s.B}, true }},
	{"own(a) && own(b) && own(a.next)", three, three, false, func(s *state) ([]int, bool) {
		return []int{s.A, s.B, s.next(s.A)}, s.next(s.A) != 0
	}},
	{"own(a)", both[:1], []string{"a", "a", "a", "a", "a", "b"}, false, func(s *state) ([]int, bool) { return []int{s.A}, true }},
	{"(List(a) ** own(b)) && own(a)", both, both, true, func(s *state) ([]int, bool) {
		nodes, ok := s.list(s.A)
		return append(nodes, s.B), ok && !slices.Contains(nodes, s.B)
	}},
	{"List(a) && own(a) && own(b)", both, slices.Concat(both, both, three), true, func(s *state) ([]int, bool) {
		nodes, ok := s.list(s.A)
		return append(nodes, s.B), ok
	}},
}

// randomState returns a state of the given shape.
func randomState(r *rand.Rand, sh shape) state {
	number := func(lo, hi int64) int64 {
		return min(hi, max(lo, pick(r, 0, 1, 1, 2, 2, 3, 3, 5, 7, 8, -1, -2, -5, 64, 100, lo, hi, r.Int64N(256)-128)))
	}
	for {
		s := state{A: 1, B: 1 + r.IntN(heapSize), Nodes: make([][6]int64, 1, heapSize+1)}
		s.Scalars = [5]int64{number(-128, 127), number(0, 255), number(math.MinInt64, math.MaxInt64), number(-128, 127)}
		for range heapSize {
			s.Nodes = append(s.Nodes, [6]int64{
				r.Int64N(heapSize + 1), number(math.MinInt64, math.MaxInt64), number(0, math.MaxUint32),
				number(-128, 127), number(-128, 127), number(0, 255),
			})
		}
		if _, ok := sh.owned(&s); ok {
			return s
		}
	}
}

// A run is a call of a compiled function.
type run struct{ before, after state }

// safe reports whether the call returned, and left alone what it did not own.
func (r *run) safe(sh shape) bool {
	owned, _ := sh.owned(&r.before)
	for n := range r.before.Nodes {
		if r.after.Panic || !slices.Contains(owned, n) && r.before.Nodes[n] != r.after.Nodes[n] {
			return false
		}
	}
	return true
}
