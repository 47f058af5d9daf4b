package repro

import (
	"fmt"
	"go/types"

	"github.com/flvet/flvet/logic/fl"
)

// This file spells the values that lead to nodes. A value of which the witness gives
// only a code has no operand.

func (t *test) mapOperand(typ types.Type, v fl.Value) operand {
	n := t.nodes[t.ref(typ, v)]
	if n == nil {
		return operand{}
	}
	whole := t.whole(n)
	if whole.direct {
		return operand{whole.String(), true}
	}
	return operand{text: fmt.Sprintf("%sGet(%s)", t.prefix, whole.reflected())}
}

func (t *test) sliceOperand(typ types.Type, v fl.Value) operand {
	switch {
	case v.Ref != 0:
		return t.cut(v, typ.Underlying().(*types.Slice).Elem(), v.Len, v.Cap)
	case t.nameable(typ): // it has no capacity
		return operand{t.typeName(typ) + "{}", true}
	}
	return operand{}
}

// cut spells a slice of elements of type elem, which starts where v leads.
func (t *test) cut(v fl.Value, elem types.Type, length, capacity int64) operand {
	array, size, low := t.window(v)
	if !types.Identical(array.element(), elem) {
		panic(misfit(array.element(), elem))
	}
	if !array.direct {
		return operand{text: fmt.Sprintf("%sCut(%s, %d, %d, %d)", t.prefix, array.reflected(), low, low+length, low+capacity)}
	}
	bounds := ":"
	if low > 0 {
		bounds = fmt.Sprint(low, ":")
	}
	switch {
	case low+capacity < size:
		bounds += fmt.Sprint(low+length, ":", low+capacity)
	case low+length < size:
		bounds += fmt.Sprint(low + length)
	case low == 0 && array.node.kind == arrayNode:
		return operand{array.String(), true}
	}
	return operand{array.String() + "[" + bounds + "]", true}
}

func (t *test) pointerOperand(typ types.Type, v fl.Value) operand {
	if !hasForm(v, fl.PointerForm) {
		n := t.nodes[t.ref(typ, v)]
		if n == nil {
			return operand{}
		}
		return operand{n.name, t.nameable(n.typ)}
	}
	if array := t.spread(typ, v); array != nil {
		return t.converted(t.cut(v, array.Elem(), array.Len(), array.Len()), typ)
	}
	target := t.target(v)
	address := operand{"&" + target.String(), true}
	if !target.direct {
		address = operand{text: fmt.Sprintf("%sAddr(%s)", t.prefix, target.reflected())}
	}
	own := types.NewPointer(target.typ)
	switch {
	case types.AssignableTo(own, typ):
		return address
	case !types.ConvertibleTo(own, typ):
		panic(misfit(own, typ))
	}
	return t.converted(address, typ)
}

// converted returns x as a value of type typ, or leaves that to package support.
func (t *test) converted(x operand, typ types.Type) operand {
	if !x.typed || !t.nameable(typ) {
		return operand{text: x.text}
	}
	return operand{"(" + t.typeName(typ) + ")(" + x.text + ")", true}
}
