package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// The roles of the symbols that make a compound value's code, and that take it apart.
const (
	Packed   Role = "pack"
	Unpacked Role = "unpack"
)

// memberSorts returns the sorts of the members of a shape.
func memberSorts(s fl.Shape) []term.Sort {
	switch s.Form {
	case fl.RecordForm:
		return slices.Repeat([]term.Sort{term.Int}, int(s.N))
	case fl.ArrayForm:
		return []term.Sort{term.IntSeq}
	case fl.SliceForm:
		return []term.Sort{term.Ref, term.Int, term.Int, term.Int}
	case fl.PointerForm:
		return []term.Sort{term.Ref, term.Int, term.Int}
	}
	panic("a value has no shape")
}

// total reports whether any members at all are taken as a value of the shape.
func total(s fl.Shape) bool { return s.Form == fl.RecordForm || s.Form == fl.PointerForm }

func (t *Theory) pack(s fl.Shape, members []*Term) *Term {
	if !slices.Equal(term.Sorts(members), memberSorts(s)) || len(members) == 0 {
		panic("a value does not have the members of its shape")
	}
	if total(s) && slices.Equal(members, t.members0(s)) {
		return t.Num(0)
	}
	if first := members[0]; Is(first, Unpacked) && slices.Equal(members, t.membersOf(s, first.Args[0])) {
		return first.Args[0]
	}
	return t.rawPack(s, members)
}

// members0 returns the members of code 0. An array's are left to an axiom.
func (t *Theory) members0(s fl.Shape) []*Term {
	zeros := slices.Repeat([]*Term{t.Num(0)}, len(memberSorts(s)))
	switch s.Form {
	case fl.ArrayForm:
		zeros[0] = t.piece(t.union(term.IntDict), t.Num(0), t.Num(int(s.N)))
	case fl.SliceForm, fl.PointerForm:
		zeros[fl.Holder] = t.Nil()
	}
	return zeros
}

func (t *Theory) membersOf(s fl.Shape, code *Term) []*Term {
	members := make([]*Term, len(memberSorts(s)))
	for i := range members {
		members[i] = t.rawUnpack(s, code, i)
	}
	return members
}

func (t *Theory) unpack(s fl.Shape, code *Term, i int) *Term {
	switch {
	case code == t.Num(0):
		return t.members0(s)[i]
	case code.Op == term.Ite && total(s):
		return t.across(member{s, i}, code, func(x *Term) *Term { return t.unpack(s, x, i) })
	case total(s) && Is(code, Packed) && t.memberOf[code.Fn].shape == s:
		return code.Args[i]
	}
	return t.rawUnpack(s, code, i)
}

type member struct {
	shape fl.Shape
	index int
}

// isContent reports whether the member can be or hold a node. Offsets and lengths cannot.
func (m member) isContent() bool { return m.shape.Form == fl.RecordForm || m.index == 0 }

func (t *Theory) rawPack(s fl.Shape, members []*Term) *Term {
	code := t.builtin(Packed, numbered(t.shapes, member{s, 0}), term.Int, func(code *Term) []Axiom {
		members := slices.Clone(code.Args)
		if s.Form == fl.SliceForm {
			members[fl.Holder] = t.Ite(t.Eq(members[fl.Capacity], t.Num(0)), t.Nil(), members[fl.Holder])
		}
		var kept []*Term
		for i, x := range t.membersOf(s, code) {
			kept = append(kept, t.Eq(x, members[i]))
		}
		return []Axiom{about(Pack, code, t.Implies(t.wellFormed(s, members), t.And(kept...)))}
	}, members...)
	t.memberOf[code.Fn] = member{s, 0}
	return code
}

func (t *Theory) rawUnpack(s fl.Shape, code *Term, i int) *Term {
	x := t.builtin(Unpacked, numbered(t.shapes, member{s, i}), memberSorts(s)[i], func(x *Term) []Axiom {
		code := x.Args[0]
		members := t.membersOf(s, code)
		zero := t.Implies(t.Eq(code, t.Num(0)), t.Eq(x, t.members0(s)[i]))
		axioms := []Axiom{
			about(Unpack, x, t.And(zero, t.wellFormed(s, members))),
			about(Repack, x, t.Eq(t.rawPack(s, members), code)).relating(members...),
		}
		if s.Form == fl.SliceForm {
			axioms[0].Body = t.And(axioms[0].Body, t.Eq(t.Eq(code, t.Num(0)), t.Eq(members[fl.Offset], t.Num(0))))
		}
		if t.aged && (member{s, i}).isContent() {
			axioms = append(axioms, about(Age, x, t.Le(t.age(x), t.age(code))))
		}
		return axioms
	}, code)
	t.memberOf[x.Fn] = member{s, i}
	if s.Form == fl.SliceForm && i >= fl.Length && s.N <= 64 {
		t.sorts[x] = fl.Sort{Kind: fl.Int, Domain: fl.Int64}
	}
	return x
}

// wellFormed says that members are those of some code.
func (t *Theory) wellFormed(s fl.Shape, members []*Term) *Term {
	zero := t.Num(0)
	switch s.Form {
	case fl.ArrayForm:
		return t.Eq(t.length(members[0]), t.Num(int(s.N)))
	case fl.SliceForm:
		holder, offset, length, capacity := members[fl.Holder], members[fl.Offset], members[fl.Length], members[fl.Capacity]
		none := t.Eq(capacity, zero)
		return t.And(
			t.Le(zero, length), t.Le(length, capacity), t.Lt(capacity, t.pow2(int(s.N)-1)),
			t.Le(zero, offset), t.Implies(t.Eq(offset, zero), none),
			t.Eq(t.IsNil(holder), none), t.Or(none, t.HoldsArrays(holder)))
	}
	return t.Bool(true)
}
