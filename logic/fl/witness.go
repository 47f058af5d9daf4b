package fl

import "math/big"

// A Value is a concrete value. What it holds goes by its Layout, if it has one:
//
//	RecordForm   Elems, one for each of the layout's Members; but with a Box, just the value held
//	ArrayForm    Elems
//	SliceForm    the holder Ref, Offset, Len and Cap; it is nil if Offset is 0, and
//	             has no holder if Cap is 0
//	PointerForm  the holder Ref, which is 0 for nil, Offset and Target
//	MapForm      Ref, a [MapNode] or nil; but for a dict see Elems
//
// An element, a key or a member has its own sort, and is not turned into a code.
type Value struct {
	Sort Sort
	Bool bool
	Int  *big.Int // an integer or a code; with a Layout, 0 for the zero value and else 1
	Text string   // the string that the code stands for, in domain String or as a type argument
	Ref  int      // 0 for nil, or else 1 + an index into a heap

	// Layout is that of Sort, or of what a type parameter's value turned out to be.
	Layout *Layout
	// Elems also holds the elements of a collection. In a dict, keys and values take turns.
	Elems            []Value
	Offset, Len, Cap int64  // Offset is a position among the holder's Elements
	Target           Target // zero for a whole element
}

// An Object is a node of a concrete heap.
type Object struct {
	Node   Name
	Fields []Value // in the order of the node type's Fields
	Parts  []int   // references, in the order of the node type's Parts
	Owned  bool

	// Elements are those of an [ArrayNode], or of the node type's Arrays, by rising
	// position. One that is not listed is zero.
	Elements []Element
	// Len is the last position of an ArrayNode; the first is 1. A variable has Len 1.
	Len     int64
	Entries []Entry // of a [MapNode]
	// Layout is that of a map, or of a slice or pointer that leads to an ArrayNode. It is
	// nil for a new one that nothing leads to, whose contents are then left out.
	Layout *Layout
	Elem   Sort // of the elements of an ArrayNode
}

// An Element is the value at one position of a node's arrays.
type Element struct {
	Position int64
	Value    Value
}

// An Entry is a key of a map with its value.
type Entry struct{ Key, Value Value }

// A Choice is the value that a run gave to a free [Havoc].
type Choice struct {
	Var   Var
	Value Value
	// Text is set if the failure was seen to depend on the choice, so that a real run
	// may not show it: "append gives capacity 4".
	Text string
}

// A Point is the value that a run gave to an [Abstract] at some arguments.
type Point struct {
	Name   string
	Args   []Value
	Result Value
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
	Choices []Choice  // in the order in which the run made them, in callees too
	Points  []Point   // all that the run asked of abstract functions
	// Functions are the function values that some of the Points are about.
	Functions []Function
	Clause    Expr   // the false conjunct, if the failure is about one
	Input     string // the input in a line: "x = [3 → 3], k = 3"
	Detail    string // what went wrong: "Keys(ret) is {3}, want {}"
}
