package vc

import "github.com/flvet/flvet/logic/internal/kernel/term"

// A waypoint is a point from which some path leads to a stop.
type waypoint struct {
	fact, stop *term.Term
	next       []*waypoint
	// neck is the first waypoint that every such path goes on to, or nil if there is none.
	neck  *waypoint
	necks int // how many follow one another from here
}

// paths returns the formula that some path leads to a point where stop holds.
//
// A path through a neck is any path to it and any path from it, so the two are conjoined.
// Then what holds after an if is not hidden in its branches, where a solver would work
// it out again for each. With nested it is not, which says the same.
func (c *Conditions) paths(nested bool, stop func(*point) *term.Term) *term.Term {
	type stretch struct{ from, to *waypoint }
	memo := map[stretch]*term.Term{}
	var between func(from, to *waypoint) *term.Term
	between = func(from, to *waypoint) *term.Term {
		if from == to {
			return c.Bool(true)
		}
		key := stretch{from, to}
		if memo[key] == nil {
			neck := from.neck
			if nested {
				neck = nil
			}
			var branches []*term.Term
			for _, w := range from.next {
				branches = append(branches, between(w, neck))
			}
			memo[key] = c.Or(from.stop, c.And(from.fact, c.Or(branches...), between(neck, to)))
		}
		return memo[key]
	}
	start := survey(c.entry, stop, map[*point]*waypoint{})
	if start == nil {
		return c.Bool(false)
	}
	return between(start, nil)
}

// survey returns the waypoint of p, or nil.
func survey(p *point, stop func(*point) *term.Term, seen map[*point]*waypoint) *waypoint {
	if w, ok := seen[p]; ok {
		return w
	}
	w := &waypoint{fact: p.fact, stop: stop(p)}
	for _, q := range p.next {
		if onward := survey(q, stop, seen); onward != nil && p.fact.Op != term.False {
			w.next = append(w.next, onward)
		}
	}
	switch {
	case w.stop.Op != term.False: // a path may end here
	case len(w.next) == 0:
		w = nil
	default:
		w.neck = w.next[0]
		for _, other := range w.next[1:] {
			w.neck = meet(w.neck, other)
		}
		if w.neck != nil {
			w.necks = w.neck.necks + 1
		}
	}
	seen[p] = w
	return w
}

// meet returns the first waypoint that is a or a neck after it, and b or a neck after that.
func meet(a, b *waypoint) *waypoint {
	for a != b {
		switch {
		case a == nil || b == nil:
			return nil
		case a.necks > b.necks:
			a = a.neck
		default:
			b = b.neck
		}
	}
	return a
}
