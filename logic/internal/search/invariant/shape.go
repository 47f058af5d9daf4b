package invariant

import (
	"math/bits"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// styles is how many shapes are tried for a loop:
//
//   - ahead: what lies ahead of the cursors, which is enough to read a structure or to take it apart;
//   - cut: that, and the segments behind them, as a change in the middle needs;
//   - whole: the structure as the contract has it, with the cursors somewhere inside.
const styles = 3

// A shape is a ** of atoms.
type shape struct {
	atoms   []*atom
	nodes   []concrete.Nodes // in each state
	further []*atom          // those that hold too, but are not its operands
	wholes  []*atom          // the structures that cursors may lie in
	passed  []*atom          // segments that are only measured
	whole   bool             // it is of that style
}

func (s *shape) formula() fl.Expr {
	if len(s.atoms) == 0 {
		return nil
	}
	e := s.atoms[0].formula()
	for _, a := range s.atoms[1:] {
		e = binary(fl.Star, e, a.formula())
	}
	return e
}

func (s *shape) key() string {
	var es []fl.Expr
	for _, a := range slices.Concat(s.atoms, s.further) {
		es = append(es, a.formula())
	}
	return key(append(es, fl.Num(int64(len(s.atoms))), fl.BoolLit{Value: s.whole})...)
}

func meet(a, b []concrete.Nodes) bool {
	for i := range a {
		if a[i]&b[i] != 0 {
			return true
		}
	}
	return false
}

func within(a, b []concrete.Nodes) bool {
	for i := range a {
		if a[i]&^b[i] != 0 {
			return false
		}
	}
	return true
}

func size(nodes []concrete.Nodes) (n int) {
	for _, s := range nodes {
		n += bits.OnesCount64(uint64(s))
	}
	return n
}

// cover makes a shape of the first atoms that hold needed nodes and do not overlap.
func cover(needed []concrete.Nodes, atoms []*atom) *shape {
	s := &shape{nodes: make([]concrete.Nodes, len(needed))}
	for _, a := range atoms {
		if !meet(a.nodes, needed) || meet(a.nodes, s.nodes) {
			continue
		}
		s.atoms = append(s.atoms, a)
		for i, nodes := range a.nodes {
			s.nodes[i] |= nodes
		}
	}
	return s
}

// shapes returns a shape in each style, the likeliest first.
func (g *guesser) shapes() []*shape {
	st := g.stock()
	touched, visited := g.needs()
	aside := g.buildsAside(touched, visited)
	if len(commands[fl.Free](g.code)) > 0 || g.delegates() && !aside {
		touched = visited
	}
	clean := g.exposing()
	ahead := cover(touched, slices.Concat(filter(slices.Concat(st.wrappers, st.cursors, st.beyond, st.nodes, st.anchors), clean), st.cursors))
	cut := cover(visited, slices.Concat(filter(slices.Concat(st.wrappers, st.cursors, st.segments, st.beyond, st.nodes, st.anchors), clean), st.cursors, st.segments))
	whole := cover(touched, slices.Concat(st.wrappers, st.anchors, st.cursors, st.nodes))
	if g.writes() {
		// What the loop only reads stays outside the support, and so keeps all its facts.
		narrow := cover(touched, slices.Concat(filter(slices.Concat(st.wrappers, st.cursors, st.segments, st.beyond, st.nodes, st.anchors), clean), st.cursors, st.segments))
		if size(narrow.nodes) > size(ahead.nodes) {
			cut = narrow
		}
	}
	whole.whole = true
	if !g.writes() {
		whole.passed = filter(st.segments, func(a *atom) bool { return !g.grows(a) })
	}
	for _, s := range []*shape{ahead, cut, whole} {
		s.wholes = slices.Concat(st.anchors, st.wrappers)
		slices.SortStableFunc(s.wholes, func(a, b *atom) int { return size(a.nodes) - size(b.nodes) })
		s.further = filter(slices.Concat(st.cursors, st.segments, st.beyond, st.anchors, st.wrappers), func(a *atom) bool {
			twin := func(b *atom) bool {
				return !b.isOwn() && same(a.from, b.from) && slices.Equal(a.nodes, b.nodes) && (a.when == nil) == (b.when == nil)
			}
			read := !s.whole && slices.Contains(st.cursors, a) && !g.grows(a) && (!meet(a.nodes, s.nodes) || !g.writes())
			return !slices.Contains(s.atoms, a) && (read || slices.ContainsFunc(s.atoms, twin))
		})
	}
	switch {
	case aside:
	case g.delegates(), !g.writes() && (g.reshapes() && len(st.segments) == 0 || slices.ContainsFunc(st.cursors, g.grows)):
		return []*shape{whole, cut, ahead}
	case g.reshapes() && (size(touched) > 0 || !g.writes()):
		return []*shape{cut, ahead, whole}
	}
	return []*shape{ahead, cut, whole}
}

func (g *guesser) writes() bool { return !g.effects.None() }

// delegates reports whether the loop has callees change the heap.
func (g *guesser) delegates() bool {
	return slices.ContainsFunc(commands[fl.Call](g.code), func(c fl.Call) bool {
		callee := g.ix.Proc(c.Proc)
		return (len(callee.Effects.Writes) > 0 || callee.Effects.Frees) && readsHeap(fl.Conjoin(callee.Pre))
	})
}

// reshapes reports whether, in the loop or after it, a node is changed that a recursion may read.
func (g *guesser) reshapes() bool {
	for _, d := range g.defs {
		if d.Group.Recursive && slices.ContainsFunc(d.Reads, func(f fl.Field) bool { return slices.Contains(g.onward.Writes, f) }) {
			return true
		}
	}
	return false
}

// needs returns, for each state, the nodes that its run of the loop writes, and those
// together with the ones that the cursors visit.
func (g *guesser) needs() (touched, visited []concrete.Nodes) {
	visits := map[int]concrete.Nodes{}
	for _, c := range g.cursors {
		for i, at := range g.column(c.expr) {
			visits[g.states[i].first] |= node(at)
		}
	}
	for _, s := range g.states {
		touched = append(touched, s.touched)
		visited = append(visited, s.touched|visits[s.first])
	}
	return touched, visited
}

// node returns the set of the node in a cell.
func node(c cell) concrete.Nodes {
	if !c.known || c.n <= 0 || c.n >= 64 {
		return 0
	}
	return 1 << c.n
}

// exposing returns the test that an atom hides no node at which the loop works. The
// prover unfolds an atom only at its beginning, so a node further in would take a lemma.
func (g *guesser) exposing() func(*atom) bool {
	var points []column
	for _, c := range g.cursors {
		points = append(points, g.column(c.expr))
	}
	for _, store := range commands[fl.Store](g.code) {
		if isNode(store.Ptr.Type()) && isVar(store.Ptr) && g.speakable(store.Ptr) {
			points = append(points, g.column(store.Ptr))
		}
	}
	return func(a *atom) bool {
		if a.isOwn() {
			return true
		}
		for i, first := range g.column(a.from) {
			hidden := a.nodes[i] &^ node(first)
			if slices.ContainsFunc(points, func(p column) bool { return hidden&node(p[i]) != 0 }) {
				return false
			}
		}
		return true
	}
}
