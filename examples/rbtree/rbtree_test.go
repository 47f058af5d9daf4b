package rbtree

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

func Example() {
	m := New[string, int]()
	m.Put("one", 1)
	m.Put("two", 2)
	m.Delete("one")
	fmt.Println(m.Get("one"))
	fmt.Println(m.Get("two"))
	// Output:
	// 0 false
	// 2 true
}

// blackHeight also checks the links and the colours below n.
func blackHeight(t *testing.T, n, parent *node[int, int]) int {
	t.Helper()
	if n == nil {
		return 0
	}
	left := blackHeight(t, n.left, n)
	right := blackHeight(t, n.right, n)
	if n.parent != parent || left != right || n.red && (parent == nil || parent.red) {
		t.Fatalf("the node of %d is flawed", n.key)
	}
	if n.red {
		return left
	}
	return left + 1
}

func TestAgreesWithAGoMap(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	var m Map[int, int]
	want := map[int]int{}
	for step := range 3000 {
		k := rng.IntN(100)
		if rng.IntN(2) == 0 {
			m.Put(k, step)
			want[k] = step
		} else {
			m.Delete(k)
			delete(want, k)
		}
		blackHeight(t, m.root, nil)
		for k := range 100 {
			got, ok := m.Get(k)
			if v, has := want[k]; got != v || ok != has {
				t.Fatalf("after %d steps, Get(%d) = %d, %t, want %d, %t", step+1, k, got, ok, v, has)
			}
		}
	}
}
