package generate

import (
	"errors"

	"github.com/flvet/flvet/logic/fl"
)

// ErrOtherInstance says that a witness is for another type argument than the harness has.
var ErrOtherInstance = errors.New("it is for another instance")

// Input converts a witness against f. It fails if the harness cannot build it: one
// object has two types, or a value lies outside its type.
func (f *Function) Input(w *fl.Witness) (State, error) {
	c := &conversion{witness: w, heap: make([]Object, 1+len(w.Before))}
	var args []fl.Value
	for _, arg := range w.Args {
		args = append(args, arg.Value)
	}
	vars := c.values(f.params, args)
	switch {
	case !c.illTyped:
		return State{vars, c.heap}, nil
	case f.typeSet != "":
		return State{}, ErrOtherInstance
	}
	return State{}, errors.New("it is ill typed")
}

// A conversion gives each object of a witness the type of the first pointer to it.
type conversion struct {
	witness  *fl.Witness
	heap     []Object
	illTyped bool
}

func (c *conversion) values(variables []variable, values []fl.Value) map[string]int64 {
	converted := map[string]int64{}
	for i, v := range variables {
		if target, ok := v.target(); ok {
			converted[v.name] = c.pointer(values[i].Ref, target)
			continue
		}
		n, b := values[i].Int, bounds[v.typ]
		if !n.IsInt64() || n.Int64() < b.lo || n.Int64() > b.hi {
			c.illTyped = true
		}
		converted[v.name] = n.Int64()
	}
	return converted
}

func (c *conversion) pointer(at int, target string) int64 {
	switch o := &c.heap[at]; {
	case at == 0:
	case o.Type == "":
		o.Type = target
		o.Fields = c.values(layouts[target], c.witness.Before[at-1].Fields)
	case o.Type != target:
		c.illTyped = true
	}
	return int64(at)
}
