package binheap_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/flvet/flvet/examples/binheap"
)

func Example() {
	h := binheap.New[string]()
	h.Push("pear")
	h.Push("apple")
	fmt.Println(h.Pop(), h.Min(), h.Len())
	// Output: apple pear 1
}

func TestSorts(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var h binheap.Heap[int]
	var want, got []int
	for range 200 {
		v := r.IntN(50)
		h.Push(v)
		want = append(want, v)
	}
	for h.Len() > 0 {
		got = append(got, h.Pop())
	}
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("popped %v, want %v", got, want)
	}
}
