package spec

import (
	"go/types"

	"github.com/flvet/flvet/translate/internal/model"
)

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

func isMap(t types.Type) bool {
	_, ok := model.Under(t).(*types.Map)
	return ok
}

// isIndexed reports whether t is a slice, an array, or a pointer to an array that can be followed.
func (x *context) isIndexed(t types.Type) bool {
	switch model.Under(t).(type) {
	case *types.Slice, *types.Array:
		return true
	}
	elem := x.Model.Referent(t)
	return elem != nil && model.Array(elem) != nil
}

// isAbstract reports whether t is a type parameter that is not known to be one slice or map type.
func isAbstract(t types.Type) bool { return model.IsTypeParam(t) && types.IsInterface(model.Under(t)) }

func isInterface(t types.Type) bool { return model.IsInterface(t) }

func hasNil(t types.Type) bool {
	switch u := model.Under(t).(type) {
	case *types.Pointer, *types.Slice, *types.Map, *types.Chan, *types.Signature, *types.Interface:
		return !isAbstract(t)
	case *types.Basic:
		return u.Kind() == types.UnsafePointer
	}
	return false
}
