package concrete

import "github.com/flvet/flvet/logic/fl"

// There is one memory, of which the classes are views. A map's entries are a dict in
// its only cell. A node's elements are a cell too, which holds a dict or a pile of
// layers, one for each store, on a dict or on the elements of the input.

// A layer is the elements below, with some that are stored over them.
type layer struct {
	below Value
	from  int64
	items []Value
}

// An Element is the value at a position of a node's arrays.
type Element struct {
	Position int64
	Value    Value
}

// An inputElement is an element of the input that has been read.
type inputElement struct {
	holder Ref
	Element
}

var (
	elementsField = fl.AnyClass.Elements()
	entriesField  = fl.AnyClass.Entries()
)

// storageCell returns the cell of a storage field of ptr, or -1 if there is none.
// No pointer of an input is of an unknown site, so no node has a field of cells.
func (h *heap) storageCell(ptr Value, field string) int {
	o := h.objects[ptr.Ref()]
	switch {
	case !ptr.Known() || o.typ == nil:
	case field == entriesField.Name && o.typ.Name == fl.MapNode:
		return o.base
	case field == elementsField.Name && o.typ.hasElements():
		return o.base + len(o.typ.Places)
	}
	return -1
}

func (sc scope) read(ptr fl.Expr, f fl.Field) valueFunc {
	x := sc.value(ptr)
	if f.IsStorage() {
		return func(m *Machine) Value { return m.readCell(m.storageCell(x(m), f.Name)) }
	}
	field := sc.prog.member(f.Owner, f.Name)
	return func(m *Machine) Value { return m.read(x(m), field) }
}

func isPile(v Value) bool { return v.N.hi == layerTag || v.N.hi == inputTag }

// element returns the item at a position of the elements d.
func (m *Machine) element(d Value, position int64) Value {
	for steps := 1; d.N.hi == layerTag; steps++ {
		l := &m.layers[d.N.lo]
		if l.from <= position && position-l.from < int64(len(l.items)) {
			return l.items[position-l.from]
		}
		if d = l.below; steps%8 == 0 {
			m.Spend(1)
		}
	}
	switch {
	case !d.Known():
		return unknown
	case d.N.hi == inputTag:
		return m.inputElement(d.Ref(), position)
	}
	return m.lookUp(d, Value{N: Small(position)})
}

func (m *Machine) inputElement(holder Ref, position int64) Value {
	m.Spend(len(m.elements) / 32)
	for _, e := range m.elements {
		if e.holder == holder && e.Position == position {
			return e.Value
		}
	}
	place := m.TypeOf(holder).ElemAt(position)
	switch {
	case place == nil:
		return unknown
	case m.oracle == nil:
		return Value{}
	}
	v := m.oracle.Input(place)
	m.elements = append(m.elements, inputElement{holder, Element{position, v}})
	return v
}

// storeItems returns the storage d after a store of v at index. V is one item, or
// else a sequence of them.
func (m *Machine) storeItems(d, index, v Value, field string, sequence bool) Value {
	switch {
	case !index.Known(), sequence && !v.Known(), sequence && field != elementsField.Name:
		return unknown
	case field != elementsField.Name:
		return m.withEntry(d, index, v)
	case sequence && isZero(v):
		return d
	}
	l := layer{below: d, from: m.position(index), items: []Value{v}}
	if sequence {
		l.items = m.list(v)
	}
	m.layers = append(m.layers, l)
	return tagged(layerTag, len(m.layers)-1)
}

func (sc scope) load(c fl.Load, slot int) func(*Machine) {
	ptr := sc.value(c.Ptr)
	if !c.Field.IsStorage() {
		f := sc.prog.member(c.Field.Owner, c.Field.Name)
		return func(m *Machine) {
			at := ptr(m)
			m.access(c.Site, c.Ptr, singleton(at))
			m.assign(slot, m.instance(m.read(at, f), c.Field.Sort, c.Var.Sort))
		}
	}
	spot := fl.Spot{X: c.Ptr, Field: c.Field, Index: c.Index}
	value, sort := sc.value(spot), spot.Type()
	return func(m *Machine) {
		m.access(c.Site, c.Ptr, singleton(ptr(m)))
		m.assign(slot, m.instance(value(m), sort, c.Var.Sort))
	}
}

func (sc scope) store(c fl.Store) func(*Machine) {
	if c.Field.IsStorage() {
		return sc.storeToStorage(c)
	}
	ptr, value := sc.value(c.Ptr), sc.value(c.Value)
	f := sc.prog.member(c.Field.Owner, c.Field.Name)
	return func(m *Machine) {
		at := ptr(m)
		m.access(c.Site, c.Ptr, singleton(at))
		cell := m.cell(at, f)
		if cell < 0 {
			m.Stop(Undecided)
		}
		m.write(cell, value(m))
	}
}

func (sc scope) storeToStorage(c fl.Store) func(*Machine) {
	ptr, value := sc.value(c.Ptr), sc.value(c.Value)
	sequence := c.Value.Type().Kind == fl.Seq
	var index valueFunc
	if c.Index != nil {
		index = sc.value(c.Index)
	}
	return func(m *Machine) {
		at := ptr(m)
		m.trace(c.Site)
		if !c.Lax {
			m.access(c.Site, c.Ptr, singleton(at))
		}
		if isZero(at) {
			return
		}
		cell := m.storageCell(at, c.Field.Name)
		if cell < 0 {
			m.Stop(Undecided)
		}
		v := value(m)
		if index != nil {
			v = m.storeItems(m.readCell(cell), index(m), v, c.Field.Name, sequence)
		}
		m.write(cell, v)
	}
}
