// Package items has a search tree of values that compare themselves.
package items

// An Item has a place in an order.
type Item interface{ Before(other Item) bool }

type node struct {
	Item
	kids [2]*node
}

// A Bag holds items.
type Bag struct {
	top   *node
	total int
}

// Put adds an item.
func (b *Bag) Put(it Item) {
	if put(&b.top, it) {
		b.total++
	}
}

func put(link **node, it Item) bool {
	switch n := *link; {
	case n == nil:
		*link = &node{Item: it}
		return true
	case it.Before(n.Item):
		return put(&n.kids[0], it)
	case n.Before(it):
		return put(&n.kids[1], it)
	}
	return false
}

// Least returns the first item, or nil.
func (b *Bag) Least() Item {
	if b.top == nil {
		return nil
	}
	return b.top.leftmost().Item
}

func (n *node) leftmost() *node {
	if n.kids[0] == nil {
		return n
	}
	return n.kids[0].leftmost()
}
