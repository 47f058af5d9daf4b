// Package arrays keeps children in arrays.
package arrays

type node struct {
	kid [2]*node
	key int
}

//@def keys(n *node) set[int] = n == nil ? {} : keys(n.kid[0]) | {n.key} | keys(n.kid[1])
//@def tree(n *node) bool = n == nil || (own(n) ** tree(n.kid[0]) ** tree(n.kid[1])) &&
//@    all(k in keys(n.kid[0]), k < n.key) && all(k in keys(n.kid[1]), n.key < k)

//@pre tree(n)
//@post tree(ret) && keys(ret) == old(keys(n)) | {k}
func insert(n *node, k int) *node {
	if n == nil {
		return &node{key: k}
	}
	if k != n.key {
		side := 0
		if k > n.key {
			side = 1
		}
		n.kid[side] = insert(n.kid[side], k)
	}
	return n
}

//@pre n != nil && tree(n) && 0 <= side && side <= 1 && n.kid[side] != nil
//@post tree(ret) && keys(ret) == old(keys(n))
func lift(n *node, side int) *node {
	c := n.kid[side]
	n.kid[side], c.kid[1-side] = c.kid[1-side], n
	return c
}

// fault: post leak +input
//@pre n != nil && tree(n) && 0 <= side && side <= 1 && n.kid[side] != nil
//@post tree(ret) && keys(ret) == old(keys(n))
func badLift(n *node, side int) *node {
	c := n.kid[side]
	n.kid[side], c.kid[side] = c.kid[side], n
	return c
}

type letter struct {
	next [26]*letter
	word bool
}

//@def trie(t *letter) bool = t == nil || own(t) ** sep(i in range(t.next), trie(t.next[i]))

// fault: post leak +input
//@pre t != nil && trie(t)
//@post trie(t)
func badShare(t *letter) { t.next[1] = t.next[0] }

// fault: panic +input
//@pre t != nil && trie(t)
func badChild(t *letter, c byte) *letter { return t.next[c-'a'] }
