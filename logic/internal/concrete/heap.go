package concrete

import "slices"

// An Input is the arguments and the heap of a run.
type Input struct {
	Args  []Value
	Nodes []Node // the reference of each is 1 + its index
}

// A Node is a node of a heap, with one value for each of its type's places.
type Node struct {
	Type   *Type
	Values []Value
}

// A heap holds each parameter, field and part in a cell.
type heap struct {
	objects [lastRef + 1]object
	inputs  Ref   // the number of nodes in the input
	next    Ref   // the next node to allocate
	fresh   Nodes // the nodes that the run allocated

	places  []*Place // by cell
	initial []Value  // by cell: the input, pending until it is read
	current []Value  // by cell: the last value stored, or pending
	log     []store  // every store so far
	time    int      // reads see the heap after this many stores
}

type object struct {
	typ  *Type
	base int // its first cell
}

type store struct {
	cell   int
	before Value
}

func (h *heap) reset() {
	*h = heap{next: lastRef, places: h.places[:0], initial: h.initial[:0], current: h.current[:0], log: h.log[:0]}
}

func (h *heap) addCells(places []*Place) (base int) {
	base = len(h.places)
	h.places = append(h.places, places...)
	for i := range places {
		v := Value{N: Small(int64(base + i)), Sym: pending}
		h.initial, h.current = append(h.initial, v), append(h.current, v)
	}
	return base
}

// AddNode adds a node to the input.
func (m *Machine) AddNode(t *Type) Ref {
	if m.inputs == m.next {
		m.Stop(Undecided)
	}
	m.inputs++
	m.objects[m.inputs] = object{t, m.addCells(t.Places)}
	return m.inputs
}

// alloc makes a node of zero values, with its parts.
func (m *Machine) alloc(t *Type) Ref {
	if m.inputs == m.next || t == nil {
		m.Stop(Undecided)
	}
	r, base := m.next, m.addCells(t.Places)
	m.next--
	m.objects[r] = object{t, base}
	m.fresh |= r.set()
	for i, p := range t.Places {
		var v Value
		if p.Part {
			v = m.alloc(p.Target).Value()
		}
		m.initial[base+i] = v
	}
	return r
}

// force returns v, or the input that it stands for.
func (m *Machine) force(v Value) Value {
	if v.Sym != pending {
		return v
	}
	return m.input(int(v.N.lo))
}

func (m *Machine) input(cell int) Value {
	if m.initial[cell].Sym == pending {
		v := m.oracle.Input(m.places[cell])
		m.initial[cell] = v
	}
	return m.initial[cell]
}

// cell returns the cell of ptr.f, or -1 if there is none.
func (h *heap) cell(ptr Value, f member) int {
	if o := h.objects[ptr.Ref()]; ptr.Known() && f.index >= 0 && o.typ == f.owner {
		return o.base + f.index
	}
	return -1
}

func (m *Machine) read(ptr Value, f member) Value {
	cell := m.cell(ptr, f)
	if cell < 0 {
		return unknown
	}
	for _, s := range m.log[m.time:] {
		if s.cell == cell {
			return m.force(s.before)
		}
	}
	return m.force(m.current[cell])
}

func (h *heap) write(cell int, v Value) {
	h.log = append(h.log, store{cell, h.current[cell]})
	h.current[cell], h.time = v, len(h.log)
}

// InputNodes returns the number of nodes in the input so far.
func (m *Machine) InputNodes() Ref { return m.inputs }

// TypeOf returns the type of the node r.
func (m *Machine) TypeOf(r Ref) *Type { return m.objects[r].typ }

// Input returns the input of the last run. What it never read is unknown.
func (m *Machine) Input() *Input {
	in := &Input{Args: slices.Clone(m.initial[:len(m.routine.Params)])}
	for _, o := range m.objects[1 : m.inputs+1] {
		in.Nodes = append(in.Nodes, Node{o.typ, slices.Clone(m.initial[o.base:][:len(o.typ.Places)])})
	}
	return in
}

// Allocated returns the nodes that the last run allocated.
func (m *Machine) Allocated() Nodes { return m.fresh }

// Node returns the node r as the last replay left it.
func (m *Machine) Node(r Ref) Node {
	n := Node{Type: m.TypeOf(r)}
	for i := range n.Type.Places {
		n.Values = append(n.Values, m.read(r.Value(), member{n.Type, i}))
	}
	return n
}
