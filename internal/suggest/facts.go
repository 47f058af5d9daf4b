package suggest

import (
	"fmt"
	"go/types"
	"slices"
)

// fitFacts finds out what else holds of a container that has its layout.
func (c *container) fitFacts() error {
	base := &piece{}
	pieces := slices.Concat(c.fieldFacts(), c.indexFacts(), c.boundFacts())
	for _, s := range c.chosenShapes() {
		pieces = slices.Concat(pieces, s.presenceFacts(), s.cachedFacts(), s.orderFacts(), s.balanceFacts(), s.cursorFacts())
	}
	for _, p := range pieces {
		p.tolerant = p.tolerant && !c.isNode() // with no header, a run may have lost track of the root
	}
	// The new nodes of a run are empty, and would refute what holds of those that a client fills in.
	if own := filter(c.operations, func(op *operation) bool { return op.fresh == 0 }); slices.ContainsFunc(own, (*operation).adds) {
		defer func(all []*operation) { c.operations = all }(c.operations)
		c.operations = own
	}
	h, err := c.observe(append([]*piece{base}, pieces...), func(p *piece) string {
		switch {
		case p == base:
			return c.formula(essential, c.facts)
		case p.fact != "":
			return p.fact
		}
		return p.shape.formula([]nodeFact{p.node})
	}, base)
	if err != nil {
		return err
	}
	// What holds only of a container that stays small is no evidence.
	large := h.weigh(base, base).growth >= telling
	pieces = filter(pieces, func(p *piece) bool { return large || p.level < ordered && (p.node.text == "" || p.what == "") })
	c.facts = slices.Concat(c.facts, best(h, pieces, func(*piece) *piece { return base }), c.functionFacts())
	return nil
}

func (c *container) chosenShapes() (shapes []*shape) {
	for _, p := range c.layout {
		if p.shape != nil {
			shapes = append(shapes, p.shape)
		}
	}
	return shapes
}

// factsAt returns the facts that a draft of some level states.
func (c *container) factsAt(l level) []*piece {
	return filter(c.facts, func(p *piece) bool { return p.level&^l == 0 && !p.dropped })
}

// formula returns the invariant with some facts.
func (c *container) formula(l level, facts []*piece) string {
	conjuncts := []string{when(c.isNode(), self+" != nil"), c.owning(c.layout, l, facts)}
	for _, p := range facts {
		conjuncts = append(conjuncts, c.ordering(p.fact, facts))
	}
	return and(conjuncts...)
}

// owning joins some pieces of a layout. A container that is held by value lies in the header, and so is not apart from it.
func (c *container) owning(layout []*piece, l level, facts []*piece) string {
	apart, within := c.headerFormulas(), []string(nil)
	for _, p := range layout {
		if p.inner != nil && structOf(p.inner.Type()) != nil {
			within = append(within, p.owned(l, facts))
		} else {
			apart = append(apart, p.owned(l, facts))
		}
	}
	return and(star(apart...), star(within...))
}

// ordering strengthens the fact that a function is harmless, if other facts take it for an order.
func (c *container) ordering(fact string, facts []*piece) string {
	for _, p := range facts {
		if f := c.orderOf(p); f != "" && fact == apply("harmless", f) {
			return apply("order", f)
		}
	}
	return fact
}

// orderOf returns the function by which a fact orders keys, or "".
func (c *container) orderOf(p *piece) string {
	switch o := p.ordering; {
	case o == nil:
		return ""
	case o.comparator != nil:
		return o.comparator.of(self)
	case o.method != "":
		return c.pkg.spell(o.key.Type()) + "." + o.method
	}
	return ""
}

// valid applies the definition of the invariant.
func (c *container) valid(l level) string { return c.validWith(l, c.factsAt(l)) }

func (c *container) validWith(l level, facts []*piece) string {
	return c.defineOnSelf("Valid", "bool", c.formula(l, facts), "is what each exported method of "+c.String()+" expects and keeps.")
}

