package suggest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// A shape is a way in which the nodes of one type may hang from a container.
type shape struct {
	c    *container
	node *node
	kind kind

	head, tail anchor
	buckets    *field  // if not nil, each of its elements is a head
	down       []field // the links that own what they lead to
	back       *field  // the link that undoes them
	owned      bool    // each node points to the container
	payloads   bool    // each node owns its payloads
}

// A kind is a family of shapes. Of two that fit equally well, the earlier says more.
type kind uint8

const (
	fenced       kind = iota // a list between two sentinels
	sentinelRing             // a ring with a sentinel
	lazyRing                 // the same, or nothing before its first use
	dummyList                // a list behind a sentinel, which ends in nil
	plainList                // a list that ends in nil
	plainRing                // a ring, or nil
	tree
	sentinelTree // a tree whose leaves are one node, the tail
)

// A nodeFact is what a shape's predicate says of each node, besides where it is.
type nodeFact struct {
	text     string
	orders   bool   // it is about the order of keys
	compare  string // what the container passes for the order that the text applies
	compared string // the type of that
}

// compare is the name of the parameter for the order of a [nodeFact].
const compare = "cmp"

func (s *shape) hasTail() bool { return s.tail.expr != "" }
func (s *shape) isTree() bool  { return s.kind >= tree }

// describe returns the shape in words.
func (s *shape) describe() string {
	text := map[bool]string{false: "singly", true: "doubly"}[s.back != nil] + " linked list"
	var extras []string
	switch s.kind {
	case fenced:
		extras = append(extras, "two sentinels")
	case sentinelRing, lazyRing, dummyList, sentinelTree:
		extras = append(extras, "a sentinel")
	}
	switch s.kind {
	case sentinelRing, lazyRing, plainRing:
		text = strings.Replace(text, "list", "ring", 1)
	case tree, sentinelTree:
		text = "tree"
		extras = append(extras, when(s.back != nil, "parent links"))
	}
	if s.buckets != nil {
		text = "table of " + text + "s"
	}
	extras = append(extras, when(s.hasTail() && s.kind != fenced && s.kind != sentinelTree, "a tail pointer"))
	with := join(extras, " and ")
	return "a " + text + when(with != "", " with "+with)
}

// fields returns those of the container that s explains.
func (s *shape) fields() (paths []string) {
	for _, a := range []anchor{s.head, s.tail} {
		if a.field != nil {
			paths = append(paths, a.field.path)
		}
	}
	return paths
}

// formula says that the container has the shape, with some facts at each node.
func (s *shape) formula(facts []nodeFact) string {
	var text string
	if s.isTree() {
		text = s.treeFormula(facts)
	} else {
		text = s.listFormula(facts)
	}
	if s.buckets != nil {
		return spread(*s.buckets, text)
	}
	return text
}

// spread joins with ** what a formula says of each element i of a field, and owns the elements themselves.
func spread(f field, formula string) string {
	return star(when(isStorage(f.Type()), own(f.of(self))), fmt.Sprintf("sep(i in range(%s), %s)", f.of(self), formula))
}

// extras returns the parameters that a predicate has for the container and for an order,
// their names, and what the container passes for them.
func (s *shape) extras(facts []nodeFact) (params, names, args string) {
	if s.owned {
		params, names, args = "owner "+s.c.spelling, "owner", self
	}
	if i := slices.IndexFunc(facts, func(f nodeFact) bool { return f.compare != "" }); i >= 0 {
		return commas(params, compare+" "+facts[i].compared), commas(names, compare), commas(args, facts[i].compare)
	}
	return params, names, args
}

// cell returns the formula that owns the node x, with what belongs to it.
func (s *shape) cell(x string) string {
	parts := []string{own(x)}
	for _, f := range s.node.broods {
		parts = append(parts, when(isStorage(f.Type()), own(f.of(x))))
	}
	for _, f := range s.node.payloads {
		parts = append(parts, when(s.payloads, own(f.of(x))))
	}
	return star(parts...)
}

// conditions returns what is said of the node x, given the names of its container and of the node before it.
func (s *shape) conditions(x, owner, before string, facts []nodeFact) string {
	var all []string
	if s.back != nil && before != "" {
		all = append(all, s.back.of(x)+" == "+before)
	}
	if s.owned {
		all = append(all, s.node.owner.of(x)+" == "+owner)
	}
	for _, f := range facts {
		all = append(all, at(f.text, x))
	}
	return and(all...)
}

// count returns the number of the nodes that are not sentinels, or "" if it cannot be stated.
func (s *shape) count() string {
	switch {
	case s.buckets != nil:
		return ""
	case s.isTree():
		return s.countBelow(s.head.expr)
	}
	return s.listCount()
}

// selection matches a field of the container.
var selection = regexp.MustCompile(`\$[.\pL\pN_]+`)

// members returns the set of the nodes that are not sentinels.
func (s *shape) members(l level) string {
	var body string
	switch {
	case s.buckets != nil:
		return ""
	case s.isTree():
		// A name for each argument keeps the container, which it is read from, out of the support.
		whole := s.treePredicateAt("x", s.rootParent(), s.nodeFacts(s.c.factsAt(l)))
		body = "x := " + s.head.expr + "; "
		for i, read := range slices.Compact(selection.FindAllString(whole, -1)) {
			name := string(rune('y' + i%2))
			body, whole = body+name+" := "+read+"; ", strings.ReplaceAll(whole, read, name)
		}
		body += apply("sp", whole)
	default:
		body = s.listMembers()
	}
	return s.c.defineOnSelf("Nodes", "set["+s.node.spelling+"]", body, "is the set of the nodes of a "+s.c.String()+".")
}

// measure defines a function of a node and all that is below it, with a value at nil.
// In step, an @ stands for the values at the children.
func (s *shape) measure(name, result, empty, step, separator, remark string) string {
	var below []string
	end := when(s.kind == sentinelTree, "z")
	for _, f := range s.down {
		below = append(below, apply(again, f.of("x"), end))
	}
	body := "x == nil" + when(end != "", " || x == z") + " ? " + empty + " : " + strings.Replace(step, "@", strings.Join(below, separator), 1)
	return s.c.define(name, commas("x", end)+" "+s.node.spelling, result, body, remark)
}

// countBelow returns the number of nodes from x on, for a tree or a list that ends in nil.
func (s *shape) countBelow(x string) string {
	if s.node.broods != nil {
		return ""
	}
	return apply(s.measure("countOf", "int", "0", "1 + @", " + ", ""), x, when(s.kind == sentinelTree, s.tail.expr))
}

// keysBelow returns the set of the values of a field from x on.
func (s *shape) keysBelow(key field, x string) string {
	set := "set[" + s.c.pkg.spell(key.Type()) + "]"
	return apply(s.measure("keysOf", set, "{}", "{"+key.of("x")+"} | @", " | ", ""), x)
}

// hasParts reports whether a function can be given some of the nodes: a subtree, or the rest of a list.
func (s *shape) hasParts() bool {
	return s.kind == tree || (s.kind == plainList || s.kind == dummyList) && !s.hasTail()
}

// part says that x is a subtree or the rest of a list, whatever lies above it.
func (s *shape) part(x string, facts []nodeFact) string {
	return when(s.back != nil, x+" == nil || ") + s.partAt(x, facts)
}

// partAt is like part, for a node that is not nil.
func (s *shape) partAt(x string, facts []nodeFact) string {
	if s.isTree() {
		return s.treePredicateAt(x, s.prev(x), facts)
	}
	return s.chainAt(x, s.prev(x), facts)
}
