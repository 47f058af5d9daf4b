package report

import (
	"slices"

	"github.com/flvet/flvet/internal/descent"
	"github.com/flvet/flvet/logic/fl"
)

// This file tells which way a structure runs, by its definitions and its shape.
// The names of fields say nothing.

// An edge is a link from one struct to another, perhaps by way of a slice or a map.
type edge struct {
	from, to int
	link     descent.Link
}

func (s *scene) edges(heap []fl.Object) (all []edge) {
	for i, o := range heap {
		if o.Node.IsStorage() {
			continue
		}
		for _, r := range s.rows(i+1, o) {
			to := r.value.Ref
			if to == 0 || r.part {
				continue
			}
			if !heap[to-1].Node.IsStorage() {
				all = append(all, edge{i + 1, to, r.link})
				continue
			}
			for _, held := range s.rows(to, heap[to-1]) {
				all = append(all, edge{i + 1, held.value.Ref, r.link})
			}
		}
	}
	return all
}

// findBackLinks finds the links that mirror others, as parent does left and right. Of two
// that lead opposite ways, that is the one by which two nodes meet in one, or else the one
// that fewer definitions follow.
func (s *scene) findBackLinks(heap []fl.Object) {
	edges := s.edges(heap)
	var mirrors [][2]edge
	for _, e := range edges {
		for _, f := range edges {
			if e.from == f.to && e.to == f.from && e.from != e.to && e.link != f.link {
				mirrors = append(mirrors, [2]edge{e, f})
			}
		}
	}
	meets := func(l descent.Link) bool {
		return slices.ContainsFunc(mirrors, func(a [2]edge) bool {
			return slices.ContainsFunc(mirrors, func(b [2]edge) bool {
				return a[0].link == l && b[0].link == l && a[0].to == b[0].to && a[0].from != b[0].from
			})
		})
	}
	for _, pair := range mirrors {
		l, opposite := pair[0].link, pair[1].link
		if !meets(opposite) && (meets(l) || l.Owner == opposite.Owner && s.descents[l] < s.descents[opposite]) {
			s.back[l] = true
		}
	}
}
