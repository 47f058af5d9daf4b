package model

import (
	"fmt"
	"go/types"
	"strings"
)

// maxSpelling bounds the name of a layout. A short declaration can have a very long spelling.
const maxSpelling = 300

// spelling spells t in the same way in every package.
func spelling(t types.Type) string {
	var b strings.Builder
	spell(&b, t)
	return b.String()
}

func spell(b *strings.Builder, t types.Type) {
	if b.Len() > maxSpelling {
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
		fmt.Fprintf(b, "[%d]", t.Len())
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

func spellNamed(b *strings.Builder, t *types.Named) {
	if t.Obj().Pkg() != nil {
		b.WriteString(t.Obj().Pkg().Name() + ".")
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

func spellStruct(b *strings.Builder, s *types.Struct) {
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
