package soundness

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

const (
	growths     = 40   // how many inputs are grown
	growthSteps = 1500 // for each
)

// grow returns larger inputs, which chance alone seldom gives if they must be
// ordered or balanced. It keeps the random edits that leave the precondition
// true and grant no fewer nodes.
func grow(r *concrete.Routine, seeds []*concrete.Input, rng *rand.Rand) (found []*concrete.Input) {
	var m concrete.Machine
	pre := r.Precondition()
	for range min(growths, len(seeds)) {
		in, size := pick(rng, seeds...), 0
		for step := 0; step < growthSteps && 0 < len(in.Nodes) && len(in.Nodes) < randomNodes; step++ {
			next := new(*in)
			next.Args, next.Nodes = slices.Clone(in.Args), slices.Clone(in.Nodes)
			for range 1 + rng.IntN(4) {
				vary(next, r.Params, rng)
			}
			if m.Replay(pre, next, randomFuel) != concrete.Passed {
				continue
			}
			granted := bits.OnesCount64(uint64(m.Given))
			if granted-size >= len(next.Nodes)-len(in.Nodes) {
				if granted > size || step%100 == 0 {
					found = append(found, next)
				}
				in, size = next, granted
			}
		}
	}
	return found
}

// vary changes a scalar of in, or hangs a new node from a nil pointer.
func vary(in *concrete.Input, params []*concrete.Place, rng *rand.Rand) {
	places, values, owner := params, in.Args, concrete.Ref(rng.IntN(len(in.Nodes)+1))
	if owner > 0 {
		n := &in.Nodes[owner-1]
		n.Values = slices.Clone(n.Values)
		places, values = n.Type.Places, n.Values
		if len(n.Elements) > 0 && rng.IntN(len(places)+1) == 0 {
			varyElement(n, rng)
			return
		}
	}
	if len(places) == 0 {
		return
	}
	i := rng.IntN(len(places))
	if places[i].Layout != nil {
		return
	}
	if p := places[i]; p.Sort.Kind != fl.Ref {
		values[i] = nudge(values[i], p.Sort, rng)
	} else if p.Target != nil && len(p.Target.Parts) == 0 && values[i].Ref() == 0 {
		leaf := concrete.Node{Type: p.Target, Values: make([]concrete.Value, len(p.Target.Places))}
		for j, f := range p.Target.Places {
			switch like := owner > 0 && in.Nodes[owner-1].Type == p.Target; {
			case f.Layout != nil:
			case like && f.Sort.Kind != fl.Ref:
				leaf.Values[j] = nudge(values[j], f.Sort, rng)
			case like && f.Target == p.Target && rng.IntN(4) == 0:
				leaf.Values[j] = owner.Value()
			}
		}
		in.Nodes = append(in.Nodes, leaf)
		values[i] = concrete.Ref(len(in.Nodes)).Value()
	}
}

func varyElement(n *concrete.Node, rng *rand.Rand) {
	n.Elements = slices.Clone(n.Elements)
	e := &n.Elements[rng.IntN(len(n.Elements))]
	if p := n.Type.ElemAt(e.Position); p.Sort.Kind != fl.Ref && p.Layout == nil {
		e.Value = nudge(e.Value, p.Sort, rng)
	}
}

func nudge(v concrete.Value, s fl.Sort, rng *rand.Rand) concrete.Value {
	if s.Kind == fl.Bool {
		return concrete.Value{N: concrete.Small(rng.Int64N(2))}
	}
	n := v.N.Add(concrete.Small(pick[int64](rng, 0, 1, 1, 1, -1, 2, -2, 5, -5)))
	if lo, hi, sized := concrete.Bounds(s.Domain); n.Less(lo) && s.Domain != fl.Generic || sized && hi.Less(n) {
		return v
	}
	return concrete.Value{N: n}
}
