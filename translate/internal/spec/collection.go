package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/syntax"
)

func (x *context) checkElement(at syntax.Node, t types.Type) {
	if isCollection(t) {
		fail(at, "an element of a collection cannot be a collection, as %s is", x.typeString(t))
	}
}

// element returns v as an element of a collection of type c, or as a key if that is a dict.
func (x *context) element(v value, c collection) fl.Expr {
	return x.encode(v, c.elem, x.sort(c).Element())
}

// braces checks a literal. Its sort is left open, and so is its kind unless it has keys.
func (x *context) braces(e *syntax.Braces) value {
	elems, elem := x.elements(e.Elems)
	values, val := x.elements(e.Values)
	t := collection{elem: elem}
	if values != nil {
		t = collection{kind: fl.Dict, elem: elem, val: val}
	}
	return openValue(t, func(t types.Type) fl.Expr {
		c := t.(collection)
		literal := fl.Collection{Sort: x.sort(c)}
		for i, v := range elems {
			literal.Elems = append(literal.Elems, x.element(v, c))
			if values != nil {
				literal.Elems = append(literal.Elems, x.encode(values[i], c.val, x.Model.CodeSort(c.val)))
			}
		}
		return literal
	})
}

// elements checks the parts of a literal, and returns the type at which they meet.
func (x *context) elements(es []syntax.Expr) ([]value, types.Type) {
	var all []value
	var sofar value // has the type of the elements up to here
	for i, e := range es {
		v := x.expr(e)
		x.checkElement(e, v.Type)
		all = append(all, v)
		switch {
		case i == 0:
			sofar = v
		case isRef(v.Type) && isRef(sofar.Type) && join(v.Type, sofar.Type) == nil:
			sofar.Type = nodeType
		default:
			sofar.Type = x.common(e, sofar, v)
		}
	}
	return all, sofar.Type
}

// members returns v as the right side of an in, which is a collection or a map.
func (x *context) members(v value) (value, collection) {
	if x.isIndexed(v.Type) {
		fail(v.at, "%s has both indexes and elements; write range(…) or seq(…) around it", x.typeString(v.Type))
	}
	v = x.contents(v)
	c, ok := v.Type.(collection)
	if !ok {
		fail(v.at, "found %s where a collection or a map is needed", x.typeString(v.Type))
	}
	return v, c
}

func (x *context) membership(e *syntax.Binary, op fl.BinaryOp, elem, in value) value {
	in, c := x.members(in)
	x.checkElement(e.X, elem.Type)
	if in.open != nil {
		like := c
		like.elem = elem.Type
		if t, ok := join(c, like).(collection); ok {
			c = t
		}
		c = settled(c).(collection)
	}
	return scalarValue(boolType, fl.Binary{Op: op, X: x.element(elem, c), Y: x.scalar(in, c)})
}

// without returns d - keys.
func (x *context) without(d, keys value) value {
	build := func(t types.Type) fl.Expr {
		set := codeSet(t.(collection).elem)
		return fl.Binary{Op: fl.Sub, X: x.scalar(d, t), Y: x.scalar(keys, set)}
	}
	if c, ok := keys.Type.(collection); ok && c.kind == fl.Dict {
		fail(keys.at, "a dict can lose only a set of keys; write range(…) for those of this one")
	}
	if d.open != nil {
		return openValue(d.Type, build)
	}
	return scalarValue(d.Type, build(d.Type))
}

// codeSet returns the type of a set of the codes of type elem, such as a dict's keys.
func codeSet(elem types.Type) collection {
	return collection{kind: fl.Set, elem: elem, coded: isCoded(elem)}
}
