package suggest

import (
	"go/types"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// structOf returns t if it is a named struct, and else nil.
func structOf(t types.Type) *types.Named {
	if named, ok := types.Unalias(t).(*types.Named); ok && is[*types.Struct](named) {
		return named
	}
	return nil
}

// pointee returns the named struct that t points to, or nil.
func pointee(t types.Type) *types.Named {
	if p, ok := t.Underlying().(*types.Pointer); ok {
		return structOf(p.Elem())
	}
	return nil
}

// pointsTo reports whether t is a pointer to an instance of the same type as named.
func pointsTo(t types.Type, named *types.Named) bool { return sameOrigin(pointee(t), named) }

func sameOrigin(a, b *types.Named) bool { return a != nil && b != nil && a.Obj() == b.Obj() }

// is reports whether the underlying type of t is a T.
func is[T types.Type](t types.Type) bool {
	_, ok := t.Underlying().(T)
	return ok
}

func isBasic(t types.Type, info types.BasicInfo) bool {
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&info != 0
}

func isInt(t types.Type) bool  { return isBasic(t, types.IsInteger) }
func isBool(t types.Type) bool { return isBasic(t, types.IsBoolean) }
func isFunc(t types.Type) bool { return is[*types.Signature](t) }

func isTypeParam(t types.Type) bool {
	_, ok := types.Unalias(t).(*types.TypeParam)
	return ok
}

func isInterface(t types.Type) bool { return is[*types.Interface](t) && !isTypeParam(t) }

// isStorage reports whether t is a slice or a map, which are nodes of their own.
func isStorage(t types.Type) bool { return is[*types.Slice](t) || is[*types.Map](t) }

// element returns the type of the elements of an array, a slice or a map, or nil.
func element(t types.Type) types.Type {
	if isStorage(t) || is[*types.Array](t) {
		return t.Underlying().(interface{ Elem() types.Type }).Elem()
	}
	return nil
}

// compared returns the type of the values that a function of type t can order, or nil.
func compared(t types.Type) types.Type {
	sig, ok := t.Underlying().(*types.Signature)
	if !ok || sig.Params().Len() != 2 || !isVerdict(sig) || !types.Identical(sig.Params().At(0).Type(), sig.Params().At(1).Type()) {
		return nil
	}
	return sig.Params().At(0).Type()
}

func isVerdict(sig *types.Signature) bool {
	return sig.Results().Len() == 1 && isBasic(sig.Results().At(0).Type(), types.IsBoolean|types.IsInteger)
}

// alike is like [types.Identical] for types of different generic declarations, whose type
// parameters it matches by name or by position.
func alike(a, b types.Type) bool {
	a, b = types.Unalias(a), types.Unalias(b)
	switch a := a.(type) {
	case *types.TypeParam:
		b, ok := b.(*types.TypeParam)
		return ok && (a.Obj().Name() == b.Obj().Name() || a.Index() == b.Index())
	case *types.Pointer:
		b, ok := b.(*types.Pointer)
		return ok && alike(a.Elem(), b.Elem())
	case *types.Slice:
		b, ok := b.(*types.Slice)
		return ok && alike(a.Elem(), b.Elem())
	case *types.Named:
		if b, ok := b.(*types.Named); ok {
			return sameOrigin(a, b)
		}
	}
	f, ok1 := a.Underlying().(*types.Signature)
	g, ok2 := b.Underlying().(*types.Signature)
	if ok1 && ok2 {
		return alikeTuples(f.Params(), g.Params()) && alikeTuples(f.Results(), g.Results())
	}
	return types.Identical(a, b)
}

func alikeTuples(a, b *types.Tuple) bool {
	same := func(x, y *types.Var) bool { return alike(x.Type(), y.Type()) }
	return slices.EqualFunc(slices.Collect(a.Variables()), slices.Collect(b.Variables()), same)
}

func nodeName(named *types.Named) fl.Name {
	return fl.Name{Pkg: named.Obj().Pkg().Path(), Local: named.Obj().Name()}
}

// A field is a field of a struct, or of one that lies in it.
type field struct {
	*types.Var
	path string // how it is selected: ".inner.head"
	item string // what to select from each of its elements to get to a node, if anything
}

// of returns the selection of f from x.
func (f field) of(x string) string { return selectee(x) + f.path }

// selectee returns a pointer as it is written before a dot.
func selectee(x string) string {
	if strings.HasPrefix(x, "*") {
		return "(" + x + ")"
	}
	return strings.TrimPrefix(x, "&")
}

// called reports whether the name of f contains one of the words, in any case.
func (f field) called(words ...string) bool {
	name := strings.ToLower(f.Name())
	return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(name, word) })
}

// maxNesting bounds how far structs within structs are followed.
const maxNesting = 3

// flatten returns the fields of a struct that the package can name. It goes on into
// each field of which inner returns a struct.
func (p *pkg) flatten(t types.Type, path string, inner func(field) types.Type) (fields []field) {
	for v := range t.Underlying().(*types.Struct).Fields() {
		if !isNamed(v) || !v.Exported() && v.Pkg() != p.types {
			continue
		}
		f := field{Var: v, path: path + "." + v.Name()}
		if strings.Count(path, ".") < maxNesting {
			if nested := inner(f); nested != nil {
				fields = append(fields, p.flatten(nested, f.path, inner)...)
				continue
			}
		}
		fields = append(fields, f)
	}
	return fields
}

// spell returns t as the annotations of the package write it.
func (p *pkg) spell(t types.Type) string { return types.TypeString(t, p.qualifier) }

func (p *pkg) qualifier(other *types.Package) string {
	if other == p.types {
		return ""
	}
	if name, ok := p.imports[other.Path()]; ok {
		return name
	}
	return other.Name()
}

func filter[T any](all []T, keep func(T) bool) (kept []T) {
	for _, x := range all {
		if keep(x) {
			kept = append(kept, x)
		}
	}
	return kept
}

// ofType returns the variables whose types pass a test.
func ofType(vars []variable, test func(types.Type) bool) []variable {
	return filter(vars, func(v variable) bool { return test(v.typ) })
}
