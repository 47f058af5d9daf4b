// Package client applies another package's definitions to its own slices and maps.
package client

import "prover/storage"

type (
	Ranks []int
	Index map[string]*storage.Node
)

// @pre storage.Sorted(r) && len(r) > 1
// @post r[0] <= r[1]
func Lowest(r Ranks) {}

// @pre storage.Sorted(r) && len(r) > 1
// @post r[1] <= r[0]
func BadLowest(r Ranks) {} // want `fails`

// @pre m != nil && own(m)
// @post storage.Entries(m) == old(storage.Entries(m)) | {"a": n}
func Put(m Index, n *storage.Node) { m["a"] = n }

// @pre m != nil && own(m)
// @post storage.Entries(m) == {"a": n}
func BadPut(m Index, n *storage.Node) { m["a"] = n } // want `fails`
