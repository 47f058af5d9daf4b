package fl

import "encoding/gob"

// A Program is one package's declarations, with those it imports. Only the
// declarations whose name is in Pkg are checked; the others are taken as
// checked already, so an imported definition must be well formed and an
// imported lemma proved.
type Program struct {
	Pkg    string
	Nodes  []Node
	Defs   []Def
	Lemmas []Lemma
	Eqsps  []Eqsp
	Procs  []Proc
	// Layouts are those that the sorts name.
	Layouts []Layout
	Typing  Typing
}

// A Def is a definition, possibly recursive. A recursive group of predicates
// is a least fixpoint. In any other recursive group, an application has the
// value of its body if its recursion ends, and otherwise an unspecified value
// that does not depend on the heap. The recursion ends if it does for each
// application of the group that the body reads, under Cloud too, but not
// counting those that occur only inside Sp.
type Def struct {
	Name   Name
	Pos    Pos
	Params []Var
	Result Sort
	Body   Expr
	// Opaque advises the search that the program's lemmas say all that procedures
	// need to know of a recursive definition. It has no meaning.
	Opaque bool
}

// A Lemma claims that Body is true of all Params in all heaps. An integer
// parameter ranges over all integers, whatever its domain.
type Lemma struct {
	Name   Name
	Pos    Pos
	Params []Var
	Body   Expr
}

// An Eqsp claims that its definitions have equal supports when they are given
// the same references, in order, as arguments.
type Eqsp struct {
	Name Name
	Pos  Pos
	Defs []Name
}

// A Clause is one pre, post or inv annotation.
type Clause struct {
	Pos  Pos
	Expr Expr
	Of   string // for messages: the type whose invariant it comes from, if any
}

// A Mode says how a postcondition's support relates to the nodes owned at
// return. Unless it is Heapless, a procedure that stores, allocates and frees
// nothing hands back all it was given.
type Mode uint8

// The modes.
const (
	Exact    Mode = iota // equal, but for nodes the procedure itself allocated
	Relaxed              // a subset; the rest is given up
	Heapless             // unrelated; everything is given up
)

// A Proc is a procedure. It owns the support of its precondition and what it
// allocates. In Post, a parameter has its value at entry.
type Proc struct {
	Name            Name
	Pos             Pos
	Params, Results []Var
	Pre, Post       []Clause
	Mode            Mode
	// Blocks is the body, entered at index 0. A procedure without one is not
	// checked, and may store to any field, allocate and free.
	Blocks []Block
	// Trusted says that the body is missing because the user vouches for it.
	Trusted bool
	// Assumptions lists what the translation of the body takes for granted.
	Assumptions []string
	// Unproved says, of an imported procedure, that it did not pass.
	Unproved bool
	// Confined says, of an imported procedure, that its lax stores were proved to go
	// only to the nodes that it was given and to new ones.
	Confined bool

	// Terminates claims that each call from a state that meets Pre ends. Callers rely on
	// that, as on Post.
	Terminates bool
	// Decreases is the written measure of its recursion, if there is one: integers, sets and
	// bags, of which the first that changes must get smaller. An integer must not have been negative.
	Decreases []Clause
	// Awaits lists what only a proof that the body ends takes for granted.
	Awaits []string
}

// Conjoin joins clauses with And, from the left. No clauses give true.
func Conjoin(clauses []Clause) Expr {
	if len(clauses) == 0 {
		return BoolLit{Value: true}
	}
	e := clauses[0].Expr
	for _, c := range clauses[1:] {
		e = Binary{Op: And, X: e, Y: c.Expr}
	}
	return e
}

func init() {
	for _, v := range []any{
		Var{}, BoolLit{}, IntLit{}, StringLit{}, Nil{}, Read{}, Inner{}, Unary{}, Binary{},
		Cond{}, Let{}, Apply{}, All{}, Collection{}, Convert{},
		Item{}, Piece{}, Abstract{}, Spot{}, Pack{}, Unpack{},
		Assign{}, Havoc{}, Load{}, Store{}, Alloc{}, Free{}, Call{}, Assume{}, Assert{}, Disturb{},
		Goto{}, If{}, Return{},
	} {
		gob.Register(v)
	}
}
