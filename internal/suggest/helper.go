package suggest

import (
	"cmp"
	"go/types"
	"slices"
	"strings"
)

// A helper is a function that has a contract of its own, because it is recursive or is a
// [draft.steps]. What it takes and gives back is guessed first, and then the facts about that.
type helper struct {
	*function
	d    *draft
	c    *container
	recv string // its parameter for the container, if it has one

	takes, gives []frame
	in, out      frame // those that are chosen
}

// A frame is a way to own nodes.
type frame struct {
	*guess
	roots   []root // the subtrees, or the rests of lists
	header  bool   // it owns the container's own fields
	whole   bool   // it owns all of the container
	formula string
}

// isValid reports whether the frame has all of the invariant.
func (f frame) isValid(h *helper) bool { return strings.HasPrefix(f.formula, h.c.valid(h.d.level)) }

// A root is an expression for a node.
type root struct {
	expr  string
	shape *shape
}

func (d *draft) newHelper(c *container, f *function) *helper {
	h := &helper{function: f, d: d, c: c}
	if all := ofType(f.inputs(), c.isPointer); all != nil && !c.isNode() {
		h.recv = all[0].name
	}
	return h
}

// steps returns the functions that could be inlined, but make shorter proofs with a contract:
// those that take a node out of the middle of a list or put one there, and those that
// restore the heights of a tree after a recursive call.
func (d *draft) steps(c *container) (steps []*function) {
	facts := c.factsAt(d.level)
	for _, f := range d.pkg.funcs {
		callers := func(all []*function) bool {
			return slices.ContainsFunc(all, func(g *function) bool { return g.reaches(f) })
		}
		if f.recursive || f.obj.Exported() || !callers(c.api()) || !d.pkg.startsLine(f.decl.Pos()) {
			continue
		}
		for _, s := range filter(c.chosenShapes(), func(s *shape) bool { return ofType(f.inputs(), s.node.isPointer) != nil }) {
			relinks := func(g *function) bool { return len(s.down) > 0 && slices.Contains(g.targets, s.down[0].Origin()) }
			measured := slices.ContainsFunc(facts, func(p *piece) bool { return p.shape == s && p.isMeasure() })
			direct := slices.ContainsFunc(c.helpers(), func(g *function) bool { return slices.Contains(g.callees, f) })
			if s.isTree() && measured && direct && slices.ContainsFunc(f.callees, relinks) ||
				!s.isTree() && c.picksNodes() && relinks(f) && ofType(f.inputs(), c.isPointer) != nil {
				f.stores = true
				steps = append(steps, f)
				break
			}
		}
	}
	return steps
}

// picksNodes reports whether the methods of c get hold of nodes without walking to them.
func (c *container) picksNodes() bool {
	return slices.ContainsFunc(c.facts, func(p *piece) bool { return strings.HasPrefix(p.group, "index") }) ||
		slices.ContainsFunc(c.methods, func(f *function) bool {
			return ofType(f.inputs(), func(t types.Type) bool { return c.nodeOf(t) != nil }) != nil
		})
}

// roots returns the variables that are nodes, or that point to a link.
func (h *helper) roots(vars []variable) (all []root) {
	for _, v := range vars {
		for _, s := range h.c.chosenShapes() {
			link, _ := v.typ.Underlying().(*types.Pointer)
			if s.node.isPointer(v.typ) {
				all = append(all, root{v.name, s})
				break
			}
			if link != nil && s.node.isPointer(link.Elem()) {
				all = append(all, root{"*" + v.name, s})
				break
			}
		}
	}
	return all[:min(len(all), maxRoots)]
}

// maxRoots bounds the nodes among the parameters, and among the results, whose roles are tried.
const maxRoots = 3

// facts returns those about each node of a shape, with the order that the helper has at hand.
func (h *helper) facts(s *shape) []nodeFact {
	pieces := h.c.factsAt(h.d.level)
	facts := s.nodeFacts(pieces)
	for i := range facts {
		if facts[i].compare != "" {
			facts[i].compare = h.comparator(facts[i].compare)
		}
	}
	return facts
}

// comparator returns the helper's expression for the function in a field of the container.
func (h *helper) comparator(field string) string {
	if given := ofType(h.inputs(), func(t types.Type) bool { return h.d.isOrder(h.c, t) }); given != nil {
		return given[0].name
	}
	return field
}

// partial returns the frames in which each root is a part of its shape, a lone node or not owned.
func (h *helper) partial(base frame, roots []root) []frame {
	frames := []frame{base}
	for _, r := range roots {
		var next []frame
		for _, f := range frames {
			part, lone := f, f
			part.roots = append(slices.Clip(f.roots), r)
			part.formula = star(f.formula, r.shape.part(r.expr, h.facts(r.shape)))
			lone.formula = star(f.formula, r.expr+" == nil || "+own(r.expr))
			if r.shape.hasParts() {
				next = append(next, part)
			}
			if facts := h.facts(r.shape); r.shape.isBinary() && facts != nil {
				part.formula = star(f.formula, r.shape.open(r.expr, facts))
				next = append(next, part)
			}
			next = append(next, f, lone)
		}
		frames = next
	}
	return frames
}

