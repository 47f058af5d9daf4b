// Package encode translates Frame Logic to first-order logic.
//
// A [Theory] has a function symbol for each field, definition and support in
// each heap, with axioms that unfold it and that frame it to the heap before.
// Every axiom is true of real heaps; triggers and marks only choose which
// instances the solver sees. So a wrong trigger can lose a proof, but cannot
// make one.
package encode

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Short names for the terms that everything here is made of.
type (
	Term  = term.Term
	axiom = term.Axiom
)

// A Config says what a [Theory] knows.
type Config struct {
	Walks  *Walks
	Lemmas []Lemma // all proved
	// Depth is how many fields away from a marked node definitions unfold.
	Depth int
	// Thrifty leaves the nodes that are neither read nor written unmarked.
	Thrifty bool
}

// A Theory makes the terms of one proof. It is not safe for concurrent use.
type Theory struct {
	*term.Table
	Config
	Index *defs.Index
	Entry *Heap // the heap that nothing is known about

	allocates bool // whether nodes have a time of birth
	clock     int  // no node that exists was born later
	markInts  bool
	markRole  role
	applied   int     // how often a recursive definition was applied
	observed  []*Heap // the heaps where that happened
	rules     []term.Rule
	strings   []literal

	builtins map[builtinKey]*term.Func
	symbols  map[symbol]*term.Func
	meaning  map[*term.Func]symbol
	fieldOf  map[*term.Func]fl.Field
	closures map[closureKey]*term.Func
	bodies   map[*term.Func]*Term // of the closures
	slots    map[slot]*Term
	members  map[[2]*Term]*Term
	macros   map[macroKey]Value
	choices  map[*Term]*Term
	degrees  map[*Term]int
	spans    map[*Term]span
}

// New returns a theory. Allocates says whether the code in question allocates.
func New(cfg Config, allocates bool) *Theory {
	t := &Theory{
		Table: term.NewTable(), Config: cfg, Index: cfg.Walks.Index, Entry: &Heap{}, allocates: allocates,
		builtins: map[builtinKey]*term.Func{}, symbols: map[symbol]*term.Func{}, meaning: map[*term.Func]symbol{},
		fieldOf: map[*term.Func]fl.Field{}, closures: map[closureKey]*term.Func{}, slots: map[slot]*Term{},
		bodies:  map[*term.Func]*Term{},
		members: map[[2]*Term]*Term{}, macros: map[macroKey]Value{}, choices: map[*Term]*Term{}, spans: map[*Term]span{},
		degrees: map[*Term]int{},
	}
	t.observe(t.Entry)
	t.applyLemmas()
	return t
}

// Script returns SMT-LIB that is unsatisfiable only if goal is false of every
// real heap. With notes, comments say what its symbols stand for.
func (t *Theory) Script(goal *Term, notes bool) string {
	t.applyLemmas()
	return term.Script(goal, t.rules, notes)
}

func sortOf(s fl.Sort) term.Sort {
	if !s.IsCollection() {
		return [...]term.Sort{fl.Bool: term.Bool, fl.Int: term.Int, fl.Ref: term.Ref}[s.Kind]
	}
	sort := [...]term.Sort{fl.Set: term.IntSet, fl.Bag: term.IntBag, fl.Seq: term.IntSeq}[s.Kind]
	if s.Elem == fl.Ref {
		sort++
	}
	return sort
}

func (t *Theory) vars(params []fl.Var) []*Term {
	vars := make([]*Term, len(params))
	for i, p := range params {
		vars[i] = t.Var(sortOf(p.Sort))
	}
	return vars
}

// A role names a built-in symbol.
type role string

type builtinKey struct {
	role    role
	variant int
	result  term.Sort
	params  string
}

// builtin applies the symbol that role, variant and the sorts identify. Its
// axioms, if it has any, are given as a function of its application to variables.
func (t *Theory) builtin(r role, variant int, result term.Sort, axioms func(app *Term) []axiom, args ...*Term) *Term {
	params := make([]byte, len(args))
	for i, a := range args {
		params[i] = byte(a.Sort)
	}
	key := builtinKey{r, variant, result, string(params)}
	if t.builtins[key] == nil {
		t.builtins[key] = t.declare(r, "", result, term.Sorts(args), axioms)
	}
	return t.App(t.builtins[key], args...)
}

func (t *Theory) declare(r role, note string, result term.Sort, params []term.Sort, axioms func(app *Term) []axiom) *term.Func {
	f := t.Func(string(r), note, result, params...)
	if axioms != nil {
		f.Axioms = func() []axiom { return axioms(t.App(f, t.Vars(params)...)) }
	}
	return f
}

func is(x *Term, r role) bool { return x.Fn != nil && x.Fn.Role == string(r) }

// about returns the axiom that body holds wherever app occurs.
func about(app, body *Term) axiom {
	return axiom{Vars: app.Args, Body: body, Triggers: [][]*Term{{app}}}
}

// with returns the variables of app, and more.
func with(app *Term, more ...*Term) []*Term {
	return append(append([]*Term(nil), app.Args...), more...)
}

// Fresh returns an unknown value of sort s that exists now.
func (t *Theory) Fresh(note string, s fl.Sort) *Term {
	x := t.Const("v", note, sortOf(s))
	define(x, t.Valid(x, s))
	return x
}

// define makes fact the axiom of the constant x.
func define(x, fact *Term) { x.Fn.Axioms = func() []axiom { return []axiom{{Body: fact}} } }

// Valid says that x is a value of sort s that exists now.
func (t *Theory) Valid(x *Term, s fl.Sort) *Term {
	switch s.Kind {
	case fl.Int:
		return t.inDomain(x, s.Domain)
	case fl.Ref:
		return t.And(t.hasType(x, s), t.Not(t.BornAfter(x, t.clock)))
	}
	return t.Bool(true)
}

// Zero returns the zero value of a scalar sort.
func (t *Theory) Zero(s fl.Sort) *Term {
	switch s.Kind {
	case fl.Bool:
		return t.Bool(false)
	case fl.Ref:
		return t.Nil()
	}
	return t.Num(0)
}
