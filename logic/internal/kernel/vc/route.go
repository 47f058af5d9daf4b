package vc

import (
	"maps"

	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Route leaves out the paths that enter some joins from the wrong side. A join is where
// two states merge. They are numbered from 1, in the same way whatever the options are.
type Route map[int]bool

// Via returns a route that also enters a join from its first side, or else from its second.
func (r Route) Via(join int, first bool) Route {
	narrower := Route{join: first}
	maps.Copy(narrower, r)
	return narrower
}

// A Fanout describes the paths to a place. It takes those for one that differ neither in
// their heaps nor in their pointers, since they cost a solver little more than one does.
type Fanout struct {
	Join   int // the last at which they meet, or 0 if there is one path
	Others int // how many there are beyond the first, up to a limit
}

// join returns the state of the executions of a and of b that keep to the route.
func (g *generator) join(a, b *state) *state {
	g.joins++
	switch first, chosen := g.Route[g.joins]; {
	case chosen && first:
		return a
	case chosen:
		return b
	}
	fanout := Fanout{max(a.fanout.Join, b.fanout.Join), max(a.fanout.Others, b.fanout.Others)}
	if differ(a, b) {
		fanout = Fanout{g.joins, min(a.fanout.Others+b.fanout.Others+1, 1<<20)}
	}
	merged := g.merge(a, b)
	merged.fanout = fanout
	return merged
}

func differ(a, b *state) bool {
	for v, x := range a.Vars {
		if y := b.Vars[v]; y != nil && x != y && x.Sort == term.Ref {
			return true
		}
	}
	return a.Heap != b.Heap
}
