package fl

import "math/big"

// A Value is a concrete scalar.
type Value struct {
	Sort Sort
	Bool bool
	Int  *big.Int // an integer or a code
	Text string   // the string that the code stands for, in domain String or as a type argument
	Ref  int      // 0 for nil, or else 1 + an index into a heap
}

// An Object is a node of a concrete heap.
type Object struct {
	Node   Name
	Fields []Value // in the order of the node type's Fields
	Parts  []int   // references, in the order of the node type's Parts
	Owned  bool
}

// A Binding gives a variable its value.
type Binding struct {
	Var   Var
	Value Value
}

// A Witness is an input on which a procedure was run and broke its contract,
// or on which a lemma was evaluated and found false.
type Witness struct {
	Args    []Binding // one for each parameter
	Before  []Object  // the heap at entry
	After   []Object  // the heap at the failure; it extends Before
	Results []Binding // if the failure is at a return
	Path    []Pos     // the commands and branches of the procedure that ran
	Clause  Expr      // the false conjunct, if the failure is about one
	Input   string    // the input in a line: "x = [3 → 3], k = 3"
	Detail  string    // what went wrong: "Keys(ret) is {3}, want {}"
}
