// Package bare has a search tree with no header. The empty one is nil.
package bare

// A Node is a tree.
type Node struct {
	key         int
	left, right *Node
}

// Insert returns the tree with one more key.
func (n *Node) Insert(key int) *Node {
	switch {
	case n == nil:
		return &Node{key: key}
	case key < n.key:
		n.left = n.left.Insert(key)
	case key > n.key:
		n.right = n.right.Insert(key)
	}
	return n
}

// Max returns the greatest key of a tree that has one.
func (n *Node) Max() int {
	for n.right != nil {
		n = n.right
	}
	return n.key
}
