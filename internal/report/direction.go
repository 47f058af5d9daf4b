package report

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// This file tells which way a structure runs, by its definitions and its shape.
// The names of fields say nothing.

// A link is a field, or an array field, of a node type.
type link struct {
	owner fl.Name
	name  string
}

// descents counts, for each link, the definitions that go on to themselves through it.
func descents(prog *fl.Program) map[link]int {
	counts := map[link]int{}
	for _, d := range prog.Defs {
		values, links := map[fl.Var]fl.Expr{}, map[link]bool{}
		fl.Walk(d.Body, func(e fl.Expr) {
			switch e := e.(type) {
			case fl.Let:
				values[e.Var] = e.Value
			case fl.Apply:
				if e.Def != d.Name {
					return
				}
				for _, arg := range e.Args {
					links[lastLink(arg, values)] = true
				}
			}
		})
		for l := range links {
			counts[l]++
		}
	}
	delete(counts, link{})
	return counts
}

// lastLink returns the link that e is read from, given the values of the bound variables.
func lastLink(e fl.Expr, values map[fl.Var]fl.Expr) link {
	switch e := e.(type) {
	case fl.Var:
		value := values[e]
		delete(values, e) // in case the value names an outer variable that is spelt alike
		defer func() { values[e] = value }()
		return lastLink(value, values)
	case fl.Unary:
		return lastLink(e.X, values)
	case fl.Read:
		return link{e.Field.Owner, e.Field.Name}
	case fl.Apply:
		switch e.Def.Notation() {
		case fl.NoteElement:
			return link{e.Args[0].Type().Node, strings.TrimSuffix(strings.TrimPrefix(e.Def.Local, "%s."), "[%s]")}
		case fl.NoteIndex:
			return lastLink(e.Args[0], values)
		default:
		}
	}
	return link{}
}

// An edge is a link from one struct to another, perhaps by way of a slice or a map.
type edge struct {
	from, to int
	link     link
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
	meets := func(l link) bool {
		return slices.ContainsFunc(mirrors, func(a [2]edge) bool {
			return slices.ContainsFunc(mirrors, func(b [2]edge) bool {
				return a[0].link == l && b[0].link == l && a[0].to == b[0].to && a[0].from != b[0].from
			})
		})
	}
	for _, pair := range mirrors {
		l, opposite := pair[0].link, pair[1].link
		if !meets(opposite) && (meets(l) || l.owner == opposite.owner && s.descents[l] < s.descents[opposite]) {
			s.back[l] = true
		}
	}
}
