package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Heap is the entry heap, or another heap after a store, after unknown
// changes, or in a choice with a third.
type Heap struct {
	parent *Heap // nil for the entry heap
	store  *store
	havoc  *havoc
	other  *Heap // the heap is parent if choice holds, and otherwise other
	choice *Term

	clock     int  // a node points to none that was born after both this time and itself
	observed  bool // a clause applies a recursive definition to it
	ruled     bool // the lemmas have been stated for it
	forgotten bool // its symbols have no frame rules
	fields    map[fl.Field]*term.Func
	reads     map[read]*Term
	versions  map[*fl.Field]*Heap
}

type store struct {
	field           fl.Field
	when, at, value *Term
	index           *Term // if it changes only some items
}

type havoc struct {
	defs.Effects
	Bounds
	since int // the clock before
}

// Bounds say which of the nodes that exist some code may store to.
type Bounds struct {
	Footprint *Term
	Strays    []fl.Field // the fields that it may store to in any node
	Kept      *Term      // the nodes that are safe from code that roams
}

type read struct {
	field fl.Field
	at    *Term
}

// Store returns h after value is stored at a spot, and a fact that holds if the store runs.
//
// The laws speak of every heap, also of those on paths that do not run, where
// value may be anything. So the heap gets a value that is valid in any case.
func (t *Theory) Store(h *Heap, at Spot, value *Term) (after *Heap, fact *Term) {
	sort := at.Field.Sort
	switch {
	case at.Index == nil:
	case value.Sort == term.Int:
		sort = anyCode
	default:
		sort = fl.Sort{Kind: fl.Seq, Elem: fl.Int}
	}
	value, fact = t.validated(value, sort)
	if at.Index != nil && isEntries(at.Field) {
		key, known := t.validated(at.Index, anyCode)
		at.Index, fact = key, t.And(fact, known)
	}
	s := &store{field: t.View(at.Field), when: at.When, at: at.Node, value: value, index: at.Index}
	return &Heap{parent: h, store: s, clock: t.clock}, fact
}

// stored returns the field of x in h, given that h's store went to x.
func (t *Theory) stored(h *Heap, x *Term) *Term {
	s := h.store
	if s.index == nil {
		return s.value
	}
	return t.update(t.Read(h.parent, s.field, x), s.index, s.value)
}

// Havoc returns h after code with the given effects, which stores only within the
// bounds and to nodes that it allocates.
func (t *Theory) Havoc(h *Heap, e defs.Effects, b Bounds) *Heap {
	since := t.clock
	if e.Bears() {
		t.clock++
	}
	if len(e.Writes)+len(e.Inits)+len(e.Lax) == 0 && !e.Roams {
		return h
	}
	b.Strays = t.views(b.Strays)
	return &Heap{parent: h, havoc: &havoc{t.Viewed(e), b, since}, clock: t.clock}
}

// Merge returns the heap that is a if choice holds, and otherwise b. Where the
// two differ only by stores, it is a run of conditional stores, which one frame
// rule covers.
func (t *Theory) Merge(choice *Term, a, b *Heap) *Heap {
	ancestors := func(h *Heap) []*Heap {
		line := []*Heap{h}
		for ; h.store != nil && !h.observed; h = h.parent {
			line = append(line, h.parent)
		}
		return line
	}
	as, bs := ancestors(a), ancestors(b)
	if as[len(as)-1] != bs[len(bs)-1] {
		return &Heap{parent: a, other: b, choice: choice, clock: t.clock}
	}
	var h *Heap
	for len(as) > 0 && len(bs) > 0 && as[len(as)-1] == bs[len(bs)-1] {
		h, as, bs = as[len(as)-1], as[:len(as)-1], bs[:len(bs)-1]
	}
	replay := func(line []*Heap, when *Term) {
		for _, step := range slices.Backward(line) {
			s := *step.store
			s.when = t.And(when, s.when)
			h = &Heap{parent: h, store: &s, clock: t.clock}
		}
	}
	replay(as, choice)
	replay(bs, t.Not(choice))
	return h
}

func (t *Theory) observe(h *Heap) {
	if !h.observed {
		h.observed = true
		t.observed = append(t.observed, h)
	}
}

// changes reports whether a store or havoc can make h differ from its parent in
// one of the fields.
func (h *Heap) changes(fields ...fl.Field) bool {
	if h.store != nil {
		return slices.Contains(fields, h.store.field)
	}
	return slices.ContainsFunc(fields, h.havoc.Changes)
}

// version returns the oldest heap that has the same fields as h.
func (h *Heap) version(fields []fl.Field) *Heap {
	for h.parent != nil && (len(fields) == 0 || h.other == nil && !h.changes(fields...)) {
		h = h.parent
	}
	if h.other == nil {
		return h
	}
	key := &fields[0] // lists of fields are made once, and never change
	if h.versions[key] == nil {
		if h.versions == nil {
			h.versions = map[*fl.Field]*Heap{}
		}
		if h.versions[key] = h.parent.version(fields); h.versions[key] != h.other.version(fields) {
			h.versions[key] = h
		}
	}
	return h.versions[key]
}

// Read returns x.field in h.
func (t *Theory) Read(h *Heap, field fl.Field, x *Term) *Term {
	field = t.View(field)
	for h.parent != nil && h.other == nil && !h.changes(field) {
		h = h.parent
	}
	key := read{field, x}
	if h.reads[key] != nil {
		return h.reads[key]
	}
	var value *Term
	switch s := h.store; {
	case s != nil:
		value = t.Choose(t.And(s.when, t.Eq(x, s.at)), t.stored(h, x), t.Read(h.parent, field, x))
	case h.other != nil:
		value = t.Choose(h.choice, t.Read(h.parent, field, x), t.Read(h.other, field, x))
	default:
		value = t.App(t.field(h, field), x)
	}
	if h.reads == nil {
		h.reads = map[read]*Term{}
	}
	h.reads[key] = value
	if t.hasAge(field.Sort) && t.exists(x) {
		t.plain[typed{value, anyOf(field.Sort)}] = true // every heap is valid
	}
	return value
}
