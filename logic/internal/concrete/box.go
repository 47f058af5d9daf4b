package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// An interface of the input is a symbol until the run looks inside it.

// unbox makes up what the interface v holds, if it is still a symbol.
func (m *Machine) unbox(v Value) Value {
	v = m.resolved(v)
	boxes := m.routine.scope.prog.boxes
	if v.Sym <= 0 || v.N != (Int{}) || len(boxes) == 0 {
		return v
	}
	if m.equal(v, Value{}) {
		return Value{}
	}
	sort := fl.Sort{Kind: fl.Int, Domain: fl.Opaque, Layout: boxes[m.oracle.Pick(len(boxes))]}
	return m.resolve(v, sort)
}

// isBox reports whether s is the sort of an interface that holds a known type.
func (m *Machine) isBox(s fl.Sort) bool {
	l := m.routine.scope.prog.layouts[s.Layout]
	return l != nil && l.Box != nil && l.Shape == fl.BoxShape
}

// Tag returns the value of the tag of a [fl.Box].
func (m *Machine) Tag(e fl.Expr) Value {
	switch e := e.(type) {
	case fl.IntLit:
		n, _ := FromBig(e.Value)
		return Value{N: n}
	case fl.Pack:
		c := Compound{Shape: e.Shape, Sort: e.Sort}
		for _, member := range e.Members {
			c.Members = append(c.Members, m.Tag(member))
		}
		return m.Pack(c)
	case fl.Binary: // the greater of two small numbers
		return Value{N: Small(max(m.Tag(e.X).Int64(), m.Tag(e.Y).Int64()))}
	}
	return unknown
}

// IsTag reports whether v is the value of the tag of a [fl.Box].
func (m *Machine) IsTag(v Value, tag fl.Expr) bool {
	pack, ok := tag.(fl.Pack)
	if !ok {
		return v == m.Tag(tag)
	}
	return v.Packed() && slices.EqualFunc(m.Compound(v).Members, pack.Members, m.IsTag)
}

// Boxes returns the names of the layouts of interfaces.
func (p *Program) Boxes() []string { return p.boxes }
