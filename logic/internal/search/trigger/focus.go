package trigger

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Focus keeps the lemmas about a tree and one of its nodes from meeting every pair
// of a subtree and a node. They apply only to the trees that a clause names, and
// cut those only at a few nodes.
type Focus struct {
	// Lemmas says, for each lemma, that it is of this kind.
	Lemmas []bool
	// Holes gives, by name, the parameter of each definition that stops at a hole.
	Holes map[string]int
	// Sealed names those that only the lemmas apply. They are never unfolded.
	Sealed map[string]bool
	// Up names the fields that lead to a parent.
	Up map[string]bool
	Cuts
}

// Has reports whether a lemma is in focus.
func (f Focus) Has(lemma int) bool { return lemma < len(f.Lemmas) && f.Lemmas[lemma] }

// holeOf returns the node at which the recursion of app stops, or nil.
func (g *guide) holeOf(app *Term) *Term {
	hole, stops := g.Trees.Holes[app.Fn.Note]
	if !stops || !encode.Is(app, encode.DefValue) || hole >= len(app.Args) {
		return nil
	}
	return app.Args[hole]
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
	var elements []*Term
	level := 0 // what holds at a node is cheap, but a cut is not
	hypotheses := g.t.Conjuncts(g.t.Not(a.Body))
	for _, h := range hypotheses {
		if encode.Is(h, encode.Member) && encode.Is(h.Args[1], encode.DefSupport) {
			root, node = g.rootOf(h.Args[1]), h.Args[0]
		} else if encode.Is(h, encode.Member) {
			elements = append(elements, h)
		}
	}
	var advice encode.Advice
	var whole, contexts, parts []*Term
	term.Walk(func(x *Term) bool {
		if !encode.Is(x, encode.DefValue) {
			return true
		}
		hole := g.holeOf(x)
		if hole != nil && hole.Op == term.Bound && x.Sort == term.Bool {
			root, node, level = g.rootOf(x), hole, cutLevel
		}
		switch {
		case hole == nil:
			whole = append(whole, x)
			// A subtree with computed arguments could be taken for a new tree, without end.
			if slices.ContainsFunc(x.Args, g.isSymbol) {
				advice.Nesting = 1
			}
		case slices.Contains(hypotheses, x):
			contexts = append(contexts, x)
		default:
			parts = append(parts, x)
		}
		return true
	}, a.Body)
	if !slices.Contains(a.Vars, root) || !slices.Contains(a.Vars, node) {
		return encode.Advice{}, false
	}
	whole = slices.DeleteFunc(whole, func(x *Term) bool { return g.rootOf(x) != root })
	// A tree is taken apart in the heaps where it is given, and not where it is to be proved.
	unknown := func(x *Term) bool { return slices.Contains(hypotheses, x) && !g.assumed[x.Fn] }
	if g.Trees.Rank > 0 && len(g.assumed) > 0 && slices.ContainsFunc(whole, unknown) {
		return encode.Advice{}, true
	}
	// A claim about a function is of use only in a query that has the function.
	subject := whole
	if len(whole) == 0 {
		subject = slices.DeleteFunc(parts, func(x *Term) bool { return x.Sort == term.Bool })
	}
	start := cover{g: g, left: slices.DeleteFunc(slices.Clone(a.Vars), func(v *Term) bool { return v == node })}
	for _, c := range []cover{start.with(contexts...).with(whole...), start.with(whole...).with(contexts...)} {
		c = c.with(elements...)
		trigger := append(slices.Clone(c.terms), g.mark(root, rootLevel), g.mark(node, level))
		if len(c.left) == 0 && !slices.ContainsFunc(advice.Triggers, func(old []*Term) bool { return slices.Equal(old, trigger) }) {
			advice.Triggers = append(advice.Triggers, trigger)
			advice.When = append(advice.When, g.symbolsOf(slices.Concat(c.terms, subject)...))
		}
	}
	return advice, len(advice.Triggers) > 0
}
