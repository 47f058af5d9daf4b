package spec

import (
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/syntax"
)

var (
	// reserved lists the built-in functions that no definition may replace.
	reserved = []string{"sp", "cloud", "own", "old", "all"}
	// yielding lists those that give way to any name of the user's. The rest give way
	// only to a definition.
	yielding = []string{
		"cap", "range", "seq", "bag", "set", "dict", "some", "sep", "union", "is", "comparable",
		"harmless", "pure", "order", "totalorder", "calls",
	}
	builtins = slices.Concat([]string{"min", "max", "ends", "len"}, reserved, yielding)
)

// isBuiltin reports whether name, which is not a definition's, is that of a built-in function here.
func (x *context) isBuiltin(name string) bool {
	if slices.Contains(yielding, name) {
		return !x.declares(name)
	}
	return slices.Contains(builtins, name)
}

// hidesBuiltin reports whether e, a name of the user's, is also that of a built-in function.
func (x *context) hidesBuiltin(e syntax.Expr) bool { return slices.Contains(yielding, spell(e)) }

// declares reports whether the annotation or the user's Go code gives name a meaning here.
func (x *context) declares(name string) bool {
	_, bound := x.local(name)
	obj := x.lookup(name)
	return bound || obj != nil && obj.Parent() != types.Universe
}

func (x *context) builtin(e *syntax.Call, name string) value {
	if name == "is" {
		return x.is(e)
	}
	if len(e.Types) > 0 {
		fail(e.Types[0], "%s takes no type arguments here", name)
	}
	switch name {
	case "min", "max":
		return x.extremum(e, name)
	case "some", "sep", "union":
		return x.quantifierCall(e)
	case "range":
		return x.rangeOf(e)
	}
	arg := soleArgument(e)
	switch name {
	case "old":
		return x.old(e)
	case "cloud":
		return x.unread(fl.Cloud, arg)
	case "sp":
		return x.support(arg)
	case "own":
		return x.own(x.expr(arg))
	case "ends":
		return x.ends(arg)
	case "comparable":
		return x.comparable(x.expr(arg))
	case "harmless", "pure", "order", "totalorder":
		return x.fact(fl.Notation(name), x.subject(arg))
	case "calls":
		return x.calls(arg)
	case "cap":
		return x.capacity(x.expr(arg))
	case "len":
		return x.length(x.expr(arg))
	}
	return x.collect(name, x.expr(arg))
}

func soleArgument(e *syntax.Call) syntax.Expr {
	if len(e.Args) != 1 {
		fail(e, "%s takes 1 argument, not %d", spell(e.Fun), len(e.Args))
	}
	return e.Args[0]
}

func (x *context) old(e *syntax.Call) value {
	if x.sig == nil || x.atEntry() {
		fail(e.Fun, "old cannot be used in a %s", x.keyword)
	}
	defer func(was bool) { x.inOld = was }(x.inOld)
	x.inOld = true
	return x.unread(fl.Old, e.Args[0])
}

// unread checks old(e) or cloud(e). Nothing in e counts as a read of the chain around.
func (x *context) unread(op fl.UnaryOp, e syntax.Expr) value {
	defer func(was nodeSet) { x.owned = was }(x.owned)
	x.owned = nil
	v := x.expr(e)
	return x.lift(v.Type, func(es ...fl.Expr) fl.Expr { return fl.Unary{Op: op, X: es[0]} }, v)
}

func (x *context) own(v value) value {
	var own fl.Expr
	switch {
	case v.Type == nilType, v.Type == nodeType:
		own = fl.Unary{Op: fl.Own, X: x.settle(v)[0]}
	case !isCollection(v.Type):
		x.readsFrom(v.Type)
		own = x.Model.Own(v.Value)
	}
	if own == nil {
		fail(v.at, "own needs a slice, a map or a pointer that flvet can follow, not %s", x.typeString(v.Type))
	}
	return scalarValue(boolType, own)
}

func (x *context) ends(e syntax.Expr) value {
	v := x.expr(e)
	var leaf fl.Expr
	if _, isCall := e.(*syntax.Call); isCall && len(v.Leaves) == 1 {
		leaf = v.Leaves[0]
	}
	if converted, ok := leaf.(fl.Convert); ok {
		leaf = converted.X
	}
	if apply, ok := leaf.(fl.Apply); !ok || apply.Def.Notation() != "" {
		fail(e, "ends needs a definition applied to arguments, as in ends(Len(x))")
	}
	return scalarValue(boolType, fl.Unary{Op: fl.Ends, X: leaf})
}

// support returns sp(e), which for a struct is the union over its leaves.
func (x *context) support(e syntax.Expr) value {
	start := len(x.met)
	defer x.goesThrough(x.reach)
	x.reach = throughFields
	v := x.expr(e)
	t := collection{kind: fl.Set, elem: nodeType, only: x.soleNode(x.met[start:], x.reach)}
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
