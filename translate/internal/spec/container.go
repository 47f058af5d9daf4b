package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// length returns len(v).
func (x *context) length(v value) value {
	if isCollection(v.Type) {
		return scalarValue(intType, fl.Unary{Op: fl.Len, X: x.settle(v)[0]})
	}
	if hasInfo(v.Type, types.IsString) {
		return scalarValue(types.Typ[types.Int], x.Model.TextLength(x.settle(v)[0]))
	}
	if isMap(v.Type) {
		x.readsFrom(v.Type)
	}
	n := x.Model.Len(v.Value)
	if n == nil {
		fail(v.at, "len needs a string, a slice, an array, a map or a collection, not %s", x.typeString(v.Type))
	}
	return scalarValue(types.Typ[types.Int], n)
}

// capacity returns cap(v).
func (x *context) capacity(v value) value {
	if !x.isIndexed(v.Type) {
		fail(v.at, "cap needs a slice or an array, not %s", x.typeString(v.Type))
	}
	return scalarValue(types.Typ[types.Int], x.Model.Cap(v.Value))
}

// rangeOf checks range(n), range(lo, hi) or range(c).
func (x *context) rangeOf(e *syntax.Call) value {
	if len(e.Args) != 1 && len(e.Args) != 2 {
		fail(e, "range takes 1 or 2 arguments, not %d", len(e.Args))
	}
	v := x.expr(e.Args[0])
	switch {
	case len(e.Args) == 2:
		return interval(x.scalar(v, intType), x.scalar(x.expr(e.Args[1]), intType))
	case isInteger(v.Type):
		return interval(fl.Num(0), v.Leaves[0])
	case x.isIndexed(v.Type):
		return interval(fl.Num(0), x.Model.Len(v.Value))
	}
	contents, c := x.indexed(v, "range needs an integer, a slice, an array, a map, a seq or a dict")
	t := indexSet
	if c.kind == fl.Dict {
		t = codeSet(c.elem)
	}
	return scalarValue(t, fl.Unary{Op: fl.Indexes, X: contents})
}

var indexSet = collection{kind: fl.Set, elem: intType}

func interval(from, to fl.Expr) value {
	return scalarValue(indexSet, fl.Binary{Op: fl.Range, X: from, Y: to})
}

// contents returns the dict in a map, or the sequence in a slice or an array. It
// returns any other value as it is.
func (x *context) contents(v value) value {
	var c value
	switch {
	case isMap(v.Type):
		t := model.Under(v.Type).(*types.Map)
		c = scalarValue(collection{kind: fl.Dict, elem: t.Key(), val: t.Elem()}, x.Model.Dict(v.Value))
	case x.isIndexed(v.Type):
		codes, elem := x.Model.Seq(v.Value)
		c = scalarValue(collection{kind: fl.Seq, elem: elem, coded: isCoded(elem)}, codes)
	default:
		return v
	}
	x.readsFrom(v.Type)
	c.at = v.at
	return c
}

// indexed returns v as a sequence or a dict. If it is neither, it fails with need.
func (x *context) indexed(v value, need string) (fl.Expr, collection) {
	v = x.contents(v)
	c, ok := v.Type.(collection)
	if !ok || c.kind == fl.Set || c.kind == fl.Bag {
		fail(v.at, "%s, not %s", need, x.typeString(v.Type))
	}
	c = settled(c.as(max(c.kind, fl.Seq))).(collection)
	return x.scalar(v, c), c
}

// collect returns seq(v), bag(v), set(v) or dict(v).
func (x *context) collect(name string, v value) value {
	kind := collectionKinds[name]
	need := name + " needs a slice, an array or a seq"
	if kind == fl.Dict {
		need = "dict needs a map"
	}
	contents, c := x.indexed(v, need)
	if (c.kind == fl.Dict) != (kind == fl.Dict) {
		fail(v.at, "%s, not %s", need, x.typeString(v.Type))
	}
	switch kind {
	case fl.Set:
		contents = fl.Unary{Op: fl.SetOf, X: contents}
	case fl.Bag:
		contents = fl.Unary{Op: fl.BagOf, X: contents}
	}
	return scalarValue(c.as(kind), contents)
}

// visited checks that name, where nothing else has it.
func (x *context) visited(at *syntax.Name) value {
	if x.env.Loop == nil || x.env.Visited == nil {
		fail(at, "visited can be used only in the inv of a range loop")
	}
	set, elem, err := x.env.Visited()
	must(at, set, err)
	return scalarValue(codeSet(elem), set)
}
