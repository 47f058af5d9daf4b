package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/syntax"
)

func (x *context) checkElement(at syntax.Node, t types.Type) {
	if isStruct(t) || isCollection(t) {
		fail(at, "an element of a collection cannot be a struct or a collection, as %s is", x.typeString(t))
	}
}

// element returns v as an element of a collection of type c.
func (x *context) element(v value, c collection) fl.Expr {
	x.checkElement(v.at, c.elem)
	return model.Coerce(x.scalar(v, c.elem), x.sort(c).Element())
}

func (x *context) braces(e *syntax.Braces) value {
	var elems []value
	var sofar value // has the type of the elements up to here
	for i, elem := range e.Elems {
		v := x.expr(elem)
		x.checkElement(elem, v.Type)
		switch elems = append(elems, v); {
		case i == 0:
			sofar = v
		case isRef(v.Type) && isRef(sofar.Type) && join(v.Type, sofar.Type) == nil:
			sofar.Type = nodeType
		default:
			sofar.Type = x.common(elem, sofar, v)
		}
	}
	return openValue(collection{elem: sofar.Type}, func(t types.Type) fl.Expr {
		c := fl.Collection{Sort: x.sort(t)}
		for _, v := range elems {
			c.Elems = append(c.Elems, x.element(v, t.(collection)))
		}
		return c
	})
}

func (x *context) collectionOf(v value) collection {
	c, ok := v.Type.(collection)
	if !ok {
		fail(v.at, "found %s where a set, bag or seq is needed", x.typeString(v.Type))
	}
	return c
}

func (x *context) membership(e *syntax.Binary, op fl.BinaryOp, elem, in value) value {
	c := x.collectionOf(in)
	x.checkElement(e.X, elem.Type)
	if c.kind == undecided {
		if t, ok := join(c, collection{elem: elem.Type}).(collection); ok {
			c = t
		}
		c = settled(c).(collection)
	}
	return scalarValue(boolType, fl.Binary{Op: op, X: x.element(elem, c), Y: x.scalar(in, c)})
}

func (x *context) all(e *syntax.All) value {
	in := x.expr(e.In)
	c := settled(x.collectionOf(in)).(collection)
	x.checkElement(e.In, c.elem)
	c.elem = c.member()
	all := fl.All{In: x.scalar(in, c), Var: x.bind(e.Name, c.elem, true)[0]}
	all.Var.Sort = x.sort(c).Element()
	x.locals[len(x.locals)-1].value.Leaves[0] = model.Coerce(all.Var, x.sort(c.elem))
	all.Body = x.formula(e.Body)
	x.unbind()
	return scalarValue(boolType, all)
}
