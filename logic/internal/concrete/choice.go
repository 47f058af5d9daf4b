package concrete

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// A Choice is the value that a run gave to a free [fl.Havoc].
type Choice struct {
	Havoc *fl.Havoc
	Value Value
}

// A Point is the value of an [fl.Abstract] at some arguments.
type Point struct {
	Abstract *fl.Abstract
	Args     []Value
	Value    Value
}

// unspecified begins the names of the abstract functions that stand for no value at all.
const unspecified = "unspecified"

func (sc scope) havoc(c fl.Havoc, slot int) func(*Machine) {
	if c.In != nil {
		in, sort := sc.value(c.In), c.In.Type()
		return func(m *Machine) { m.assign(slot, m.pick(&c, in(m), sort)) }
	}
	if c.Free {
		place := sc.prog.Place(c.Var.Name, c.Var.Sort)
		return func(m *Machine) { m.assign(slot, m.choose(&c, place)) }
	}
	return func(m *Machine) { m.assign(slot, open(&c)) }
}

// open returns what is known of a havocked value that nobody chose.
func open(c *fl.Havoc) Value {
	if c.NonZero {
		return nonZero
	}
	return unknown
}

// planned returns the input's next choice, if it is one for c.
func (m *Machine) planned(c *fl.Havoc) (Value, bool) {
	if n := len(m.choices); n < len(m.plan) && m.plan[n].Havoc.Var == c.Var {
		return m.plan[n].Value, true
	}
	return Value{}, false
}

func (m *Machine) choose(c *fl.Havoc, p *Place) Value {
	v, ok := m.planned(c)
	switch {
	case ok:
	case m.oracle == nil:
		return open(c)
	default:
		v = m.oracle.Input(p)
	}
	if c.NonZero && v.Known() && m.equal(v, Value{}) {
		m.Stop(Rejected)
	}
	// A negative code is that of a package's variable, which other code cannot come up with.
	if v.Sym > 0 && p.Sort.Domain == fl.Opaque && m.less(v, Value{}) {
		m.Stop(Rejected)
	}
	m.choices = append(m.choices, Choice{c, v})
	return v
}

// pick returns an element of the collection in. A replay whose input names none
// takes the first.
func (m *Machine) pick(c *fl.Havoc, in Value, s fl.Sort) Value {
	if !in.Known() || isPile(in) {
		m.Stop(Undecided)
	}
	elems := m.distinct(in, s)
	switch {
	case len(elems) == 0:
		m.Stop(Rejected)
	case !c.Free && len(elems) == 1:
		return elems[0]
	case !c.Free && m.watch != nil: // Go may be unable to pick this one, but a proof must cover it
		m.guessed = true
		return elems[0]
	case !c.Free:
		return open(c)
	}
	i := 0
	if v, ok := m.planned(c); ok {
		i = max(0, m.index(elems, v))
	} else if m.oracle != nil {
		i = m.oracle.Pick(len(elems))
	}
	m.choices = append(m.choices, Choice{c, elems[i]})
	return elems[i]
}

func (sc scope) abstract(e fl.Abstract) valueFunc {
	if strings.HasPrefix(e.Name, unspecified) {
		return constant(unknown)
	}
	if isTextOp(e) {
		return sc.textOp(e)
	}
	if e.Name == fl.Natural {
		return constant(boolean(false))
	}
	args, place := sc.values(e.Args), sc.prog.Place(e.Name, e.Sort)
	return func(m *Machine) Value {
		base := m.push(args)
		values := slices.Clone(m.stack[base:])
		m.stack = m.stack[:base]
		if !allKnown(values) {
			return unknown
		}
		return m.point(&e, values, place)
	}
}

// point looks in the table of abstract functions, which an oracle extends.
func (m *Machine) point(e *fl.Abstract, args []Value, result *Place) Value {
	m.Spend(1 + len(m.points)/4)
	for _, p := range m.points {
		if p.Abstract.Name == e.Name && slices.EqualFunc(p.Args, args, m.equal) {
			return p.Value
		}
	}
	if m.oracle == nil {
		return unknown
	}
	v := m.oracle.Input(result)
	m.points = append(m.points, Point{e, args, v})
	return v
}

// Choices returns those that the last run made, in order.
func (m *Machine) Choices() []Choice { return m.choices }

// Points returns the values of the abstract functions in the last run.
func (m *Machine) Points() []Point { return m.points }
