package spec

import (
	"errors"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// annotationType checks a Go type or a collection type.
func (x *context) annotationType(t syntax.Type) types.Type {
	name := t[0].Text
	kind, ok := collectionKinds[name]
	if !ok || (len(t) == 1 || kind == fl.Dict) && x.lookup(name) != nil {
		return x.goType(t)
	}
	args := t.Arguments()
	switch {
	case kind == fl.Dict && len(args) == 2:
		return collection{kind: kind, elem: x.elementType(args[0]), val: x.elementType(args[1])}
	case kind == fl.Dict:
		fail(t, "a dict type is written dict[K, V]")
	case len(args) != 1:
		fail(t, "a collection type is written %s[T]", name)
	}
	return collection{kind: kind, elem: x.elementType(args[0])}
}

func (x *context) elementType(t syntax.Type) types.Type {
	elem := x.annotationType(t)
	x.checkElement(t, elem)
	return elem
}

// goType checks a type that a Go variable can have.
func (x *context) goType(t syntax.Type) types.Type {
	slice, ok := x.eval("[](", t, ")").(*types.Slice)
	if !ok {
		fail(t, "this is not a type")
	}
	if !model.Fits(slice.Elem()) {
		fail(t, "type has more than %d fields, counting those of its structs", model.MaxFields)
	}
	return slice.Elem()
}

func (x *context) constraint(t syntax.Type) types.Type { return x.eval("interface{", t, "}") }

// eval has go/types check t, between prefix and suffix. The real package may
// not be changed, so t is put in a stand-in that holds the names it mentions.
func (x *context) eval(prefix string, t syntax.Type, suffix string) types.Type {
	pkg := types.NewPackage(x.Pkg.Path(), x.Pkg.Name())
	src := prefix
	starts := make([]token.Pos, len(t))
	for i, tok := range t {
		if i > 0 && t[i-1].To != tok.From {
			src += " "
		}
		starts[i] = token.Pos(1 + len(src))
		src += tok.Text
		if obj, ok := x.lookup(tok.Text).(*types.TypeName); ok {
			pkg.Scope().Insert(obj)
		} else if obj, ok := x.lookup(tok.Text).(*types.Const); ok {
			pkg.Scope().Insert(obj)
		} else if imported := x.packageNamed(tok.Text); imported != nil {
			pkg.Scope().Insert(types.NewPkgName(token.NoPos, pkg, tok.Text, imported))
		}
	}
	tv, err := types.Eval(token.NewFileSet(), pkg, token.NoPos, src+suffix)
	if err == nil && tv.IsType() {
		return tv.Type
	}
	var cause types.Error
	if !errors.As(err, &cause) {
		fail(t, "this is not a type")
	}
	tok := t[max(0, slices.Index(starts, cause.Pos))]
	if cause.Msg == "undefined: "+tok.Text {
		names := x.names(func(obj types.Object) bool { _, ok := obj.(*types.TypeName); return ok })
		undefined(tok, tok.Text, append(names, "set", "bag", "seq", "dict"))
	}
	first, _, _ := strings.Cut(cause.Msg, "\n")
	fail(tok, "%s", first)
	return nil
}
