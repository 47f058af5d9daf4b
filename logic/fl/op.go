package fl

// A UnaryOp is the operator of a [Unary].
type UnaryOp uint8

// The unary operators.
const (
	Not   UnaryOp = iota
	Neg           // integer negation
	Sp            // the support of X, which is also its own support
	Cloud         // the value of X, with no support
	Own           // X is not nil; the support also holds X
	Old           // X with the parameters and heap of entry, and no support
	Ends          // each recursion that X, an Apply, starts ends; the support is that of X

	Len     // the number of elements of a collection
	Indexes // the set of a sequence's indexes, or of a dict's keys
	SetOf   // the set of a sequence's elements
	BagOf   // the bag of a sequence's elements
)

// A Quantifier says what an [All] makes of the values of its body.
type Quantifier uint8

// The quantifiers.
const (
	Every Quantifier = iota // all are true
	Some                    // one is true
	Sep                     // all are true, and their supports for different elements do not meet
	Union                   // the union of those sets
)

// A BinaryOp is the operator of a [Binary].
type BinaryOp uint8

// The binary operators. Those before Add give a boolean. Arithmetic is that of
// the mathematical integers; [Convert] wraps it.
const (
	// And reads both sides, except that in a chain of Ands, however it is
	// bracketed, what follows the conjunct "p Ne Nil" (either
	// way round) is read only if p is not nil.
	And BinaryOp = iota
	// Or and Implies read Y only if X does not settle the value; but they
	// read both sides if X contains an Apply of a recursive definition, or of
	// a definition that leads to one, or if X, taken as the If of a [Cond],
	// would make it read both branches.
	Or
	Implies
	Either  // X or Y, reading both
	Entails // X implies Y and that their supports are equal, reading both
	Star    // X and Y, on disjoint supports
	Same    // X and Y, on equal supports

	Eq
	Ne
	Lt // on sets and bags, the four orderings are inclusions; on sequences, "is a prefix of"
	Le
	Gt
	Ge
	In // X is an element of the collection Y
	NotIn

	Add    // also bag sum and concatenation
	Sub    // also set and bag difference, and a dict without a set of keys
	Mul    //
	Div    // truncated; unspecified if Y is 0
	Rem    // the remainder of Div
	Min    //
	Max    //
	BitOr  // in two's complement; also set union, and that of dicts, where Y wins
	BitAnd // also set intersection
	BitXor //
	AndNot //
	Shl    // X * 2**Y; unspecified if Y is negative
	Shr    // X / 2**Y rounded down; unspecified if Y is negative

	Range // the set of the integers from X up to, but not including, Y
)
