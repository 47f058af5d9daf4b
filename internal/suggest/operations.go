package suggest

import (
	"go/types"
	"slices"

	"github.com/flvet/flvet/internal/hook"
)

// isNode reports whether the container has no header, and is the first of its own nodes.
func (c *container) isNode() bool {
	return len(c.linked) == 1 && sameOrigin(c.linked[0].named, c.named)
}

// nodeOf returns the type of the nodes of c that t points to, or nil.
func (c *container) nodeOf(t types.Type) *node {
	if i := slices.IndexFunc(c.linked, func(n *node) bool { return n.isPointer(t) }); i >= 0 && !c.isNode() {
		return c.linked[i]
	}
	return nil
}

// mayBeNil reports whether the code is ready for a parameter to be nil, or a field that may get its value.
func (c *container) mayBeNil(v *types.Var) bool {
	return c.pkg.has(v, nilChecked) || slices.ContainsFunc(c.fields, func(f field) bool {
		return alike(f.Type(), v.Type()) && c.pkg.has(f.Var, nilChecked)
	})
}

// canRun reports whether a run has arguments for f.
func (c *container) canRun(f *function) bool {
	foreign := func(v *types.Var) bool {
		isOther := func(other *container) bool { return other != c && other.isPointer(v.Type()) }
		return slices.ContainsFunc(c.pkg.containers, isOther) || element(v.Type()) != nil && pointee(element(v.Type())) != nil && c.nodeOf(element(v.Type())) != nil
	}
	return f.unmodelled == "" && !slices.ContainsFunc(f.params, foreign)
}

// findOperations works out how a client gets a container, and how it may call each method.
func (c *container) findOperations(pr *probe) {
	c.starts, c.operations = nil, nil
	for _, f := range filter(c.makers, c.canRun) {
		if !c.takesNodes(f.params) {
			c.starts = append(c.starts, &operation{fn: f})
		}
	}
	for _, f := range filter(c.methods, c.canRun) {
		c.operations = append(c.operations, c.modes(f)...)
	}
	zero := []*operation{{}}
	if c.starts == nil {
		c.starts = zero
	}
	usual := c.rehearse(pr, c.starts)
	// A method takes a new node only if it then links that in.
	c.operations = filter(c.operations, func(op *operation) bool { return op.fresh == 0 || 2*usual[op].linked > usual[op].calls })
	if c.starts[0].fn != nil && c.zeroWorks(usual, c.rehearse(pr, zero)) {
		c.starts = append(c.starts, zero...)
	}
}

// maxModes bounds the ways in which one method is called.
const maxModes = 8

// modes returns an operation for each way to give f the container's nodes and new ones.
func (c *container) modes(f *function) []*operation {
	ops := []*operation{{fn: f}}
	for i, v := range f.params {
		if c.nodeOf(v.Type()) != nil && len(ops) < maxModes {
			for _, op := range ops {
				ops = append(ops, &operation{fn: f, fresh: op.fresh | 1<<i})
			}
		}
	}
	return ops
}

// A tally counts the calls of an operation.
type tally struct{ calls, failed, linked int }

// rehearse makes short runs, in which nothing is known yet of what a method expects of a node.
func (c *container) rehearse(pr *probe, starts []*operation) map[*operation]tally {
	tallies := map[*operation]tally{}
	pr.play(c, starts, briefly, nil, func(r *run, s step) bool {
		t, reached := tallies[s.op], hook.Nodes(0)
		for _, n := range c.linked {
			reached |= r.runner.Reach(r.subject, nodeName(n.named))
		}
		linked := s.fresh != 0 && s.fresh&^reached == 0
		switch t.calls++; {
		case s.Status != hook.Returned:
			t.failed++
		case linked:
			t.linked++
		}
		tallies[s.op] = t
		return s.first || linked || len(c.modes(s.op.fn)) == 1
	})
	return tallies
}

// zeroWorks reports whether no method fails much more often on the zero value than after a constructor.
func (c *container) zeroWorks(usual, zero map[*operation]tally) bool {
	for _, f := range c.fields {
		if (isFunc(f.Type()) || is[*types.Map](f.Type())) && !c.pkg.has(f.Var, nilChecked) {
			return false
		}
	}
	rate := func(t tally) float64 { return float64(t.failed) / float64(max(t.calls, 1)) }
	return !slices.ContainsFunc(c.operations, func(op *operation) bool { return rate(zero[op]) > rate(usual[op])+0.3 })
}

// mode returns the operation by which f is called, once each method has only one.
func (c *container) mode(f *function) *operation {
	if i := slices.IndexFunc(c.operations, func(op *operation) bool { return op.fn == f }); i >= 0 {
		return c.operations[i]
	}
	return &operation{fn: f}
}
