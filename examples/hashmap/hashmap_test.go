package hashmap_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/flvet/flvet/examples/hashmap"
)

func Example() {
	m := hashmap.New[string]()
	m.Put(7, "seven")
	fmt.Println(m.Get(7))
	// Output: seven true
}

func TestAgainstGosMap(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	m, model := hashmap.New[int](), map[uint]int{}
	for i := range 2000 {
		key := r.UintN(100)
		if r.IntN(3) == 0 {
			m.Delete(key)
			delete(model, key)
		} else {
			m.Put(key, i)
			model[key] = i
		}
		probe := r.UintN(100)
		want, there := model[probe]
		if got, ok := m.Get(probe); got != want || ok != there || m.Len() != len(model) {
			t.Fatalf("step %d: Get(%d) = %d, %t of %d keys, want %d, %t of %d", i, probe, got, ok, m.Len(), want, there, len(model))
		}
	}
}
