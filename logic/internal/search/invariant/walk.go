package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A walk is a pointer to a link, which the loop moves from one link to the next. It stands
// for two cursors: the node that holds the link, and the node that the link leads to.
type walk struct {
	link   fl.Var
	start  fl.Pack   // where it points at first
	steps  []fl.Pack // the kinds of link that it goes on to, each of some node
	holder cursor
	target fl.Expr
}

// addresses returns the values of a sort that some blocks make.
func addresses(blocks []fl.Block, sort fl.Sort) []fl.Pack {
	var made []fl.Pack
	for _, c := range commands[fl.Assign](blocks) {
		for _, e := range c.Values {
			if p, ok := e.(fl.Pack); ok && p.Shape.Form == fl.PointerForm && p.Sort.Layout == sort.Layout {
				made = append(made, p)
			}
		}
	}
	return made
}

// pointee returns the link that p points to, or nil if it is not a field or a variable.
func (g *guesser) pointee(p fl.Pack) fl.Expr {
	layout, holder := g.layout(p.Sort), p.Members[fl.Holder]
	if same(p.Members[fl.Place], fl.Num(0)) {
		return fl.Convert{X: fl.Spot{X: holder, Field: layout.Class.Elements(), Index: p.Members[fl.Offset]}, To: layout.Elem}
	}
	for _, t := range layout.Targets {
		if !same(p.Members[fl.Place], fl.Num(t.Tag)) || t.Node != holder.Type().Node {
			continue
		}
		n, _ := g.ix.Node(t.Node)
		for _, f := range filter(n.Fields, func(f fl.Field) bool { return f.Name == t.Path }) {
			return fl.Read{X: holder, Field: f}
		}
	}
	return nil
}

// in returns the pointer to the same link as p, in another node.
func in(node fl.Expr, p fl.Pack) fl.Pack {
	p.Members = slices.Clone(p.Members)
	p.Members[fl.Holder] = node
	return p
}

// findWalks adds the cursors of the walks, and returns the links at which they start.
func (g *guesser) findWalks() (anchors []fl.Expr) {
	for _, v := range g.vars {
		if layout := g.layout(v.Sort); !g.modified[v] || layout.Shape.Form != fl.PointerForm || !isNode(layout.Elem) {
			continue
		}
		w, ok := g.newWalk(v)
		if !ok {
			continue
		}
		g.walks = append(g.walks, w)
		if !g.isCursor(w.holder.expr) {
			g.cursors = append(g.cursors, w.holder)
		}
		g.cursors = append(g.cursors, cursor{expr: w.target})
		anchors = append(anchors, g.pointee(w.start))
	}
	return anchors
}

func (g *guesser) newWalk(v fl.Var) (w walk, ok bool) {
	starts := filter(addresses(g.proc.Blocks, v.Sort), func(p fl.Pack) bool {
		first := func(i int) bool { return g.column(binary(fl.Eq, v, p))[i].isTrue() }
		return g.speakable(p) && !g.moves(p) && g.pointee(p) != nil && g.atEntry(first)
	})
	steps := distinct(addresses(g.code, v.Sort), func(p fl.Pack) string { return key(p.Members[fl.Place]) })
	strays := func(p fl.Pack) bool {
		return !alike(p.Members[fl.Holder].Type(), g.layout(v.Sort).Elem) || g.pointee(p) == nil
	}
	if len(starts) == 0 || len(steps) == 0 || slices.ContainsFunc(steps, strays) {
		return w, false
	}
	w = walk{link: v, start: starts[0], steps: steps, target: g.pointee(starts[0])}
	holder := fl.Unpack{Shape: w.start.Shape, X: v, Index: fl.Holder, Sort: g.layout(v.Sort).Elem}
	w.holder = cursor{expr: holder, begun: binary(fl.Ne, v, w.start), dummy: true}
	for _, c := range g.cursors {
		if c.begun != nil && g.always(fl.Cond{If: w.holder.begun, Then: binary(fl.Eq, c.expr, holder), Else: not(c.begun)}) {
			w.holder = c // the code keeps it too
		}
	}
	next := g.pointee(in(w.holder.expr, steps[0]))
	for _, step := range steps[1:] {
		at := in(w.holder.expr, step)
		next = fl.Cond{If: binary(fl.Eq, v, at), Then: g.pointee(at), Else: next}
	}
	w.target = fl.Cond{If: w.holder.begun, Then: next, Else: w.target}
	return w, true
}

func (g *guesser) isHolder(c cursor) bool { return c.heldWhen() != nil }

// heldWhen returns, for the holder of a link, the condition that it is a node of the structure.
func (c cursor) heldWhen() fl.Expr {
	if _, held := c.expr.(fl.Unpack); held {
		return c.begun
	}
	return nil
}

func (g *guesser) isTarget(c cursor) bool {
	return slices.ContainsFunc(g.walks, func(w walk) bool { return same(w.target, c.expr) })
}

// beyond returns the links out of a cursor, but not those that a walk's target stands for.
func (g *guesser) beyond(c cursor) []fl.Expr {
	if g.isHolder(c) || g.isTarget(c) {
		return nil
	}
	return g.links(c.expr)
}

// walkFacts states which link each walk points to.
func (d *draft) walkFacts() {
	for _, w := range d.walks {
		if !d.isHolder(w.holder) {
			d.offer(given(binary(fl.Eq, w.link, w.start), not(w.holder.begun)))
		}
		d.offer(binary(fl.Ne, w.link, fl.Num(0)))
		first := in(w.holder.expr, w.steps[0])
		if len(w.steps) == 1 {
			d.offer(given(binary(fl.Eq, w.link, first), w.holder.begun))
		} else {
			d.stateTurn(w.link, w.holder, first, in(w.holder.expr, w.steps[1]))
		}
	}
}
