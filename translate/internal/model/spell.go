package model

import (
	"fmt"
	"go/types"
	"strings"
)

// These bound the name of a layout, and the text behind an [identity]. A short
// declaration can have a very long spelling.
const (
	maxSpelling = 300
	maxIdentity = 30_000
)

// A speller spells types in the same way in every package.
type speller struct {
	strings.Builder
	limit     int
	qualifier func(*types.TypeName) string
}

// spelling spells t for a reader.
func spelling(t types.Type) string {
	b := &speller{limit: maxSpelling, qualifier: func(obj *types.TypeName) string { return obj.Pkg().Name() }}
	spell(b, t)
	return b.String()
}

// identity returns a number that tells t from the types of other packages and scopes that are spelt like it.
func identity(t types.Type) int64 {
	b := &speller{limit: maxIdentity, qualifier: func(obj *types.TypeName) string { return nodeName(obj).Pkg }}
	spell(b, t)
	return tag(b.String())
}

func spell(b *speller, t types.Type) {
	if b.Len() > b.limit {
		return
	}
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		b.WriteString(types.Typ[t.Kind()].Name())
	case *types.TypeParam:
		b.WriteString(t.Obj().Name())
	case *types.Named:
		spellNamed(b, t)
	case *types.Pointer:
		b.WriteString("*")
		spell(b, t.Elem())
	case *types.Slice:
		b.WriteString("[]")
		spell(b, t.Elem())
	case *types.Array:
		fmt.Fprintf(&b.Builder, "[%d]", t.Len())
		spell(b, t.Elem())
	case *types.Map:
		b.WriteString("map[")
		spell(b, t.Key())
		b.WriteString("]")
		spell(b, t.Elem())
	case *types.Struct:
		spellStruct(b, t)
	case *types.Signature:
		b.WriteString("func")
	case *types.Chan:
		b.WriteString("chan")
	default:
		b.WriteString("any")
	}
}

func spellNamed(b *speller, t *types.Named) {
	if t.Obj().Pkg() != nil {
		b.WriteString(b.qualifier(t.Obj()) + ".")
	}
	b.WriteString(t.Obj().Name())
	separator := "["
	for arg := range t.TypeArgs().Types() {
		b.WriteString(separator)
		spell(b, arg)
		separator = ", "
	}
	if t.TypeArgs().Len() > 0 {
		b.WriteString("]")
	}
}

func spellStruct(b *speller, s *types.Struct) {
	b.WriteString("struct{")
	for i := range s.NumFields() {
		if i > 0 {
			b.WriteString("; ")
		}
		b.WriteString(s.Field(i).Name() + " ")
		spell(b, s.Field(i).Type())
	}
	b.WriteString("}")
}
