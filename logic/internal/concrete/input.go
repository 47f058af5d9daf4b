package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// An Input is the arguments and the heap of a run, with all that the run may choose.
type Input struct {
	Args    []Value
	Nodes   []Node // the reference of each is 1 + its index
	Choices []Choice
	Points  []Point
	// Compounds holds what the packed codes and the collections of the rest refer to.
	Compounds []Compound
}

// A Node is a node of a heap, with one value for each of its type's places.
type Node struct {
	Type     *Type
	Values   []Value
	Elements []Element // only in an Input, where one that is not listed is zero
}

// Input returns the input of the last run. What it never read is unknown.
func (m *Machine) Input() *Input {
	in := new(Input)
	cells := func(base int, places []*Place) []Value {
		values := make([]Value, len(places))
		for i, p := range places {
			values[i] = m.save(in, m.initial[base+i], p.Sort)
		}
		return values
	}
	in.Args = cells(0, m.routine.Params)
	for _, o := range m.objects[1 : m.inputs+1] {
		in.Nodes = append(in.Nodes, Node{Type: o.typ, Values: cells(o.base, o.typ.Places)})
	}
	for _, e := range m.elements {
		n := &in.Nodes[e.holder-1]
		n.Elements = append(n.Elements, Element{e.Position, m.save(in, e.Value, fl.Sort{})})
	}
	for _, c := range m.choices {
		in.Choices = append(in.Choices, Choice{c.Havoc, m.save(in, c.Value, c.Havoc.Var.Sort)})
	}
	for _, p := range m.points {
		in.Points = append(in.Points, Point{p.Abstract, m.saveAll(in, p.Args), m.save(in, p.Value, p.Abstract.Sort)})
	}
	return in
}

// save returns v as a value of in, which outlives the run. Only a collection needs s.
func (m *Machine) save(in *Input, v Value, s fl.Sort) Value {
	var c Compound
	switch v = m.resolved(v); {
	case !v.Known() || isZero(v):
		return v
	case s.Kind == fl.Dict:
		c = Compound{Sort: s, Members: m.list(v)}
	case s.IsCollection():
		c = Compound{Sort: s, Members: m.Elements(v, s)}
	case v.Packed():
		c = m.Compound(v)
	default:
		return v
	}
	c.Members = m.saveAll(in, c.Members)
	in.Compounds = append(in.Compounds, c)
	return tagged(packTag, len(in.Compounds)-1)
}

func (m *Machine) saveAll(in *Input, values []Value) []Value {
	saved := make([]Value, len(values))
	for i, v := range values {
		saved[i] = m.save(in, v, fl.Sort{})
	}
	return saved
}

// restore is the inverse of save.
func (m *Machine) restore(in *Input, v Value) Value {
	if !v.Packed() {
		return v
	}
	c := in.Compounds[v.N.lo]
	c.Members = m.restoreAll(in, c.Members)
	if c.Sort.IsCollection() {
		return m.Collect(c.Sort, c.Members)
	}
	return m.Pack(c)
}

func (m *Machine) restoreAll(in *Input, values []Value) []Value {
	restored := slices.Clone(values)
	for i, v := range values {
		restored[i] = m.restore(in, v)
	}
	return restored
}

// install makes in the input of the run. If there is an oracle, it will be asked for
// the values that are unknown.
func (m *Machine) install(in *Input) {
	cells := func(base int, values []Value) {
		for i, v := range values {
			if v.Known() || m.oracle == nil {
				m.initial[base+i] = m.restore(in, v)
			}
		}
	}
	cells(0, in.Args)
	for _, n := range in.Nodes {
		r := m.AddNode(n.Type)
		cells(m.objects[r].base, n.Values)
		for _, e := range n.Elements {
			m.elements = append(m.elements, inputElement{r, Element{e.Position, m.restore(in, e.Value)}})
		}
	}
	for _, c := range in.Choices {
		m.plan = append(m.plan, Choice{c.Havoc, m.restore(in, c.Value)})
	}
	for _, p := range in.Points {
		m.points = append(m.points, Point{p.Abstract, m.restoreAll(in, p.Args), m.restore(in, p.Value)})
	}
}

// MemberSort returns the sort of the member of c with index i.
func (p *Program) MemberSort(c Compound, i int) fl.Sort {
	l := p.Place("", c.Sort).Layout
	switch form := c.Shape.Form; {
	case form == fl.SliceForm || form == fl.PointerForm:
		if i == fl.Holder {
			return fl.Sort{Kind: fl.Ref}
		}
		return fl.Sort{Kind: fl.Int}
	case l == nil:
	case c.Sort.Kind == fl.Dict && i%2 == 0:
		return l.Key.Sort
	case c.Sort.IsCollection() || form == fl.ArrayForm:
		return l.Elem.Sort
	case i < len(l.Members):
		return l.Members[i].Sort
	}
	return fl.Sort{Kind: fl.Int, Domain: fl.Generic}
}
