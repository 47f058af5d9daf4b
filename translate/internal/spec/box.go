package spec

import (
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// generics returns the type parameters of the definition, lemma or function.
func (x *context) generics() model.Generics {
	if x.env.Func != nil {
		return model.Ghosts(model.TypeParams(x.Info.Defs[x.env.Func.Name].(*types.Func).Signature()))
	}
	return model.Ghosts(x.tparams)
}

// typeTag returns the tag of t. If that depends on type arguments, the definition or the
// procedure gets their tags as further parameters.
func (x *context) typeTag(t types.Type) fl.Expr { return x.Model.TypeTag(t, x.generics()) }

// passTags gives each definition that needs the tags of its type arguments parameters for
// them. One that applies it to its own type parameters then needs them too.
func passTags(decls []*decl) {
	for again := true; again; {
		again = false
		for _, d := range decls {
			if d.err != nil || d.header == nil || d.header.tagged || !model.MentionsGhost(d.body) {
				continue
			}
			d.header.tagged = true
			again = true
			for _, u := range append(slices.Clone(d.users), use{by: d}) {
				if u.by.err == nil && u.by.header != nil {
					u.by.err = catch(u.by.annotation.Span, u.by.checkBody)
				}
			}
		}
	}
}

// asserted checks the operand and the type of is[T](x) or x.(T).
func (x *context) asserted(operand syntax.Expr, typ syntax.Type) (model.Value, model.Dynamic) {
	v := x.expr(operand)
	t := x.goType(typ)
	if !isInterface(v.Type) {
		fail(operand, "found %s where an interface is needed", x.typeString(v.Type))
	}
	if !types.IsInterface(t) && !types.AssertableTo(v.Type.Underlying().(*types.Interface), t) {
		fail(typ, "%s cannot hold a %s, which lacks one of its methods", x.typeString(v.Type), x.typeString(t))
	}
	return model.Value{Type: v.Type, Leaves: x.settle(v)}, x.Model.Dynamic(t, x.generics())
}

// is checks is[T](x).
func (x *context) is(e *syntax.Call) value {
	if len(e.Types) != 1 {
		fail(e, "is takes one type, as in is[int](x)")
	}
	v, d := x.asserted(soleArgument(e), e.Types[0])
	return scalarValue(boolType, d.Is(v, x.typeString(d.Type)))
}

// assertion checks x.(T).
func (x *context) assertion(e *syntax.Assertion) value {
	v, d := x.asserted(e.X, e.Type)
	x.goesThrough(throughStorage) // an interface may lead to a node of any type
	return value{Value: d.Assert(v, x.typeString(d.Type))}
}

// comparable checks comparable(v).
func (x *context) comparable(v value) value {
	return scalarValue(boolType, x.Model.IsComparable(x.scalar(v, anyType)))
}

var anyType = types.Universe.Lookup("any").Type()

// boxes reports whether Go would put a value of type from into an interface of type to.
func boxes(from, to types.Type) bool {
	if isCollection(from) || isCollection(to) || from == nilType || from == nodeType {
		return false
	}
	return isInterface(to) && !isInterface(from) && types.AssignableTo(types.Default(from), to)
}

// box returns any(v).
func (x *context) box(v value) fl.Expr {
	t := types.Default(v.Type)
	return x.Model.Dynamic(t, x.generics()).Boxed(x.encode(v, t, x.Model.CodeSort(t)))
}
