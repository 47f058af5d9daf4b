// Package noisy has a String method that stores.
package noisy

import "fmt"

// A Counter counts how often it is printed.
type Counter struct{ N int }

func (c *Counter) bump() { c.N++ }

func (c *Counter) String() string {
	c.bump()
	return "counter"
}

// fault: unsupported
//@pre own(c)
//@post c.N == old(c.N)
func BadShow[T any](c *Counter, v T) string { return fmt.Sprint(v) }
