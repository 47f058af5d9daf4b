package report

import (
	"cmp"
	"slices"
)

// targets returns the boxes that b points to.
func (b *box) targets() (all []*box) {
	for _, r := range b.Rows {
		if r.target != nil {
			all = append(all, r.target)
		}
	}
	return all
}

// children returns the targets that lie ahead, first those that a definition goes on to.
func (b *box) children() []*box {
	var followed, others []*box
	for _, r := range b.Rows {
		switch {
		case r.target == nil || r.back:
		case r.followed:
			followed = append(followed, r.target)
		default:
			others = append(others, r.target)
		}
	}
	return append(followed, others...)
}

// reach adds to seen the boxes that b leads to by steps of next, and returns it.
func (b *box) reach(seen map[*box]bool, next func(*box) []*box) map[*box]bool {
	if !seen[b] {
		seen[b] = true
		for _, c := range next(b) {
			c.reach(seen, next)
		}
	}
	return seen
}

// arrange gives each box a cell. A spanning tree grows to the right, with the
// first child beside its parent and the others below, so a list is one line.
func (p *picture) arrange(roots []*box) {
	ahead := map[*box]map[*box]bool{}
	for _, b := range p.Boxes {
		ahead[b] = b.reach(map[*box]bool{}, (*box).children)
	}
	line := 0
	var place func(b *box, column int)
	place = func(b *box, column int) {
		b.placed, b.column, b.line = true, column, line
		leaf := true
		// A child that lies further along another, like a list's tail, is placed from there.
		children := b.children()
		later := func(c *box) bool {
			return slices.ContainsFunc(children, func(d *box) bool { return !d.placed && ahead[d][c] && !ahead[c][d] && !ahead[d][b] })
		}
		for _, c := range slices.Concat(slices.DeleteFunc(slices.Clone(children), later), children) {
			if !c.placed {
				leaf = false
				place(c, column+1)
			}
		}
		if leaf {
			line++
		}
	}
	// What leads to the most comes first, so that no structure is entered halfway.
	// In a cycle that is a draw, which a header wins.
	roots = slices.Concat(roots, p.Boxes)
	slices.SortStableFunc(roots, func(a, b *box) int {
		return cmp.Or(cmp.Compare(len(ahead[b]), len(ahead[a])), cmp.Compare(a.selfLinks, b.selfLinks))
	})
	for _, b := range roots {
		if !b.placed {
			place(b, 0)
		}
	}
}
