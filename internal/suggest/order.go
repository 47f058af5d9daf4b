package suggest

import (
	"fmt"
	"go/types"
	"slices"
)

// An ordering is a way to compare the keys of nodes.
type ordering struct {
	key        field
	comparator *field // a field of the container
	method     string // or else a method of the keys; with neither, it is <
	byInt      bool   // the comparator or the method returns an integer
}

// less says that a comes before b, or unless strict that b does not come before a.
func (o ordering) less(a, b string, strict bool) string {
	call := func(x, y string) string {
		if o.comparator != nil {
			return apply(compare, x, y)
		}
		return apply(x+"."+o.method, y)
	}
	operator := map[bool]string{true: " < ", false: " <= "}[strict]
	switch {
	case o.comparator == nil && o.method == "":
		return a + operator + b
	case o.byInt:
		return call(a, b) + operator + "0"
	case strict:
		return call(a, b)
	}
	return "!" + call(b, a)
}

// orderings returns the ways in which the nodes of s can be compared.
func (s *shape) orderings() (all []ordering) {
	for _, key := range s.node.values {
		if isBasic(key.Type(), types.IsInteger|types.IsString) || isTypeParam(key.Type()) {
			all = append(all, ordering{key: key})
		}
		for _, f := range s.c.fields {
			if t := compared(f.Type()); t != nil && alike(t, key.Type()) {
				all = append(all, ordering{key: key, comparator: &f, byInt: returnsInt(f.Type())})
			}
		}
		for _, m := range s.c.elementMethods() {
			if m.orders() && alike(m.of, key.Type()) {
				all = append(all, ordering{key: key, method: m.method.Name(), byInt: returnsInt(m.method.Type())})
			}
		}
	}
	return all
}

func returnsInt(t types.Type) bool {
	return isInt(t.Underlying().(*types.Signature).Results().At(0).Type())
}

func (m interfaceMethod) orders() bool {
	sig := m.method.Signature()
	return sig.Params().Len() == 1 && isVerdict(sig) && alike(sig.Params().At(0).Type(), m.of)
}

// orderFacts says that a list is sorted, or that a tree is a search tree or a heap.
func (s *shape) orderFacts() (facts []*piece) {
	if isChain := s.hasParts() && s.isListLike(); !isChain && !s.isBinary() {
		return nil
	}
	for _, o := range s.orderings() {
		key := o.key.of(this)
		// bound says that the keys below a link are greater or less than that of the node.
		bound := func(link field, greater, strict bool) string {
			comparison := o.less("k", key, strict)
			if greater {
				comparison = o.less(key, "k", strict)
			}
			return fmt.Sprintf("all(k in %s, %s)", s.keysBelow(o.key, link.of(this)), comparison)
		}
		add := func(what string, strict bool, greater ...bool) {
			p := &piece{shape: s, level: ordered, group: "order", ordering: &o, tolerant: s.isTree(), what: what}
			p.node.orders = true
			for i, link := range s.down {
				p.node.text = and(p.node.text, bound(link, greater[i], strict))
			}
			if o.comparator != nil {
				p.node.compare, p.node.compared = o.comparator.of(self), s.c.pkg.spell(o.comparator.Type())
			}
			facts = append(facts, p)
		}
		for _, rising := range []bool{true, false} {
			for _, strict := range []bool{true, false} {
				if s.isListLike() {
					add("sorted order", strict, rising)
				} else {
					add("search order", strict, !rising, rising)
				}
			}
			if s.isBinary() {
				add("heap order", false, rising, rising)
			}
		}
	}
	return facts
}

// elementMethods returns the methods that the package calls on values that c keeps.
func (c *container) elementMethods() (methods []interfaceMethod) {
	fields := slices.Clone(c.fields)
	for _, n := range c.nodes() {
		fields = append(fields, n.values...)
	}
	for _, f := range c.methods {
		for _, g := range f.reach() {
			for _, m := range g.invokes {
				i := slices.IndexFunc(fields, func(f field) bool {
					return alike(f.Type(), m.of) || element(f.Type()) != nil && alike(element(f.Type()), m.of)
				})
				known := slices.ContainsFunc(methods, m.same)
				if i >= 0 && !known {
					methods = append(methods, m)
				}
			}
		}
	}
	return methods
}

func (m interfaceMethod) same(other interfaceMethod) bool {
	return m.method.Name() == other.method.Name() && alike(m.of, other.of)
}

// methodExpr returns the method as annotations name it among some type parameters.
func (p *pkg) methodExpr(m interfaceMethod, params *types.TypeParamList) string {
	if t, ok := types.Unalias(m.of).(*types.TypeParam); ok && t.Index() < params.Len() {
		return params.At(t.Index()).Obj().Name() + "." + m.method.Name()
	}
	return p.spell(m.of) + "." + m.method.Name()
}
