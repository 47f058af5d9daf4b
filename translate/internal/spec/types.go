package spec

import (
	"go/token"
	"go/types"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// An annotation's types are Go's, with these and [collection].
var (
	boolType types.Type = types.Typ[types.Bool]
	intType  types.Type = types.Typ[types.UntypedInt] // of constants and of arithmetic
	nilType  types.Type = types.Typ[types.UntypedNil]
	// nodeType is a pointer to a node of any type.
	nodeType types.Type = types.NewNamed(types.NewTypeName(token.NoPos, nil, "node", nil), types.Typ[types.UnsafePointer], nil)
)

// A collection is the type of a set, bag, sequence or dict. It must not be given
// to go/types, whose types are a closed set.
type collection struct {
	kind  fl.Kind    // undecided for a literal that has not met its context
	elem  types.Type // nil for such a literal if it is empty; the keys of a dict
	val   types.Type // the values of a dict
	coded bool       // the elements are references, held as their codes
	only  types.Type // if elem is nodeType: the one pointer type that the elements have, if known
}

const undecided = fl.Bool

var collectionKinds = map[string]fl.Kind{"set": fl.Set, "bag": fl.Bag, "seq": fl.Seq, "dict": fl.Dict}

func (c collection) Underlying() types.Type { return c }
func (c collection) String() string         { return typeString(c, nil) }

// as returns c with another kind.
func (c collection) as(kind fl.Kind) collection {
	c.kind = kind
	return c
}

// isCoded reports whether a value of type t is a reference, and so is not its own code.
func isCoded(t types.Type) bool { return isRef(t) || isMap(t) }

// member returns the most that is known of the type of an element.
func (c collection) member() types.Type {
	if c.elem == nodeType && c.only != nil && isRef(c.only) {
		return c.only
	}
	return c.elem
}

func typeString(t types.Type, from *types.Package) string {
	c, ok := t.(collection)
	switch {
	case !ok:
		return strings.TrimPrefix(types.TypeString(t, func(pkg *types.Package) string {
			if pkg == from {
				return ""
			}
			return pkg.Name()
		}), "untyped ")
	case c.elem == nil:
		return "{}"
	case c.val != nil:
		return "dict[" + typeString(c.elem, from) + ", " + typeString(c.val, from) + "]"
	case c.kind == undecided:
		return "{" + typeString(c.elem, from) + "}"
	}
	return [...]string{"set", "bag", "seq"}[c.kind-fl.Set] + "[" + typeString(c.elem, from) + "]"
}

// join returns the type at which values of types a and b can meet, or nil.
func join(a, b types.Type) types.Type {
	ca, aOK := a.(collection)
	cb, bOK := b.(collection)
	switch {
	case aOK && bOK:
		return joinCollections(ca, cb)
	case aOK || bOK:
		return nil
	case isUntyped(a) && !isUntyped(b), b == nodeType:
		a, b = b, a
	}
	var ok bool
	switch {
	case types.Identical(a, b):
		return a
	case b == nilType:
		ok = hasNil(a)
	case isInteger(a) && isInteger(b):
		if !isUntyped(b) {
			return intType
		}
		return a
	case isString(a) && isString(b), isBool(a) && isBool(b), a == nodeType && isRef(b):
		ok = true
	case isAbstract(a) || isAbstract(b), isUntyped(b):
	case isInterface(a) == isInterface(b): // a value and its interface have different codes
		if types.AssignableTo(a, b) {
			return b
		}
		ok = types.AssignableTo(b, a)
	}
	if !ok {
		return nil
	}
	return a
}

func joinCollections(a, b collection) types.Type {
	if a.kind == undecided {
		a, b = b, a
	}
	if b.kind != undecided {
		a.coded = a.coded && b.coded // codes meet references as references
	}
	switch {
	case b.kind != undecided && a.kind != b.kind:
		return nil
	case a.kind == fl.Dict && b.elem != nil:
		return joinDicts(a, b)
	case a.elem == nil:
		a.elem, a.only = b.elem, b.only
	case b.elem != nil:
		if a.only = a.member(); !types.Identical(a.only, b.member()) {
			a.only = nil
		}
		if a.elem = join(a.elem, b.elem); a.elem == nil {
			return nil
		}
	}
	a.coded = a.coded && a.elem != nodeType
	return a
}

func joinDicts(a, b collection) types.Type {
	if b.kind != fl.Dict {
		return nil
	}
	a.elem = join(a.elem, b.elem)
	a.val = join(a.val, b.val)
	if a.elem == nil || a.val == nil {
		return nil
	}
	return a
}

// settled returns the type that a value of type t takes if its context asks for none.
func settled(t types.Type) types.Type {
	c, ok := t.(collection)
	switch {
	case t == nilType:
		return nodeType
	case !ok:
		return t
	case c.elem == nil:
		c.elem = intType
	case c.kind == fl.Dict:
		c.val = settled(c.val)
	}
	c.kind, c.elem = max(c.kind, fl.Set), settled(c.elem)
	return c
}
