// Package plain has no container.
package plain

// A Counter counts.
type Counter struct {
	labels []string
	n      int
}

// Add counts one more.
func (c *Counter) Add() { c.n += len(c.labels) }

// A Folder and its contents lead to each other, but no method changes them.
type Folder struct{ inside contents }

type contents struct{ folders []Folder }

// Count returns the number of folders in f.
func (f *Folder) Count() int { return len(f.inside.folders) }
