// Package parents has a search tree with a comparator, parent links and no recursion.
package parents

// A Node holds a key.
type Node[K any] struct {
	Key                 K
	Left, Right, Parent *Node[K]
}

// A Tree is a set of keys.
type Tree[K any] struct {
	Root *Node[K]
	less func(a, b K) bool
	size int
}

// New returns an empty tree in the order of less.
func New[K any](less func(a, b K) bool) *Tree[K] { return &Tree[K]{less: less} }

// Insert adds a key.
func (t *Tree[K]) Insert(key K) {
	var parent *Node[K]
	left := false
	for n := t.Root; n != nil; {
		parent, left = n, t.less(key, n.Key)
		if left {
			n = n.Left
		} else {
			n = n.Right
		}
	}
	leaf := &Node[K]{Key: key, Parent: parent}
	switch {
	case parent == nil:
		t.Root = leaf
	case left:
		parent.Left = leaf
	default:
		parent.Right = leaf
	}
	t.size++
}

// Find returns the node of a key, or nil.
func (t *Tree[K]) Find(key K) *Node[K] {
	n := t.Root
	for n != nil {
		switch {
		case t.less(key, n.Key):
			n = n.Left
		case t.less(n.Key, key):
			n = n.Right
		default:
			return n
		}
	}
	return nil
}

// Depth returns the number of nodes above n.
func (t *Tree[K]) Depth(n *Node[K]) (depth int) {
	for ; n.Parent != nil; n = n.Parent {
		depth++
	}
	return depth
}
