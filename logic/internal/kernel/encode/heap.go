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
}

type havoc struct {
	defs.Effects
	footprint *Term // the nodes, of those that existed, that may be stored to
	since     int   // the clock before
}

type read struct {
	field fl.Field
	at    *Term
}

// Store returns h after at.field = value, and a fact that holds if the store runs.
//
// The laws speak of every heap, also of those on paths that do not run, where
// value may be anything. So the heap gets a value that is valid in any case.
func (t *Theory) Store(h *Heap, field fl.Field, at, value *Term) (after *Heap, fact *Term) {
	value, fact = t.validated(value, field.Sort)
	return &Heap{parent: h, store: &store{field, t.Bool(true), at, value}, clock: t.clock}, fact
}

// Havoc returns h after code with the given effects, which stores only to the
// footprint and to nodes that it allocates.
func (t *Theory) Havoc(h *Heap, e defs.Effects, footprint *Term) *Heap {
	since := t.clock
	if e.Allocs {
		t.clock++
	}
	if len(e.Writes)+len(e.Inits) == 0 {
		return h
	}
	return &Heap{parent: h, havoc: &havoc{e, footprint, since}, clock: t.clock}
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
		value = t.Choose(t.And(s.when, t.Eq(x, s.at)), s.value, t.Read(h.parent, field, x))
	case h.other != nil:
		value = t.Choose(h.choice, t.Read(h.parent, field, x), t.Read(h.other, field, x))
	default:
		value = t.App(t.field(h, field), x)
	}
	if h.reads == nil {
		h.reads = map[read]*Term{}
	}
	h.reads[key] = value
	return value
}

// FieldOf is the role of the fields of the entry heap, and of a heap after a havoc.
const FieldOf Role = "field"

// field returns the symbol for a field of such a heap.
func (t *Theory) field(h *Heap, field fl.Field) *term.Func {
	if h.fields[field] != nil {
		return h.fields[field]
	}
	f := t.declare(FieldOf, field.Name, sortOf(field.Sort), []term.Sort{term.Ref}, func(value *Term) []Axiom {
		axioms := []Axiom{t.validField(h, field, value)}
		if h.havoc != nil {
			axioms = append(axioms, t.keptField(h, field, value))
		}
		return axioms
	})
	if h.fields == nil {
		h.fields = map[fl.Field]*term.Func{}
	}
	h.fields[field] = f
	t.fieldOf[f] = field
	return f
}

func (t *Theory) validField(h *Heap, field fl.Field, value *Term) Axiom {
	if value.Sort != term.Ref {
		return about(ValidField, value, t.inDomain(value, field.Sort.Domain))
	}
	exists := t.Implies(t.BornAfter(value, h.clock), t.Le(t.born(value), t.born(value.Args[0])))
	return about(ValidField, value, t.And(t.hasType(value, field.Sort), exists))
}

func (t *Theory) keptField(h *Heap, field fl.Field, value *Term) Axiom {
	x := value.Args[0]
	changed := t.BornAfter(x, h.havoc.since)
	if slices.Contains(h.havoc.Writes, field) {
		changed = t.Or(changed, t.Mem(x, h.havoc.footprint))
	}
	return about(KeptField, value, t.Or(changed, t.Eq(value, t.Read(h.parent, field, x))))
}
