package generate

import "slices"

// A Construct is a piece of Go, or of an annotation, that functions are made of.
type Construct struct {
	Name        string
	Model       Model
	ShowsChoice bool // its value is one that Go leaves open, such as a capacity
	kind        kind
	forms       []string // Go with holes; one is picked at each use

	// Where it may stand.
	onList  bool // a must head a list whose links are as they were on entry
	relinks bool // it may change a link, so it stays out of loops, which then end
	common  bool // it is picked more often

	// What it adds to the function.
	prelude  string     // a file of testdata/prelude
	params   []variable // after those that every function has
	grant    *grant     // of what those parameters point to
	typeSets []string   // the function has a type parameter T, with one of these
	early    bool       // the function is called while its package is initialized

	// What it adds to the contracts of a function that is written for it.
	shape    *shape
	claims   []claim // each is a postcondition of its own
	heapless bool    // the claims read nodes that are not owned
	spelling string  // of the postcondition, which takes the place of %s
}

// A Model says how much flvet is expected to make of a construct.
type Model int

// The models.
const (
	Exact   Model = iota
	Partial       // some values are unknown
	Refused       // flvet may report it, so long as it proves nothing false
)

// A kind is the sort of hole that a construct fills.
type kind int

const (
	statement kind = iota
	integer        // an expression of type $T that is not a constant
	condition
	annotation // it has no forms
)

// Constructs lists all that the generator writes.
var Constructs = slices.Concat(
	arithmetic, pointers, branches, loops, jumps, calls, closures, functions, ordering, generics,
	texts, slicing, arrays, mappings, addresses, interfaces, variables, library, annotations,
)

func forms(texts ...string) []string { return texts }

// weight is how often c is picked to fill a hole. A value that is unknown hides
// what surrounds it, and a refusal hides the whole function.
func (c *Construct) weight() int {
	switch {
	case c.Model == Refused:
		return 0
	case c.Model == Partial:
		return 1
	case c.common:
		return 30
	}
	return 6
}
