package avl_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/flvet/flvet/examples/avl"
)

func Example() {
	t := avl.New[int]()
	for k := range 1023 {
		t.Insert(k)
	}
	fmt.Println(t.Contains(512), t.Height())
	// Output: true 10
}

func TestStaysSortedAndShallow(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	var tree avl.Tree[int]
	var want []int
	for range 2000 {
		k := rng.IntN(200)
		at, had := slices.BinarySearch(want, k)
		if tree.Contains(k) != had {
			t.Fatalf("Contains(%d) = %t on %v", k, !had, want)
		}
		// The second call of each pair must change nothing.
		if had {
			tree.Delete(k)
			tree.Delete(k)
			want = slices.Delete(want, at, at+1)
		} else {
			tree.Insert(k)
			tree.Insert(k)
			want = slices.Insert(want, at, k)
		}
		if got := slices.Collect(tree.All()); !slices.Equal(got, want) {
			t.Fatalf("tree holds %v, want %v", got, want)
		}
		if limit := 1.45 * math.Log2(float64(len(want)+2)); float64(tree.Height()) > limit {
			t.Fatalf("height is %d with %d keys", tree.Height(), len(want))
		}
	}
}
