package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/syntax"
)

func (x *context) call(e *syntax.Call) value {
	if h := x.definition(e.Fun); h != nil {
		return x.apply(e, h)
	}
	name := spell(e.Fun)
	if x.isBuiltin(name) {
		return x.builtin(e, name)
	}
	if v, ok := x.callValue(e); ok {
		return v
	}
	t := x.typeNamed(e.Fun)
	if t == nil {
		x.notDefinition(e.Fun)
	}
	if len(e.Types) > 0 {
		fail(e.Types[0], "%s takes no type arguments here", name)
	}
	return x.conversion(e, t)
}

// typeNamed returns the type that e names, or nil. A generic type is not one yet.
func (x *context) typeNamed(e syntax.Expr) types.Type {
	obj, ok := x.object(e).(*types.TypeName)
	if !ok {
		return nil
	}
	if generic, ok := obj.Type().(interface{ TypeParams() *types.TypeParamList }); ok && generic.TypeParams().Len() > 0 {
		return nil
	}
	return obj.Type()
}

// object returns what Go knows by the name e, which may have a package.
func (x *context) object(e syntax.Expr) types.Object {
	switch e := e.(type) {
	case *syntax.Name:
		return x.lookup(e.Text)
	case *syntax.Selector:
		if pkg := x.qualifier(e.X); pkg != nil {
			if obj := pkg.Scope().Lookup(e.Sel.Text); obj != nil && obj.Exported() {
				return obj
			}
		}
	}
	return nil
}

func (x *context) conversion(e *syntax.Call, t types.Type) value {
	v := x.expr(soleArgument(e))
	switch {
	case boxes(v.Type, t):
	case join(v.Type, t) == nil, model.IsTypeParam(t) && isInteger(t) && !types.Identical(v.Type, t):
		fail(e, "annotations cannot convert %s to %s", x.typeString(v.Type), x.typeString(t))
	case hasInfo(t, types.IsInteger):
		return scalarValue(t, fl.Convert{X: v.Leaves[0], To: x.Model.Sort(t)})
	}
	return value{Value: model.Value{Type: t, Leaves: x.convert(v, t)}}
}

// zeroType returns T if e is *new(T), Go's way to write a zero value.
func (x *context) zeroType(e *syntax.Unary) types.Type {
	call, ok := e.X.(*syntax.Call)
	if !ok || e.Op != "*" || len(call.Args) != 1 || spell(call.Fun) != "new" || x.decls["new"] != nil {
		return nil
	}
	return x.typeNamed(call.Args[0])
}

func (x *context) zero(t types.Type) value {
	v := value{Value: model.Value{Type: t}}
	for _, leaf := range x.leaves(t) {
		zero := model.Zero(leaf.Sort)
		if n, ok := zero.(fl.IntLit); ok && leaf.Sort.Domain != fl.Math {
			n.Text = "*new(" + x.typeString(leaf.Type) + ")"
			zero = n
		}
		v.Leaves = append(v.Leaves, zero)
	}
	return v
}
