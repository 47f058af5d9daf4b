package spec

import (
	"go/token"
	"go/types"
	"slices"

	"github.com/flvet/flvet/translate/internal/syntax"
)

func (x *context) selector(e *syntax.Selector) value {
	if pkg := x.qualifier(e.X); pkg != nil {
		return x.member(e, pkg)
	}
	if recv := x.methodOwner(e.X); recv != nil {
		return x.method(e, recv)
	}
	return x.field(e, x.expr(e.X))
}

// field returns the field of v that e selects.
func (x *context) field(e *syntax.Selector, v value) value {
	if v.Type == nodeType {
		fail(e.Sel, "cannot read %s from a node that may have several types; name the set with a definition that gives set[*T]", e.Sel.Text)
	}
	if isCollection(v.Type) {
		fail(e.Sel, "%s has no field %s", x.typeString(v.Type), e.Sel.Text)
	}
	obj, index, _ := types.LookupFieldOrMethod(v.Type, true, x.Pkg, e.Sel.Text)
	switch _, isField := obj.(*types.Var); {
	case obj == nil && index != nil:
		fail(e.Sel, "%s has more than one field %s at the same depth", x.typeString(v.Type), e.Sel.Text)
	case obj == nil:
		x.noField(e.Sel, v.Type)
	case !isField:
		x.missingField(e.Sel, v.Type, e.Sel.Text+" is a method, and annotations cannot call Go code")
	}
	x.selectsFrom(v.Type, index)
	field, err := x.Model.Select(v.Value, index)
	return value{Value: must(e, field, err)}
}

// selectsFrom notes the pointers that a path of fields follows from a value of type t.
func (x *context) selectsFrom(t types.Type, path []int) {
	for _, i := range path {
		if p, ok := t.Underlying().(*types.Pointer); ok {
			x.readsFrom(t)
			t = p.Elem()
		}
		t = t.Underlying().(*types.Struct).Field(i).Type()
	}
}

func (x *context) noField(name *syntax.Name, t types.Type) {
	for _, f := range fields(t, map[*types.Struct]bool{}) {
		if f.Name() == name.Text && !token.IsExported(name.Text) && f.Pkg() != x.Pkg {
			fail(name, "field %s is not exported by package %s; use one of its definitions", name.Text, f.Pkg().Name())
		}
	}
	x.missingField(name, t, x.typeString(t)+" has no field "+name.Text)
}

// missingField fails with msg, and suggests a field of t.
func (x *context) missingField(name *syntax.Name, t types.Type, msg string) {
	var names []string
	for _, f := range fields(t, map[*types.Struct]bool{}) {
		if f.Exported() || f.Pkg() == x.Pkg {
			names = append(names, f.Name())
		}
	}
	syntax.Errorf(name, "%s", msg).Suggest(syntax.Closest(name.Text, names)).Throw()
}

// fields returns the fields of the struct that t is or points to, and those promoted to it.
func fields(t types.Type, seen map[*types.Struct]bool) []*types.Var {
	if p, ok := t.Underlying().(*types.Pointer); ok {
		t = p.Elem()
	}
	if named, ok := types.Unalias(t).(*types.Named); ok {
		t = named.Origin()
	}
	s, ok := t.Underlying().(*types.Struct)
	if !ok || seen[s] {
		return nil
	}
	seen[s] = true
	all := slices.Collect(s.Fields())
	for f := range s.Fields() {
		if f.Embedded() {
			all = append(all, fields(f.Type(), seen)...)
		}
	}
	return all
}

// indirect returns *v.
func (x *context) indirect(at syntax.Node, v value) value {
	if _, ok := v.Type.Underlying().(*types.Pointer); !ok {
		fail(at, "%s is not a pointer", x.typeString(v.Type))
	}
	x.readsFrom(v.Type)
	contents, err := x.Model.Indirect(v.Value)
	return value{Value: must(at, contents, err)}
}
