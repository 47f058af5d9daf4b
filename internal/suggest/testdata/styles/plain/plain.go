// Package plain has no container.
package plain

// A Counter counts.
type Counter struct {
	labels []string
	n      int
}

// Add counts one more.
func (c *Counter) Add() { c.n += len(c.labels) }
