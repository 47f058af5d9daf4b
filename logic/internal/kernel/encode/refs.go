package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// All references have one sort, and every node has every field. A node's type,
// its time of birth and its place inside another node are functions of it.

// The roles of the functions that give a node: a part of another, and that of a code.
const (
	PartOf  Role = "part"
	Decoded Role = "decode"
)

// Nil returns the reference to no node.
func (t *Theory) Nil() *Term {
	return t.builtin("nil", 0, term.Ref, func(x *Term) []Axiom { return []Axiom{about(OldNil, x, t.Not(t.BornAfter(x, 0)))} })
}

// IsNil says that x is nil.
func (t *Theory) IsNil(x *Term) *Term { return t.Eq(x, t.Nil()) }

// hasType says that x is nil or a node of the type that s names, if it names one.
func (t *Theory) hasType(x *Term, s fl.Sort) *Term {
	if s.Kind != fl.Ref || s.Node == (fl.Name{}) || len(t.Index.Program.Nodes) < 2 {
		return t.Bool(true)
	}
	_, tag := t.Index.Node(s.Node)
	return t.Or(t.IsNil(x), t.Eq(t.builtin("type", 0, term.Int, nil, x), t.Num(tag)))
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
	place := slices.Index(owner.Parts, p)*len(t.Index.Program.Nodes) + tag
	part := t.builtin(PartOf, place, term.Ref, func(part *Term) []Axiom {
		x := part.Args[0]
		inside := t.And(
			t.Eq(t.builtin("holder", 0, term.Ref, nil, part), x),
			t.Eq(t.builtin("place", 0, term.Int, nil, part), t.Num(place)),
			t.Eq(t.born(part), t.born(x)),
			t.hasType(part, fl.Sort{Kind: fl.Ref, Node: p.Node}))
		return []Axiom{about(Part, part, t.And(t.Eq(t.IsNil(part), t.IsNil(x)), t.Or(t.IsNil(x), inside)))}
	}, x)
	t.partOf[part.Fn] = p
	return part
}

// code returns the code of a reference. The codes of one type's nodes are
// distinct, and only nil has code 0.
func (t *Theory) code(x *Term, s fl.Sort) *Term {
	if s.Node == (fl.Name{}) {
		return t.rawCode(x)
	}
	_, tag := t.Index.Node(s.Node)
	return t.builtin("encode", tag, term.Int, func(code *Term) []Axiom {
		x := code.Args[0]
		return []Axiom{about(Code, code, t.And(t.Eq(code, t.rawCode(x)), t.Implies(t.hasType(x, s), t.Eq(t.decode(code, s), x))))}
	}, x)
}

func (t *Theory) rawCode(x *Term) *Term {
	return t.builtin("code", 0, term.Int, func(code *Term) []Axiom {
		return []Axiom{about(Code, code, t.Eq(t.Eq(code, t.Num(0)), t.IsNil(code.Args[0])))}
	}, x)
}

func (t *Theory) decode(code *Term, s fl.Sort) *Term {
	_, tag := t.Index.Node(s.Node)
	return t.builtin(Decoded, tag, term.Ref, func(x *Term) []Axiom {
		return []Axiom{about(Code, x, t.And(t.hasType(x, s), t.Eq(t.rawCode(x), x.Args[0])))}
	}, code)
}
