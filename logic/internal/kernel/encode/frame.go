package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// frame is the paper's frame rule: app has the value that it had in an earlier
// heap if its support there holds no node that has changed since. One rule
// covers all the stores since the last heap that a clause observed.
func (t *Theory) frame(s symbol, app *Term) []axiom {
	h := s.heap
	in := func(h *Heap) *Term { return t.App(t.function(symbol{role: s.role, def: s.def, heap: h}), app.Args...) }
	supportIn := func(h *Heap) *Term { return t.symbol(support, s.def, h, t.arguments(s, app.Args)) }
	_, _, fields := t.params(s)
	var before []*Term
	var rule *Term
	switch {
	case h.parent == nil, h.forgotten && h.other == nil:
		return nil
	case h.other != nil:
		before = []*Term{in(h.parent), in(h.other)}
		rule = t.Eq(app, t.Ite(h.choice, before[0], before[1]))
	case h.havoc != nil:
		before = []*Term{in(h.parent)}
		rule = t.Implies(t.spared(h.havoc, fields, supportIn(h.parent), s.def.Decodes), t.Eq(app, before[0]))
	default:
		var stores []*store
		for ok := true; ok; ok = h.store != nil && !h.observed {
			if h.changes(fields...) {
				stores = append(stores, h.store)
			}
			h = h.parent
		}
		before = []*Term{in(h)}
		var touched []*Term
		for _, st := range stores {
			touched = append(touched, t.And(st.when, t.Mem(st.at, supportIn(h))))
		}
		rule = t.Or(t.Or(touched...), t.Eq(app, before[0]))
	}
	a := about(app, rule)
	if t.forward(app) {
		for _, old := range before {
			a.Triggers = append(a.Triggers, []*Term{old})
		}
	}
	return []axiom{a}
}

// spared says that a havoc leaves the fields of a support's nodes alone.
func (t *Theory) spared(v *havoc, fields []fl.Field, set *Term, decodes bool) *Term {
	old := func(x *Term) *Term { return t.Not(t.BornAfter(x, v.since)) }
	var all []*Term
	switch {
	case !v.Allocs:
	case decodes:
		all = append(all, t.Forall(set, old))
	default: // old nodes lead only to old nodes
		for _, x := range set.Args {
			if x.Sort == term.Ref {
				all = append(all, old(x))
			}
		}
	}
	if slices.ContainsFunc(fields, func(f fl.Field) bool { return slices.Contains(v.Writes, f) }) {
		all = append(all, t.Disjoint(set, v.footprint))
	}
	return t.And(all...)
}

// forward reports whether what is known in an earlier heap is carried into
// later ones unasked. Lemmas about segments need that, as no goal names the
// segments that they join.
func (t *Theory) forward(app *Term) bool {
	wanted := is(app, value) && app.Sort == term.Bool && (isSegment(app) || t.Depth > 1)
	return t.Depth >= exhaustive || wanted && slices.ContainsFunc(t.Lemmas, func(l Lemma) bool { return !l.Quiet })
}

// isSegment reports whether app applies a definition to more than one node.
func isSegment(app *Term) bool {
	refs := 0
	for _, x := range app.Args {
		if x.Sort == term.Ref {
			refs++
		}
	}
	return is(app, value) && refs > 1
}

// byBranch writes app, if it is about given values in a merged heap, as a choice
// between what it is in the two branches. A row of ifs then gives a chain of
// cases, where the frame rule would give a maze of equalities.
func (t *Theory) byBranch(app *Term) *Term {
	s := t.meaning[app.Fn]
	h := s.heap
	if app.Open || h.other == nil {
		return app
	}
	branch := func(heap *Heap, taken int) *Term {
		args := slices.Clone(app.Args)
		for i, x := range args {
			if x.Op == term.Ite && x.Args[0] == h.choice {
				args[i] = x.Args[taken]
			}
		}
		s.heap = heap
		return t.App(t.function(s), args...)
	}
	a, b := branch(h.parent, 1), branch(h.other, 2)
	if t.meaning[a.Fn].heap.other != nil && t.meaning[b.Fn].heap.other != nil {
		return app // the cases would double with each merge
	}
	t.observe(h.parent)
	t.observe(h.other)
	return t.Ite(h.choice, t.byBranch(a), t.byBranch(b))
}
