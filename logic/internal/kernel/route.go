package kernel

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/vc"
)

// covers reports whether each path that keeps to the given route keeps to one of some others.
func covers(routes []vc.Route, given vc.Route) bool {
	routes = slices.DeleteFunc(slices.Clone(routes), func(r vc.Route) bool { return opposed(r, given) })
	if len(routes) == 0 {
		return false
	}
	next := 0
	for _, r := range routes {
		join := lastOpen(r, given)
		if join == 0 {
			return true
		}
		next = max(next, join)
	}
	// No path enters a join from both sides.
	return covers(routes, given.Via(next, true)) && covers(routes, given.Via(next, false))
}

// opposed reports whether two routes enter some join from different sides.
func opposed(a, b vc.Route) bool {
	for join, side := range a {
		if other, ok := b[join]; ok && other != side {
			return true
		}
	}
	return false
}

// lastOpen returns the last join at which r chooses a side and given does not, or 0.
func lastOpen(r, given vc.Route) (last int) {
	for join := range r {
		if _, ok := given[join]; !ok {
			last = max(last, join)
		}
	}
	return last
}
