package fl

import "math/big"

// An Expr is a formula or term. The types in this file, as values and never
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

// An Inner is &X.Part. It does not read X, and is nil exactly if X is.
type Inner struct {
	X    Expr
	Part Part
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

// An All says that Body holds for each Var in the collection In. Body may not
// apply a definition to Var. All reads In, and what Body reads for each
// element. Even if In is empty, it reads each node that Body reads at an
// address and under conditions that do not depend on Var.
type All struct {
	Var      Var
	In, Body Expr
}

// A Collection is a set, bag or sequence of the listed elements.
type Collection struct {
	Sort  Sort
	Elems []Expr
}

// A Convert changes the sort of a scalar.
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
}

// Num returns the integer constant n.
func Num(n int64) IntLit { return IntLit{Value: big.NewInt(n)} }

// Inf returns the constant that lies above every sized integer.
func Inf() IntLit { return IntLit{Value: new(big.Int).Lsh(big.NewInt(1), 80), Text: "inf"} }

// Type implements [Expr].
func (e Var) Type() Sort { return e.Sort }

// Type implements [Expr].
func (BoolLit) Type() Sort { return Sort{Kind: Bool} }

// Type implements [Expr].
func (IntLit) Type() Sort { return Sort{Kind: Int} }

// Type implements [Expr].
func (StringLit) Type() Sort { return Sort{Kind: Int, Domain: String} }

// Type implements [Expr].
func (e Nil) Type() Sort { return Sort{Kind: Ref, Node: e.Node} }

// Type implements [Expr].
func (e Read) Type() Sort { return e.Field.Sort }

// Type implements [Expr].
func (e Inner) Type() Sort { return Sort{Kind: Ref, Node: e.Part.Node} }

// Type implements [Expr].
func (e Unary) Type() Sort {
	switch e.Op {
	case Neg:
		return Sort{Kind: Int}
	case Sp:
		return Sort{Kind: Set, Elem: Ref}
	case Cloud, Old:
		return e.X.Type()
	}
	return Sort{Kind: Bool}
}

// Type implements [Expr].
func (e Binary) Type() Sort {
	if e.Op < Add {
		return Sort{Kind: Bool}
	}
	s := e.X.Type()
	if s.Kind == Int && s.Domain <= Uint64 {
		s.Domain = Math
	}
	return s
}

// Type implements [Expr].
func (e Cond) Type() Sort {
	switch e.Then.(type) {
	case Nil, IntLit:
		return e.Else.Type()
	}
	return e.Then.Type()
}

// Type implements [Expr].
func (e Let) Type() Sort { return e.Body.Type() }

// Type implements [Expr].
func (e Apply) Type() Sort { return e.Result }

// Type implements [Expr].
func (All) Type() Sort { return Sort{Kind: Bool} }

// Type implements [Expr].
func (e Collection) Type() Sort { return e.Sort }

// Type implements [Expr].
func (e Convert) Type() Sort { return e.To }

func (Var) expr()        {}
func (BoolLit) expr()    {}
func (IntLit) expr()     {}
func (StringLit) expr()  {}
func (Nil) expr()        {}
func (Read) expr()       {}
func (Inner) expr()      {}
func (Unary) expr()      {}
func (Binary) expr()     {}
func (Cond) expr()       {}
func (Let) expr()        {}
func (Apply) expr()      {}
func (All) expr()        {}
func (Collection) expr() {}
func (Convert) expr()    {}
