package fl

import "strings"

// A Notation is a piece of the annotation language that the front end spells out as a
// definition. The definition is not recursive, and means just what its body says. But
// an application prints as the user wrote it, and a tool that has Go's real values
// can go by the notation and leave the body aside.
type Notation string

// The notations, with their arguments.
const (
	NoteIndex    Notation = "index"    // s[i], m[k] or a[i]: the container and the index
	NoteElement  Notation = "element"  // n.kid[i], for an array field: the node and the index
	NoteArray    Notation = "array"    // n.kid, as a value: the node
	NoteWindow   Notation = "window"   // n.kid[:]: the node
	NoteSlice    Notation = "slice"    // s[i:j:k]: the slice and the bounds that are written
	NoteOwn      Notation = "own"      // own(s), own(m) or own(p)
	NoteContents Notation = "contents" // seq(s) or dict(m)
	NoteDeref    Notation = "deref"    // *p
	NoteAddress  Notation = "address"  // &n.f: the node; &s[i] or &s[i].f: the slice and the index

	NoteIs         Notation = "is"         // is[T](x): the interface
	NoteAssert     Notation = "assert"     // x.(T): the interface
	NoteBox        Notation = "box"        // any(v): the code of the value
	NoteComparable Notation = "comparable" // comparable(x): the interface
)

const notationPkg = "<go> "

// Name returns the name of a definition for n. An application prints as format, with
// an argument for each %s. Variant tells apart the definitions of one format.
func (n Notation) Name(format, variant string) Name {
	return Name{Pkg: notationPkg + string(n) + " " + variant, Local: format}
}

// Notation returns the notation that the named definition is for, or "".
func (n Name) Notation() Notation {
	rest, ok := strings.CutPrefix(n.Pkg, notationPkg)
	if !ok {
		return ""
	}
	notation, _, _ := strings.Cut(rest, " ")
	return Notation(notation)
}

// spell prints an application of a notation.
func spell(e Apply) string {
	if e.Def.Notation() == NoteDeref {
		variable, ok := strings.CutPrefix(e.Args[0].String(), "&")
		if ok {
			return variable
		}
	}
	pieces := strings.Split(e.Def.Local, "%s")
	text := pieces[0]
	for i, piece := range pieces[1:] {
		if i == 0 && !strings.HasSuffix(text, "(") {
			text += selectee(e.Args[0]) + piece
		} else {
			text += e.Args[i].String() + piece
		}
	}
	return text
}
