// Package syntax holds the tokens, syntax trees and parser of the annotation
// language.
package syntax

// An Expr is an expression. The pointer types from [Name] to [Quantifier] are its
// only implementations.
type Expr interface {
	Node
	expr()
}

// An extent is the span of an expression.
type extent struct{ Span }

func (extent) expr() {}

// A Name is an identifier.
type Name struct {
	extent
	Text string
}

// A Literal is a number, character or string.
type Literal struct {
	extent
	Kind Kind
	Text string
}

// A Selector is X.Sel.
type Selector struct {
	extent
	X   Expr
	Sel *Name
}

// An Index is X[Index].
type Index struct {
	extent
	X, Index Expr
}

// A Slice is X[Low:High] or X[Low:High:Max]. A bound that is left out is nil.
type Slice struct {
	extent
	X, Low, High, Max Expr
}

// An Assertion is X.(Type).
type Assertion struct {
	extent
	X    Expr
	Type Type
}

// A Call is Fun(Args) or Fun[Types](Args). That of a method has a [Selector] for Fun.
type Call struct {
	extent
	Fun   Expr
	Types []Type
	Args  []Expr
}

// A Unary is Op X.
type Unary struct {
	extent
	Op string
	X  Expr
}

// A Binary is X Op Y.
type Binary struct {
	extent
	Op   Token
	X, Y Expr
}

// A Cond is If ? Then : Else.
type Cond struct {
	extent
	If, Then, Else Expr
}

// A Let is Name := Value; Body.
type Let struct {
	extent
	Name        *Name
	Value, Body Expr
}

// A Braces is {Elems} or, for a dict, {Elems[0]: Values[0], …}.
type Braces struct {
	extent
	Elems, Values []Expr
}

// A Quantifier is Word(Name in In, Body). See also [Call.AsQuantifier].
type Quantifier struct {
	extent
	Word     string
	Name     *Name
	In, Body Expr
}

// A Type is the tokens of a type: at least one, with balanced brackets. Their
// grammar is Go's, and is left to go/types.
type Type []Token

// A Param is a parameter with its type, or a type parameter with its constraint.
type Param struct {
	Name *Name
	Type Type
}

// A Decl is a definition, or a lemma if it has no Result.
type Decl struct {
	Name               *Name
	TypeParams, Params []Param
	Result             Type
	Body               Expr
}
