package library

import "go/types"

// An Effect is what a function of kind [Contents] or [CallsBack] does with a slice or a map, which is its
// first argument. Each is named after such a function of package slices, maps, sort or rand.
type Effect uint8

// The effects.
const (
	BinarySearch Effect = iota + 1
	Clip
	Clone
	Contains
	Delete
	Equal
	Grow
	Index
	Insert
	IsSorted
	Max
	Min
	Reverse
	Search
	Shuffle
	Sort
	CloneMap
	CopyMap
	EqualMap
)

// Writes reports whether the effect may change the first argument's contents.
func (e Effect) Writes() bool {
	return e == Delete || e == Insert || e == Reverse || e == Sort || e == CopyMap
}

func does(e Effect) Func { return Func{Kind: Contents, Effect: e} }

func asks(e Effect) Func { return Func{Kind: CallsBack, Effect: e} }

const fnvHash = "hash/fnv.Hash" // which stands for the unexported types

var contentsRows = []row{
	{"slices", "BinarySearch", does(BinarySearch)},
	{"slices", "Clip", does(Clip)},
	{"slices", "Clone", does(Clone)},
	{"slices", "Contains", does(Contains)},
	{"slices", "Delete", does(Delete)},
	{"slices", "Equal", does(Equal)},
	{"slices", "Grow", does(Grow)},
	{"slices", "Index", does(Index)},
	{"slices", "Insert", does(Insert)},
	{"slices", "IsSorted", does(IsSorted)},
	{"slices", "Max", does(Max)},
	{"slices", "Min", does(Min)},
	{"slices", "Reverse", does(Reverse)},
	{"slices", "Sort", does(Sort)},
	{"sort", "Float64s Ints Strings", does(Sort)},
	{"sort", "Float64sAreSorted IntsAreSorted StringsAreSorted", does(IsSorted)},
	{"sort", "SearchFloat64s SearchInts SearchStrings", does(BinarySearch)},
	{"maps", "Clone", does(CloneMap)},
	{"maps", "Copy", does(CopyMap)},
	{"maps", "Equal", does(EqualMap)},

	{"slices", "BinarySearchFunc", asks(BinarySearch)},
	{"slices", "ContainsFunc", asks(Contains)},
	{"slices", "IndexFunc", asks(Index)},
	{"slices", "SortFunc SortStableFunc", asks(Sort)},
	{"sort", "Search", asks(Search)},
	{"sort", "Slice SliceStable", asks(Sort)},

	{"encoding/json", "Marshal MarshalIndent Valid", Func{}},
	{"encoding/json", "Unmarshal", Func{Kind: Decodes}},
	{"hash/fnv", "New32 New32a New64 New64a New128 New128a", Func{Result: NotNil | Plain, Holds: fnvHash}},
}

// heldRows are for the methods of what a [Func.Holds].
var heldRows = []row{
	{fnvHash, "BlockSize Reset Size Sum32 Sum64 Write", Func{}},
	{fnvHash, "Sum", appends(arg1)},
}

var heldTable = tabulate(heldRows)

// Method returns the description of a method of an interface that holds the named type.
func Method(holds, name string) (Func, bool) {
	desc, ok := heldTable[holds+"."+name]
	return desc, ok
}

// Formats reports whether all that fn does with an argument that it does not write is to read
// it, and to call its methods such as String and MarshalJSON.
func Formats(fn *types.Func) bool {
	switch fn.Pkg().Path() {
	case "fmt", "encoding/json":
		return true
	case "log":
		return fn.Name() != "New" && fn.Name() != "SetOutput"
	}
	return false
}

// FormatMethods lists the methods that such a function may call.
var FormatMethods = []string{"Error", "Format", "GoString", "IsZero", "MarshalJSON", "MarshalText", "String"}
