// Package richerror has an error that holds a node, so no error is plain here.
package richerror

import "fmt"

type Node struct{ key int }

type at struct{ n *Node }

func (e at) Error() string {
	e.n.key++
	return "at a node"
}

//@pre n.key == 1
//@post n.key == 1
func BadWraps(n *Node) error {
	var err error = at{n}
	return fmt.Errorf("key: %w", err) // want `fmt\.Errorf may reach`
}
