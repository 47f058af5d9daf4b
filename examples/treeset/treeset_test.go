package treeset_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/flvet/flvet/examples/treeset"
)

func Example() {
	s := treeset.New[string]()
	for _, fruit := range []string{"pear", "fig", "plum", "fig"} {
		s.Add(fruit)
	}
	s.Delete("pear")
	fmt.Println(slices.Collect(s.All()))
	// Output: [fig plum]
}

func TestAgainstMap(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	var s treeset.Set[int]
	model := map[int]bool{}
	for range 1000 {
		want := slices.Sorted(maps.Keys(model))
		if got := slices.Collect(s.All()); !slices.Equal(got, want) || s.Len() != len(want) {
			t.Fatalf("set holds %v with Len %d, want %v", got, s.Len(), want)
		}
		lo, hasMin := s.Min()
		hi, hasMax := s.Max()
		if n := len(want); hasMin != (n > 0) || hasMax != hasMin || n > 0 && (lo != want[0] || hi != want[n-1]) {
			t.Fatalf("Min() = %d, %t and Max() = %d, %t on %v", lo, hasMin, hi, hasMax, want)
		}
		k := rng.IntN(30)
		had := model[k]
		if s.Contains(k) != had {
			t.Fatalf("Contains(%d) = %t on %v", k, !had, want)
		}
		if rng.IntN(2) == 0 {
			model[k] = true
			if s.Add(k) == had {
				t.Fatalf("Add(%d) = %t on %v", k, had, want)
			}
		} else {
			delete(model, k)
			if s.Delete(k) != had {
				t.Fatalf("Delete(%d) = %t on %v", k, !had, want)
			}
		}
	}
}
