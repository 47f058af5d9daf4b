package refute

import (
	"cmp"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A message should show only what the failure depends on. These steps find that out by
// running the routine on variants of the input.

// trimCapacities takes from each array of in the room that no slice uses, wherever the
// failure stays the same without it.
func (s *search) trimCapacities(in *sample, fuel int) {
	failure := s.machine.Failure
	for i, n := range in.Nodes {
		uses := in.into(concrete.Ref(i + 1))
		uses = slices.DeleteFunc(uses, func(c concrete.Compound) bool { return c.Shape.Form != fl.SliceForm })
		var end int64
		var before []value
		for _, c := range uses {
			end = max(end, c.Members[fl.Offset].Int64()+c.Members[fl.Length].Int64())
			before = append(before, c.Members[fl.Capacity])
		}
		for _, c := range uses {
			offset := c.Members[fl.Offset].Int64()
			field := arrayAt(n.Type, offset)
			c.Members[fl.Capacity] = number(cmp.Or(field.Start+field.Len, end) - offset)
		}
		if len(uses) == 0 || s.failsAlike(failure, in, fuel) {
			continue
		}
		for j, c := range uses {
			c.Members[fl.Capacity] = before[j]
		}
	}
}

func (s *search) failsAlike(f concrete.Failure, in *sample, fuel int) bool {
	status := s.machine.Replay(s.routine, in.Input, fuel)
	g := s.machine.Failure
	return status == concrete.Violated && g.Category == f.Category && g.Site == f.Site && g.Cause == f.Cause
}

// A picker is an oracle whose first pick is given.
type picker struct {
	*oracle
	first int
}

func (p *picker) Pick(n int) int {
	i := p.first % n
	p.first = 0
	return i
}

// otherPicks is how many elements are tried in place of one that a run picked.
const otherPicks = 4

// variantRuns bounds the search for choices that complete a variant of an input.
const variantRuns = 64

// passes reports whether the routine passes on in, with the first further choices that
// it admits, of which the first pick is given.
func (s *search) passes(in *concrete.Input, pick, fuel int) bool {
	s.frontier = frontier{queues: [][]*choice{{nil}}}
	for runs := 0; runs < variantRuns && s.advance(0); runs++ {
		s.restart()
		status := s.machine.Extend(s.routine, in, &picker{&s.oracle, pick}, fuel)
		if status != concrete.Rejected {
			return status == concrete.Passed
		}
	}
	return false
}

// decisive says of each choice of in whether the routine passes with another.
func (s *search) decisive(in *sample, fuel int) []bool {
	passes := func(plan []concrete.Choice, pick int) bool {
		variant := *in.Input
		variant.Choices = plan
		return s.passes(&variant, pick, fuel)
	}
	found := make([]bool, len(in.Choices))
	for i, c := range in.Choices {
		earlier := slices.Clip(in.Choices[:i])
		if c.Havoc.In != nil {
			for pick := range otherPicks {
				found[i] = found[i] || passes(earlier, pick)
			}
			continue
		}
		for _, v := range alternatives(c.Value, c.Havoc.Var.Sort) {
			found[i] = found[i] || passes(append(earlier, concrete.Choice{Havoc: c.Havoc, Value: v}), 0)
		}
	}
	if len(found) > 1 && !slices.Contains(found, true) && s.mayPass(*in.Input, fuel) {
		found[len(found)-1] = true // it takes several others together, and the last stands for them
	}
	return found
}

// mayPass reports whether the routine passes on in with any of the first few series of choices.
func (s *search) mayPass(in concrete.Input, fuel int) bool {
	in.Choices = nil
	s.frontier = frontier{queues: [][]*choice{{nil}}}
	for runs := 0; runs < variantRuns && s.advance(0); runs++ {
		s.restart()
		if s.machine.Extend(s.routine, &in, &s.oracle, fuel) == concrete.Passed {
			return true
		}
	}
	return false
}

// alternatives returns some other values of sort s than v.
func alternatives(v value, s fl.Sort) []value {
	switch {
	case s.Kind == fl.Bool:
		return []value{number(1 - v.Int64())}
	case s.Kind != fl.Int || s.Layout != "" || v.Packed():
		return []value{{}}
	}
	others := []value{{}}
	lo, hi := limits(s.Domain)
	for _, step := range []int64{1, -1, 2, -2, 16} {
		if n := v.N.Add(concrete.Small(step)); !n.Less(lo) && !hi.Less(n) {
			others = append(others, value{N: n})
		}
	}
	return others
}
