package vc

import (
	"math/rand/v2"
	"testing"

	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// On random graphs, both forms of the formula agree with a walk along the paths.
func TestPaths(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		c := &Conditions{Theory: &encode.Theory{Table: term.NewTable()}}
		points, stops := make([]*point, 10), map[*point]*term.Term{}
		for i := len(points) - 1; i >= 0; i-- {
			p := &point{fact: c.Const("fact", "", term.Bool)}
			for range min(1+random.IntN(2), len(points)-1-i) {
				p.next = append(p.next, points[min(i+1+random.IntN(3), len(points)-1)])
			}
			points[i], stops[p] = p, c.Bool(false)
			if random.IntN(5) == 0 {
				stops[p] = c.Const("stop", "", term.Bool)
			}
		}
		c.entry = points[0]
		stop := func(p *point) *term.Term { return stops[p] }
		joined, nested := c.paths(false, stop), c.paths(true, stop)
		for range 30 {
			values := map[*term.Term]bool{}
			for _, p := range points {
				values[p.fact], values[stops[p]] = random.IntN(4) > 0, random.IntN(2) > 0
			}
			want := leads(c.entry, stops, values)
			if holds(joined, values) != want || holds(nested, values) != want {
				t.Fatalf("a formula is %v where a walk says %v", !want, want)
			}
		}
	}
}

func leads(p *point, stops map[*point]*term.Term, values map[*term.Term]bool) bool {
	onward := false
	for _, q := range p.next {
		onward = onward || leads(q, stops, values)
	}
	return holds(stops[p], values) || values[p.fact] && onward
}

func holds(x *term.Term, values map[*term.Term]bool) bool {
	if x.Op == term.App {
		return values[x]
	}
	all := x.Op == term.And || x.Op == term.True
	for _, a := range x.Args {
		if holds(a, values) != all {
			return !all
		}
	}
	return all
}
