package translate

import (
	"fmt"
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// maxTypeSize bounds the description of one signature or declaration, since a short one
// can have a very long spelling. The rest of it may be any type.
const maxTypeSize = 2000

// A typist describes Go's types for [fl.Typing].
type typist struct {
	fl.Typing
	size    int            // of the description under way
	pending []*types.Named // met, and yet to be described
}

// typing describes the parameters of the functions, and the types that they lead to.
func typing(funcs map[fl.Name]*types.Func) fl.Typing {
	t := &typist{Typing: fl.Typing{Params: map[fl.Name]fl.Type{}, Under: map[string]fl.Type{}}}
	for name, fn := range funcs {
		t.size = 0
		params := fl.Type{Name: "struct"}
		if recv := fn.Signature().Recv(); recv != nil {
			t.addField(&params, recv)
		}
		for v := range fn.Signature().Params().Variables() {
			t.addField(&params, v)
		}
		t.Params[name] = params
	}
	for ; len(t.pending) > 0; t.pending = t.pending[1:] {
		t.size = 0
		named := t.pending[0]
		t.Under[typeName(named)] = t.describe(named.Underlying())
	}
	return t.Typing
}

func typeName(t *types.Named) string { return t.Obj().Pkg().Path() + "." + t.Obj().Name() }

func (t *typist) addField(to *fl.Type, v *types.Var) {
	to.Fields = append(to.Fields, v.Name())
	to.Args = append(to.Args, t.describe(v.Type()))
}

func (t *typist) describe(typ types.Type) fl.Type {
	t.size++
	if t.size > maxTypeSize {
		return fl.Type{}
	}
	switch typ := types.Unalias(typ).(type) {
	case *types.Basic:
		return fl.Type{Name: types.Typ[typ.Kind()].Name()}
	case *types.Pointer:
		return t.apply("*", typ.Elem())
	case *types.Slice:
		return t.apply("[]", typ.Elem())
	case *types.Array:
		return t.apply(fmt.Sprint("[", typ.Len(), "]"), typ.Elem())
	case *types.Map:
		return t.apply("map", typ.Key(), typ.Elem())
	case *types.Struct:
		s := fl.Type{Name: "struct"}
		for field := range typ.Fields() {
			t.addField(&s, field)
		}
		return s
	case *types.Named:
		return t.named(typ)
	case *types.TypeParam:
		return t.param(typ)
	case *types.Interface:
		return fl.Type{Name: "interface", Fields: model.Methods(typ)}
	default:
		return fl.Type{Name: fmt.Sprintf("%T", typ)}
	}
}

func (t *typist) apply(name string, args ...types.Type) fl.Type {
	out := fl.Type{Name: name}
	for _, arg := range args {
		out.Args = append(out.Args, t.describe(arg))
	}
	return out
}

func (t *typist) named(typ *types.Named) fl.Type {
	if typ.Obj().Pkg() == nil {
		return t.describe(typ.Underlying())
	}
	out := fl.Type{Name: typeName(typ)}
	_, met := t.Under[out.Name]
	if !met && !model.Sealed(typ) {
		t.Under[out.Name] = fl.Type{}
		t.pending = append(t.pending, typ.Origin())
	}
	for arg := range typ.TypeArgs().Types() {
		out.Args = append(out.Args, t.describe(arg))
	}
	return out
}

// param describes a type parameter. One that needs methods is taken to differ from every
// other type, as it does in some instance.
func (t *typist) param(typ *types.TypeParam) fl.Type {
	out := t.apply("", model.TypeSet(typ)...)
	out.Param = typ.Index() + 1
	constraint, ok := typ.Underlying().(*types.Interface)
	if ok && constraint.NumMethods() > 0 {
		out.Args = []fl.Type{{Name: "type parameter " + typ.Obj().Name()}}
	}
	return out
}
