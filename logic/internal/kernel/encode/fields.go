package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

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
	if value.Sort != term.Ref && !t.hasAge(field.Sort) {
		return about(ValidField, value, t.Valid(value, field.Sort))
	}
	exists := func(y *Term) *Term {
		young := t.And(t.Bool(t.allocates), t.Lt(t.Num(h.clock), t.age(y)))
		return t.Implies(young, t.Le(t.age(y), t.born(value.Args[0])))
	}
	fact := t.And(t.hasType(value, field.Sort), t.inClass(value, field.Sort), exists(value))
	if isEntries(field) {
		fact = t.And(fact, exists(t.rawKeys(value)))
	}
	return about(ValidField, value, fact)
}

func isEntries(f fl.Field) bool { return f.IsStorage() && f.Unclassed() == fl.AnyClass.Entries() }

func (t *Theory) keptField(h *Heap, field fl.Field, value *Term) Axiom {
	v, x := h.havoc, value.Args[0]
	changed := t.Or(t.Bool(slices.Contains(v.Strays, field)), t.BornAfter(x, v.since))
	if v.Rewrites(field) {
		changed = t.Or(changed, t.Mem(x, v.Footprint))
	}
	if v.Roams && field.IsStorage() {
		changed = t.Or(changed, t.Not(t.Mem(x, v.Kept)))
	}
	return about(KeptField, value, t.Or(changed, t.Eq(value, t.Read(h.parent, field, x))))
}

// View returns the field that stands for f. The classes of a storage field are kept
// apart, unless the proof involves one that may be any of the others.
func (t *Theory) View(f fl.Field) fl.Field {
	if defs.Mixed(t.Survey.Fields, f) {
		return f.Unclassed()
	}
	return f
}

// views returns the view of each field, as the same slice each time.
func (t *Theory) views(fields []fl.Field) []fl.Field {
	if len(fields) == 0 {
		return nil
	}
	key := fieldList{&fields[0], len(fields)}
	if t.viewed[key] == nil {
		for _, f := range fields {
			t.viewed[key] = defs.AddNew(t.viewed[key], t.View(f))
		}
	}
	return t.viewed[key]
}

// A fieldList identifies a list of fields. Those are made once, and never change.
type fieldList struct {
	first *fl.Field
	n     int
}

// Viewed returns e with the view of each field.
func (t *Theory) Viewed(e defs.Effects) defs.Effects {
	e.Writes, e.Inits, e.Lax = t.views(e.Writes), t.views(e.Inits), t.views(e.Lax)
	return e
}
