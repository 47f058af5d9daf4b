package suggest

import "fmt"

// Lists and rings are written in the forms that the search for lemmas knows: a chain that
// ends in nil, and a segment that ends at a given node.

func (s *shape) next(x string) string { return s.down[0].of(x) }

// prev returns the node before x, or "" in a singly linked list.
func (s *shape) prev(x string) string {
	if s.back == nil {
		return ""
	}
	return s.back.of(x)
}

// chainAt says that a list runs from x to nil, with p before it.
func (s *shape) chainAt(x, p string, facts []nodeFact) string {
	params, names, args := s.extras(facts)
	doubly := s.back != nil
	rest := apply(again, when(doubly, "x"), s.next("x"), names)
	body := "x == nil || " + and(star(s.cell("x"), rest), s.conditions("x", "owner", "p", facts))
	remark := "says that the nodes from x on are distinct and end in nil." + when(doubly, " The one before x is p.")
	name := s.c.define("isList", commas(when(doubly, "p"), "x "+s.node.spelling, params), "bool", body, remark)
	return apply(name, when(doubly, p), x, args)
}

// segment says that a list runs from x up to y, with p before x.
func (s *shape) segment(p, x, y string, facts []nodeFact) string {
	params, names, args := s.extras(facts)
	remark := "says that distinct nodes lead from x to just before y."
	if s.back == nil {
		step := and("x != nil", s.conditions("x", "owner", "", facts), star(s.cell("x"), apply(again, s.next("x"), "y", names)))
		return apply(s.c.define("isSegment", commas("x, y "+s.node.spelling, params), "bool", "x == y || "+step, remark), x, y, args)
	}
	step := and("x != nil", s.conditions("x", "owner", "p", facts), star(s.cell("x"), apply(again, "x", s.next("x"), "q, y", names)))
	remark += " They follow p, and the last is q."
	name := s.c.define("isSpan", commas("p, x, q, y "+s.node.spelling, params), "bool", "x == y ? p == q : "+step, remark)
	return apply(name, p, x, s.prev(y), y, args)
}

func (s *shape) listFormula(facts []nodeFact) string {
	h, t := s.head.expr, s.tail.expr
	// element owns a node that no segment does.
	element := func(x string) string { return star(s.cell(x), s.conditions(x, self, "", facts)) }
	ring := s.segment(h, s.next(h), h, facts)
	switch s.kind {
	case fenced:
		return star(own(h), s.segment(h, s.next(h), t, facts), own(t))
	case sentinelRing:
		return star(own(h), ring)
	case lazyRing:
		if !s.head.always {
			return h + " == nil || " + star(own(h), ring)
		}
		if s.back == nil {
			return star(own(h), s.next(h)+" == nil || "+ring)
		}
		return star(own(h), fmt.Sprintf("%s == nil ? %s == nil : %s", s.next(h), s.prev(h), ring))
	case dummyList:
		if s.hasTail() {
			return star(s.segment(s.prev(h), h, t, nil), own(t), s.next(t)+" == nil")
		}
		return star(own(h), s.chainAt(s.next(h), h, facts))
	case plainRing:
		if s.hasTail() {
			return fmt.Sprintf("%s == nil ? %s == nil : %s", h, t, star(s.segment(t, h, t, facts), element(t), s.next(t)+" == "+h))
		}
		return h + " == nil || " + star(element(h), ring)
	}
	if s.hasTail() {
		return fmt.Sprintf("%s == nil ? %s == nil : %s", h, t, star(s.segment("nil", h, t, facts), element(t), s.next(t)+" == nil"))
	}
	if h == self {
		return s.chainAt(h, s.prev(h), facts)
	}
	return s.chainAt(h, "nil", facts)
}

// setUp says that a ring which is made on first use has been. For another shape it returns "".
func (s *shape) setUp() string {
	switch {
	case s.kind != lazyRing:
		return ""
	case s.head.always:
		return s.next(s.head.expr) + " != nil"
	}
	return s.head.expr + " != nil"
}

// between returns the number of nodes from x up to y.
func (s *shape) between(x, y string) string {
	body := "x == y || x == nil ? 0 : 1 + " + apply(again, s.next("x"), "y")
	return apply(s.c.define("countOf", "x, y "+s.node.spelling, "int", body, ""), x, y)
}

func (s *shape) listCount() string {
	h, t := s.head.expr, s.tail.expr
	unlessEmpty := func(count string) string { return "(" + h + " == nil ? 0 : " + count + ")" }
	switch {
	case s.kind == fenced:
		return s.between(s.next(h), t)
	case s.kind == lazyRing && !s.head.always:
		return unlessEmpty(s.between(s.next(h), h))
	case s.kind == sentinelRing, s.kind == lazyRing:
		return s.between(s.next(h), h)
	case s.kind == dummyList && s.hasTail():
		return s.between(h, t)
	case s.kind == dummyList:
		return s.countBelow(s.next(h))
	case s.hasTail():
		return unlessEmpty(s.between(h, t) + " + 1")
	case s.kind == plainRing:
		return unlessEmpty(s.between(s.next(h), h) + " + 1")
	}
	return s.countBelow(h)
}

// listMembers returns the body of [shape.members]. A name for a node keeps the read that
// yields it out of the support.
func (s *shape) listMembers() string {
	h, t := s.head.expr, s.tail.expr
	span := func(x, y string) string { return fmt.Sprintf("x := %s; y := %s; sp(%s)", x, y, s.between("x", "y")) }
	unlessEmpty := func(set string) string { return h + " == nil ? {} : (" + set + ")" }
	switch {
	case s.kind == fenced:
		return span(s.next(h), t)
	case s.kind == lazyRing && !s.head.always:
		return unlessEmpty(span(s.next(h), h))
	case s.kind == sentinelRing, s.kind == lazyRing:
		return span(s.next(h), h)
	case s.kind == dummyList && s.hasTail():
		return "(" + span(h, t) + " | {y}) - {" + h + "}"
	case s.kind == dummyList:
		return "x := " + s.next(h) + "; " + apply("sp", s.countBelow("x"))
	case s.hasTail():
		return unlessEmpty(span(h, t) + " | {y}")
	case s.kind == plainRing:
		return unlessEmpty(span(s.next(h), h) + " | {y}")
	}
	return "x := " + h + "; " + apply("sp", s.countBelow("x"))
}
