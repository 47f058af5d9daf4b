package spec

import (
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/syntax"
)

var (
	// reserved lists the built-in functions that no definition may replace.
	reserved = []string{"sp", "cloud", "own", "old", "all"}
	builtins = append([]string{"min", "max", "ends", "len"}, reserved...)
)

func (x *context) call(e *syntax.Call) value {
	if h := x.definition(e.Fun); h != nil {
		return x.apply(e, h)
	}
	name := spell(e.Fun)
	t := x.typeNamed(e.Fun)
	switch isBuiltin := slices.Contains(builtins, name); {
	case !isBuiltin && t == nil:
		x.notDefinition(e.Fun)
	case len(e.Types) > 0:
		fail(e.Types[0], "%s takes no type arguments here", name)
	case name == "min" || name == "max":
		return x.extremum(e, name)
	case len(e.Args) != 1:
		fail(e, "%s takes 1 argument, not %d", name, len(e.Args))
	case isBuiltin:
		return x.builtin(e, name)
	}
	return x.conversion(e, t)
}

func (x *context) builtin(e *syntax.Call, name string) value {
	unary := func(op fl.UnaryOp) func(...fl.Expr) fl.Expr {
		return func(es ...fl.Expr) fl.Expr { return fl.Unary{Op: op, X: es[0]} }
	}
	if name == "old" {
		if x.sig == nil || x.keyword == scan.Pre {
			fail(e.Fun, "old cannot be used in a %s", x.keyword)
		}
		defer func(was bool) { x.inOld = was }(x.inOld)
		x.inOld = true
	}
	if name == "old" || name == "cloud" { // nothing in them counts as a read of the chain around
		defer func(was nodeSet) { x.owned = was }(x.owned)
		x.owned = nil
	}
	start := len(x.met)
	v := x.expr(e.Args[0])
	switch name {
	case "old":
		return x.lift(v.Type, unary(fl.Old), v)
	case "cloud":
		return x.lift(v.Type, unary(fl.Cloud), v)
	case "sp":
		return x.support(v, soleNode(x.met[start:]))
	case "len":
		return x.length(v)
	case "own":
		if join(v.Type, nodeType) == nil {
			fail(v.at, "own needs a pointer to a node, not %s", x.typeString(v.Type))
		}
		return scalarValue(boolType, unary(fl.Own)(x.settle(v)...))
	}
	if _, isCall := e.Args[0].(*syntax.Call); isCall && len(v.Leaves) == 1 {
		leaf := v.Leaves[0]
		if converted, ok := leaf.(fl.Convert); ok {
			leaf = converted.X
		}
		if _, ok := leaf.(fl.Apply); ok {
			return scalarValue(boolType, unary(fl.Ends)(leaf))
		}
	}
	fail(v.at, "ends needs a definition applied to arguments, as in ends(Len(x))")
	return value{}
}

// length returns len(v).
func (x *context) length(v value) value {
	if _, ok := v.Type.Underlying().(*types.Slice); !ok {
		fail(v.at, "len needs a slice, not %s", x.typeString(v.Type))
	}
	return scalarValue(types.Typ[types.Int], x.Model.Length(v.Leaves[0]))
}

// support returns sp(v), which for a struct is the union over its leaves.
func (x *context) support(v value, only types.Type) value {
	t := collection{kind: fl.Set, elem: nodeType, only: only}
	var union fl.Expr = fl.Collection{Sort: x.sort(t)}
	for i, leaf := range x.settle(v) {
		if sp := (fl.Unary{Op: fl.Sp, X: leaf}); i == 0 {
			union = sp
		} else {
			union = fl.Binary{Op: fl.BitOr, X: union, Y: sp}
		}
	}
	return scalarValue(t, union)
}

func (x *context) extremum(e *syntax.Call, name string) value {
	if len(e.Args) == 0 {
		fail(e, "%s needs at least 1 argument", name)
	}
	op := fl.Min
	if name == "max" {
		op = fl.Max
	}
	var best value
	for i, arg := range e.Args {
		v := x.expr(arg)
		if !isOrdered(v.Type) {
			fail(arg, "%s needs ordered values, not %s", name, x.typeString(v.Type))
		}
		if i > 0 {
			v = scalarValue(x.common(arg, best, v), fl.Binary{Op: op, X: best.Leaves[0], Y: v.Leaves[0]})
		}
		best = v
	}
	return best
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
	v := x.expr(e.Args[0])
	switch {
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
