package concrete

import (
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A View is the heap of a replay that has ended, as it was at one time.
type View struct {
	m    *Machine
	time int
}

// Entry returns the heap with which the last replay began.
func (m *Machine) Entry() View { return View{m, 0} }

// Now returns the heap that the last replay left.
func (m *Machine) Now() View { return View{m, m.time} }

// look returns what f reads at the view's time, or an unknown value if it cannot.
func (v View) look(f func() Value) Value {
	m, now, result := v.m, v.m.time, unknown
	m.time, m.Fuel = v.time, evalFuel
	m.guard(func() { result = f() })
	m.time = now
	return result
}

// Arg returns the argument with index i.
func (m *Machine) Arg(i int) Value { return m.initial[i] }

// Node returns the node r, without its elements.
func (v View) Node(r Ref) Node {
	n := Node{Type: v.m.TypeOf(r)}
	for i := range n.Type.Places {
		n.Values = append(n.Values, v.look(func() Value { return v.m.read(r.Value(), member{n.Type, i}) }))
	}
	return n
}

func (v View) elements(r Ref) Value {
	return v.look(func() Value { return v.m.readCell(v.m.storageCell(r.Value(), elementsField.Name)) })
}

// Element returns the element of r at a position.
func (v View) Element(r Ref, position int64) Value {
	d := v.elements(r)
	return v.look(func() Value { return v.m.element(d, position) })
}

// Positions returns, in order, those at which an element of r may be other than zero.
func (v View) Positions(r Ref) []int64 {
	m, d, set := v.m, v.elements(r), map[int64]bool{}
	for ; d.N.hi == layerTag; d = m.layers[d.N.lo].below {
		l := m.layers[d.N.lo]
		for i := range l.items {
			set[l.from+int64(i)] = true
		}
	}
	if d.N.hi == inputTag {
		for _, e := range m.elements {
			if e.holder == d.Ref() {
				set[e.Position] = true
			}
		}
	} else if d.Known() {
		for _, key := range m.keys(d) {
			set[key.Int64()] = true
		}
	}
	return slices.Sorted(maps.Keys(set))
}

// Constant returns an expression that [Machine.Eval] takes for v, until the next run.
func (m *Machine) Constant(v Value, s fl.Sort) fl.Expr {
	if m.constants == nil {
		m.constants = map[fl.Var]Value{}
	}
	name := fl.Var{Name: "<constant>", ID: len(m.constants), Sort: s}
	m.constants[name] = v
	return name
}

// Some returns the first elements of the known collection v, at most n of them, after
// a replay.
func (m *Machine) Some(v Value, s fl.Sort, n int) (elems []Value) {
	m.Now().look(func() Value {
		for e := range m.each(v, s) {
			if len(elems) == n {
				break
			}
			elems = append(elems, e)
		}
		return Value{}
	})
	return elems
}