// functionFacts says that the functions which the container keeps, or whose receivers it keeps, can be called.
func (c *container) functionFacts() (facts []*piece) {
	for _, f := range c.fields {
		if isFunc(f.Type()) && c.pkg.has(f.Var, selected) {
			facts = append(facts, &piece{fact: callable(f.of(self), c.pkg.has(f.Var, nilChecked))})
		}
	}
	for _, m := range c.elementMethods() {
		name := c.pkg.methodExpr(m, c.named.TypeParams())
		// An annotation cannot spell a type with several arguments, but it can name a field of that type.
		if named, ok := types.Unalias(m.of).(*types.Named); ok && named.TypeArgs().Len() > 0 {
			i := slices.IndexFunc(c.fields, func(f field) bool { return alike(f.Type(), m.of) })
			if i < 0 {
				continue
			}
			name = c.fields[i].of(self) + "." + m.method.Name()
		}
		facts = append(facts, &piece{fact: apply("harmless", name)})
	}
	return facts
}

func callable(f string, mayBeNil bool) string {
	return when(mayBeNil, f+" == nil || ") + apply("harmless", f)
}

// isInvoked reports whether t is an interface, and the methods of c call its methods.
func (c *container) isInvoked(t types.Type) bool {
	return isInterface(t) && slices.ContainsFunc(c.elementMethods(), func(m interfaceMethod) bool { return alike(m.of, t) })
}

// fieldFacts says that a field is not nil, or that it holds the length of another.
func (c *container) fieldFacts() (facts []*piece) {
	for _, f := range filter(c.fields, func(field) bool { return !c.isNode() }) {
		t := f.Type()
		implied := slices.ContainsFunc(c.layout, func(p *piece) bool {
			return p.inner != nil && p.inner.path == f.path || p.shape != nil && p.shape.kind != tree && slices.Contains(p.shape.fields(), f.path) && element(t) == nil
		})
		if !implied && (is[*types.Map](t) || is[*types.Pointer](t) || c.isInvoked(t)) && c.pkg.has(f.Var, selected) {
			facts = append(facts, &piece{fact: f.of(self) + " != nil"})
		}
		if element(t) != nil && c.isInvoked(element(t)) {
			facts = append(facts, &piece{fact: fmt.Sprintf("all(i in range(%s), %[1]s[i] != nil)", f.of(self))})
		}
		for _, size := range c.fields {
			if isStorage(t) && c.size() == "" && isInt(size.Type()) && c.pkg.has(size.Var, incremented|decremented) {
				fact := fmt.Sprintf("%s == len(%s)", size.of(self), f.of(self))
				facts = append(facts, &piece{fact: fact, size: &size, what: when(c.linked == nil, "its size in "+size.Name())})
			}
		}
	}
	return facts
}

// presenceFacts says that what each node has is not nil.
func (s *shape) presenceFacts() (facts []*piece) {
	add := func(text string) { facts = append(facts, &piece{shape: s, node: nodeFact{text: text}}) }
	for _, f := range s.node.values {
		if s.c.isInvoked(f.Type()) {
			add(f.of(this) + " != nil")
		}
	}
	for _, f := range s.node.broods {
		if is[*types.Map](f.Type()) {
			add(f.of(this) + " != nil")
		}
		if isStorage(f.Type()) {
			add(fmt.Sprintf("all(i in range(%s), %[1]s[i]%s != nil)", f.of(this), f.item))
		}
	}
	return facts
}

// cursorFacts says that a pointer which no shape explains leads to a node of s.
func (s *shape) cursorFacts() (facts []*piece) {
	for _, a := range s.c.anchors(s.node) {
		explained := func(other *shape) bool { return a.field == nil || slices.Contains(other.fields(), a.field.path) }
		if a.always || s.buckets != nil || slices.ContainsFunc(s.c.chosenShapes(), explained) {
			continue
		}
		for _, rest := range []string{"nil", s.head.expr, s.tail.expr} {
			if rest != "" {
				facts = append(facts, &piece{fact: fmt.Sprintf("%s == %s || %[1]s in %[3]s", a.expr, rest, s.members(essential)), group: a.field.path})
			}
		}
	}
	return facts
}
