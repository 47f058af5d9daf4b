package suggest

import (
	"cmp"
	"slices"
)

// A fit is a shape, perhaps with a field that counts its nodes, and what the runs say of both.
type fit struct {
	shape, size *piece
	evidence
}

// chooseShapes returns the shapes that explain the most fields, and adds their sizes to the facts.
func (c *container) chooseShapes(h history, header *piece, shapes, sizes []*piece) (chosen []*piece) {
	var fits []fit
	for _, s := range shapes {
		bare := fit{shape: s, evidence: h.weigh(s, s)}
		fits = append(fits, bare)
		for _, size := range filter(sizes, func(p *piece) bool { return p.needs == s }) {
			if f := (fit{s, size, h.weigh(size, s)}); c.countsNodes(f, bare) {
				fits = append(fits, f)
			}
		}
	}
	fits = filter(fits, func(f fit) bool { return c.isPlausible(f) && !f.shape.clause.dropped })
	slices.SortStableFunc(fits, compareFits)
	for _, f := range fits {
		clashes := func(p *piece) bool { return p.shape.shares(f.shape.shape) || h.overlap(p, f.shape, header) }
		if chosen != nil && f.bugs() > 0 && f.growth < telling || slices.ContainsFunc(chosen, clashes) {
			continue
		}
		chosen = append(chosen, f.shape)
		if f.size != nil {
			c.facts = append(c.facts, f.size)
		}
	}
	return chosen
}

// countsNodes reports whether the field of f is meant to count the nodes. A field that
// sometimes differs from their number may be a capacity, a version, or the number of a trie's keys.
func (c *container) countsNodes(f, bare fit) bool {
	s, size := f.shape.shape, *f.size.size
	if f.held == bare.held {
		return f.growth > 1 || isSizeName(size) && c.pkg.has(size.Var, incremented|decremented)
	}
	keepers, _ := f.keepers()
	return (s.isListLike() || s.isBinary()) && c.pkg.has(size.Var, incremented|decremented) &&
		(isSizeName(size) || keepers > 0 && c.pkg.has(size.Var, decremented))
}

func (c *container) isPlausible(f fit) bool {
	s := f.shape.shape
	switch {
	case f.bugs() == 0 && f.growth > 0:
		return true
	case f.growth == 0 && c.lacks() != "": // what makes it grow could not be run
		return false
	case f.bugs() == 0:
		return s.isUsual()
	case s.node.broods != nil: // a skip list or a graph shares nodes on purpose
		return isChildName(s.node.broods[0]) && f.outvoted(false)
	}
	return f.outvoted(s.isUsual())
}

// compareFits puts the likelier first.
func compareFits(a, b fit) int {
	s, t := a.shape.shape, b.shape.shape
	return cmp.Or(
		cmp.Compare(rank(a.stillborn), rank(b.stillborn)),
		cmp.Compare(b.explains(), a.explains()),
		cmp.Compare(a.bugs(), b.bugs()),
		cmp.Compare(min(b.growth, telling), min(a.growth, telling)),
		cmp.Compare(rank(t.isUsual()), rank(s.isUsual())),
		cmp.Compare(b.held, a.held),
		cmp.Compare(rank(t.payloads), rank(s.payloads)),
		cmp.Compare(s.kind, t.kind),
	)
}

func rank(b bool) int {
	if b {
		return 1
	}
	return 0
}

// explains counts the fields that f gives a meaning, apart from the links, which all do.
func (f fit) explains() int {
	return len(f.shape.shape.fields()) + rank(f.shape.shape.owned) + rank(f.size != nil)
}

func (s *shape) shares(t *shape) bool {
	return s.head.field == nil || slices.ContainsFunc(s.fields(), func(path string) bool { return slices.Contains(t.fields(), path) })
}

// overlap reports whether two pieces have ever owned the same node, apart from the header.
func (h history) overlap(p, q, header *piece) bool {
	for _, run := range h {
		for _, s := range run {
			if s.holding[p]&s.holding[q]&^s.holding[header] != 0 {
				return true
			}
		}
	}
	return false
}