// bases returns the frames that own no nodes: without and with the container's fields.
func (h *helper) bases() []frame {
	var pointers []string
	for _, v := range h.inputs() {
		if isPlainPointer(v.typ) || h.d.pkg.isPayload(v.typ) {
			pointers = append(pointers, own(v.name))
		}
	}
	frames := []frame{{formula: star(pointers...)}}
	if h.recv != "" {
		frames = append(frames, frame{formula: star(append(h.c.headerFormulas(), pointers...)...), header: true})
	}
	return frames
}

// wholes returns the frames that own the container, with all of its invariant or with only
// its layout, and perhaps one node besides.
func (h *helper) wholes(roots []root) (frames []frame) {
	if h.recv == "" {
		return nil
	}
	rest := h.bases()[0].formula
	linked := h.c.defineOnSelf("inShape", "bool", h.c.formula(essential, nil), "is the part of the invariant that says where the nodes are.")
	for _, whole := range []string{h.c.valid(h.d.level), linked} {
		frames = append(frames, frame{formula: star(whole, rest), header: true, whole: true})
		for _, r := range roots {
			for _, unless := range []string{"", r.expr + " == " + r.shape.head.expr + " || "} { // the sentinel stays
				frames = append(frames, frame{formula: star(whole, unless+own(r.expr), rest), header: true, whole: true})
			}
		}
	}
	return frames
}

// guessFrames returns a guess for each way in which the helper may take nodes and give them back.
func (h *helper) guessFrames() (gs guesses) {
	given, returned := h.roots(h.inputs()), h.roots(h.results())
	for _, base := range h.bases() {
		h.takes = append(h.takes, h.partial(base, given)...)
		h.gives = append(h.gives, h.partial(base, slices.Concat(returned, given)[:min(len(returned)+len(given), maxRoots+1)])...)
	}
	h.takes, h.gives = append(h.takes, h.wholes(given)...), append(h.gives, h.wholes(given)...)
	if !h.stores {
		h.gives = nil
	}
	for keyword, frames := range map[string][]frame{"pre": h.takes, "post": h.gives} {
		for i, f := range frames {
			frames[i].guess = gs.add(keyword, "", "%s", about(cmp.Or(f.formula, "true"), h.recv))
			frames[i].optional = false
		}
	}
	return gs
}

// chooseFrames reports whether some frame covers all that the helper touched. It prefers to
// take whole subtrees but few nodes, and to give back many.
func (h *helper) chooseFrames() bool {
	takes := filter(h.takes, func(f frame) bool {
		return f.stands() && !f.misses && (h.recursive || f.seen > 0 && (f.whole || f.roots != nil))
	})
	if takes == nil {
		return false
	}
	h.in = slices.MinFunc(takes, func(a, b frame) int {
		return cmp.Or(cmp.Compare(len(b.roots), len(a.roots)), cmp.Compare(rank(a.whole), rank(b.whole)), cmp.Compare(a.reads, b.reads))
	})
	if !h.stores {
		return true
	}
	gives := filter(h.gives, func(f frame) bool { return f.stands() && f.header == h.in.header && f.whole == h.in.whole })
	if gives == nil {
		return false
	}
	// A node that is taken out may still lead to the rest. So the root that is passed in can
	// seem to have one node more than the one that is returned.
	most := slices.MaxFunc(gives, func(a, b frame) int { return cmp.Compare(a.reads, b.reads) })
	if replaced := filter(gives, func(f frame) bool { return h.returnsRoot(f) && f.reads+f.seen >= most.reads }); replaced != nil {
		gives = replaced
	}
	h.out = slices.MinFunc(gives, func(a, b frame) int {
		return cmp.Or(cmp.Compare(b.reads, a.reads), cmp.Compare(rank(a.roots == nil), rank(b.roots == nil)), cmp.Compare(len(a.roots), len(b.roots)))
	})
	return true
}

func (h *helper) returnsRoot(f frame) bool {
	results := h.roots(h.results())
	return f.roots != nil && results != nil && f.roots[0] == results[0]
}

// contract returns the clauses that do not depend on the guesses of [helper.guessFacts].
func (h *helper) contract() (clauses []*clause) {
	if h.in.formula != "" {
		clauses = append(clauses, &h.in.clause)
	}
	for _, fact := range h.d.argumentFacts(h.c, h.function) {
		clauses = append(clauses, &clause{keyword: "pre", text: fact, optional: true})
	}
	if h.out.formula != "" {
		clauses = append(clauses, &h.out.clause, &clause{keyword: "relaxed"})
	} else if h.stores {
		clauses = append(clauses, &clause{keyword: "relaxed"})
	}
	return clauses
}
