package repro

import (
	"fmt"
	"go/token"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A nodeKind says how a test declares a node. It is also the start of its name.
type nodeKind string

const (
	structNode   nodeKind = "n"
	arrayNode    nodeKind = "a" // a slice of the whole array
	variableNode nodeKind = "v" // an array of one element, to which only pointers lead
	mapNode      nodeKind = "m"
	entryNode    nodeKind = "e" // a key and a value on their way into a map
)

// A node is an object of the witness that the arguments lead to.
type node struct {
	kind     nodeKind
	name     string
	typ      types.Type
	object   fl.Object
	from     place  // what leads to it, which gives its type where that has no name here
	owner    *place // the field that it is, if it is a part
	entries  []*node
	declared bool
}

// A store is a place with the value that it is to get.
type store struct {
	place
	value fl.Value
}

// An input is what has been found of the heap at entry. A witness has no Go types, so
// each node gets its type from the first place that leads to it.
type input struct {
	nodes    map[int]*node
	standIns map[standIn]*node
	order    []*node // as they were found
	counts   map[nodeKind]int
	stores   []store // but for the entries of maps
	waiting  []store // slices and pointers, which do not tell the type of their holder
}

func newInput() input {
	return input{nodes: map[int]*node{}, standIns: map[standIn]*node{}, counts: map[nodeKind]int{}}
}

// explore finds all that the parameters lead to.
func (t *test) explore(params []variable) {
	for _, v := range params {
		for _, leaf := range v.leaves {
			t.plan(t.at(place{variable: v.name, byValue: true, typ: v.typ, direct: true}, leafPath(leaf.Var)), leaf.Value)
		}
	}
	for opened := 0; opened < len(t.order) || len(t.waiting) > 0; {
		if opened < len(t.order) {
			t.open(t.order[opened])
			opened++
			continue
		}
		// The holder of a whole element comes first, since it may lead to a struct.
		i := max(0, slices.IndexFunc(t.waiting, t.leadsToElement))
		next := t.waiting[i]
		t.waiting = slices.Delete(t.waiting, i, i+1)
		t.findHolder(next)
	}
}

// plan records that p is to hold v.
func (t *test) plan(p place, v fl.Value) {
	t.stores = append(t.stores, store{p, v})
	t.scalars(p, v, t.follow)
}

// follow records the node that v, the value of p, leads to.
func (t *test) follow(p place, v fl.Value) {
	if isBox(v) {
		t.scalars(t.heldPlace(v, ""), v.Elems[0], t.follow)
		return
	}
	switch u := p.typ.Underlying().(type) {
	case *types.Signature:
		t.followFunction(u, v)
	case *types.Map:
		t.find(t.ref(p.typ, v), mapNode, u, p)
	case *types.Slice:
		if v.Ref != 0 && t.object(v.Ref).Node == fl.ArrayNode {
			t.find(v.Ref, arrayNode, u, p)
		} else if v.Ref != 0 {
			t.waiting = append(t.waiting, store{p, v})
		}
	case *types.Pointer:
		if hasForm(v, fl.PointerForm) {
			t.waiting = append(t.waiting, store{p, v})
		} else {
			t.find(t.ref(p.typ, v), structNode, u.Elem(), p)
		}
	}
}

// open plans the contents of a node.
func (t *test) open(n *node) {
	whole := t.whole(n)
	switch n.kind {
	case structNode:
		layout := t.layout(n.object)
		for i, part := range layout.Parts {
			p := t.at(whole, part.Name)
			if inner := t.find(n.object.Parts[i], structNode, p.typ, p); inner != nil {
				inner.owner = &p
			}
		}
		for i, field := range layout.Fields {
			t.plan(t.at(whole, field.Name), n.object.Fields[i])
		}
	case mapNode:
		m := n.typ.(*types.Map)
		pair := types.NewStruct([]*types.Var{
			types.NewField(token.NoPos, nil, "Key", m.Key(), false), types.NewField(token.NoPos, nil, "Value", m.Elem(), false),
		}, nil)
		for _, entry := range n.object.Entries {
			e := t.newNode(entryNode, pair, fl.Object{}, whole)
			n.entries = append(n.entries, e)
			t.scalars(t.at(t.whole(e), "Key"), entry.Key, t.follow)
			t.scalars(t.at(t.whole(e), "Value"), entry.Value, t.follow)
		}
	default: // it has only elements
	}
	for _, e := range n.object.Elements {
		t.plan(t.element(n, e.Position), e.Value)
	}
}

func (t *test) object(ref int) fl.Object { return t.witness.Before[ref-1] }

func (t *test) layout(o fl.Object) fl.Node {
	nodes := t.Output.Program.Nodes
	return nodes[slices.IndexFunc(nodes, func(layout fl.Node) bool { return layout.Name == o.Node })]
}

// ref returns the struct or the map that v stands for as a value of type typ, or 0.
func (t *test) ref(typ types.Type, v fl.Value) int {
	if v.Ref != 0 {
		return v.Ref
	}
	// As a type argument, a reference has the number of its node for a code.
	if v.Sort.Domain == fl.Opaque || v.Int == nil || v.Int.Sign() <= 0 || v.Int.Cmp(fl.Num(int64(len(t.witness.Before))).Value) > 0 {
		return 0
	}
	ref := int(v.Int.Int64())
	switch u := typ.Underlying().(type) {
	case *types.Map:
		if t.object(ref).Node == fl.MapNode {
			return ref
		}
	case *types.Pointer:
		named, ok := types.Unalias(u.Elem()).(*types.Named)
		if ok && t.object(ref).Node.Local == named.Obj().Name() {
			return ref
		}
	}
	return 0
}

// find records that the place from leads to the node ref, of type typ.
func (t *test) find(ref int, kind nodeKind, typ types.Type, from place) *node {
	if ref == 0 {
		return nil
	}
	n := t.nodes[ref]
	if n == nil {
		n = t.newNode(kind, typ, t.object(ref), from)
		t.nodes[ref] = n
		t.order = append(t.order, n)
	}
	if !types.Identical(n.typ, typ) {
		panic(misfit(n.typ, typ))
	}
	return n
}

func (t *test) newNode(kind nodeKind, typ types.Type, o fl.Object, from place) *node {
	t.counts[kind]++
	return &node{kind: kind, name: t.locals.fresh(fmt.Sprint(kind, t.counts[kind])), typ: typ, object: o, from: from}
}
