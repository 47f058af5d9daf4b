package refute

import (
	"cmp"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

const (
	// origin is the position at which the first slice of an array begins. It leaves room
	// for a later one to begin before it.
	origin = 2
	// maxCapacity bounds the slices of an input, so that Go can allocate them.
	maxCapacity = 1 << 16
	// variedElements is how many elements of an array value are made up. The rest are zero.
	variedElements = 8
)

func number(n int64) value { return value{N: concrete.Small(n)} }

// compound makes up a code that has a layout.
func (o *oracle) compound(p *concrete.Place) value {
	l := p.Layout
	if l.Box != nil {
		return o.box(p)
	}
	c := concrete.Compound{Shape: l.Shape, Sort: p.Sort}
	switch l.Shape.Form {
	case fl.RecordForm:
		for _, member := range l.Members {
			c.Members = append(c.Members, o.member(member))
		}
	case fl.ArrayForm:
		o.machine.Spend(int(min(l.Shape.N/4, maxCapacity)))
		c.Members = make([]value, l.Shape.N)
		for i := range min(l.Shape.N, variedElements) {
			c.Members[i] = o.Input(l.Elem)
		}
	case fl.SliceForm:
		c.Members = o.slice(l)
	case fl.PointerForm:
		c.Members = o.pointer(l)
	default:
	}
	if c.Members == nil {
		return value{}
	}
	return o.machine.Pack(c)
}

// isBlank reports whether p is a field called _, which is always zero.
func isBlank(p *concrete.Place) bool { return p.Name == "_" || strings.HasPrefix(p.Name, "_#") }

func (o *oracle) member(p *concrete.Place) value {
	if isBlank(p) {
		return value{}
	}
	return o.Input(p)
}

// A site is where a slice can begin, or a pointer lead.
type site struct {
	typ    *concrete.Type
	node   concrete.Ref // 0 for a new one
	offset int64
	room   int64 // the positions from offset to the end of the array
	tag    int64
}

// sites are the options for one slice or pointer.
type sites struct{ free, dear []site }

// add adds s in each node of its type: one seen before, at s and, for a cost, at the
// given distances from it; and a new one.
func (o *oracle) add(all *sites, s site, distances ...int64) {
	if s.typ == nil {
		return
	}
	all.dear = append(all.dear, s)
	for r := concrete.Ref(1); r <= o.machine.InputNodes() && !o.unshared; r++ {
		if o.machine.TypeOf(r) != s.typ {
			continue
		}
		s.node = r
		all.free = append(all.free, s)
		for _, d := range distances {
			if d < s.room {
				all.dear = append(all.dear, site{s.typ, r, s.offset + d, s.room - d, s.tag})
			}
		}
	}
}

// addArrays adds the arrays with elements of sort elem, those in fields too.
func (o *oracle) addArrays(all *sites, elem fl.Sort, tag int64) {
	o.add(all, site{typ: o.program.ArrayOf(elem), offset: origin, room: maxCapacity, tag: tag}, 1, -1, 2)
	for _, t := range o.program.Types() {
		for _, a := range t.Arrays {
			if a.Elem == elem && a.Len > 0 {
				o.add(all, site{typ: t, offset: a.Start, room: a.Len, tag: tag}, 1, 2)
			}
		}
	}
}

// settle picks one of the sites and gives it its node, or picks nil.
func (o *oracle) settle(all sites) (site, bool) {
	option := o.fork(1+len(all.free), len(all.dear))
	if option == 0 {
		return site{}, false
	}
	s := append(all.free, all.dear...)[option-1]
	if s.node == 0 && s.room > 0 {
		if !s.typ.Name.IsStorage() || s.tag != 0 {
			o.fork(0, 1) // a struct that is there only to be pointed into makes for an odd input
		}
		s.node = o.machine.AddNode(s.typ)
	}
	return s, true
}

// slice returns the members of a slice, or nil for the nil slice. Its length and
// capacity are symbols.
func (o *oracle) slice(l *concrete.Layout) []value {
	var all sites
	o.addArrays(&all, l.Elem.Sort, 0)
	all.dear = append(all.dear, site{offset: 1}) // empty, with no array
	s, ok := o.settle(all)
	switch {
	case !ok:
		return nil
	case s.room == 0:
		return []value{fl.Offset: number(s.offset), fl.Capacity: {}}
	}
	// An empty slice is a case of its own, so that one element comes at no further cost.
	var length value
	room := concrete.Small(s.room)
	if o.fork(2, 0) == 0 {
		length = o.newSymbol(symbol{least: true}, one, room)
	}
	capacity := o.newSymbol(symbol{least: true}, one, room)
	o.require(o.symbols.order.limit(length.Sym, capacity.Sym, integer{}))
	return []value{fl.Holder: s.node.Value(), fl.Offset: number(s.offset), fl.Length: length, fl.Capacity: capacity}
}

// pointer returns the members of a pointer, or nil for the nil pointer.
func (o *oracle) pointer(l *concrete.Layout) []value {
	var all sites
	o.addArrays(&all, cmp.Or(l.Spread, l).Elem.Sort, 0)
	for _, t := range l.Targets {
		switch {
		case t.Tag == 0:
		case t.Node != fl.Name{}:
			o.add(&all, site{typ: o.program.Type(t.Node), room: 1, tag: t.Tag})
		default:
			o.addArrays(&all, recordSort(t), t.Tag)
		}
	}
	s, ok := o.settle(all)
	if !ok {
		return nil
	}
	o.require(s.room >= reach(l))
	return []value{fl.Holder: s.node.Value(), fl.Offset: number(s.offset), fl.Place: number(s.tag)}
}

// recordSort returns the sort of the elements of which t is a member.
func recordSort(t fl.Target) fl.Sort {
	return fl.Sort{Kind: fl.Int, Domain: fl.Opaque, Layout: t.Record}
}

// reach returns the number of elements that a pointer of layout l leads to.
func reach(l *concrete.Layout) int64 {
	if l != nil && l.Spread != nil {
		return l.Spread.Shape.N
	}
	return 1
}

// target returns the place with a tag that a pointer of layout l leads to.
func target(l *concrete.Layout, tag int64) fl.Target {
	if l != nil {
		for _, t := range l.Targets {
			if t.Tag == tag {
				return t
			}
		}
	}
	return fl.Target{Tag: tag}
}
