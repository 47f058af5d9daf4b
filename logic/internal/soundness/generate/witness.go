package generate

import "github.com/flvet/flvet/logic/fl"

// Input converts a witness against f. It reports false if the harness cannot
// build it: one object has two types, or T has a value outside the type argument.
func (f *Function) Input(w *fl.Witness) (State, bool) {
	c := &conversion{witness: w, heap: make([]Object, 1+len(w.Before))}
	var args []fl.Value
	for _, arg := range w.Args {
		args = append(args, arg.Value)
	}
	vars := c.values(f.params, args)
	return State{vars, c.heap}, !c.illTyped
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
