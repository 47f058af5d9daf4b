// Package encode translates Frame Logic to first-order logic.
//
// A [Theory] has a function symbol for each field, definition and support in
// each heap, with axioms that unfold it and that frame it to the heap before.
// Each axiom is an instance of a [Law]. Which instances the solver sees is up to
// a [Guide], which can lose a proof but cannot make one.
package encode

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Term is what everything here is made of.
type Term = term.Term

// A Config says what a [Theory] knows.
type Config struct {
	Walks  *Walks
	Lemmas []fl.Lemma // all proved
	// Survey covers the lemmas and every expression that is to be translated. Without
	// one, all classes of storage are apart, and what is proved holds however they overlap.
	Survey defs.Survey
	// Guide makes the theory's guide. Without one, it can make terms but no query.
	Guide func(*Theory) Guide
}

// A Theory makes the terms of one proof. It is not safe for concurrent use.
type Theory struct {
	*term.Table
	Config
	Index *defs.Index
	Entry *Heap // the heap that nothing is known about

	guide     Guide
	typed     bool    // nodes have a type
	allocates bool    // nodes have a time of birth
	aged      bool    // so have the nodes that codes hold
	clock     int     // no node that exists was born later
	applied   int     // how often a recursive definition was applied
	observed  []*Heap // the heaps where that happened
	rules     []term.Rule
	strings   []literal

	// What the symbols stand for.
	meaning  map[*term.Func]symbol
	fieldOf  map[*term.Func]fl.Field
	nodeOf   map[*term.Func]fl.Name // the type that a part, a decoding or an encoding is for
	memberOf map[*term.Func]member
	bodies   map[*term.Func]*Term // of the closures
	named    map[*Term]*Term      // the choice that each name stands for
	sorts    map[*Term]fl.Sort    // of the terms that are made valid
	spans    map[*Term]span

	// What has been made or worked out already.
	builtins  map[builtinKey]*term.Func
	symbols   map[symbol]*term.Func
	closures  map[closure]*term.Func
	abstracts map[string]int
	shapes    map[member]int
	slots     map[slot]*Term
	members   map[[2]*Term]*Term
	macros    map[macroKey]Value
	choices   map[*Term]*Term
	crossings map[crossing]*Term
	degrees   map[*Term]int
	plain     map[typed]bool
	viewed    map[fieldList][]fl.Field
}

// New returns a theory. Allocates says whether the code in question allocates.
func New(cfg Config, allocates bool) *Theory {
	t := &Theory{
		Table: term.NewTable(), Config: cfg, Index: cfg.Walks.Index, Entry: &Heap{},
		allocates: allocates, aged: allocates && cfg.Survey.Decodes,
		typed: len(cfg.Walks.Index.Program.Nodes) > 1 || cfg.Survey.Storage,

		meaning: map[*term.Func]symbol{}, fieldOf: map[*term.Func]fl.Field{}, nodeOf: map[*term.Func]fl.Name{},
		memberOf: map[*term.Func]member{}, bodies: map[*term.Func]*Term{}, named: map[*Term]*Term{},
		sorts: map[*Term]fl.Sort{}, spans: map[*Term]span{},

		builtins: map[builtinKey]*term.Func{}, symbols: map[symbol]*term.Func{}, closures: map[closure]*term.Func{},
		abstracts: map[string]int{}, shapes: map[member]int{}, slots: map[slot]*Term{}, members: map[[2]*Term]*Term{},
		macros: map[macroKey]Value{}, choices: map[*Term]*Term{}, crossings: map[crossing]*Term{},
		degrees: map[*Term]int{}, plain: map[typed]bool{}, viewed: map[fieldList][]fl.Field{},
	}
	if cfg.Guide != nil {
		t.guide = cfg.Guide(t)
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
	sort := [...]term.Sort{fl.Set: term.IntSet, fl.Bag: term.IntBag, fl.Seq: term.IntSeq, fl.Dict: term.IntDict}[s.Kind]
	if s.Elem == fl.Ref && s.Kind != fl.Dict {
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

// A Role names a built-in symbol.
type Role string

type builtinKey struct {
	role    Role
	variant int
	result  term.Sort
	params  string
}

// builtin applies the symbol that role, variant and the sorts identify. Its
// axioms, if it has any, are given as a function of its application to variables.
func (t *Theory) builtin(r Role, variant int, result term.Sort, axioms func(app *Term) []Axiom, args ...*Term) *Term {
	key := builtinKey{r, variant, result, signature(args)}
	if t.builtins[key] == nil {
		t.builtins[key] = t.declare(r, "", result, term.Sorts(args), axioms)
	}
	return t.App(t.builtins[key], args...)
}

// signature identifies the sorts of some terms.
func signature(args []*Term) string {
	sorts := make([]byte, len(args))
	for i, a := range args {
		sorts[i] = byte(a.Sort)
	}
	return string(sorts)
}

func (t *Theory) declare(r Role, note string, result term.Sort, params []term.Sort, axioms func(app *Term) []Axiom) *term.Func {
	f := t.Func(string(r), note, result, params...)
	t.describe(f, func() *Term { return t.App(f, t.Vars(params)...) }, axioms)
	return f
}

// Is reports whether x applies a symbol of the given role.
func Is(x *Term, r Role) bool { return x.Fn != nil && x.Fn.Role == string(r) }

// AnyNode returns a new constant of which nothing is known, for a claim about every node.
func (t *Theory) AnyNode(r Role) *Term { return t.App(t.declare(r, "", term.Ref, nil, nil)) }
