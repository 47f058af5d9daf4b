package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// An Oracle makes up a machine's input as it is read. It may answer with
// symbols for integers, and is then asked about them.
type Oracle interface {
	// Input returns the value at entry of a place that is read for the first
	// time. New nodes come from [Machine.AddNode], codes from [Machine.Pack] and
	// collections from [Machine.Collect]. It also gives the value of a free Havoc, and of
	// an abstract function at new arguments.
	Input(p *Place) Value
	// Pick chooses one of n elements, by its index.
	Pick(n int) int
	// Fix settles on a value for an integer with a symbol.
	Fix(v Value) Int
	// Less and Equal compare integers whose Sym differs.
	Less(a, b Value) bool
	Equal(a, b Value) bool
	// Confined tells that v, a value of a type parameter, fits the instance.
	Confined(v Value)
	// Arith is like the function [Arith], for operands with a symbol.
	Arith(op fl.BinaryOp, a, b Value, wrap fl.Domain) (Value, bool)
}

// A Status says how a run ended.
type Status uint8

// The statuses.
const (
	Passed    Status = iota
	Rejected         // the precondition or an assumption is false
	Undecided        // something that matters is unknown, or the fuel ran out
	Violated         // see [Machine.Failure]
)

// A Machine runs routines, one at a time. After a run it holds the final state.
type Machine struct {
	Fuel     int      // what the last run left
	Admitted bool     // whether its precondition held
	Given    Nodes    // the support of that precondition
	Doubtful bool     // whether it went past a clause of unknown value
	Failure  Failure  // if it was Violated
	Path     []fl.Pos // the commands and branches that a replay ran

	oracle  Oracle
	routine *Routine
	act     *activation
	watch   func(block int) // if not nil, is told of each block of the outermost call
	guessed bool            // a watched replay went on where another would have stopped
	written []int           // the slots that a replay set, in order

	heap
	stack []Value
	frame int
	arena []Value

	packs       []Compound
	resolutions []resolution
	plan        []Choice // what the input says to choose
	choices     []Choice
	points      []Point
	constants   map[fl.Var]Value

	memos   []memo
	buckets [buckets]int32
	depth   int  // of the innermost application being computed
	floor   int  // the depth at which the innermost Sp or Ends began
	leaned  int  // the least depth of an application that was assumed
	probing bool // the variable of a quantifier is unknown, to see what does not depend on it
}

// Explore runs r on the input that o makes up.
func (m *Machine) Explore(r *Routine, o Oracle, fuel int) Status {
	m.reset(r, o, fuel)
	return m.guard(m.start)
}

// Replay runs r on a complete input.
func (m *Machine) Replay(r *Routine, in *Input, fuel int) Status {
	return m.Extend(r, in, nil, fuel)
}

// Extend runs r on in. If o is not nil, it makes up what in leaves open.
func (m *Machine) Extend(r *Routine, in *Input, o Oracle, fuel int) Status {
	m.reset(r, o, fuel)
	return m.guard(func() {
		m.install(in)
		m.start()
	})
}

func (m *Machine) reset(r *Routine, o Oracle, fuel int) {
	m.Fuel, m.Admitted, m.Failure, m.Path, m.written = fuel, false, Failure{}, nil, nil
	m.oracle, m.routine, m.Given, m.Doubtful = o, r, 0, false
	m.arena, m.memos, m.buckets = m.arena[:0], m.memos[:0], [buckets]int32{}
	m.depth, m.floor, m.leaned, m.probing = 0, 0, 0, false
	m.packs, m.resolutions, m.constants = m.packs[:0], m.resolutions[:0], nil
	m.plan, m.choices, m.points = m.plan[:0], m.choices[:0], m.points[:0]
	m.heap.reset()
	m.addCells(r.Params)
	m.stack = append(m.stack[:0], m.current...)
}

type stop Status

// Stop ends the run. It does not return.
func (m *Machine) Stop(s Status) { panic(stop(s)) }

// guard runs f until it returns or the machine stops.
func (m *Machine) guard(f func()) (status Status) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case stop:
			status = Status(r)
		default:
			panic(r)
		}
	}()
	f()
	return Passed
}

// Spend uses up fuel, and stops the run if there is none left.
func (m *Machine) Spend(fuel int) {
	if m.Fuel -= fuel; m.Fuel < 0 {
		m.Stop(Undecided)
	}
}

// push evaluates fs onto the stack, and returns where their values begin.
func (m *Machine) push(fs []valueFunc) int {
	base := len(m.stack)
	for _, f := range fs {
		v := f(m)
		m.stack = append(m.stack, v)
	}
	return base
}

// enter makes the top of the stack, from base on, a frame of size slots.
func (m *Machine) enter(base, size int) {
	m.frame = base
	for len(m.stack) < base+size {
		m.stack = append(m.stack, unknown)
	}
}

func (m *Machine) set(slot int, v Value) { m.stack[m.frame+slot] = v }

// evalFuel bounds the work of [Machine.Eval].
const evalFuel = 100_000

// Eval evaluates e where a replay was Violated: among the variables of the
// clause that failed, if one did, and else among those of the routine.
func (m *Machine) Eval(e fl.Expr) Value {
	sc, v := m.Failure.scope, unknown
	sc.size = new(len(m.stack) - m.frame)
	sc.constants = m.constants
	x, frame, time := sc.value(e), m.frame, m.time
	m.enter(frame, *sc.size)
	m.Fuel = evalFuel
	if m.guard(func() { v = x(m) }) != Passed {
		m.frame, m.time, m.depth, m.floor = frame, time, 0, 0
		m.memos, m.buckets, m.probing = nil, [buckets]int32{}, false
	}
	return v
}

// Variables returns the routine's parameters, and then the variables that a
// replay set in its outermost call, in the order in which it did so.
func (m *Machine) Variables() []fl.Var {
	bySlot := map[int]fl.Var{}
	for v, slot := range m.routine.scope.locals {
		bySlot[slot] = v
	}
	vars := slices.Clone(m.routine.Proc.Params)
	for _, slot := range m.written {
		vars = append(vars, bySlot[slot])
	}
	return vars
}

// Current returns the value that a replay left in one of its [Machine.Variables].
func (m *Machine) Current(v fl.Var) Value { return m.force(m.stack[m.routine.scope.locals[v]]) }

// Owned returns the nodes that the routine owned when the run ended.
func (m *Machine) Owned() Nodes { return m.act.owned }
