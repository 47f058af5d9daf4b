package trigger

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Cuts says at which nodes trees are cut. Each cut doubles the cases for every node
// and key that a proof looks at, while the one that is needed lies above all that
// changes. So the nodes are ranked by how far up they seem to be.
type Cuts struct {
	Read bool // the nodes that are only read count, and not only those written or named as trees
	Rank int  // how many of the highest ranks are chosen, or 0 for all
	// Afresh carries no definition across a call or a loop that changes its fields. If
	// that is given the whole tree, the frame rule can only fail, and is dear.
	Afresh bool
}

// The levels of the marks for roots, for the nodes that count, and for those chosen.
const (
	rootLevel = levels - 1 - iota
	siteLevel
	cutLevel
)

// Focus implements [encode.Guide].
func (g *guide) Focus(x *Term, goal bool) *Term {
	if !slices.Contains(g.Trees.Lemmas, true) {
		return g.markEnds(x, goal)
	}
	if x.Sort == term.Ref {
		return g.site(x)
	}
	var marks []*Term
	term.Walk(func(x *Term) bool {
		if encode.Is(x, encode.FieldOf) && !x.Open { // also under cloud
			marks = append(marks, g.Notice(x.Args[0], true))
		}
		tree := x
		if encode.Is(x, encode.Member) {
			tree = x.Args[1]
		}
		named := encode.Is(tree, encode.DefValue) && tree.Sort == term.Bool || tree != x && encode.Is(tree, encode.DefSupport)
		if !named || g.rootOf(tree) == nil {
			return true
		}
		if !goal {
			g.assumed[tree.Fn] = true
		}
		// A clause that has a hole already wants the cut there.
		if hole := g.holeOf(tree); hole != nil {
			marks = append(marks, g.mark(hole, cutLevel))
		}
		marks = append(marks, g.mark(g.rootOf(tree), rootLevel), g.site(g.rootOf(tree)))
		return true
	}, x)
	return g.t.And(marks...)
}

// site returns the mark of a node that counts.
func (g *guide) site(x *Term) *Term {
	if !slices.Contains(g.sites, x) {
		g.sites = append(g.sites, x)
	}
	return g.mark(x, siteLevel)
}

// cuts returns the axioms that choose among the sites, once all are known.
func (g *guide) cuts() []term.Axiom {
	var altitudes []int
	known := map[*Term]int{}
	for _, x := range g.sites {
		altitudes = append(altitudes, g.altitude(x, known))
	}
	ranking := slices.Compact(slices.Sorted(slices.Values(altitudes)))
	var hints []term.Axiom
	for i, x := range g.sites {
		rank := len(ranking) - slices.Index(ranking, altitudes[i])
		if g.Trees.Rank == 0 || rank <= g.Trees.Rank {
			hints = append(hints, term.Axiom{Body: g.t.Implies(g.mark(x, siteLevel), g.mark(x, cutLevel))})
		}
	}
	return hints
}

// altitude counts the steps to a parent that lead to x, less the other steps.
func (g *guide) altitude(x *Term, known map[*Term]int) int {
	n, ok := known[x]
	switch {
	case ok:
	case x.Op == term.Ite:
		n = g.altitude(x.Args[2], known) // after a store, the value that was there before
	case encode.Is(x, encode.FieldOf) && g.Trees.Up[x.Fn.Note]:
		n = g.altitude(x.Args[0], known) + 1
	case encode.Is(x, encode.FieldOf) && x.Args[0].Sort == term.Ref:
		n = g.altitude(x.Args[0], known) - 1
	}
	known[x] = n
	return n
}
