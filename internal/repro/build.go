package repro

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

const (
	maxLength  = 1 << 20 // of the arrays that a test allocates
	maxLiteral = 16      // the elements of a literal
)

// build declares the parameters and the nodes, and gives them their values.
func (t *test) build(params []variable) {
	for _, v := range params {
		t.line("var %s %s", v.name, t.typeName(v.typ))
	}
	t.explore(params)
	for _, n := range t.order {
		t.declare(n)
	}
	for _, s := range t.stores { // as declare has left them
		t.store(s.place, s.value)
	}
	for _, n := range t.order {
		for i, entry := range n.object.Entries {
			t.put(t.whole(n), n.entries[i], entry)
		}
	}
	for _, n := range t.order {
		method, pointer := "Save", n.name
		if n.kind == arrayNode || n.kind == mapNode {
			method = "SaveContents"
		}
		if t.whole(n).byValue {
			pointer = "&" + pointer
		}
		t.line("%s.%s(%q, %s)", t.run, method, n.name, pointer)
	}
}

func (t *test) declare(n *node) {
	if n == nil || n.declared {
		return
	}
	n.declared = true
	if n.object.Len > maxLength {
		panic(obstacle(fmt.Sprintf("the counterexample needs a slice of %d elements", n.object.Len)))
	}
	switch {
	case n.owner != nil:
		t.declarePart(n)
	case !t.nameable(n.typ):
		t.declare(n.from.node)
		t.line("%s := %s", n.name, t.reflectedNode(n))
	case n.kind == structNode:
		t.line("%s := &%s{}", n.name, t.typeName(n.typ))
	case n.kind == mapNode:
		t.line("%s := %s{}", n.name, t.typeName(n.typ))
	case n.kind == arrayNode:
		t.line("%s := %s", n.name, t.array(n))
	default:
		t.line("var %s %s", n.name, t.typeName(n.typ))
	}
}

func (t *test) declarePart(n *node) {
	t.declare(n.owner.node)
	if n.owner.direct {
		t.line("%s := &%s", n.name, n.owner)
		return
	}
	cast := ""
	if t.nameable(n.typ) {
		cast = ".(*" + t.typeName(n.typ) + ")"
	}
	t.line("%s := %sAddr(%s)%s", n.name, t.prefix, n.owner.reflected(), cast)
}

// reflectedNode spells a pointer to a new node whose type has no name here.
func (t *test) reflectedNode(n *node) string {
	from := n.from.reflected()
	switch n.kind {
	case entryNode:
		return fmt.Sprintf("%sEntry(%s)", t.prefix, from)
	case mapNode:
		return fmt.Sprintf("%sMake(%s, 0, false)", t.prefix, from)
	case arrayNode:
		led := n.from.typ.Underlying().(interface{ Elem() types.Type }).Elem()
		return fmt.Sprintf("%sMake(%s, %d, %t)", t.prefix, from, n.object.Len, !types.Identical(led, t.whole(n).element()))
	default:
		return fmt.Sprintf("%sNew(%s)", t.prefix, from)
	}
}

// array spells a new array. A short one of constants is a literal, which needs no stores.
func (t *test) array(n *node) string {
	basic, ok := t.whole(n).element().Underlying().(*types.Basic)
	if !ok || n.object.Len > maxLiteral || basic.Info()&(types.IsBoolean|types.IsString|types.IsInteger) == 0 {
		return fmt.Sprintf("make(%s, %d)", t.typeName(n.typ), n.object.Len)
	}
	elems := slices.Repeat([]string{t.literal(basic, fl.Value{Int: fl.Num(0).Value}, true)}, int(n.object.Len))
	for _, e := range n.object.Elements {
		elems[e.Position-1] = t.literal(basic, e.Value, true)
	}
	t.stores = slices.DeleteFunc(t.stores, func(s store) bool { return s.node == n })
	return t.typeName(n.typ) + "{" + strings.Join(elems, ", ") + "}"
}

// put adds an entry to the map m, by way of the variable e if it has no expression.
func (t *test) put(m place, e *node, entry fl.Entry) {
	key, value := t.at(t.whole(e), "Key"), t.at(t.whole(e), "Value")
	if m.direct && !e.declared {
		k := t.operand(key.typ, entry.Key, true)
		v := t.operand(value.typ, entry.Value, true)
		if k.typed && v.typed && k.text != "" && v.text != "" {
			t.line("%s[%s] = %s", m, k.text, v.text)
			return
		}
	}
	t.declare(e)
	t.store(key, entry.Key)
	t.store(value, entry.Value)
	if m.direct {
		t.line("%s[%s] = %s", m, key, value)
	} else {
		t.line("%sPut(%s, %s)", t.prefix, m.reflected(), e.name)
	}
}
