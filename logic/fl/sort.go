package fl

import (
	"math/big"
	"path"
	"regexp"
	"strings"
)

// A Kind is the outermost shape of a [Sort].
type Kind uint8

// The kinds. The first three are scalars, the others collections.
const (
	Bool Kind = iota
	Int
	Ref
	Set
	Bag
	Seq
	Dict // from codes to codes; its elements are its keys
)

// A Domain says what an integer stands for, and so which values it can take.
type Domain uint8

// The domains.
const (
	Math Domain = iota // any integer
	Int8
	Int16
	Int32
	Int64
	Uint8
	Uint16
	Uint32
	Uint64
	String  // the code of a string; never negative
	Generic // the code of a value of a type parameter
	Opaque  // the code of any other value, such as one that has a [Shape]
)

// Bounds returns the least and greatest value of a sized integer domain,
// and nil, nil for any other.
func (d Domain) Bounds() (lo, hi *big.Int) {
	one := big.NewInt(1)
	switch {
	case Int8 <= d && d <= Int64:
		half := new(big.Int).Lsh(one, 8<<(d-Int8)-1)
		return new(big.Int).Neg(half), half.Sub(half, one)
	case Uint8 <= d && d <= Uint64:
		size := new(big.Int).Lsh(one, 8<<(d-Uint8))
		return new(big.Int), size.Sub(size, one)
	}
	return nil, nil
}

// A Name identifies a node type, definition, lemma or procedure.
type Name struct {
	Pkg   string // the package that declares it
	Local string // what messages call it
}

func (n Name) String() string { return n.Local }

// From returns what code in the package pkg calls n: with a qualifier, if it is imported.
func (n Name) From(pkg string) string {
	if n.Pkg == pkg || n.Pkg == "" || strings.HasPrefix(n.Pkg, "<") {
		return n.Local
	}
	return path.Base(majorVersion.ReplaceAllString(n.Pkg, "")) + "." + n.Local
}

var majorVersion = regexp.MustCompile(`[./]v\d+$`)

// A Sort is the type of an expression. Two sorts are compatible if Kind and
// Elem agree. For a collection, Domain and Node describe the elements.
type Sort struct {
	Kind   Kind
	Elem   Kind   // of a collection: Int or Ref
	Domain Domain // of an integer
	Node   Name   // of a reference; zero for nil and for sets of any nodes
	// Layout names the [Layout] of a code, a map or a dict, if it has one.
	Layout string
}

// IsCollection reports whether s is a set, bag, sequence or dict.
func (s Sort) IsCollection() bool { return s.Kind >= Set }

// Element returns the sort of a collection's elements.
func (s Sort) Element() Sort {
	if s.Kind == Dict {
		return Sort{Kind: Int, Domain: s.Domain}
	}
	return Sort{Kind: s.Elem, Domain: s.Domain, Node: s.Node, Layout: s.Layout}
}

// A Node describes a type of heap node.
type Node struct {
	Name   Name
	Fields []Field
	Parts  []Part
	Arrays []Array
}

// A Field is a mutable scalar of a node. A field of a nested struct has a
// dotted name.
type Field struct {
	Owner Name
	Name  string
	Sort  Sort
}

// A Part is a node that lies inside another, like a list's sentinel. It is
// allocated with its owner, and owned, read and freed on its own.
type Part struct {
	Owner Name
	Name  string
	Node  Name
	// Attached says that whatever reads or frees the owner reads or frees the part
	// too. It is then a struct field whose address is taken.
	Attached bool
}
