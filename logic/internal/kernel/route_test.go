package kernel_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"testing"

	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
)

// forks has three joins, of which one lies in a loop. The sum n tells which way it went at each.
const forks = `
//@pre own(x)
//@post own(x)
func F(x *Node, a, b, c, again bool) {
	x.key = 0
	if a {
		x.key = 1
	}
	n := x.key
	if b {
		n += 2
	}
	for again {
		sum := n
		if c {
			sum += 4
		}
		//@assert sum != %d
	}
}
`

const joins = 3

// routes returns each route through some joins.
func routes() []vc.Route {
	all := []vc.Route{nil}
	for join := 1; join <= joins; join++ {
		for _, r := range all {
			all = append(all, r.Via(join, true), r.Via(join, false))
		}
	}
	return all
}

// provesAlong reports whether F gets a certificate from attempts on some routes.
func provesAlong(k *kernel.Kernel, routes []vc.Route) bool {
	proof := k.Begin(named("F"))
	for _, r := range routes {
		a := proof.Attempt(plan, vc.Options{Route: r})
		for i := range a.Checks {
			a.Prove([]int{i}, resource)
		}
	}
	return proof.Certificate().Covers(named("F"))
}

func TestNoRouteHidesAFault(t *testing.T) {
	for sum := range 1 << joins {
		if provesAlong(open(t, translate(t, fmt.Sprintf(forks, sum))), routes()) {
			t.Errorf("the path with the sum %d is overlooked", sum)
		}
	}
}

func TestRoutesMustCoverEachPath(t *testing.T) {
	k := open(t, translate(t, fmt.Sprintf(forks, 1<<joins)))
	all := routes()
	random := rand.New(rand.NewPCG(1, 1))
	seen := map[bool]int{}
	for range 40 {
		var chosen []vc.Route
		for range 6 {
			chosen = append(chosen, all[1+random.IntN(len(all)-1)])
		}
		want := pathsOf(chosen) == 1<<joins
		seen[want]++
		if got := provesAlong(k, chosen); got != want {
			t.Errorf("the routes %v give a certificate: %v, want %v", chosen, got, want)
		}
	}
	if len(seen) < 2 {
		t.Errorf("the samples are all alike: %v", seen)
	}
}

// pathsOf counts the paths that keep to one of some routes.
func pathsOf(chosen []vc.Route) int {
	paths := map[string]bool{}
	for _, r := range chosen {
		for _, path := range routes() {
			narrowed := vc.Route{}
			maps.Copy(narrowed, path)
			maps.Copy(narrowed, r)
			if len(narrowed) == joins {
				paths[fmt.Sprint(narrowed)] = true
			}
		}
	}
	return len(paths)
}
