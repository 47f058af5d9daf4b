// Package term builds first-order terms and writes them as SMT-LIB.
//
// Terms are shared: a [Table] makes each distinct term once, so equal terms
// are the same pointer. A function symbol carries the axioms that give it its
// meaning, and a script holds only the axioms of the symbols it uses.
package term

import (
	"encoding/binary"
	"math/big"
)

// A Sort is a first-order sort.
type Sort uint8

// The sorts. Collections are uninterpreted sorts with axioms.
const (
	Bool Sort = iota
	Int
	Ref
	IntSet
	RefSet
	IntBag
	RefBag
	IntSeq
	RefSeq
	IntDict
)

func (s Sort) String() string {
	return [...]string{"Bool", "Int", "Ref", "IntSet", "RefSet", "IntBag", "RefBag", "IntSeq", "RefSeq", "IntDict"}[s]
}

// Elem returns the sort of a collection's elements.
func (s Sort) Elem() Sort { return Int + (s-IntSet)%2 }

// An Op says what kind of term a [Term] is.
type Op uint8

// The kinds of term.
const (
	App   Op = iota // of Fn
	Bound           // a variable for an axiom to bind
	Num
	True
	False
	Not
	And
	Or
	Eq
	Ite
	Le
	Add
	Sub
	Mul
	Div
	Mod
)

// A Term is an immutable first-order term or formula.
type Term struct {
	Op   Op
	Sort Sort
	Fn   *Func    // for App
	Num  *big.Int // for Num
	Args []*Term
	Open bool // it contains a Bound variable
	id   int
}

// ID returns a number that orders the terms of a table by age.
func (t *Term) ID() int { return t.id }

// A Func is an uninterpreted function or constant.
type Func struct {
	Role   string // a few ASCII letters that start its SMT-LIB name
	Note   string // what it stands for, for a reader
	Params []Sort
	Result Sort
	// Axioms, if set, is called once, when a script first needs the symbol.
	Axioms func() []Axiom

	axioms []Axiom
	id     int
}

// An Axiom says that Body holds for all Vars. The solver instantiates it
// wherever all the terms of one trigger occur.
type Axiom struct {
	Vars     []*Term
	Body     *Term
	Triggers [][]*Term
	// Nesting, if not 0, is how often instances may follow from instances.
	Nesting int
}

// A Table makes terms. It is not safe for concurrent use.
type Table struct {
	terms map[string]*Term
	key   []byte
	next  int
}

// NewTable returns an empty table.
func NewTable() *Table { return &Table{terms: map[string]*Term{}} }

// MaxTerms bounds the size of a table.
const MaxTerms = 1_000_000

// TooLarge is the value of the panic with which a table refuses to grow past
// MaxTerms.
type TooLarge struct{}

func (tb *Table) newID() int {
	if tb.next++; tb.next > MaxTerms {
		panic(TooLarge{})
	}
	return tb.next
}

func (tb *Table) intern(t Term) *Term {
	key := append(tb.key[:0], byte(t.Op))
	if t.Fn != nil {
		key = binary.AppendUvarint(key, uint64(t.Fn.id))
	}
	if t.Num != nil {
		key = t.Num.Append(key, 16)
	}
	for _, a := range t.Args {
		key = binary.AppendUvarint(key, uint64(a.id))
		t.Open = t.Open || a.Open
	}
	tb.key = key
	if old, ok := tb.terms[string(key)]; ok {
		return old
	}
	made := t
	made.id = tb.newID()
	tb.terms[string(key)] = &made
	return &made
}

// Func returns a new function symbol.
func (tb *Table) Func(role, note string, result Sort, params ...Sort) *Func {
	return &Func{Role: role, Note: note, Params: params, Result: result, id: tb.newID()}
}

// Const returns a new constant.
func (tb *Table) Const(role, note string, s Sort) *Term { return tb.App(tb.Func(role, note, s)) }

// Var returns a new bound variable.
func (tb *Table) Var(s Sort) *Term { return &Term{Op: Bound, Sort: s, Open: true, id: tb.newID()} }

// Vars returns a new bound variable of each sort.
func (tb *Table) Vars(sorts []Sort) []*Term {
	vars := make([]*Term, len(sorts))
	for i, s := range sorts {
		vars[i] = tb.Var(s)
	}
	return vars
}

// App applies f.
func (tb *Table) App(f *Func, args ...*Term) *Term {
	if len(args) != len(f.Params) {
		panic("term: wrong number of arguments for " + f.Note)
	}
	for i, a := range args {
		if a.Sort != f.Params[i] {
			panic("term: " + a.Sort.String() + " argument for " + f.Note)
		}
	}
	return tb.intern(Term{Op: App, Sort: f.Result, Fn: f, Args: args})
}

// Sorts returns the sort of each term.
func Sorts(ts []*Term) []Sort {
	sorts := make([]Sort, len(ts))
	for i, t := range ts {
		sorts[i] = t.Sort
	}
	return sorts
}
