package generate

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// ErrOtherInstance says that a witness is for another type argument than the harness has.
var ErrOtherInstance = errors.New("it is for another instance")

// Input converts a witness against f, which is a procedure of p. It fails if the harness
// cannot build it: one object has two types, or a value lies outside its type.
func (f *Function) Input(p *fl.Program, w *fl.Witness) (State, error) {
	c := &conversion{program: p, witness: w, parts: map[int]place{}, variables: map[place]place{}}
	c.State = State{Vars: map[string]int64{}, Views: map[string]View{}, Heap: make([]Object, 1+len(w.Before))}
	// A view may lead into a node, and a pointer into the array of a slice.
	for _, pass := range []func(variable, fl.Value){c.parameter, c.slice, c.pointerInto} {
		for i, param := range f.params {
			pass(param, w.Args[i].Value)
		}
	}
	return c.State, c.err
}

// A conversion gives each object of a witness the type of the first pointer to it.
type conversion struct {
	State
	program   *fl.Program
	witness   *fl.Witness
	parts     map[int]place   // the nodes that are a struct field of another
	variables map[place]place // those that stand in for the targets of pointers
	err       error
}

var errIllTyped = errors.New("it is ill typed")

func (c *conversion) parameter(p variable, v fl.Value) {
	if !p.isView() {
		c.Vars[p.name] = c.value(p, v)
	}
}

func (c *conversion) value(of variable, v fl.Value) int64 {
	if target, ok := of.target(); ok {
		return c.object(v.Ref, target)
	}
	b := bounds[of.typ]
	switch {
	case v.Int.IsInt64() && b.lo <= v.Int.Int64() && v.Int.Int64() <= b.hi:
	case of.typ == "T" && c.err == nil:
		c.err = ErrOtherInstance
	default:
		c.err = errIllTyped
	}
	return v.Int.Int64()
}

// object converts the node, map or array that ref stands for, if that has not been done.
func (c *conversion) object(ref int, typ string) int64 {
	o := &c.Heap[ref]
	if ref == 0 || o.Type == typ {
		return int64(ref)
	}
	if o.Type != "" {
		c.err = errIllTyped
	}
	from := c.witness.Before[ref-1]
	*o = Object{Type: typ, Fields: map[string]int64{}}
	values := c.scalars(ref, place{holder: int64(ref)})
	if strings.HasPrefix(typ, "[]") {
		o.Len = from.Len
	}
	for _, field := range o.layout() {
		if v, ok := values[field.name]; ok {
			o.Fields[field.name] = c.value(field, v)
		} else {
			o.Fields[field.name] = 0
		}
	}
	small := variable{typ: "int8"}
	for _, e := range from.Entries {
		o.Fields[element("", c.value(small, e.Key))] = c.value(small, e.Value)
	}
	return int64(ref)
}

// scalars returns by their paths the values that the witness lists for an object, which lies at a place.
func (c *conversion) scalars(ref int, at place) map[string]fl.Value {
	o := c.witness.Before[ref-1]
	node := c.node(o)
	values := map[string]fl.Value{}
	for i, v := range o.Fields {
		values[at.path+node.Fields[i].Name] = v
	}
	for i, part := range o.Parts {
		c.parts[part] = place{at.holder, at.path + node.Parts[i].Name + "."}
		maps.Copy(values, c.scalars(part, c.parts[part]))
	}
	for _, e := range o.Elements {
		path := element(c.position(o, e.Position))
		values[path] = e.Value
		for i, member := range e.Value.Elems {
			values[path+"."+e.Value.Layout.Members[i].Name] = member
		}
	}
	return values
}

// node returns the type of o, which is empty for an array or a map.
func (c *conversion) node(o fl.Object) fl.Node {
	if i := slices.IndexFunc(c.program.Nodes, func(n fl.Node) bool { return n.Name == o.Node }); i >= 0 {
		return c.program.Nodes[i]
	}
	return fl.Node{}
}

// position returns the path of the array of o that has a position, and the index there.
func (c *conversion) position(o fl.Object, position int64) (string, int64) {
	for _, a := range c.node(o).Arrays {
		if position < a.Start+a.Len {
			return a.Name, position - a.Start
		}
	}
	return "", position - 1
}
