package suggest

import "slices"

// shapes returns each way to give a role to all the links of n, from one or two anchors.
func (c *container) shapes(n *node) (all []*shape) {
	anchors := c.anchors(n)
	for _, base := range c.roles(n) {
		for _, head := range anchors {
			for _, tail := range append([]anchor{{}}, anchors...) {
				base.head, base.tail = head, tail
				if head.expr != tail.expr {
					all = append(all, base.kinds()...)
				}
			}
		}
		for _, f := range c.fields {
			if element(f.Type()) != nil && n.isPointer(element(f.Type())) && base.back == nil && !c.isNode() {
				s := base
				s.head, s.tail, s.buckets, s.kind = anchor{expr: f.of(self) + "[i]", field: &f}, anchor{}, &f, tree
				if s.isListLike() {
					s.kind = plainList
				}
				all = append(all, &s)
			}
		}
	}
	return all
}

func (s *shape) isListLike() bool { return len(s.down) == 1 && s.node.broods == nil }

// roles returns shapes that say only which link leads back, and what else a node has.
func (c *container) roles(n *node) (all []shape) {
	for back := -1; back < len(n.links); back++ {
		s := shape{c: c, node: n, down: slices.Clone(n.links)}
		if back >= 0 {
			s.back, s.down = &n.links[back], slices.Delete(s.down, back, back+1)
		}
		if len(s.down)+len(n.broods) == 0 || slices.ContainsFunc(s.down, isBackName) && len(s.down) > 1 {
			continue
		}
		for _, s.owned = range slices.Compact([]bool{n.owner != nil, false}) {
			for _, s.payloads = range slices.Compact([]bool{n.payloads != nil, false}) {
				all = append(all, s)
			}
		}
	}
	return all
}

// kinds returns s in each kind that its links and anchors allow.
func (s shape) kinds() (all []*shape) {
	var kinds []kind
	switch {
	case !s.isListLike() && s.hasTail():
		kinds = []kind{sentinelTree}
	case !s.isListLike():
		kinds = []kind{tree}
	case s.tail.always:
		kinds = []kind{fenced}
	case s.hasTail() && s.head.always:
		kinds = []kind{fenced, dummyList}
	case s.hasTail():
		kinds = []kind{fenced, dummyList, plainList, plainRing}
	case s.head.expr == self:
		kinds = []kind{sentinelRing, lazyRing, plainList}
	case s.head.always:
		kinds = []kind{sentinelRing, lazyRing, dummyList}
	default:
		kinds = []kind{sentinelRing, lazyRing, dummyList, plainList, plainRing}
	}
	for _, k := range kinds {
		s.kind = k
		all = append(all, new(s))
	}
	return all
}

// isUsual reports whether the fields have the names that their roles usually have.
func (s *shape) isUsual() bool {
	fits := isNextName
	if s.isTree() {
		fits = isChildName
	}
	return len(filter(s.down, fits)) == len(s.down) && len(filter(s.node.broods, isChildName)) == len(s.node.broods) && s.buckets == nil && s.kind != sentinelTree &&
		(s.back == nil || isBackName(*s.back)) && (!s.hasTail() || isTailName(*s.tail.field))
}
