package spec

import (
	"go/token"
	"go/types"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// An annotation's types are Go's, with these and [collection].
var (
	boolType types.Type = types.Typ[types.Bool]
	intType  types.Type = types.Typ[types.UntypedInt] // of constants and of arithmetic
	nilType  types.Type = types.Typ[types.UntypedNil]
	// nodeType is a pointer to a node of any type.
	nodeType types.Type = types.NewNamed(types.NewTypeName(token.NoPos, nil, "node", nil), types.Typ[types.UnsafePointer], nil)
)

// A collection is the type of a set, bag or sequence. It must not be given to
// go/types, whose types are a closed set.
type collection struct {
	kind  fl.Kind    // undecided for a literal that has not met its context
	elem  types.Type // nil for such a literal if it is empty
	coded bool       // the elements are pointers, held as the codes of generic code
}

const undecided = fl.Bool

var collectionKinds = map[string]fl.Kind{"set": fl.Set, "bag": fl.Bag, "seq": fl.Seq}

func (c collection) Underlying() types.Type { return c }
func (c collection) String() string         { return typeString(c, nil) }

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
	case c.kind == undecided:
		return "{" + typeString(c.elem, from) + "}"
	}
	return [...]string{"set", "bag", "seq"}[c.kind-fl.Set] + "[" + typeString(c.elem, from) + "]"
}

// A trait is a set of the properties that decide which operators a type has.
type trait uint8

const (
	ordered trait = 1 << iota
	integers
	texts
)

// traits returns what holds of t or, for a type parameter, of every type that
// it can stand for.
func traits(t types.Type) trait {
	switch {
	case model.IsTypeParam(t):
		return typeSetTraits(t)
	case hasInfo(t, types.IsInteger):
		return ordered | integers
	case hasInfo(t, types.IsString):
		return ordered | texts
	case hasInfo(t, types.IsFloat):
		return ordered
	}
	return 0
}

func typeSetTraits(t types.Type) (info trait) {
	switch t := t.Underlying().(type) {
	case *types.Interface:
		for embedded := range t.EmbeddedTypes() {
			info |= typeSetTraits(embedded)
		}
		return info
	case *types.Union:
		info = ^info
		for term := range t.Terms() {
			info &= typeSetTraits(term.Type())
		}
		return info
	}
	return traits(t)
}

func hasInfo(t types.Type, info types.BasicInfo) bool {
	b, ok := t.Underlying().(*types.Basic)
	return ok && b.Info()&info != 0
}

func isBool(t types.Type) bool    { return hasInfo(t, types.IsBoolean) }
func isFloat(t types.Type) bool   { return hasInfo(t, types.IsFloat|types.IsComplex) }
func isUntyped(t types.Type) bool { return hasInfo(t, types.IsUntyped) }
func isInteger(t types.Type) bool { return traits(t)&integers != 0 }
func isString(t types.Type) bool  { return traits(t)&texts != 0 }
func isOrdered(t types.Type) bool { return traits(t)&ordered != 0 && !isFloat(t) }
func isRef(t types.Type) bool     { return t == nodeType || model.Pointee(t) != nil }
func isStruct(t types.Type) bool  { return model.Struct(t) != nil }

func isCollection(t types.Type) bool {
	_, ok := t.(collection)
	return ok
}

func hasNil(t types.Type) bool {
	switch u := t.Underlying().(type) {
	case *types.Pointer, *types.Slice, *types.Map, *types.Chan, *types.Signature, *types.Interface:
		return !model.IsTypeParam(t)
	case *types.Basic:
		return u.Kind() == types.UnsafePointer
	}
	return false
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
	case model.IsTypeParam(a) || model.IsTypeParam(b):
	case types.IsInterface(a) == types.IsInterface(b): // a value and its interface have different codes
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
	switch {
	case b.kind != undecided && (a.kind != b.kind || a.coded != b.coded):
		return nil
	case a.elem == nil:
		a.elem = b.elem
	case b.elem != nil:
		if a.elem = join(a.elem, b.elem); a.elem == nil {
			return nil
		}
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
	}
	c.kind, c.elem = max(c.kind, fl.Set), settled(c.elem)
	return c
}

// sort returns the sort of a variable that an annotation binds, or of the
// result of a definition. Their integers are mathematical.
func (c *Checker) sort(t types.Type) fl.Sort {
	if t == nodeType {
		return fl.Sort{Kind: fl.Ref}
	}
	if t, ok := t.(collection); ok {
		s := fl.Sort{Kind: fl.Int, Domain: fl.Generic}
		if !t.coded && !isBool(t.elem) && !isStruct(t.elem) {
			s = c.sort(t.elem)
		}
		s.Kind, s.Elem = t.kind, s.Kind
		return s
	}
	s := c.Model.Sort(t)
	if s.Domain <= fl.Uint64 {
		s.Domain = fl.Math
	}
	return s
}

// leaves flattens a type to the sorts that [Checker.sort] gives.
func (c *Checker) leaves(t types.Type) []model.Leaf {
	leaves := []model.Leaf{{Type: t}}
	if isStruct(t) {
		leaves = c.Model.Leaves(t)
	}
	for i := range leaves {
		leaves[i].Sort = c.sort(leaves[i].Type)
	}
	return leaves
}
