package concrete

import (
	"math/rand/v2"
	"slices"

	"github.com/flvet/flvet/internal/hook"
	"github.com/flvet/flvet/logic/fl"
)

// A Runner implements [hook.Runner].
type Runner struct {
	m        Machine
	program  *Program
	procs    map[fl.Name]*fl.Proc
	compiled map[fl.Name]*lenient
	dice

	// Of the call under way.
	wanted  func(fl.Pos) bool
	outcome hook.Outcome
	touched Nodes
	stored  Nodes
	results []Value
	last    *lenient
}

// The fuel for one call, and for one clause.
const (
	callFuel   = 20_000
	clauseFuel = 20_000
)

// NewRunner returns a runner for p, which must not change afterwards.
func NewRunner(p *fl.Program) *Runner {
	r := &Runner{program: Load(p), procs: map[fl.Name]*fl.Proc{}, compiled: map[fl.Name]*lenient{}}
	r.dice = dice{m: &r.m, program: r.program}
	for i := range p.Procs {
		r.procs[p.Procs[i].Name] = &p.Procs[i]
	}
	return r
}

// Reset implements [hook.Runner].
func (r *Runner) Reset(seed uint64) {
	r.rand = rand.New(rand.NewPCG(seed, 0))
	r.m.reset(r.program.Compile(&fl.Proc{}), &r.dice, 0)
	// An admitted run that is watched goes on where a condition is unknown.
	r.m.watch = func(int) {}
	r.m.Admitted = true
}

// New implements [hook.Runner].
func (r *Runner) New(node fl.Name) (made hook.Ref) {
	r.m.guard(func() { made = hook.Ref(r.zero(r.program.Type(node))) })
	return made
}

// Call implements [hook.Runner].
func (r *Runner) Call(proc fl.Name, given map[int]hook.Ref, wanted func(fl.Pos) bool) hook.Outcome {
	m, callee := &r.m, r.lenient(proc)
	if callee == nil {
		return hook.Outcome{Status: hook.Stuck}
	}
	r.forget()
	r.wanted, r.outcome, r.stored, r.last = wanted, hook.Outcome{}, 0, callee
	m.routine, m.act, m.Fuel, m.guessed = callee.Routine, &activation{}, callFuel, false
	before := m.fresh
	status := m.guard(func() {
		args := r.arguments(callee.Routine, given)
		m.stack = append(m.stack[:0], args...)
		r.results = r.activate(callee, 0)
	})
	r.outcome.Wrote, r.outcome.Guessed = r.stored&before != 0, m.guessed
	switch status {
	case Passed:
		r.outcome.Results = r.nodesAmong(callee.Proc.Results)
	case Violated:
		r.outcome.Status = hook.Panicked
	default:
		r.outcome.Status = hook.Stuck
	}
	return r.outcome
}

// forget drops what earlier calls have left, apart from the heap and the values of the
// functions that are chosen at random.
func (r *Runner) forget() {
	m := &r.m
	m.memos, m.buckets = m.memos[:0], [buckets]int32{}
	m.depth, m.floor, m.leaned, m.probing = 0, 0, 0, false
	m.time, m.choices = len(m.log), m.choices[:0]
	m.points = slices.DeleteFunc(m.points, func(p Point) bool { return len(p.Args) > 2 })
}

func (r *Runner) arguments(callee *Routine, given map[int]hook.Ref) (args []Value) {
	for i, p := range callee.Params {
		if ref, ok := given[callee.Proc.Params[i].ID]; ok {
			args = append(args, Ref(ref).Value())
			continue
		}
		v, text := r.argument(p)
		args = append(args, v)
		if !p.Sort.IsTypeTag() {
			r.outcome.Args = append(r.outcome.Args, text)
		}
	}
	return args
}

// nodesAmong returns the first result of each node type.
func (r *Runner) nodesAmong(results []fl.Var) map[fl.Name]hook.Ref {
	nodes := map[fl.Name]hook.Ref{}
	for i, v := range slices.Backward(r.results) {
		sort := results[i].Sort
		if v.Packed() && r.m.Compound(v).Shape == fl.BoxShape {
			box := r.m.Compound(v)
			if layout := r.program.Layout(box.Sort.Layout); layout != nil {
				v, sort = box.Members[fl.BoxValue], layout.Elem.Sort
			}
		}
		if t := r.m.TypeOf(v.Ref()); sort.Kind == fl.Ref && v.Known() && t != nil {
			nodes[t.Name] = hook.Ref(v.Ref())
		}
	}
	return nodes
}

// Adopt implements [hook.Runner].
func (r *Runner) Adopt(node fl.Name) hook.Ref {
	t := r.program.Type(node)
	if t == nil || len(t.Parts)+len(t.Arrays) > 0 || len(r.results) < len(t.Fields) {
		return 0
	}
	made := r.New(node)
	if made == 0 {
		return 0
	}
	for i := range t.Fields {
		r.m.write(r.m.objects[made].base+i, r.results[i])
	}
	return made
}

// Reach implements [hook.Runner].
func (r *Runner) Reach(from hook.Ref, node fl.Name) hook.Nodes {
	var seen, found, parts Nodes
	var visit func(Ref)
	visit = func(at Ref) {
		t := r.m.TypeOf(at)
		if t == nil || seen.Has(at) {
			return
		}
		seen |= at.set()
		if t.Name == node {
			found |= at.set()
		}
		for i, p := range t.Places {
			v := r.m.read(at.Value(), member{t, i})
			if p.Sort.Kind != fl.Ref || !v.Known() {
				continue
			}
			if p.Part {
				parts |= v.Ref().set()
			}
			visit(v.Ref())
		}
	}
	visit(Ref(from))
	return hook.Nodes(found &^ parts)
}

// Mark implements [hook.Runner].
func (r *Runner) Mark() (undo func()) {
	m := &r.m
	saved := m.heap
	return func() {
		for _, s := range slices.Backward(m.log[len(saved.log):]) {
			m.current[s.cell] = s.before
		}
		cells := len(saved.places)
		m.objects, m.next, m.fresh = saved.objects, saved.next, saved.fresh
		m.places, m.initial, m.current = m.places[:cells], m.initial[:cells], m.current[:cells]
		m.log, m.time = m.log[:len(saved.log)], len(saved.log)
	}
}
