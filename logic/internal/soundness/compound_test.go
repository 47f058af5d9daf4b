package soundness

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

const randomLength = 6 // the most elements of a slice, a map or a collection

func small(n int64) concrete.Value { return concrete.Value{N: concrete.Small(n)} }

func (d *dice) collection(p *concrete.Place, n int64) concrete.Value {
	var elems []concrete.Value
	for range n % randomLength {
		if p.Sort.Kind == fl.Dict {
			elems = append(elems, d.Input(p.Layout.Key))
		}
		elems = append(elems, d.Input(p.Layout.Elem))
	}
	return d.m.Collect(p.Sort, elems)
}

// compound makes up a struct, an array, a slice or a pointer.
func (d *dice) compound(p *concrete.Place, kind uint64, n int64) concrete.Value {
	l := p.Layout
	c := concrete.Compound{Shape: l.Shape, Sort: p.Sort}
	switch form := l.Shape.Form; {
	case form == fl.RecordForm:
		for _, member := range l.Members {
			c.Members = append(c.Members, d.Input(member))
		}
	case form == fl.ArrayForm:
		for range l.Shape.N {
			c.Members = append(c.Members, d.Input(l.Elem))
		}
	case kind < 10:
		return concrete.Value{}
	case form == fl.SliceForm:
		offset, length, spare := 1+n%2, n/2%randomLength, n/64%3
		c.Members = []concrete.Value{d.holder(l.Holder, kind), small(offset), small(length), small(length + spare)}
	default:
		c.Members = []concrete.Value{d.holder(l.Holder, kind), small(1 + n%2), {}}
		if i := int(n / 2 % int64(1+len(l.Targets))); i > 0 && l.Targets[i-1].Node != (fl.Name{}) {
			t := l.Targets[i-1]
			c.Members = []concrete.Value{d.holder(d.program.Type(t.Node), kind), {}, small(t.Tag)}
		}
	}
	return d.m.Pack(c)
}

// holder returns a node of type t, which is now and then one that exists.
func (d *dice) holder(t *concrete.Type, kind uint64) concrete.Value {
	if t == nil {
		d.m.Stop(concrete.Rejected)
	}
	for r := d.m.InputNodes(); r > 0 && kind >= 70; r-- {
		if d.m.TypeOf(r) == t {
			return r.Value()
		}
	}
	return d.m.AddNode(t).Value()
}
