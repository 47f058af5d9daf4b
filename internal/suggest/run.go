package suggest

import (
	"go/types"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/flvet/flvet/internal/hook"
	"github.com/flvet/flvet/logic/fl"
)

// An operation is a way to call a function in a run.
type operation struct {
	fn      *function // nil for taking the zero value
	fresh   uint      // a bit for each parameter that gets a new node, and not one of the container's
	mutates bool      // it has been seen to
}

// adds reports whether op may make the container grow.
func (op *operation) adds() bool { return op.mutates && (op.fn.allocates || op.fresh != 0) }

// A trace lists the calls of a run that changed the container.
type trace struct {
	calls  []string
	panics bool // the last one does
}

// A step is one call of a run.
type step struct {
	hook.Outcome
	op    *operation
	first bool       // it made the container
	fresh hook.Nodes // the new nodes that it was given
}

// A run is a sequence of calls on one container.
type run struct {
	*probe
	c       *container
	rand    *rand.Rand
	wanted  func(*clause) bool // the clauses to evaluate in each call
	subject hook.Ref
	calls   []string
	// Of the nodes that the subject leads to, a client cannot have those that came with
	// it, but does have those that it has passed or got.
	sentinels, handles hook.Nodes
}

// A schedule says how much is run.
type schedule struct{ runs, steps int }

var (
	briefly  = schedule{runs: 40, steps: 8}
	atLength = schedule{runs: 80, steps: 30}
)

// play makes runs that begin with one of some starts. It tells visit of each step, and takes
// back those that visit rejects, that do not return, or that change nothing.
func (pr *probe) play(c *container, starts []*operation, plan schedule, wanted func(*clause) bool, visit func(*run, step) bool) {
	for seed := range plan.runs {
		r := &run{probe: pr, c: c, wanted: wanted, rand: rand.New(rand.NewPCG(uint64(seed), 1))}
		pr.runner.Reset(uint64(seed))
		s := r.start(starts[seed%len(starts)])
		if s.Status == hook.Returned && r.subject == 0 || !visit(r, s) || s.Status != hook.Returned {
			continue
		}
		// Each run leaves out some operations, so that a faulty one does not spoil them all.
		ops := filter(c.operations, func(op *operation) bool { return !op.mutates || r.rand.IntN(3) > 0 })
		for i := 0; i < plan.steps && ops != nil; i++ {
			r.step(r.choose(ops), visit)
		}
	}
}

// choose prefers what changes the container, and most of all what may make it grow.
func (r *run) choose(ops []*operation) *operation {
	var changes []*operation
	for _, op := range ops {
		switch {
		case op.adds():
			changes = append(changes, op, op, op)
		case op.mutates:
			changes = append(changes, op)
		}
	}
	if changes != nil && r.rand.IntN(3) > 0 {
		ops = changes
	}
	return ops[r.rand.IntN(len(ops))]
}

func (r *run) start(op *operation) step {
	s, name := step{op: op, first: true}, nodeName(r.c.named)
	if op.fn == nil {
		r.subject, r.calls = r.runner.New(name), []string{"new(" + r.c.String() + ")"}
		return s
	}
	given, _, _ := r.arguments(op)
	s.Outcome = r.call(op.fn, given)
	r.subject, r.calls = s.Results[name], []string{spellCall(op.fn, s.Outcome)}
	if results := op.fn.results(); s.Status == hook.Returned && sameOrigin(structOf(results[0].typ), r.c.named) {
		r.subject = r.runner.Adopt(name)
	}
	for _, n := range r.c.linked {
		r.sentinels |= r.runner.Reach(r.subject, nodeName(n.named))
	}
	return s
}

func (r *run) step(op *operation, visit func(*run, step) bool) {
	undo, subject, calls := r.runner.Mark(), r.subject, r.calls
	given, fresh, ok := r.arguments(op)
	if !ok {
		undo()
		return
	}
	s := step{Outcome: r.call(op.fn, given), op: op, fresh: fresh}
	r.calls = append(slices.Clip(calls), spellCall(op.fn, s.Outcome))
	if root := s.Results[nodeName(r.c.named)]; root != 0 && r.c.isNode() && r.size(root) >= r.size(subject) {
		s.Wrote = s.Wrote || root != subject
		r.subject = root
	}
	op.mutates = op.mutates || s.Wrote
	if !visit(r, s) || s.Status != hook.Returned || !s.Wrote {
		undo()
		r.subject, r.calls = subject, calls
	}
	r.handles |= fresh
	for _, result := range s.Results {
		r.handles |= 1 << result
	}
}

