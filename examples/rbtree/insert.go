package rbtree

// The tree is balanced, except that the red node z may have a red parent or be the root.
// Contracts put this under cloud, so that they plainly hand over the tree and no more.
//
//@def tooRed[K cmp.Ordered, V any](m *Map[K, V], z *node[K, V]) bool = z in nodes(m) && z.red && flaws(m.root) <= {z.parent} &&
//@    (z.parent != nil ==> !red(m.root) && level(z.parent) && !(z.parent.red && red(sibling(z))))

// attach hangs the new red leaf z below p.
//
// @pre (Valid(m) ** own(z)) && z.red && z.left == nil && z.right == nil && z.parent == p
// @pre p == nil ? m.root == nil : p in nodes(m) && z.key != p.key && toward(p, z.key) == nil && near(m, p, z.key)
// @post linked(m) && cloud(tooRed(m, z)) && nodes(m) == old(nodes(m)) | {z} && Keys(m) == old(Keys(m) | {z.key})
func (m *Map[K, V]) attach(p, z *node[K, V]) {
	switch {
	case p == nil:
		m.root = z
	case z.key < p.key:
		p.left = z
	default:
		p.right = z
	}
}

// fixInsert restores the balance.
//
// @pre linked(m) && cloud(tooRed(m, z))
// @post Valid(m) && nodes(m) == old(nodes(m)) && Keys(m) == old(Keys(m))
func (m *Map[K, V]) fixInsert(z *node[K, V]) {
	//@inv linked(m) && cloud(tooRed(m, z)) && nodes(m) == old(nodes(m)) && Keys(m) == old(Keys(m))
	for isRed(z.parent) {
		z = m.liftRed(z)
	}
	m.root.red = false
}

// liftRed takes one step of fixInsert, and returns the node to look at next.
//
// @pre linked(m) && cloud(tooRed(m, z) && red(z.parent))
// @post linked(m) && cloud(tooRed(m, ret)) && nodes(m) == old(nodes(m)) && Keys(m) == old(Keys(m))
func (m *Map[K, V]) liftRed(z *node[K, V]) *node[K, V] {
	p := z.parent
	g := p.parent
	switch {
	case isRed(g.left) && isRed(g.right): // the uncle is red
		g.left.red = false
		g.right.red = false
		g.red = true
		return g
	case p == g.left && z == p.right: // z is an inner grandchild
		m.rotateLeft(p, z)
		return p
	case p == g.right && z == p.left:
		m.rotateRight(p, z)
		return p
	case p == g.left: // z is an outer one
		m.rotateRight(g, p)
		return z
	default:
		m.rotateLeft(g, p)
		return z
	}
}
