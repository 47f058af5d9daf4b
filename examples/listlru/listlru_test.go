package listlru_test

import (
	"fmt"

	"github.com/flvet/flvet/examples/listlru"
)

func Example() {
	c := listlru.New(2, func(key string, value int) { fmt.Println("evicted", key, value) })
	c.Put("a", 1)
	c.Put("b", 2)
	c.Get("a")
	c.Put("c", 3)
	c.Put("a", 4)
	c.Put("d", 5)
	fmt.Println(c.Get("a"))
	fmt.Println(c.Get("b"))
	fmt.Println(c.Len())
	// Output:
	// evicted b 2
	// evicted c 3
	// 4 true
	// 0 false
	// 2
}