func (r *run) size(root hook.Ref) int { return r.runner.Reach(root, nodeName(r.c.named)).Len() }

func (r *run) call(f *function, given map[int]hook.Ref) hook.Outcome {
	return r.runner.Call(f.name, given, func(pos fl.Pos) bool {
		c := r.clauses[pos]
		return c != nil && r.wanted != nil && r.wanted(c)
	})
}

func spellCall(f *function, o hook.Outcome) string {
	return f.obj.Name() + "(" + strings.Join(o.Args, ", ") + ")"
}

// arguments chooses those that are not left to the runner. It reports false if there are none to choose from.
func (r *run) arguments(op *operation) (given map[int]hook.Ref, fresh hook.Nodes, ok bool) {
	given = map[int]hook.Ref{}
	for i, v := range op.fn.params {
		var ref hook.Ref
		switch n := r.c.nodeOf(v.Type()); {
		case v == op.fn.obj.Signature().Recv():
			ref = r.subject
		case r.c.isPointer(v.Type()):
			ref = r.another()
		case n != nil && op.fresh&(1<<i) != 0:
			ref = r.runner.New(nodeName(n.named))
			fresh |= 1 << ref
		case n != nil:
			ref = r.member(n)
		case isFunc(v.Type()) && r.c.mayBeNil(v) && r.rand.IntN(3) == 0:
			given[i+1] = 0
			continue
		default:
			continue
		}
		if ref == 0 {
			return nil, 0, false
		}
		given[i+1] = ref
	}
	return given, fresh, true
}

func (r *run) member(n *node) hook.Ref {
	nodes := r.runner.Reach(r.subject, nodeName(n.named)) &^ r.sentinels
	if slices.ContainsFunc(r.c.methods, func(f *function) bool { return ofType(f.results(), n.isPointer) != nil }) {
		nodes &= r.handles
	}
	if nodes == 0 {
		return 0
	}
	return nodes.At(r.rand.IntN(nodes.Len()))
}

// another makes a second container with a few elements.
func (r *run) another() hook.Ref {
	other := &run{probe: r.probe, c: r.c, rand: r.rand}
	if other.start(r.c.starts[r.rand.IntN(len(r.c.starts))]).Status != hook.Returned || other.subject == 0 {
		return 0
	}
	adders := filter(r.c.operations, func(op *operation) bool {
		return op.adds() && !r.c.takesNodes(op.fn.params[1:])
	})
	for n := r.rand.IntN(4); n > 0 && adders != nil; n-- {
		other.step(adders[r.rand.IntN(len(adders))], func(*run, step) bool { return true })
	}
	return other.subject
}

// takesNodes reports whether some of the parameters are containers or their nodes.
func (c *container) takesNodes(params []*types.Var) bool {
	return slices.ContainsFunc(params, func(v *types.Var) bool { return c.isPointer(v.Type()) || c.nodeOf(v.Type()) != nil })
}

// look evaluates the wanted clauses of the method that [sheet.watch] has added, and returns
// the supports of those that hold.
func (r *run) look(wanted func(*clause) bool) map[*clause]hook.Nodes {
	name := nodeName(r.c.named)
	name.Local += "." + probeName
	outcome := r.runner.Call(name, map[int]hook.Ref{1: r.subject}, func(pos fl.Pos) bool {
		c := r.clauses[pos]
		return c != nil && wanted(c)
	})
	holding := map[*clause]hook.Nodes{}
	for _, call := range outcome.Calls {
		for _, t := range call.Clauses {
			if t.Holds {
				holding[r.clauses[t.Pos]] = t.Reads
			}
		}
	}
	return holding
}

// blame records that the last call of the run panicked or broke the invariant.
func (r *run) blame(s step) {
	shortest := r.c.trouble[s.op.fn]
	if !s.Guessed && (shortest == nil || len(r.calls) < len(shortest.calls)) {
		r.c.trouble[s.op.fn] = &trace{r.calls, s.Status == hook.Panicked}
	}
}
