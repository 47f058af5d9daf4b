package refute

import (
	"sync"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A budget bounds a search.
type budget struct {
	fuel     int  // for all runs
	run      int  // for one run
	size     int  // the greatest cost of an input: its nodes, overflows and long counts
	queries  int  // for the solver
	unshared bool // try only heaps in which one way leads to each node
}

var (
	glance   = budget{fuel: 20_000, run: 2000, size: 6}
	quick    = budget{fuel: 200_000, run: 5000, size: 6}
	thorough = budget{fuel: 4_000_000, run: 20_000, size: 8, queries: 48}
	// Most runs on a tree only find that it may not share nodes. Without them,
	// the search reaches the sizes at which a balanced tree rotates twice.
	trees    = budget{fuel: 6_000_000, run: 20_000, size: 12, unshared: true}
	saplings = budget{fuel: 600_000, run: 20_000, size: 8, unshared: true}
)

// runFuel is the charge for starting a run.
const runFuel = 10

// replayFactor gives a replay more fuel, since equal values can make the same work cost
// more than symbols do.
const replayFactor = 2

// A search runs one routine on one input after another.
type search struct {
	oracle
	routine *concrete.Routine
	typing  fl.Typing
	solve   Solver

	fuel, queries int  // what is left
	passed        bool // some run passed
	hindered      bool // some run met the precondition, and came to no end
	err           error
}

var searches = sync.Pool{New: func() any { return new(search) }}

func (r *Refuter) newSearch(routine *concrete.Routine, solve Solver) *search {
	s := searches.Get().(*search) //nolint:forcetypeassert // the pool holds nothing else
	s.program, s.typing = r.program(), r.source.Typing
	s.routine, s.solve, s.passed, s.err = routine, solve, false, nil
	s.hindered = false
	return s
}

func (s *search) release() {
	s.frontier = frontier{}
	searches.Put(s)
}

// find returns an input whose replay ends with the status want, and leaves the
// machine as that replay left it.
//
// No size but the last may use more than half of the fuel that is left, so the
// sizes that are too many to try in full are still sampled.
func (s *search) find(want concrete.Status, b budget) *sample {
	s.fuel, s.queries, s.unshared = b.fuel, b.queries, b.unshared
	s.frontier = frontier{queues: make([][]*choice, b.size+1)}
	s.queues[0] = []*choice{nil}
	for size := range s.queues {
		reserve, queries := s.fuel/2, s.queries/2
		if size == b.size {
			reserve, queries = 0, 0
		}
		for s.fuel > reserve && s.err == nil && s.advance(size) {
			status := s.explore(b.run)
			s.passed = s.passed || status == concrete.Passed
			s.hindered = s.hindered || status == concrete.Undecided && s.machine.Admitted && s.machine.Fuel > 0
			if status != want {
				continue
			}
			if in := s.confirm(want, b.run, s.queries > queries); in != nil {
				return in
			}
		}
	}
	return nil
}

func (s *search) explore(fuel int) concrete.Status {
	s.restart()
	status := s.machine.Explore(s.routine, &s.oracle, fuel)
	s.fuel -= runFuel + fuel - s.machine.Fuel
	return status
}

// confirm looks for values of the last run's symbols, and replays it on them.
func (s *search) confirm(want concrete.Status, fuel int, mayAsk bool) *sample {
	if !s.routine.Generic() && !s.symbols.fitAnyInstance() {
		return nil
	}
	partial := s.machine.Input()
	values, tries := s.symbols.guess()
	s.fuel -= tries
	if values == nil && mayAsk && s.solve != nil {
		s.queries--
		values, s.err = s.symbols.ask(s.solve)
	}
	if values == nil {
		return nil
	}
	in := s.complete(partial, values)
	if in == nil {
		return nil
	}
	fuel *= replayFactor
	status := s.machine.Replay(s.routine, in.Input, fuel)
	s.fuel -= runFuel + fuel - s.machine.Fuel
	if status != want {
		return nil
	}
	return in
}
