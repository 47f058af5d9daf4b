package trigger

import (
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Where children lie in storage, each node of a structure can be traced to the child that
// holds it. That names a new child, whose frame rules name new nodes, and so on. But the
// node that would break the frame of a child was found in that child, and needs no tracing.
// So the first rounds trace only the nodes that are marked as sought, which are all others.

// selective reports whether only sought nodes are traced.
func (g *guide) selective() bool { return g.t.Survey.Seps && g.Depth == 0 }

// seek returns the mark of a sought node.
func (g *guide) seek(x *Term) *Term {
	if !g.selective() || x.Sort != term.Ref {
		return g.t.Bool(true)
	}
	return g.t.NewMark(soughtMark, x)
}

// trace advises on finding the element from which a member of an image comes.
func (g *guide) trace(a encode.Axiom) encode.Advice {
	u := last(a.Vars)
	advice := on(g.t.Probe(u, a.About))
	if g.selective() && u.Sort == term.Ref {
		advice = on(g.t.Probe(u, a.About), g.seek(u))
	}
	advice.Nesting = g.hops()
	return advice
}

// spreadSought marks the nodes that a symbol yields, and the sets of nodes whose members
// are sought. A support is such a set where it unfolds.
func (g *guide) spreadSought(app *Term) []term.Axiom {
	switch {
	case !g.selective() || len(app.Args) == 0 && app.Sort != term.Ref:
		return nil
	case len(app.Args) == 0:
		return []term.Axiom{{Body: g.seek(app)}}
	case app.Sort == term.Ref:
		return []term.Axiom{wherever(app, g.seek(app))}
	case app.Sort != term.RefSet:
		return nil
	}
	hint := wherever(app, g.t.NewMark(soughtMark, app))
	if encode.Is(app, encode.DefSupport) {
		hint.Triggers = [][]*Term{g.unfoldsAt(app)}
	}
	return []term.Axiom{hint}
}

// seekPicked returns the hints that mark the nodes which an axiom picks.
func (g *guide) seekPicked(a encode.Axiom) []term.Axiom {
	if !g.selective() || a.About == nil || len(a.Vars) == 0 || len(a.Vars) != len(a.About.Args) {
		return nil
	}
	var hints []term.Axiom
	term.Walk(func(x *Term) bool {
		if x.Op != term.App || x.Sort != term.Ref || x.Fn.Axioms != nil || !x.Open {
			return x.Open
		}
		hint := wherever(a.About, g.seek(x))
		if set := a.About.Args[0]; a.Law == encode.Exception && set.Sort == term.RefSet {
			hint.Triggers = [][]*Term{{a.About, g.t.NewMark(soughtMark, set)}}
		}
		hints = append(hints, hint)
		return false
	}, a.Body)
	return hints
}
