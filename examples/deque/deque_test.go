package deque_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/flvet/flvet/examples/deque"
)

func Example() {
	d := deque.New[int]()
	d.PushBack(2)
	d.PushFront(1)
	d.PushBack(3)
	fmt.Println(slices.Collect(d.All()), slices.Collect(d.Backward()))
	// Output: [1 2 3] [3 2 1]
}

func TestAgainstSlice(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	var d deque.Deque[int]
	var want []int
	check := func(name string, op func() (int, bool), at int) {
		t.Helper()
		if v, ok := op(); ok != (len(want) > 0) || ok && v != want[at] {
			t.Fatalf("%s() = %d, %t on %v", name, v, ok, want)
		}
	}
	for i := range 1000 {
		last := max(len(want)-1, 0)
		check("Front", d.Front, 0)
		check("Back", d.Back, last)
		switch rng.IntN(4) {
		case 0:
			d.PushFront(i)
			want = slices.Insert(want, 0, i)
		case 1:
			d.PushBack(i)
			want = append(want, i)
		case 2:
			check("PopFront", d.PopFront, 0)
			want = want[len(want)-last:]
		case 3:
			check("PopBack", d.PopBack, last)
			want = want[:last]
		}
		forward, backward := slices.Collect(d.All()), slices.Collect(d.Backward())
		slices.Reverse(backward)
		if !slices.Equal(forward, want) || !slices.Equal(backward, want) || d.Len() != len(want) {
			t.Fatalf("forward %v, backward %v, Len %d; want %v", forward, backward, d.Len(), want)
		}
	}
}
