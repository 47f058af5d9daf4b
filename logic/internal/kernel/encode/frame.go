package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// frame relates app to its value in the heaps before.
func (t *Theory) frame(s symbol, app *Term) []Axiom {
	in := func(h *Heap) *Term { return t.App(t.function(symbol{role: s.role, def: s.def, heap: h}), app.Args...) }
	supportIn := func(h *Heap) *Term { return t.symbol(DefSupport, s.def, h, t.arguments(s, app.Args)) }
	_, _, fields := t.params(s)
	h := s.heap
	switch {
	case h.parent == nil, h.forgotten && h.other == nil:
		return nil
	case h.other != nil:
		a, b := in(h.parent), in(h.other)
		return []Axiom{about(MergeFrame, app, t.Eq(app, t.Ite(h.choice, a, b))).relating(a, b)}
	case h.havoc != nil:
		before := in(h.parent)
		spared := t.spared(h.havoc, fields, supportIn(h.parent), s.def.Decodes)
		return []Axiom{about(HavocFrame, app, t.Implies(spared, t.Eq(app, before))).relating(before)}
	}
	earlier, stores := h.sinceObserved(fields)
	before := in(earlier)
	var touched []*Term
	for _, st := range stores {
		touched = append(touched, t.And(st.when, t.Mem(st.at, supportIn(earlier))))
	}
	return []Axiom{about(StoreFrame, app, t.Or(t.Or(touched...), t.Eq(app, before))).relating(before)}
}

// sinceObserved returns the last heap before h that a clause observed or that no
// store made, and the stores to the given fields since. One frame rule covers them.
func (h *Heap) sinceObserved(fields []fl.Field) (earlier *Heap, stores []*store) {
	for {
		if h.changes(fields...) {
			stores = append(stores, h.store)
		}
		h = h.parent
		if h.store == nil || h.observed {
			return h, stores
		}
	}
}

// spared says that a havoc leaves the fields of a support's nodes alone.
func (t *Theory) spared(v *havoc, fields []fl.Field, set *Term, decodes bool) *Term {
	old := func(x *Term) *Term { return t.Not(t.BornAfter(x, v.since)) }
	strays := func(f fl.Field) bool { return slices.Contains(v.Strays, f) }
	all := []*Term{t.Bool(!slices.ContainsFunc(fields, strays))}
	switch {
	case !v.Bears():
	case decodes:
		all = append(all, t.Forall(set, old))
	default: // old nodes lead only to old nodes
		for _, x := range set.Args {
			if x.Sort == term.Ref {
				all = append(all, old(x))
			}
		}
	}
	if slices.ContainsFunc(fields, v.Rewrites) {
		all = append(all, t.Disjoint(set, v.Footprint))
	}
	if v.Roams && slices.ContainsFunc(fields, fl.Field.IsStorage) {
		all = append(all, t.Subset(set, v.Kept))
	}
	return t.And(all...)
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
