package suggest

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// An innerField is a field that holds another container, or elements that point to some.
type innerField struct {
	field
	expr     string     // the pointer to that container
	local    *container // if it is of this package
	imported string     // or else the name of its invariant
	lazy     bool       // it may be nil
}

// valid returns the invariant of the inner container.
func (in *innerField) valid(l level) string {
	text := apply(in.imported, in.expr)
	if in.local != nil {
		text = about(in.local.valid(l), in.expr)
	}
	switch {
	case element(in.Type()) != nil:
		return spread(in.field, text)
	case in.lazy:
		return in.expr + " == nil || " + text
	}
	return text
}

// innerPieces returns the ways in which f may hold other containers.
func (c *container) innerPieces(f field) (pieces []*piece) {
	in := innerField{field: f, expr: f.of(self)}
	named, byPointer := held(f.Type())
	switch {
	case element(f.Type()) != nil:
		named, byPointer, in.expr = pointee(element(f.Type())), false, in.expr+"[i]"
	case !byPointer:
		in.expr = "&" + in.expr
	}
	if named == nil || sameOrigin(named, c.named) {
		return nil
	}
	in.imported = c.pkg.importedDef(named, "Valid", fl.Bool)
	for _, other := range c.pkg.containers {
		if sameOrigin(other.named, named) && other.layout != nil {
			in.local = other
		}
	}
	if in.local == nil && in.imported == "" {
		return nil
	}
	for _, in.lazy = range slices.Compact([]bool{false, byPointer}) {
		pieces = append(pieces, &piece{inner: new(in), group: f.path, tolerant: element(f.Type()) == nil, usual: true, what: "an inner " + c.pkg.spell(named)})
	}
	return pieces
}

// owned returns what a piece of the layout says, with some facts about nodes.
func (p *piece) owned(l level, facts []*piece) string {
	switch {
	case p.inner != nil:
		return p.inner.valid(l)
	case p.shape != nil:
		return p.shape.formula(p.shape.nodeFacts(facts))
	}
	return p.owns
}

func (s *shape) nodeFacts(pieces []*piece) (facts []nodeFact) {
	for _, p := range pieces {
		if p.shape == s && p.node.text != "" {
			facts = append(facts, p.node)
		}
	}
	return facts
}

// maxShapes bounds the shapes that are tried for one type of node.
const maxShapes = 400

// fitLayout finds out what the container owns, and which fields count its nodes.
func (c *container) fitLayout() error {
	var shapes, sizes, others []*piece
	for _, n := range c.linked {
		all := c.shapes(n)
		if n.tangles != nil || len(all) > maxShapes {
			return obstacle(fmt.Sprintf("the nodes of type %s are linked in more ways than the known shapes have", n.named.Obj().Name()))
		}
		for _, s := range all {
			p := &piece{shape: s, what: s.describe()}
			shapes, sizes = append(shapes, p), append(sizes, c.sizePieces(p)...)
		}
	}
	for _, f := range c.fields {
		others = slices.Concat(others, c.innerPieces(f), c.storagePieces(f))
	}
	header := &piece{}
	h, err := c.observe(slices.Concat([]*piece{header}, shapes, sizes, others), func(p *piece) string {
		if p.fact != "" {
			return p.fact
		}
		return c.owning([]*piece{p}, essential, nil)
	}, nil)
	if err != nil {
		return err
	}
	if len(h) == 0 || len(h.weigh(header, header).broken) > 0 && !c.isNode() {
		return obstacle(c.whyNoRuns())
	}
	var layout []*piece
	for _, n := range c.linked {
		chosen := c.chooseShapes(h, header, filter(shapes, func(p *piece) bool { return p.shape.node == n }), sizes)
		if chosen == nil {
			return obstacle(fmt.Sprintf("no known shape fits its nodes of type %s", n.named.Obj().Name()) + c.lacks())
		}
		layout = append(layout, chosen...)
	}
	others = filter(others, func(other *piece) bool {
		return !slices.ContainsFunc(layout, func(p *piece) bool { return slices.Contains(p.shape.fields(), other.group) })
	})
	c.layout = append(best(h, others, func(p *piece) *piece { return p }), layout...)
	for _, p := range others {
		kept := slices.ContainsFunc(c.layout, func(q *piece) bool { return q.group == p.group && q.inner != nil })
		if p.inner != nil && element(p.inner.Type()) == nil && !kept {
			return obstacle("the invariant of its field " + p.inner.Name() + " did not hold in the runs")
		}
	}
	if c.layout == nil {
		return obstacle("what it holds has no invariant")
	}
	c.chooseModes(h)
	return nil
}

