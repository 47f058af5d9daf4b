package repro

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// A node is an object of the witness that the arguments lead to.
type node struct {
	name     string
	typ      types.Type // the struct
	object   fl.Object
	from     place  // a pointer to it
	owner    *place // the field that it is, if it is a part
	declared bool
}

// A place is a variable of the test, or a field at some depth inside one or
// inside a node.
type place struct {
	node     *node
	variable string // if node is nil
	path     string
	typ      types.Type
	direct   bool // this package can name it
}

// at follows a dotted path of fields from p.
func (t *test) at(p place, path string) place {
	p.path = path
	for name := range strings.FieldsFuncSeq(path, func(r rune) bool { return r == '.' }) {
		s := p.typ.Underlying().(*types.Struct)
		for i := range s.NumFields() {
			if f := s.Field(i); f.Name() == name || name == fmt.Sprint("_#", i) {
				p.typ, p.direct = f.Type(), p.direct && f.Name() != "_" && t.accessible(f)
			}
		}
	}
	return p
}

func (t *test) inside(n *node, path string) place {
	return t.at(place{node: n, typ: n.typ, direct: t.nameable(n.typ) || n.owner != nil && n.owner.direct}, path)
}

// String spells a direct place.
func (p place) String() string {
	if p.node != nil {
		p.variable = p.node.name
	}
	return strings.TrimSuffix(p.variable+"."+p.path, ".")
}

// reflected spells any place as two arguments for package support.
func (p place) reflected() string {
	if p.node != nil {
		return fmt.Sprintf("%s, %q", p.node.name, p.path)
	}
	return fmt.Sprintf("&%s, %q", p.variable, p.path)
}

func (t *test) layout(n *node) fl.Node {
	nodes := t.Output.Program.Nodes
	return nodes[slices.IndexFunc(nodes, func(layout fl.Node) bool { return layout.Name == n.object.Node })]
}

// build declares the parameters and the nodes, and gives them their values.
func (t *test) build(params []variable) {
	type store struct {
		place
		value fl.Value
	}
	var stores []store
	for _, v := range params {
		t.line("var %s %s", v.name, t.typeName(v.typ))
		for _, leaf := range v.leaves {
			p := t.at(place{variable: v.name, typ: v.typ, direct: true}, leafPath(leaf.Var))
			t.find(t.ref(p.typ, leaf.Value), p)
			stores = append(stores, store{p, leaf.Value})
		}
	}
	for i := 0; i < len(t.order); i++ { // it grows meanwhile
		n := t.order[i]
		for j, part := range t.layout(n).Parts {
			p := t.inside(n, part.Name)
			if inner := t.find(n.object.Parts[j], place{typ: types.NewPointer(p.typ)}); inner != nil {
				inner.owner = &p
			}
		}
		for j, field := range t.layout(n).Fields {
			p := t.inside(n, field.Name)
			t.find(t.ref(p.typ, n.object.Fields[j]), p)
			stores = append(stores, store{p, n.object.Fields[j]})
		}
	}
	for _, n := range t.order {
		t.declare(n)
	}
	for _, s := range stores {
		t.store(s.place, s.value)
	}
	for _, n := range t.order {
		t.line("%s.Save(%q, %[2]s)", t.run, n.name)
	}
}

// ref returns the node that v stands for as a value of type typ, or 0.
func (t *test) ref(typ types.Type, v fl.Value) int {
	if v.Sort.Kind == fl.Ref {
		return v.Ref
	}
	// As a type argument, a pointer has the number of its node for a code.
	if p, ok := typ.Underlying().(*types.Pointer); ok && v.Sort.Domain != fl.Opaque && v.Int.IsInt64() {
		named, ok := types.Unalias(p.Elem()).(*types.Named)
		if r := v.Int.Int64(); ok && 0 < r && r <= int64(len(t.witness.Before)) && t.witness.Before[r-1].Node.Local == named.Obj().Name() {
			return int(r)
		}
	}
	return 0
}

// find records that the pointer at from leads to the node ref.
func (t *test) find(ref int, from place) *node {
	if ref == 0 {
		return nil
	}
	typ := from.typ.Underlying().(*types.Pointer).Elem()
	n := t.nodes[ref]
	if n == nil {
		n = &node{name: t.locals.fresh(fmt.Sprint("n", len(t.order)+1)), typ: typ, object: t.witness.Before[ref-1], from: from}
		t.nodes[ref], t.order = n, append(t.order, n)
	} else if !types.Identical(n.typ, typ) {
		panic(obstacle("the counterexample uses one node as two instances of " + n.object.Node.Local))
	}
	return n
}

func (t *test) declare(n *node) {
	if n == nil || n.declared {
		return
	}
	switch n.declared = true; {
	case n.owner != nil && n.owner.direct:
		t.declare(n.owner.node)
		t.line("%s := &%s", n.name, n.owner)
	case n.owner != nil:
		t.declare(n.owner.node)
		cast := ""
		if t.nameable(n.typ) {
			cast = ".(*" + t.typeName(n.typ) + ")"
		}
		t.line("%s := %sAddr(%s)%s", n.name, t.prefix, n.owner.reflected(), cast)
	case t.nameable(n.typ):
		t.line("%s := &%s{}", n.name, t.typeName(n.typ))
	default:
		t.declare(n.from.node)
		t.line("%s := %sNew(%s)", n.name, t.prefix, n.from.reflected())
	}
}
