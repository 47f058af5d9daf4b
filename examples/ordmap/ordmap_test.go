package ordmap_test

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/flvet/flvet/examples/ordmap"
)

func Example() {
	m := ordmap.NewFunc[int, string](func(a, b int) int { return cmp.Compare(b, a) })
	m.Put(1, "one")
	m.Put(3, "three")
	m.Put(2, "two")
	for key, value := range m.All() {
		fmt.Println(key, value)
		if key == 2 {
			break
		}
	}
	// Output:
	// 3 three
	// 2 two
}

func TestAgainstMap(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	m := ordmap.New[int, int]()
	model := map[int]int{}
	for step := range 1000 {
		key := rng.IntN(30)
		want, present := model[key]
		if got, ok := m.Get(key); got != want || ok != present {
			t.Fatalf("Get(%d) = %d, %t, want %d, %t", key, got, ok, want, present)
		}
		if rng.IntN(2) == 0 {
			m.Put(key, step)
			model[key] = step
		} else {
			m.Delete(key)
			delete(model, key)
		}
		compare(t, m, model)
	}
}

func compare(t *testing.T, m *ordmap.Map[int, int], model map[int]int) {
	t.Helper()
	var keys []int
	for key := range m.All() {
		keys = append(keys, key)
	}
	if !slices.Equal(keys, slices.Sorted(maps.Keys(model))) || !maps.Equal(maps.Collect(m.All()), model) {
		t.Fatalf("the map has the keys %v, want those of %v", keys, model)
	}
	if len(keys) == 0 {
		return
	}
	if key, value := m.Min(); key != keys[0] || value != model[key] {
		t.Fatalf("Min() = %d, %d, want the first of %v", key, value, model)
	}
}
