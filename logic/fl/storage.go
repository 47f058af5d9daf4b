package fl

// Arrays and maps lie in three fields that every node has, each of which holds a
// dict of codes. See "Storage" in the package's documentation.

// storagePkg is the package of the node types and the fields declared here.
const storagePkg = "<storage>"

// The types of the nodes that have no fields but storage. Every program has them.
// To make one is not to allocate, and to drop one is not a leak.
var (
	ArrayNode = Name{storagePkg, "array"} // the array behind a slice, or a variable whose address is taken
	MapNode   = Name{storagePkg, "map"}
)

// IsStorage reports whether n is [ArrayNode] or [MapNode].
func (n Name) IsStorage() bool { return n == ArrayNode || n == MapNode }

// A Class names the values that a storage field holds. Values of different classes
// never share a place, except that [AnyClass] may be any of them.
type Class string

// AnyClass is the class of a type parameter.
const AnyClass Class = ""

func (c Class) field(name string) Field {
	return Field{Owner: Name{storagePkg, "[]" + string(c)}, Name: name, Sort: Sort{Kind: Dict, Elem: Int, Domain: Generic}}
}

// Elements returns the field that holds the elements of a node's arrays, by their
// positions. The first position is 1, and one that is not a key holds zero.
func (c Class) Elements() Field { return c.field("elements") }

// Entries returns the field that holds the contents of a [MapNode].
func (c Class) Entries() Field { return c.field("entries") }

// Cells returns the field that holds what pointers of an unknown site lead to, by
// the pointers' codes.
func (c Class) Cells() Field { return c.field("cells") }

// IsStorage reports whether f is one of the fields of a [Class].
func (f Field) IsStorage() bool { return f.Owner.Pkg == storagePkg }

// Unclassed returns the field of [AnyClass] that the storage field f is a view of.
func (f Field) Unclassed() Field { return AnyClass.field(f.Name) }

// An Array is a field of array type. It takes up Len positions of its node's
// elements, from Start on.
type Array struct {
	Name  string
	Start int64
	Len   int64
	Class Class
	Elem  Sort
}
