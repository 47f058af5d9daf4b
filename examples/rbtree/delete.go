package rbtree

// The tree is balanced, except that the child x of p has a black height that is one too
// small, and that x may be red whatever its neighbours are. If p is nil, x is the root.
//
//@def tooShort[K cmp.Ordered, V any](m *Map[K, V], p, x *node[K, V]) bool = flaws(m.root) <= {p, x} && (x != nil ==> level(x)) &&
//@    (p == nil ? x == m.root : p in nodes(m) && (x == p.left || x == p.right) && !red(m.root) &&
//@    blacks(x) + 1 == blacks(other(p, x)) && !(p.red && red(other(p, x))))

// remove takes out a node that has at most one child.
//
// @pre Valid(m) && y in nodes(m) && (y.left == nil || y.right == nil)
// @post Valid(m) && nodes(m) == old(nodes(m)) - {y} && Keys(m) == old(Keys(m) - {y.key})
func (m *Map[K, V]) remove(y *node[K, V]) {
	p, x := m.unlink(y)
	//@free y
	m.fixDelete(p, x)
}

// unlink puts the child of y in its place. It returns the place that is left short.
//
// @pre Valid(m) && y in nodes(m) && (y.left == nil || y.right == nil)
// @post (linked(m) ** own(y)) && cloud(tooShort(m, p, x)) && nodes(m) == old(nodes(m)) - {y} && Keys(m) == old(Keys(m) - {y.key})
func (m *Map[K, V]) unlink(y *node[K, V]) (p, x *node[K, V]) {
	x = y.left
	if x == nil {
		x = y.right
	}
	m.replace(y, x)
	if y.red {
		return nil, m.root
	}
	return y.parent, x
}

// fixDelete restores the balance.
//
// @pre linked(m) && cloud(tooShort(m, p, x))
// @post Valid(m) && nodes(m) == old(nodes(m)) && Keys(m) == old(Keys(m))
func (m *Map[K, V]) fixDelete(p, x *node[K, V]) {
	//@inv linked(m) && cloud(tooShort(m, p, x)) && nodes(m) == old(nodes(m)) && Keys(m) == old(Keys(m))
	for p != nil && !isRed(x) {
		if x == p.left {
			p, x = m.growLeft(p, x)
		} else {
			p, x = m.growRight(p, x)
		}
	}
	m.blacken(p, x)
}

// blacken ends fixDelete.
//
// @pre linked(m) && cloud(tooShort(m, p, x) && (p == nil || red(x)))
// @post Valid(m) && nodes(m) == old(nodes(m)) && Keys(m) == old(Keys(m))
func (m *Map[K, V]) blacken(p, x *node[K, V]) {
	if x != nil {
		x.red = false
	}
}

// growLeft takes one step of fixDelete, for a left child. It returns the place to look at next.
//
// @pre linked(m) && cloud(tooShort(m, p, x) && p != nil && x == p.left && !red(x))
// @post linked(m) && cloud(tooShort(m, parent, short)) && nodes(m) == old(nodes(m)) && Keys(m) == old(Keys(m))
func (m *Map[K, V]) growLeft(p, x *node[K, V]) (parent, short *node[K, V]) {
	switch w := p.right; {
	case w.red:
		m.rotateLeft(p, w)
		return p, x
	case isRed(w.right):
		m.rotateLeft(p, w)
		w.right.red = false
		return nil, m.root
	case isRed(w.left):
		m.rotateRight(w, w.left)
		return p, x
	default:
		w.red = true
		return p.parent, p
	}
}

// growRight takes one step of fixDelete, for a right child. It returns the place to look at next.
//
// @pre linked(m) && cloud(tooShort(m, p, x) && p != nil && x == p.right && !red(x))
// @post linked(m) && cloud(tooShort(m, parent, short)) && nodes(m) == old(nodes(m)) && Keys(m) == old(Keys(m))
func (m *Map[K, V]) growRight(p, x *node[K, V]) (parent, short *node[K, V]) {
	switch w := p.left; {
	case w.red:
		m.rotateRight(p, w)
		return p, x
	case isRed(w.left):
		m.rotateRight(p, w)
		w.left.red = false
		return nil, m.root
	case isRed(w.right):
		m.rotateLeft(w, w.right)
		return p, x
	default:
		w.red = true
		return p.parent, p
	}
}