func (c *container) headerFormulas() []string {
	if c.isNode() {
		return nil
	}
	return slices.Clone(c.header)
}

func (c *container) whyNoRuns() string { return "no call of its constructors made one" + c.lacks() }

// lacks names a function that could not be run, if one may matter.
func (c *container) lacks() string {
	for _, f := range c.api() {
		for _, g := range f.reach() {
			if g.unmodelled != "" && (g.assigns || f.receiver() == nil) {
				return fmt.Sprintf("; flvet cannot model %s: %s", g, g.unmodelled)
			}
		}
	}
	return ""
}

// storagePieces owns a slice or a map, with the structs that its elements point to if it can.
func (c *container) storagePieces(f field) (pieces []*piece) {
	if element(f.Type()) == nil || c.isNode() {
		return nil
	}
	what := when(c.nodeOf(element(f.Type())) == nil, "elements in "+f.Name())
	if c.pkg.isPayload(element(f.Type())) {
		pieces = append(pieces, &piece{owns: spread(f, own(f.of(self)+"[i]")), group: f.path, what: what})
	}
	if isStorage(f.Type()) {
		return append(pieces, &piece{owns: own(f.of(self)), group: f.path, what: when(pointee(element(f.Type())) == nil, what)})
	}
	return append(pieces, &piece{group: f.path, what: what})
}

// sizePieces says that an integer field counts the nodes of a shape.
func (c *container) sizePieces(shape *piece) (pieces []*piece) {
	for _, f := range c.fields {
		if isInt(f.Type()) && !c.isNode() && c.pkg.has(f.Var, assigned) && shape.shape.count() != "" {
			pieces = append(pieces, &piece{fact: f.of(self) + " == " + shape.shape.count(), size: &f, needs: shape, what: "its size in " + f.Name()})
		}
	}
	return pieces
}

// best returns the best piece of each group that the runs bear out. One that no method
// breaks is better than one that some do, and otherwise the earlier is.
func best(h history, pieces []*piece, scale func(*piece) *piece) (chosen []*piece) {
	type rated struct {
		*piece
		evidence
	}
	var fit []rated
	for _, p := range pieces {
		e := h.weigh(p, scale(p))
		if e.held > 0 && (e.bugs() == 0 || p.tolerates(e)) {
			fit = append(fit, rated{p, e})
		}
	}
	slices.SortStableFunc(fit, func(a, b rated) int { return cmp.Or(cmp.Compare(a.bugs(), b.bugs()), cmp.Compare(b.held, a.held)) })
	for _, r := range fit {
		if r.group == "" || !slices.ContainsFunc(chosen, func(p *piece) bool { return p.group == r.group }) {
			if r.bugs() > 0 {
				r.level = essential // whatever it costs, since it shows a bug
			}
			chosen = append(chosen, r.piece)
		}
	}
	return filter(pieces, func(p *piece) bool { return slices.Contains(chosen, p) })
}

// tolerates reports whether the functions that break p are taken for faulty. Order and balance
// also hold by chance in a tree that only shrinks, so some way to add must keep them.
func (p *piece) tolerates(e evidence) bool {
	_, adders := e.keepers()
	return p.tolerant && e.outvoted(p.usual) && (p.level < ordered || adders > 0)
}

// chooseModes keeps, for each method, the way to call it that breaks the layout least.
func (c *container) chooseModes(h history) {
	rates := map[*operation]float64{}
	for _, p := range slices.Concat(c.layout, c.facts) {
		e := h.weigh(p, p)
		for op, n := range e.broken {
			rates[op] += float64(n) / float64(n+e.kept[op])
		}
	}
	c.operations = filter(c.operations, func(op *operation) bool {
		modes := filter(c.operations, func(other *operation) bool { return other.fn == op.fn })
		return op == slices.MinFunc(modes, func(a, b *operation) int { return cmp.Compare(rates[a], rates[b]) })
	})
}
