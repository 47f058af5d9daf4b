package leftist_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/flvet/flvet/examples/leftist"
)

func Example() {
	h := leftist.New[int]()
	for _, v := range []int{3, 1, 2, 1} {
		h.Push(v)
	}
	fmt.Println(slices.Collect(h.Drain()))
	// Output: [1 1 2 3]
}

func TestMeldThenDrain(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	var all, batch leftist.Heap[int]
	var want []int
	for size := range 20 {
		for range size {
			v := rng.IntN(50)
			batch.Push(v)
			want = append(want, v)
		}
		all.Meld(&batch)
		if _, ok := batch.Min(); ok || batch.Len() != 0 || all.Len() != len(want) {
			t.Fatalf("Meld left lengths %d and %d, want %d and 0", all.Len(), batch.Len(), len(want))
		}
	}
	slices.Sort(want)
	if v, ok := all.Min(); !ok || v != want[0] {
		t.Errorf("Min() = %d, %t, want %d", v, ok, want[0])
	}
	if got := slices.Collect(all.Drain()); !slices.Equal(got, want) || all.Len() != 0 {
		t.Errorf("drained %v, leaving %d; want %v", got, all.Len(), want)
	}
}

func TestMeldWithItselfPanics(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("Meld did not panic")
		}
	}()
	h := leftist.New[int]()
	h.Meld(h)
}
