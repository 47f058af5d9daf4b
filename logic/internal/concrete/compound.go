package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A Compound is the members of a packed code. Those of an array are its elements.
// In an [Input] it also stands for a collection, whose elements are the members.
type Compound struct {
	Shape   fl.Shape
	Sort    fl.Sort
	Members []Value
}

// Packed reports whether v is the code of a compound value other than zero.
func (v Value) Packed() bool { return v.N.hi == packTag }

func isZero(v Value) bool { return v == Value{} }

// width returns the number of members that a [Compound] of shape s has.
func width(s fl.Shape) int64 {
	switch s.Form {
	case fl.SliceForm:
		return fl.Capacity + 1
	case fl.PointerForm:
		return fl.Place + 1
	default:
		return s.N
	}
}

// Pack returns the code of c, or an unknown value if c is ill formed.
func (m *Machine) Pack(c Compound) Value {
	c.Members = slices.Clone(c.Members)
	if !m.wellFormed(c) {
		return unknown
	}
	if c.Shape.Form == fl.SliceForm && m.equal(c.Members[fl.Capacity], Value{}) {
		c.Members = []Value{fl.Offset: c.Members[fl.Offset], fl.Capacity: {}}
	}
	if !slices.ContainsFunc(c.Members, func(v Value) bool { return !isZero(v) }) {
		return Value{}
	}
	// Like values get one code, so that a recursion which meets one again sees that.
	m.Spend(len(m.packs) / 16)
	i := slices.IndexFunc(m.packs, func(d Compound) bool { return d.Shape == c.Shape && slices.Equal(d.Members, c.Members) })
	if i < 0 || !allKnown(c.Members) {
		i = len(m.packs)
		m.packs = append(m.packs, c)
	}
	return tagged(packTag, i)
}

func (m *Machine) wellFormed(c Compound) bool {
	if int64(len(c.Members)) != width(c.Shape) {
		return false
	}
	switch c.Shape.Form {
	case fl.PointerForm:
		return allKnown(c.Members) && !isZero(c.Members[fl.Holder])
	case fl.SliceForm:
		return allKnown(c.Members) && m.isSlice(c.Members, c.Shape.N)
	default:
		return true
	}
}

func (m *Machine) isSlice(members []Value, bits int64) bool {
	var zero Value
	offset, length, capacity := members[fl.Offset], members[fl.Length], members[fl.Capacity]
	limit := Value{N: Pow2(uint(bits - 1))}
	if m.less(offset, zero) || m.less(length, zero) || m.less(capacity, length) || !m.less(capacity, limit) {
		return false
	}
	return !isZero(members[fl.Holder]) && !m.equal(offset, zero) || m.equal(capacity, zero)
}

// Compound returns what v is made of, which must be [Value.Packed].
func (m *Machine) Compound(v Value) Compound { return m.packs[v.N.lo] }

// members returns what the code v, of sort s, is made of, or nil if that is unknown.
// The run is dropped if v is no value of the shape, as happens when the input gave a
// type parameter's value another type than the instance has.
func (m *Machine) members(v Value, shape fl.Shape, s fl.Sort) []Value {
	switch v = m.resolve(v, m.sortOf(v, shape, s)); {
	case !v.Known() || v.Sym > 0:
		return nil
	case isZero(v):
		m.Spend(int(min(width(shape)/4, maxLength)))
		return make([]Value, width(shape))
	case !v.Packed() || m.packs[v.N.lo].Shape != shape:
		m.Stop(Rejected)
	}
	return m.packs[v.N.lo].Members
}

// sameCompound compares the packed code a with b, member by member.
func (m *Machine) sameCompound(a, b Value) bool {
	c := m.packs[a.N.lo]
	if m.isBox(c.Sort) {
		b = m.unbox(b)
		if isZero(b) {
			return false
		}
	}
	if b = m.resolve(b, c.Sort); a == b {
		return true
	}
	if b.Packed() && m.packs[b.N.lo].Shape != c.Shape {
		m.Stop(Undecided) // the codes of different shapes are unrelated
	}
	other := m.members(b, c.Shape, c.Sort)
	if other == nil {
		m.Stop(Undecided)
	}
	return m.allEqual(c.Members, other)
}

// allEqual compares two lists of one length. It ends the run if the answer hangs on
// an unknown value.
func (m *Machine) allEqual(xs, ys []Value) bool {
	sure := true
	for i, x := range xs {
		switch y := ys[i]; {
		case x == nonZero && isZero(y), isZero(x) && y == nonZero:
			return false
		case !x.Known() || !y.Known():
			sure = false
		case !m.equal(x, y):
			return false
		}
	}
	if !sure {
		m.Stop(Undecided)
	}
	return true
}

func (sc scope) pack(e fl.Pack) valueFunc {
	members := sc.values(e.Members)
	return func(m *Machine) Value {
		base := m.push(members)
		c := Compound{e.Shape, e.Sort, m.stack[base:]}
		m.stack = m.stack[:base]
		if e.Shape.Form == fl.ArrayForm {
			if !allKnown(c.Members) {
				return unknown
			}
			c.Members = m.list(c.Members[0])
		}
		return m.Pack(c)
	}
}

func (sc scope) unpack(e fl.Unpack) valueFunc {
	x, sort := sc.value(e.X), e.X.Type()
	return func(m *Machine) Value {
		v := x(m)
		if e.OpensBox() {
			v = m.unbox(v)
		}
		if isZero(v) && e.Shape.Form != fl.ArrayForm {
			return v
		}
		members := m.members(v, e.Shape, sort)
		switch {
		case members == nil:
			return unknown
		case e.Shape.Form == fl.ArrayForm:
			return m.Collect(fl.Sort{Kind: fl.Seq}, members)
		}
		return members[e.Index]
	}
}
