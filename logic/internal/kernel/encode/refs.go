package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// All references have one sort, and every node has every field. A node's type,
// its time of birth and its place inside another node are functions of it.

// The roles of the functions that give a part of a node, the node of a code and the code of a node.
const (
	PartOf  Role = "part"
	Decoded Role = "decode"
	encoded Role = "encode"
)

// Nil returns the reference to no node.
func (t *Theory) Nil() *Term {
	return t.builtin("nil", 0, term.Ref, func(x *Term) []Axiom { return []Axiom{about(OldNil, x, t.Not(t.BornAfter(x, 0)))} })
}

// IsNil says that x is nil.
func (t *Theory) IsNil(x *Term) *Term { return t.Eq(x, t.Nil()) }

// hasType says that x is nil or a node of the type that s names, if it names one.
func (t *Theory) hasType(x *Term, s fl.Sort) *Term {
	if s.Kind != fl.Ref || s.Node == (fl.Name{}) || !t.typed {
		return t.Bool(true)
	}
	return t.Or(t.IsNil(x), t.IsA(x, s.Node))
}

// IsA says that x, which is not nil, is a node of the given type.
func (t *Theory) IsA(x *Term, node fl.Name) *Term {
	_, tag := t.Index.Node(node)
	return t.Eq(t.builtin("type", 0, term.Int, nil, x), t.Num(tag))
}

// HoldsArrays says that x, which is not nil, is an array or a node with an array field.
// A node of a type that this program does not know counts as an array.
func (t *Theory) HoldsArrays(x *Term) *Term {
	var types []*Term
	for _, n := range t.Index.Nodes {
		if n.Name == fl.ArrayNode || len(n.Arrays) > 0 {
			types = append(types, t.hasType(x, fl.Sort{Kind: fl.Ref, Node: n.Name}))
		}
	}
	return t.Or(types...)
}

// WithAttached returns the set of x, a node of the given type, and its attached parts.
func (t *Theory) WithAttached(x *Term, node fl.Name) *Term {
	nodes := t.Nodes(x)
	for _, p := range t.Index.Attached(node) {
		nodes = t.Nodes(nodes, t.WithAttached(t.inner(x, p), p.Node))
	}
	return nodes
}

func (t *Theory) haveTypes(xs []*Term, params []fl.Var) *Term {
	typed := make([]*Term, len(xs))
	for i, x := range xs {
		typed[i] = t.hasType(x, params[i].Sort)
	}
	return t.And(typed...)
}

// Clock returns a time after which no existing node was born. It is 0 at entry.
func (t *Theory) Clock() int { return t.clock }

func (t *Theory) born(x *Term) *Term { return t.builtin("born", 0, term.Int, nil, x) }

// BornAfter says that x was allocated after the given time.
func (t *Theory) BornAfter(x *Term, clock int) *Term {
	if !t.allocates {
		return t.Bool(false)
	}
	return t.Lt(t.Num(clock), t.born(x))
}

// Alloc makes node, a new constant, the next to be born, with the given fields
// and zeros in the others. It returns the set of it and its parts, and what is
// known of them in h. The heap does not change: nothing can see a node before
// its birth, so it may as well have held these values all along.
func (t *Theory) Alloc(h *Heap, node *Term, s fl.Sort, fields map[fl.Field]*Term) (nodes, fact *Term) {
	t.clock++
	t.sorts[node] = s
	facts := []*Term{t.Eq(t.born(node), t.Num(t.clock)), t.Not(t.IsNil(node)), t.hasType(node, s)}
	var made []*Term
	var add func(*Term, fl.Name)
	add = func(x *Term, name fl.Name) {
		made = append(made, x)
		n, _ := t.Index.Node(name)
		for _, f := range n.Fields {
			value := t.Zero(f.Sort)
			if x == node && fields[f] != nil {
				value = fields[f]
			}
			facts = append(facts, t.Eq(t.Read(h, f, x), value))
		}
		for _, p := range n.Parts {
			add(t.inner(x, p), p.Node)
		}
	}
	add(node, s.Node)
	return t.Nodes(made...), t.And(facts...)
}

// inner returns the part p of x. Different parts are different nodes.
func (t *Theory) inner(x *Term, p fl.Part) *Term {
	owner, tag := t.Index.Node(p.Owner)
	place := slices.Index(owner.Parts, p)*len(t.Index.Nodes) + tag
	part := t.builtin(PartOf, place, term.Ref, func(part *Term) []Axiom {
		x := part.Args[0]
		inside := t.And(
			t.Eq(t.builtin("holder", 0, term.Ref, nil, part), x),
			t.Eq(t.builtin("place", 0, term.Int, nil, part), t.Num(place)),
			t.Eq(t.born(part), t.born(x)),
			t.hasType(part, fl.Sort{Kind: fl.Ref, Node: p.Node}))
		return []Axiom{about(Part, part, t.And(t.Eq(t.IsNil(part), t.IsNil(x)), t.Or(t.IsNil(x), inside)))}
	}, x)
	t.nodeOf[part.Fn] = p.Node
	return part
}

// code returns the code of a reference. The codes of one type's nodes are
// distinct, and only nil has code 0.
func (t *Theory) code(x *Term, s fl.Sort) *Term {
	if s.Node == (fl.Name{}) {
		return t.rawCode(x)
	}
	if x == t.Nil() {
		return t.Num(0)
	}
	if Is(x, Decoded) && t.nodeOf[x.Fn] == s.Node {
		return x.Args[0]
	}
	_, tag := t.Index.Node(s.Node)
	code := t.builtin(encoded, tag, term.Int, func(code *Term) []Axiom {
		x := code.Args[0]
		return []Axiom{about(Code, code, t.And(t.Eq(code, t.rawCode(x)), t.Implies(t.hasType(x, s), t.Eq(t.rawDecode(code, s), x))))}
	}, x)
	t.nodeOf[code.Fn] = s.Node
	return code
}

func (t *Theory) rawCode(x *Term) *Term {
	return t.builtin("code", 0, term.Int, func(code *Term) []Axiom {
		return []Axiom{about(Code, code, t.Eq(t.Eq(code, t.Num(0)), t.IsNil(code.Args[0])))}
	}, x)
}

// decode returns the reference of sort s that has the given code.
func (t *Theory) decode(code *Term, s fl.Sort) *Term {
	switch {
	case code == t.Num(0):
		return t.Nil()
	case code.Op == term.Ite:
		return t.across(s.Node, code, func(x *Term) *Term { return t.decode(x, s) })
	case Is(code, encoded) && t.nodeOf[code.Fn] == s.Node && t.plainlyValid(code.Args[0], s):
		return code.Args[0]
	}
	return t.rawDecode(code, s)
}

func (t *Theory) rawDecode(code *Term, s fl.Sort) *Term {
	_, tag := t.Index.Node(s.Node)
	x := t.builtin(Decoded, tag, term.Ref, func(x *Term) []Axiom {
		axioms := []Axiom{about(Code, x, t.And(t.hasType(x, s), t.Eq(t.rawCode(x), x.Args[0])))}
		if t.aged {
			axioms = append(axioms, about(Age, x, t.Eq(t.born(x), t.age(x.Args[0]))))
		}
		return axioms
	}, code)
	t.nodeOf[x.Fn] = s.Node
	return x
}
