package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// maxLength is more elements than any run has the fuel for.
const maxLength = 1 << 30

// position returns the known integer v, which an oracle must now settle on.
func (m *Machine) position(v Value) int64 {
	n := v.N
	if v.Sym != 0 {
		n = m.oracle.Fix(v)
	}
	if n != Small(int64(n.lo)) {
		m.Stop(Undecided)
	}
	return int64(n.lo)
}

// span settles on the first of the integers from lo up to hi, and on their number,
// which is at most maxLength. Nothing is settled if there are none.
func (m *Machine) span(lo, hi Value) (first, count int64) {
	if !m.less(lo, hi) {
		return 0, 0
	}
	first = m.position(lo)
	n := Small(m.position(hi)).Sub(Small(first))
	if Small(maxLength).Less(n) {
		return first, maxLength
	}
	return first, int64(n.lo)
}

// A range is held as its two bounds, and is listed only if nothing else will do.

func isRange(v Value) bool { return v.N.hi == rangeTag }

func (m *Machine) newRange(lo, hi Value) Value {
	m.arena = append(m.arena, lo, hi)
	return tagged(rangeTag, len(m.arena)-2)
}

func (m *Machine) limits(r Value) (lo, hi Value) { return m.arena[r.N.lo], m.arena[r.N.lo+1] }

// listed returns v as a run of the arena, if it is a range.
func (m *Machine) listed(v Value) Value {
	if !isRange(v) {
		return v
	}
	first, count := m.span(m.limits(v))
	m.Spend(int(count / 2))
	start := len(m.arena)
	for i := range count {
		m.arena = append(m.arena, Value{N: Small(first + i)})
	}
	return m.seal(start)
}

func (m *Machine) inRange(v, lo, hi Value) bool { return !m.less(v, lo) && m.less(v, hi) }

func (m *Machine) rangeIncluded(a, b Value) bool {
	lo, hi := m.limits(a)
	least, limit := m.limits(b)
	return !m.less(lo, hi) || !m.less(lo, least) && !m.less(limit, hi)
}

// distinct returns the elements of the known collection v, those of a set once each.
func (m *Machine) distinct(v Value, s fl.Sort) []Value {
	elems := m.Elements(v, s)
	if s.Kind != fl.Set || isNodeSet(s) || isRange(v) {
		return elems
	}
	var once []Value
	for _, e := range elems {
		if m.index(once, e) < 0 {
			once = append(once, e)
		}
	}
	return once
}

func (m *Machine) length(v Value, s fl.Sort) Value {
	if !isRange(v) {
		return Value{N: Small(int64(len(m.distinct(v, s))))}
	}
	lo, hi := m.limits(v)
	if !m.less(lo, hi) {
		return Value{}
	}
	return m.arith(fl.Sub, hi, lo, fl.Math)
}

// measure compiles Len, Indexes, SetOf or BagOf.
func (sc scope) measure(e fl.Unary) valueFunc {
	x, from, to := sc.value(e.X), e.X.Type(), e.Type()
	return func(m *Machine) Value {
		v := x(m)
		switch {
		case !v.Known() || isPile(v):
			return unknown
		case e.Op == fl.Len:
			return m.length(v, from)
		case e.Op == fl.Indexes && from.Kind != fl.Dict:
			return m.newRange(Value{}, m.length(v, from))
		}
		return m.Collect(to, m.Elements(v, from))
	}
}

func (sc scope) item(e fl.Item) valueFunc {
	x, index, kind := sc.value(e.X), sc.value(e.Index), e.X.Type().Kind
	return func(m *Machine) Value {
		v, i := x(m), index(m)
		switch {
		case !v.Known() || !i.Known():
			return unknown
		case isPile(v):
			return m.element(v, m.position(i))
		case kind == fl.Dict:
			return m.lookUp(v, i)
		case m.inRange(i, Value{}, Value{N: Small(v.N.hi)}):
			return m.list(v)[m.position(i)]
		}
		return unknown
	}
}

func (sc scope) piece(e fl.Piece) valueFunc {
	x, from, to, kind := sc.value(e.X), sc.value(e.From), sc.value(e.To), e.X.Type().Kind
	return func(m *Machine) Value {
		v, lo, hi := x(m), from(m), to(m)
		switch {
		case !lo.Known() || !hi.Known():
			return unknown
		case kind == fl.Dict:
			return m.items(v, lo, hi)
		case !v.Known() || m.less(lo, Value{}) || m.less(hi, lo) || m.less(Value{N: Small(v.N.hi)}, hi):
			return unknown
		}
		first, count := m.span(lo, hi)
		return m.run(m.list(v)[first:][:count])
	}
}

// items returns the sequence of the items of the dict d from lo up to hi.
func (m *Machine) items(d, lo, hi Value) Value {
	first, count := m.span(lo, hi)
	m.Spend(int(count / 2))
	items := make([]Value, count)
	for i := range items {
		if items[i] = m.element(d, first+int64(i)); !items[i].Known() {
			return unknown
		}
	}
	return m.run(items)
}

func (m *Machine) isPrefix(a, b []Value) bool {
	return len(a) <= len(b) && slices.EqualFunc(a, b[:len(a)], m.equal)
}
