package encode

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// What follows tells the model of the tests what each symbol and heap stands for.

// SortOf returns the first-order sort of s.
func SortOf(s fl.Sort) term.Sort { return sortOf(s) }

// Typed reports whether the theory tells node types apart.
func (t *Theory) Typed() bool { return t.typed }

// Horizon returns a time that no node of the model is born after. Where nodes have a
// time of birth at all, some are still unborn at the end.
func (t *Theory) Horizon() int {
	if !t.allocates {
		return 0
	}
	return t.clock + 1
}

// Aged reports whether the theory minds the ages of codes.
func (t *Theory) Aged() bool { return t.aged }

// Variant returns what tells a built-in symbol from the others of its role.
func (t *Theory) Variant(f *term.Func) int {
	for key, g := range t.builtins {
		if g == f {
			return key.variant
		}
	}
	return 0
}

// AbstractName returns the name of the abstract function with the given variant.
func (t *Theory) AbstractName(variant int) string {
	for name, n := range t.abstracts {
		if n == variant {
			return name
		}
	}
	panic("no abstract function")
}

// Member returns the shape that f packs or unpacks, and which member it gives.
func (t *Theory) Member(f *term.Func) (fl.Shape, int) {
	return t.memberOf[f].shape, t.memberOf[f].index
}

// Closure returns the body of a closure and its variables, the quantified one first.
func (t *Theory) Closure(f *term.Func) (body *Term, vars []*Term) {
	vars = []*Term{t.slot(0, f.Params[0].Elem())}
	for i, sort := range f.Params {
		vars = append(vars, t.slot(1+i, sort))
	}
	return t.bodies[f], vars
}

// Definition returns what a symbol of a recursive definition is about.
func (t *Theory) Definition(f *term.Func) (d *defs.Def, h *Heap, staged bool) {
	s := t.meaning[f]
	return s.def, s.heap, s.staged
}

// NextStage returns the stage after that of the staged symbol f.
func (t *Theory) NextStage(f *term.Func, args []*Term) *Term {
	s := t.meaning[f]
	s.staged = false
	return t.nextStage(s, args)
}

// Named returns the choice that a constant names.
func (t *Theory) Named(x *Term) *Term { return t.named[x] }

// Declared returns the sort of a constant, if it has one.
func (t *Theory) Declared(x *Term) (fl.Sort, bool) {
	s, ok := t.sorts[x]
	return s, ok
}

// PlainlyValid is the shortcut that spares a stored value its validation.
func (t *Theory) PlainlyValid(x *Term, s fl.Sort) bool { return t.plainlyValid(x, s) }

// Heaps returns the observed heaps and all before them, each after those it is made from.
func (t *Theory) Heaps() []*Heap {
	var heaps []*Heap
	seen := map[*Heap]bool{nil: true}
	var add func(*Heap)
	add = func(h *Heap) {
		if !seen[h] {
			seen[h] = true
			add(h.parent)
			add(h.other)
			heaps = append(heaps, h)
		}
	}
	for _, h := range t.observed {
		add(h)
	}
	return heaps
}

// An Origin says how a heap came about.
type Origin struct {
	Parent, Other *Heap
	Choice        *Term
	Clock         int
	Fields        map[fl.Field]*term.Func

	At    *Spot // of a store
	Value *Term

	Effects *defs.Effects // of a havoc
	Bounds  Bounds
	Since   int
}

// Origin returns that of h.
func (h *Heap) Origin() Origin {
	o := Origin{Parent: h.parent, Other: h.other, Choice: h.choice, Clock: h.clock, Fields: h.fields}
	if s := h.store; s != nil {
		o.At = &Spot{When: s.when, Node: s.at, Field: s.field, Index: s.index}
		o.Value = s.value
	}
	if v := h.havoc; v != nil {
		o.Effects = &v.Effects
		o.Bounds = v.Bounds
		o.Since = v.since
	}
	return o
}
