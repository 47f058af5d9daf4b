package concrete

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

	layers   []layer
	elements []inputElement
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
	*h = heap{
		next: lastRef, places: h.places[:0], initial: h.initial[:0], current: h.current[:0], log: h.log[:0],
		layers: h.layers[:0], elements: h.elements[:0],
	}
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

// addObject gives r its cells. If it has elements, they follow its places.
func (h *heap) addObject(r Ref, t *Type, elements Value) (base int) {
	base = h.addCells(t.Places)
	h.objects[r] = object{t, base}
	if t.hasElements() {
		cell := h.addCells([]*Place{nil})
		h.initial[cell] = elements
	}
	return base
}

// AddNode adds a node to the input.
func (m *Machine) AddNode(t *Type) Ref {
	if m.inputs == m.next {
		m.Stop(Undecided)
	}
	m.inputs++
	m.addObject(m.inputs, t, tagged(inputTag, int(m.inputs)))
	return m.inputs
}

// alloc makes a node of zero values, with its parts.
func (m *Machine) alloc(t *Type) Ref {
	if m.inputs == m.next || t == nil {
		m.Stop(Undecided)
	}
	r := m.next
	m.next--
	base := m.addObject(r, t, unknown)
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

func (m *Machine) read(ptr Value, f member) Value { return m.readCell(m.cell(ptr, f)) }

func (m *Machine) readCell(cell int) Value {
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

// TypeOf returns the type of the node r, or nil if there is no such node.
func (m *Machine) TypeOf(r Ref) *Type {
	if r < 0 || r > lastRef {
		return nil
	}
	return m.objects[r].typ
}

// Allocated returns the nodes that the last run allocated.
func (m *Machine) Allocated() Nodes { return m.fresh }
