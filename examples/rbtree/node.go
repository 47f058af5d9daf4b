package rbtree

import "cmp"

type node[K cmp.Ordered, V any] struct {
	left, right, parent *node[K, V]
	red                 bool
	key                 K
	value               V
}

// The shape, the parent links and the order.
//
//@def keys[K cmp.Ordered, V any](n *node[K, V]) set[K] = n == nil ? {} : keys(n.left) | {n.key} | keys(n.right)
//@def tree[K cmp.Ordered, V any](n, p *node[K, V]) bool = n == nil || (own(n) ** tree(n.left, n) ** tree(n.right, n)) &&
//@    n.parent == p && all(k in keys(n.left), k < n.key) && all(k in keys(n.right), n.key < k)
//@def linked[K cmp.Ordered, V any](m *Map[K, V]) bool = own(m) ** tree(m.root, nil)
//@def nodes[K cmp.Ordered, V any](m *Map[K, V]) set[*node[K, V]] = r := m.root; sp(tree(r, nil))
//@def other[K cmp.Ordered, V any](p, n *node[K, V]) *node[K, V] = n == p.left ? p.right : p.left
//@def sibling[K cmp.Ordered, V any](n *node[K, V]) *node[K, V] = other(n.parent, n)

// The balance. A node is flawed if its sides differ in black height, or if it is red and
// so is a child.
//
//@def red[K cmp.Ordered, V any](n *node[K, V]) bool = n != nil && n.red
//@def blacks[K cmp.Ordered, V any](n *node[K, V]) int = n == nil ? 0 : max(blacks(n.left), blacks(n.right)) + (n.red ? 0 : 1)
//@def level[K cmp.Ordered, V any](n *node[K, V]) bool = blacks(n.left) == blacks(n.right)
//@def flaw[K cmp.Ordered, V any](n *node[K, V]) set[*node[K, V]] = level(n) && !(n.red && (red(n.left) || red(n.right))) ? {} : {n}
//@def flaws[K cmp.Ordered, V any](n *node[K, V]) set[*node[K, V]] = n == nil ? {} : flaws(n.left) | flaws(n.right) | flaw(n)

// The key k compares with every key outside the subtree at p as that of p does.
//
//@def near[K cmp.Ordered, V any](m *Map[K, V], p *node[K, V], k K) bool = all(j in Keys(m) - keys(p), j != k && (j < k) == (j < p.key))
//@def toward[K cmp.Ordered, V any](p *node[K, V], k K) *node[K, V] = k < p.key ? p.left : p.right

func isRed[K cmp.Ordered, V any](n *node[K, V]) bool {
	return n != nil && n.red
}

// search returns the node of k, or else the one below which k belongs.
//
// @pre linked(m)
// @post p == nil ? m.root == nil : p in nodes(m) && (k in Keys(m)) == (p.key == k) && (p.key != k ==> toward(p, k) == nil)
// @post p != nil && p.key != k ==> near(m, p, k)
func (m *Map[K, V]) search(k K) (p *node[K, V]) {
	//@inv p == nil ? n == m.root : p in nodes(m) && k != p.key && n == toward(p, k) && near(m, p, k)
	for n := m.root; n != nil; {
		p = n
		switch {
		case k < n.key:
			n = n.left
		case k > n.key:
			n = n.right
		default:
			return n
		}
	}
	return p
}

// successor returns the node with the next key, for a node with a right child.
//
// @pre linked(m) && n in nodes(m) && n.right != nil
// @post ret in nodes(m) && ret.left == nil && n.key < ret.key && all(j in Keys(m), j <= n.key || ret.key <= j)
func (m *Map[K, V]) successor(n *node[K, V]) *node[K, V] {
	next := n.right
	//@inv next in nodes(m) && keys(next) <= keys(n.right) && all(j in keys(n.right), j in keys(next) || next.key < j)
	for next.left != nil {
		next = next.left
	}
	return next
}

// relabel gives n a key that no other key separates from its own.
//
// @pre Valid(m) && n in nodes(m) && all(j in Keys(m) - {n.key}, j != k && (j < k) == (j < n.key))
// @post Valid(m) && nodes(m) == old(nodes(m)) && Keys(m) == old(Keys(m) - {n.key}) | {k}
// @post all(e in nodes(m), e == n ? e.key == k && e.value == v : e.key == old(e.key) && e.value == old(e.value))
func (m *Map[K, V]) relabel(n *node[K, V], k K, v V) {
	n.key = k
	n.value = v
}

// replace hangs by where was hangs.
func (m *Map[K, V]) replace(was, by *node[K, V]) {
	switch p := was.parent; {
	case p == nil:
		m.root = by
	case p.left == was:
		p.left = by
	default:
		p.right = by
	}
	if by != nil {
		by.parent = was.parent
	}
}

// rotateLeft lifts y, the right child of x, into the place of x. The two swap colours.
//
// @pre linked(m) && x in nodes(m) && y == x.right && y != nil
// @post linked(m) && nodes(m) == old(nodes(m)) && Keys(m) == old(Keys(m))
// @post cloud(y.left == x && y.right == old(y.right) && x.left == old(x.left) && x.right == old(y.left) && y.parent == old(x.parent))
// @post cloud(y.parent != nil ==> (y == y.parent.left) == old(x == x.parent.left) && sibling(y) == old(sibling(x)) && blacks(sibling(y)) == old(blacks(sibling(x))))
// @post cloud(red(m.root) == old(red(m.root)) && all(n in nodes(m), n.red == old(n == x ? y.red : n == y ? x.red : n.red)))
// @post cloud(blacks(x.left) == old(blacks(x.left)) && blacks(x.right) == old(blacks(y.left)) && blacks(y.right) == old(blacks(y.right)))
// @post cloud(blacks(y) == old(blacks(x)) ==> flaws(m.root) - {x, y} <= old(flaws(m.root)))
func (m *Map[K, V]) rotateLeft(x, y *node[K, V]) {
	m.replace(x, y)
	x.right = y.left
	if x.right != nil {
		x.right.parent = x
	}
	y.left = x
	x.parent = y
	x.red, y.red = y.red, x.red
}

// rotateRight lifts y, the left child of x, into the place of x. The two swap colours.
//
// @pre linked(m) && x in nodes(m) && y == x.left && y != nil
// @post linked(m) && nodes(m) == old(nodes(m)) && Keys(m) == old(Keys(m))
// @post cloud(y.right == x && y.left == old(y.left) && x.right == old(x.right) && x.left == old(y.right) && y.parent == old(x.parent))
// @post cloud(y.parent != nil ==> (y == y.parent.right) == old(x == x.parent.right) && sibling(y) == old(sibling(x)) && blacks(sibling(y)) == old(blacks(sibling(x))))
// @post cloud(red(m.root) == old(red(m.root)) && all(n in nodes(m), n.red == old(n == x ? y.red : n == y ? x.red : n.red)))
// @post cloud(blacks(x.right) == old(blacks(x.right)) && blacks(x.left) == old(blacks(y.right)) && blacks(y.left) == old(blacks(y.left)))
// @post cloud(blacks(y) == old(blacks(x)) ==> flaws(m.root) - {x, y} <= old(flaws(m.root)))
func (m *Map[K, V]) rotateRight(x, y *node[K, V]) {
	m.replace(x, y)
	x.left = y.right
	if x.left != nil {
		x.left.parent = x
	}
	y.right = x
	x.parent = y
	x.red, y.red = y.red, x.red
}
