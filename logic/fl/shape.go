package fl

// A Form is a kind of compound value.
type Form uint8

// The forms, each with the members that [Pack] takes and [Unpack] gives.
const (
	// RecordForm has N integer codes, for N of at least 1. It stands for a struct, or
	// for the type and the value in an interface.
	RecordForm Form = iota
	// ArrayForm has one member, a sequence of N codes, for N of at least 1.
	ArrayForm
	// SliceForm has the members [Holder], [Offset], [Length] and [Capacity]. It is
	// well formed if 0 <= length <= capacity < 2**(N-1), the offset is not negative,
	// and an offset of 0 comes with no capacity, and a holder of nil too. The holder
	// that Unpack gives is nil exactly if the capacity is 0. Only the nil slice has
	// offset 0.
	SliceForm
	// PointerForm has the members [Holder], [Offset] and [Place]. It is well formed if
	// the holder is not nil. Only the nil pointer, code 0, has a nil holder.
	PointerForm
	// MapForm is only for a [Layout]. A map is a reference to a [MapNode], and a
	// dict is a collection.
	MapForm
)

// The members of slices and pointers. A holder is a reference of no one node type.
const (
	Holder   = 0 // the node in which the elements, or the pointer's target, lie
	Offset   = 1 // the position of the first element, or of the one pointed into
	Length   = 2
	Capacity = 3
	Place    = 2 // the Tag of a [Target]
)

// A Shape is one way to make a code of several values. Its codes and its well-formed
// values correspond one to one, and code 0 goes with the zero value. The codes of
// different shapes are unrelated.
type Shape struct {
	Form Form
	N    int64
}

// A Pack is the code of a compound value. It is unspecified unless the members are
// well formed.
type Pack struct {
	Shape   Shape
	Members []Expr
	Sort    Sort // of kind Int
	// Implicit marks a record that an annotation writes as one struct value. It prints
	// as that value, and means what any Pack does.
	Implicit bool
}

// An Unpack is one member of the compound value with the code X. It reads no node.
type Unpack struct {
	Shape Shape
	X     Expr
	Index int
	Name  string // of a record's member, for messages
	Sort  Sort   // a record's member is a code, whose domain no proof relies on
}

// A Layout tells what the values of a [Sort] with its Name are made of. It serves to
// make up inputs and to print values, and no proof relies on more than a slice's Class.
type Layout struct {
	Name      string // as Go spells the type
	Shape     Shape
	Class     Class    // of the elements, the entries or the target
	Key, Elem Sort     // of a map; Elem also of an array, slice or pointer
	Members   []Member // of a record
	Targets   []Target // of a pointer: the places that it can lead to
	Box       *Box     // of an interface that holds one type
}

// A Member is a scalar of a struct. One of a nested struct has a dotted name.
type Member struct {
	Name string
	Sort Sort
}

// A Target is a kind of place that a pointer can lead to.
type Target struct {
	Tag int64 // 0 for a whole element, which needs no Target
	// Node is the type of the holder, and Path the dotted name of the field in it; the
	// offset is 0. If Node is zero, Path names a member of an element instead, and
	// Record the element's layout.
	Node   Name
	Record string
	Path   string
}

// Type implements [Expr].
func (e Pack) Type() Sort { return e.Sort }

// Type implements [Expr].
func (e Unpack) Type() Sort { return e.Sort }

func (Pack) expr()   {}
func (Unpack) expr() {}
