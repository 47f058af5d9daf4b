package refute

import (
	"math/rand/v2"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

const (
	exampleFuel   = 1_000_000 // for all the examples of a routine
	maxExamples   = 600
	backtracks    = 150 // for one example
	largest       = 7   // the cost of the largest of the first examples
	sampleStrings = 10  // how many to choose from

	// The numbers of an example lie between these if they can, so that some are equal.
	smallest, greatest = -4, 9
)

// ExampleFuel is enough to replay an example.
const ExampleFuel = 10_000

// Routine returns what the target runs, which may be nil.
func (t Target) Routine() *concrete.Routine { return t.routine }

// Examples yields random inputs that meet the precondition. They are the same each time.
func (t Target) Examples(yield func(*concrete.Input) bool) {
	if t.routine == nil {
		return
	}
	s := t.refuter.newSearch(t.routine, nil)
	defer s.release()
	s.fuel = exampleFuel
	s.unshared = false
	x := &exampler{search: s, random: rand.New(rand.NewPCG(1, 2))} //nolint:gosec // it must repeat
	// Following the code takes rare branches, and the precondition alone makes for long loops.
	guides := []*concrete.Routine{t.routine, t.routine.Precondition(), t.routine}
	narrowFound := false
	for try := 0; try < maxExamples && s.fuel > 0; try++ {
		x.narrow = narrowFound || try <= largest
		// Who asks for many has a loop that is hard to get to.
		in := x.example(guides[try%len(guides)], largest-try%(largest+1)+min(try/30, largest))
		if in == nil {
			continue
		}
		narrowFound = x.narrow
		if !yield(in) {
			return
		}
	}
}

// An exampler is an oracle that chooses at random, and takes back its latest choice
// when the precondition fails.
type exampler struct {
	*search
	random *rand.Rand
	narrow bool // keep the numbers small

	trail [][]int // for each fork of the run, the options left; the first is the one taken
	forks int     // how many of them this run has passed
	room  int     // the cost that it may still add
}

// example returns an input of at most the given cost that is made up as guide reads it, or nil.
func (x *exampler) example(guide *concrete.Routine, size int) *concrete.Input {
	x.frontier = frontier{chooser: x.choose}
	x.trail = nil
	for range backtracks {
		x.forks, x.room = 0, size
		x.restart()
		status := x.machine.Explore(guide, x, ExampleFuel/2)
		x.fuel -= runFuel + ExampleFuel/2 - x.machine.Fuel
		if status != concrete.Rejected && x.machine.Admitted {
			return x.settle()
		}
		if !x.backtrack() {
			break
		}
	}
	return nil
}

func (x *exampler) backtrack() bool {
	for i := x.forks - 1; i >= 0; i-- {
		if len(x.trail[i]) > 1 {
			x.trail = append(x.trail[:i], x.trail[i][1:])
			return true
		}
	}
	return false
}

// choose is [frontier.choose] by chance.
func (x *exampler) choose(free, dear int) (int, bool) {
	if x.forks == len(x.trail) {
		options := x.shuffle(free, dear)
		if len(options) == 0 {
			return 0, false
		}
		x.trail = append(x.trail, options)
	}
	option := x.trail[x.forks][0]
	x.forks++
	if option >= free {
		x.room--
	}
	return option, true
}

// shuffle orders the options of a fork. Of pointers, nil and a new node mostly come
// first, since few preconditions let a node be shared.
func (x *exampler) shuffle(free, dear int) []int {
	options := x.random.Perm(free)
	if dear == 0 {
		return options
	}
	for i, option := range options {
		if option == 0 && x.random.IntN(8) > 0 {
			options[0], options[i] = 0, options[0]
		}
	}
	switch {
	case x.room <= 0:
		return options
	case x.random.IntN(x.room+2) >= 2 || free == 0:
		return append([]int{free}, options...)
	}
	return append(options, free)
}

// Input implements [concrete.Oracle].
func (x *exampler) Input(p *concrete.Place) value {
	if x.isText(p.Sort) {
		return x.program.SampleString(x.fork(sampleStrings, 0))
	}
	v := x.oracle.Input(p)
	// A byte or a rune may have to equal one of a string.
	letter := x.program.LooksIntoStrings() && (p.Sort.Domain == fl.Uint8 || p.Sort.Domain == fl.Int32)
	if x.narrow && v.Sym > 0 && p.Sort.Kind == fl.Int && isNumber(p.Sort.Domain) && !letter {
		d := &x.symbols.order
		x.require(d.limit(v.Sym, 0, concrete.Small(greatest)) && d.limit(0, v.Sym, concrete.Small(-smallest)))
	}
	return v
}

// isText reports whether s is the sort of a string that a run may look into.
func (x *exampler) isText(s fl.Sort) bool {
	return s.Kind == fl.Int && s.Domain == fl.String && x.program.LooksIntoStrings()
}

// settle makes a complete input of the last run's.
func (x *exampler) settle() *concrete.Input {
	partial := x.machine.Input()
	g := guesser{list: x.symbols.list, order: &x.symbols.order, pick: x.pick}
	values := g.extend(make([]integer, 1, len(g.list)))
	if values == nil {
		values, _ = x.symbols.guess()
	}
	if values == nil {
		return nil
	}
	x.scatter(x.routine.Params, partial.Args)
	for _, n := range partial.Nodes {
		x.scatter(n.Type.Places, n.Values)
	}
	in := x.complete(partial, values)
	if in == nil {
		return nil
	}
	return in.Input
}

// pick returns some numbers from lo to hi, near zero if they can be.
func (x *exampler) pick(lo, hi integer) []integer {
	const span = greatest - smallest
	from := lesser(greater(lo, concrete.Small(smallest)), greater(lo, hi.Sub(concrete.Small(span))))
	width, _ := lesser(hi.Sub(from), concrete.Small(span)).Int64()
	picked := make([]integer, 3)
	for i := range picked {
		picked[i] = from.Add(concrete.Small(x.random.Int64N(max(width, 0) + 1)))
	}
	return picked
}

// scatter gives random values to the numbers and booleans that the run did not read.
func (x *exampler) scatter(places []*concrete.Place, cells []value) {
	for i, p := range places {
		switch {
		case cells[i].Known():
		case x.isText(p.Sort):
			cells[i] = x.program.SampleString(x.random.IntN(sampleStrings))
		case p.Sort.Kind == fl.Bool:
			cells[i] = value{N: concrete.Small(x.random.Int64N(2))}
		case p.Sort.Kind == fl.Int && isNumber(p.Sort.Domain):
			cells[i] = value{N: x.pick(limits(p.Sort.Domain))[0]}
		}
	}
}
