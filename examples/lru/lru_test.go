package lru_test

import (
	"fmt"
	"testing"

	"github.com/flvet/flvet/examples/lru"
)

func Example() {
	c := lru.New[string, int](1)
	c.Put("a", 1)
	c.Put("b", 2)
	fmt.Println(c.Get("a"))
	fmt.Println(c.Get("b"))
	// Output:
	// 0 false
	// 2 true
}

func TestUseSavesFromEviction(t *testing.T) {
	c := lru.New[string, int](3)
	c.Put("read", 1)
	c.Put("written", 2)
	c.Put("idle", 3)
	c.Get("read")
	c.Put("written", 4)
	c.Put("new", 5)
	c.Remove("new")
	for key, want := range map[string]int{"read": 1, "written": 4, "idle": 0, "new": 0} {
		if got, ok := c.Get(key); got != want || ok != (want != 0) {
			t.Errorf("Get(%q) = %d, %t, want %d", key, got, ok, want)
		}
	}
	if c.Len() != 2 {
		t.Errorf("Len() = %d, want 2", c.Len())
	}
}
