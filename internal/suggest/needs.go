package suggest

import (
	"fmt"
	"go/types"
	"slices"
)

// needs returns what an exported function of c has to ask of its caller, besides the invariant.
func (d *draft) needs(c *container, f *function) (clauses []*clause) {
	say := func(keyword, text string) { clauses = append(clauses, &clause{keyword: keyword, text: text}) }
	recv, valid := "", c.valid(d.level)
	if f.receiver() != nil && isNamed(f.params[0]) {
		recv = f.params[0].Name()
	}
	var owned, facts []string
	for i, v := range f.params {
		if !isNamed(v) || v.Name() == recv {
			continue
		}
		other := slices.IndexFunc(d.pkg.containers, func(other *container) bool { return other.isPointer(v.Type()) })
		switch n := c.nodeOf(v.Type()); {
		case other >= 0:
			owned = append(owned, about(d.pkg.containers[other].valid(d.level), v.Name()))
		case n != nil && (recv == "" || c.mode(f).fresh&(1<<i) != 0):
			owned = append(owned, own(v.Name()))
			for _, p := range c.factsAt(d.level) {
				if p.shape != nil && p.shape.node == n && p.what == "" {
					facts = append(facts, at(p.node.text, v.Name()))
				}
			}
			for _, link := range filter(n.links, func(field) bool { return d.level&bounded != 0 }) {
				facts = append(facts, link.of(v.Name())+" == nil")
			}
		case n != nil:
			facts = append(facts, d.membership(c, v.Name(), n, recv))
		case d.pkg.isPayload(v.Type()) || isPlainPointer(v.Type()):
			owned = append(owned, when(d.pkg.has(v, nilChecked), v.Name()+" == nil || ")+own(v.Name()))
		}
	}
	switch {
	case owned != nil && f.stores:
		say("pre", star(append([]string{when(recv != "", about(valid, recv))}, owned...)...))
	case owned != nil:
		say("pre", and(owned...))
	}
	for _, fact := range filter(slices.Concat(facts, d.argumentFacts(c, f)), func(fact string) bool { return fact != "" }) {
		say("pre", fact)
	}
	return clauses
}

func isPlainPointer(t types.Type) bool { return is[*types.Pointer](t) && pointee(t) == nil }

// membership says that x is a node of the container recv.
func (d *draft) membership(c *container, x string, n *node, recv string) string {
	var ways []string
	for _, s := range c.chosenShapes() {
		if s.node == n && s.buckets == nil {
			ways = append(ways, x+" in "+about(s.members(d.level), recv))
		}
	}
	return join(ways, " || ")
}

// argumentFacts says that the functions which f calls can be called, and that the values
// which it is given can be used as it or the container will use them.
func (d *draft) argumentFacts(c *container, f *function) (facts []string) {
	p := d.pkg
	var invoked []interfaceMethod
	for _, g := range f.reach() {
		invoked = append(invoked, g.invokes...)
	}
	for _, v := range filter(f.params, isNamed) {
		t, x, each := v.Type(), v.Name(), "%s"
		if is[*types.Slice](t) {
			t, x, each = element(t), x+"[i]", "all(i in range("+x+"), %s)"
		}
		called := slices.ContainsFunc(invoked, func(m interfaceMethod) bool { return alike(m.of, t) })
		switch {
		case isFunc(t) && d.isOrder(c, t):
			facts = append(facts, fmt.Sprintf(each, apply("order", x)))
		case isFunc(t):
			facts = append(facts, fmt.Sprintf(each, callable(x, c.mayBeNil(v))))
		case isInterface(t) && (called || c.isInvoked(t)) && !c.mayBeNil(v):
			facts = append(facts, fmt.Sprintf(each, x+" != nil"))
		case isInterface(t) && p.has(v, equated):
			facts = append(facts, fmt.Sprintf(each, apply("comparable", x)))
		}
	}
	// A method has those about the container's own values from the invariant.
	kept := c.elementMethods()
	if slices.Contains(c.makers, f) {
		invoked = append(invoked, kept...)
	}
	params := f.obj.Signature().TypeParams()
	if f.receiver() != nil {
		params = f.obj.Signature().RecvTypeParams()
	}
	for _, m := range invoked {
		name := p.methodExpr(m, params)
		if i := slices.IndexFunc(f.inputs(), func(v variable) bool { return alike(v.typ, m.of) }); i >= 0 && isGenericInterface(m.of) {
			name = f.inputs()[i].name + "." + m.method.Name()
		}
		fact := c.ordering(apply("harmless", name), c.factsAt(d.level))
		if !slices.Contains(facts, fact) && (!slices.Contains(c.methods, f) || !slices.ContainsFunc(kept, m.same)) {
			facts = append(facts, fact)
		}
	}
	return facts
}

func isGenericInterface(t types.Type) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.TypeArgs().Len() > 0
}

// isOrder reports whether a function of type t may become the order of the keys of c, or of a container in it.
func (d *draft) isOrder(c *container, t types.Type) bool {
	for _, p := range c.factsAt(d.level) {
		if p.ordering != nil && p.ordering.comparator != nil && alike(p.ordering.comparator.Type(), t) {
			return true
		}
	}
	return compared(t) != nil && slices.ContainsFunc(c.layout, func(p *piece) bool {
		return p.inner != nil && (p.inner.local == nil || d.isOrder(p.inner.local, t))
	})
}
