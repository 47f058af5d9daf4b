package fl

import "strings"

// The value of an interface is a record of a type's tag and the code of a value of that
// type. A tag is a code too, which only the front end takes apart. No proof relies on what
// this file declares: it serves to make up inputs and to print values.

// BoxShape is the shape of the value of an interface.
var BoxShape = Shape{Form: RecordForm, N: 2}

// The members of a [BoxShape].
const (
	BoxType  = 0
	BoxValue = 1
)

// BoxMembers holds the Name of each [Unpack] that opens a box.
var BoxMembers = [2]string{BoxType: "(type)", BoxValue: "(value)"}

// OpensBox reports whether e takes apart the value of an interface.
func (e Unpack) OpensBox() bool { return e.Shape == BoxShape && e.Name == BoxMembers[e.Index] }

// A Box says that a [Layout] is for the interfaces that hold a value of one type. The
// layout's Elem is the sort of that value.
type Box struct {
	Type       string   // as Go spells it, with int for each type parameter
	Tag        Expr     // made of [Pack] and [IntLit]
	Methods    []string // in the form in which a [Type] lists those of an interface
	Comparable bool
}

// A parameter that holds the tag of a type argument has one of these for its sort's Layout.
// It follows those that the source declares.
const (
	TypeLayout      = "<type>"       // int is among the types that it allows
	OtherTypeLayout = "<other type>" // it is not
)

// IsTypeTag reports whether s is the sort of the tag of a type argument.
func (s Sort) IsTypeTag() bool { return s.Layout == TypeLayout || s.Layout == OtherTypeLayout }

// Written returns the arguments of e that are not tags of type arguments.
func (e Apply) Written() []Expr {
	n := len(e.Args)
	for n > 0 && e.Args[n-1].Type().IsTypeTag() {
		n--
	}
	return e.Args[:n]
}

// DynamicType returns the type that a [NoteIs], [NoteAssert] or [NoteBox] is about, as package
// reflect spells it but without type arguments. It returns "" for a type that is not made of
// named and basic types by pointers, slices and maps, and for one that may be an interface.
// It is the first word of the notation's variant.
func (n Name) DynamicType() string {
	_, variant, _ := strings.Cut(strings.TrimPrefix(n.Pkg, notationPkg), " ")
	typ, _, _ := strings.Cut(variant, " ")
	return typ
}
