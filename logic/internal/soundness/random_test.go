package soundness

import (
	"math/rand/v2"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

const (
	randomInputs = 400 // for each procedure
	randomNodes  = 12
	randomTries  = 200 // for each input
	randomFuel   = 20_000
)

// A dice makes up inputs of plain values. It has nothing in common with the
// search of package refute, so it can judge what that search misses.
type dice struct {
	concrete.Oracle // nil: with no symbols, only Input and Pick are called

	program *concrete.Program
	m       concrete.Machine
	rand    *rand.Rand
	tape    []uint64 // the throws, kept so that a rejected input can be varied
	used    int
	nodes   concrete.Ref // how many to aim for
}

func (d *dice) throw() (kind uint64, n int64) {
	if d.used == len(d.tape) {
		d.tape = append(d.tape, d.rand.Uint64())
	}
	d.used++
	return d.tape[d.used-1] % 100, int64(d.tape[d.used-1] >> 8)
}

func (d *dice) Pick(options int) int {
	_, n := d.throw()
	return int(n % int64(options))
}

func (d *dice) Input(p *concrete.Place) concrete.Value {
	kind, n := d.throw()
	count := d.m.InputNodes()
	switch {
	case p.Sort.Kind == fl.Bool:
		return concrete.Value{N: concrete.Small(n % 2)}
	case p.Sort.IsCollection():
		return d.collection(p, n)
	case p.Sort.Kind == fl.Int && p.Layout != nil:
		return d.compound(p, kind, n)
	case p.Sort.Kind == fl.Int:
		return concrete.Value{N: number(p.Sort.Domain, kind, n)}
	case p.Target == nil:
	case p.Part || kind < 60 && count < d.nodes:
		return d.m.AddNode(p.Target).Value()
	case kind >= 75 && count > 0:
		if r := 1 + concrete.Ref(n)%count; d.m.TypeOf(r) == p.Target {
			return r.Value()
		}
	}
	return concrete.Value{}
}

func number(d fl.Domain, kind uint64, n int64) concrete.Int {
	lo, hi, sized := concrete.Bounds(d)
	switch {
	case sized && kind < 2:
		return lo
	case sized && kind < 4:
		return hi
	case kind < 10 && lo != concrete.Int{}:
		return concrete.Small(-n % 4)
	case kind < 40:
		return concrete.Small(n % 4)
	}
	return concrete.Small(n % 16)
}

// inputs returns random inputs that meet the precondition of r.
func inputs(r *concrete.Routine, rng *rand.Rand) (found []*concrete.Input) {
	d, pre := &dice{program: r.Program(), rand: rng}, r.Precondition()
	for range randomInputs {
		d.tape, d.nodes = nil, concrete.Ref(rng.IntN(randomNodes+1))
		for range randomTries {
			if d.used = 0; d.m.Explore(pre, d, randomFuel) == concrete.Passed {
				found = append(found, d.complete(r))
				break
			}
			if d.used == 0 {
				break
			}
			if rng.IntN(4) == 0 {
				d.tape[rng.IntN(d.used)] = rng.Uint64()
			} else {
				d.tape = d.tape[:max(0, d.used-1-int(rng.ExpFloat64()))]
			}
		}
	}
	return append(found, grow(r, found, rng)...)
}

// complete fills in what the precondition did not read, with no more nodes than parts need.
// Elements and compound values are left to be made up when a run reads them.
func (d *dice) complete(r *concrete.Routine) *concrete.Input {
	in := d.m.Input()
	fill := func(places []*concrete.Place, values []concrete.Value) {
		for i, p := range places {
			if !values[i].Known() && p.Layout == nil {
				values[i] = d.Input(p)
			}
		}
	}
	fill(r.Params, in.Args)
	d.nodes = 0
	for i := 0; i < int(d.m.InputNodes()); i++ {
		if i == len(in.Nodes) {
			in.Nodes = append(in.Nodes, d.m.Input().Nodes[i])
		}
		fill(in.Nodes[i].Type.Places, in.Nodes[i].Values)
	}
	return in
}

// breaks reports whether r breaks its contract on one of the inputs, which
// may have been made for another compilation of its node types. What an input leaves
// open, and what a run may choose, goes by seeded dice.
func breaks(p *concrete.Program, r *concrete.Routine, inputs []*concrete.Input) bool {
	d := &dice{program: p, rand: newRand(1), nodes: randomNodes}
	for _, in := range inputs {
		moved := *in
		moved.Nodes = slices.Clone(in.Nodes)
		for i, n := range in.Nodes {
			moved.Nodes[i].Type = p.Counterpart(n.Type)
		}
		if d.m.Extend(r, &moved, d, randomFuel) == concrete.Violated {
			return true
		}
	}
	return false
}
