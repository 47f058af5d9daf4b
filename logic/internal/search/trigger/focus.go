package trigger

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Focus keeps the lemmas about a tree and one of its nodes from meeting every pair
// of a subtree and a node. They apply only to the trees that a clause names, and
// cut those only at a node that is written or that a clause names as a tree.
type Focus struct {
	// Lemmas says, for each lemma, that it is of this kind.
	Lemmas []bool
	// Holes gives, by name, the parameter of each definition that stops at a hole.
	Holes map[string]int
	// Sealed names those that only the lemmas apply. They are never unfolded.
	Sealed map[string]bool
	// Wide also cuts at the nodes that are read.
	Wide bool
}

// Has reports whether a lemma is in focus.
func (f Focus) Has(lemma int) bool { return lemma < len(f.Lemmas) && f.Lemmas[lemma] }

// The levels of the marks for roots and for cuts.
const (
	rootLevel = levels - 1
	cutLevel  = levels - 2
)

// Focus implements [encode.Guide].
func (g *guide) Focus(x *Term) *Term {
	switch {
	case !slices.Contains(g.Trees.Lemmas, true):
	case x.Sort == term.Ref:
		return g.mark(x, cutLevel)
	case g.rootOf(x) != nil:
		return g.t.And(g.mark(g.rootOf(x), rootLevel), g.mark(g.rootOf(x), cutLevel))
	}
	return g.t.Bool(true)
}

// rootOf returns the node at which the recursion of app starts, or nil.
func (g *guide) rootOf(app *Term) *Term {
	stepped, _ := g.t.Stepped(app)
	i := slices.IndexFunc(stepped, func(x *Term) bool { return x.Sort == term.Ref })
	if i < 0 {
		return nil
	}
	return stepped[i]
}

// focused chooses the triggers of a lemma about a tree and a node. It reports
// false if the claim does not show which those are.
func (g *guide) focused(a encode.Axiom) (encode.Advice, bool) {
	var root, node *Term
	level := 0 // what holds at a node is cheap, but a cut is not
	hypotheses := g.t.Conjuncts(g.t.Not(a.Body))
	for _, h := range hypotheses {
		if encode.Is(h, encode.Member) && encode.Is(h.Args[1], encode.DefSupport) {
			root, node = g.rootOf(h.Args[1]), h.Args[0]
		}
	}
	var whole, contexts []*Term
	term.Walk(func(x *Term) bool {
		if !encode.Is(x, encode.DefValue) {
			return true
		}
		hole, stops := g.Trees.Holes[x.Fn.Note]
		if stops && x.Sort == term.Bool && hole < len(x.Args) && x.Args[hole].Op == term.Bound {
			root, node, level = g.rootOf(x), x.Args[hole], cutLevel
		}
		switch {
		case !g.matchable(x):
		case !stops:
			whole = append(whole, x)
		case slices.Contains(hypotheses, x):
			contexts = append(contexts, x)
		}
		return true
	}, a.Body)
	if !slices.Contains(a.Vars, root) || !slices.Contains(a.Vars, node) {
		return encode.Advice{}, false
	}
	whole = slices.DeleteFunc(whole, func(x *Term) bool { return g.rootOf(x) != root })
	var advice encode.Advice
	start := cover{g: g, left: slices.DeleteFunc(slices.Clone(a.Vars), func(v *Term) bool { return v == node })}
	for _, c := range []cover{start.with(contexts...).with(whole...), start.with(whole...).with(contexts...)} {
		trigger := append(slices.Clone(c.terms), g.mark(root, rootLevel), g.mark(node, level))
		if len(c.left) == 0 && !slices.ContainsFunc(advice.Triggers, func(old []*Term) bool { return slices.Equal(old, trigger) }) {
			advice.Triggers = append(advice.Triggers, trigger)
			advice.When = append(advice.When, g.symbolsOf(c.terms...))
		}
	}
	return advice, len(advice.Triggers) > 0
}
