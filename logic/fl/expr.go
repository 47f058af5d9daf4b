package fl

import "math/big"

// An Expr is a formula or term. The types in this file, [Pack] and [Unpack], as values and never
// as pointers, are its only implementations.
type Expr interface {
	// Type returns the expression's sort.
	Type() Sort
	// String returns the expression as an annotation would spell it.
	String() string
	expr()
}

// A Var is a variable. Variables are the same if they are ==.
type Var struct {
	Name string // what messages call it
	ID   int    // tells apart variables of one name
	Sort Sort
}

// A BoolLit is true or false.
type BoolLit struct{ Value bool }

// An IntLit is an integer constant. The zero value of every integer domain,
// a nil interface for one, is the IntLit 0.
type IntLit struct {
	Value *big.Int
	Text  string // how to print it, if not in decimal
}

// A StringLit is the code of a string constant.
type StringLit struct{ Value string }

// Nil is the reference to no node.
type Nil struct{ Node Name }

// A Read is X.Field. Its support also holds X, even if X is nil.
type Read struct {
	X     Expr
	Field Field
}

// A Spot is X.Field or, if Index is not nil, X.Field[Index]. It reads X as a [Read]
// does. But a procedure whose precondition reads a node only at spots, outside any
// recursive definition or [All], may touch no other place in that node.
type Spot struct {
	X     Expr
	Field Field
	Index Expr
}

// An Inner is &X.Part. It is nil exactly if X is, and reads X only if Reads is set.
type Inner struct {
	X     Expr
	Part  Part
	Reads bool
}

// A Unary applies an operator to one operand.
type Unary struct {
	Op UnaryOp
	X  Expr
	// Implicit marks a Cloud that the annotation does not spell out. It prints
	// as X alone, and means what any Cloud does.
	Implicit bool
}

// A Binary applies an operator to two operands.
type Binary struct {
	Op   BinaryOp
	X, Y Expr
}

// A Cond is If ? Then : Else. It reads If and the branch taken; but in a
// definition, if If depends on that definition's recursive group (directly,
// inside Sp or through a Let), it reads both branches.
type Cond struct{ If, Then, Else Expr }

// Unspelt is the name of a variable that the annotation does not spell out. A [Let] of it
// prints as Body, with Value in its place.
const Unspelt = "#"

// A Let is Var := Value; Body. Var has no support.
type Let struct {
	Var         Var
	Value, Body Expr
}

// An Apply applies a definition. Its support is that of the arguments and of
// the definition's body, taken as a least fixpoint.
type Apply struct {
	Def    Name
	Args   []Expr
	Result Sort
}

// An All quantifies Body over each Var in the collection In. It reads In, and what
// Body reads for each element. Even if In is empty, it reads each node that Body
// reads at an address and under conditions that do not depend on Var. All that a
// recursive definition reads counts as depending on Var if an argument does.
type All struct {
	Var        Var
	In, Body   Expr
	Quantifier Quantifier
}

// An Item is X[Index]. Of a sequence, it is unspecified out of range. Of a dict, it
// is the code at a key, or 0 if the key is absent.
type Item struct {
	X, Index Expr
	Sort     Sort
}

// A Piece is the sequence X[From:To]. Of a sequence, it is unspecified out of range.
// Of a dict, it holds the items From to To-1, and is empty unless From < To.
type Piece struct {
	X, From, To Expr
	Sort        Sort
}

// An Abstract is the value of a function of which nothing is known, except that it
// depends only on the values of Args, which are scalars. It is not a reference.
type Abstract struct {
	Name string
	Args []Expr
	Sort Sort
}

// A Collection is a set, bag or sequence of the listed elements. For a dict, keys and
// values take turns, and of equal keys the last wins.
type Collection struct {
	Sort  Sort
	Elems []Expr
}

// A Convert changes the sort of a scalar, or converts each element of a set, bag or
// sequence between Ref and Int.
//
//	Int to a sized Int   wraps around, as Go's conversions do
//	Int to another Int   keeps the value
//	Ref to Int           gives the reference's code (nil has code 0)
//	Int to Ref           is the inverse of that
//	Bool to Int          gives 1 or 0
//	Int to Bool          is X != 0
type Convert struct {
	X  Expr
	To Sort
	// Text, if set, says that the conversion is how some arithmetic of the code
	// overflows, and gives the user's words for that: "n++". No proof relies on it.
	Text string
}

// Num returns the integer constant n.
func Num(n int64) IntLit { return IntLit{Value: big.NewInt(n)} }

// Inf returns the constant that lies above every sized integer.
func Inf() IntLit { return IntLit{Value: new(big.Int).Lsh(big.NewInt(1), 80), Text: "inf"} }
