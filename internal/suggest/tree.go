package suggest

import (
	"fmt"
	"go/constant"
	"go/types"
	"strings"
)

// treePredicateAt says that x is the root of a tree, whose parent is p.
func (s *shape) treePredicateAt(x, p string, facts []nodeFact) string {
	params, names, args := s.extras(facts)
	linked, ends := s.back != nil, s.kind == sentinelTree
	below := func(child string) string { return apply(again, child, when(linked, "x"), when(ends, "z"), names) }
	parts := []string{s.cell("x")}
	for _, f := range s.down {
		parts = append(parts, below(f.of("x")))
	}
	for _, f := range s.node.broods {
		parts = append(parts, fmt.Sprintf("sep(i in range(%s), %s)", f.of("x"), below(f.of("x")+"[i]"+f.item)))
	}
	step := and(star(parts...), s.conditions("x", "owner", "p", facts))
	body := "x == nil || " + step
	if ends {
		body = "x == z || " + and("x != nil", step)
	}
	remark := "says that one path leads to each node below x." + when(linked, " The parent of x is p.") + when(ends, " The leaves are z.")
	name := s.c.define("isTree", commas(commas("x", when(linked, "p"), when(ends, "z"))+" "+s.node.spelling, params), "bool", body, remark)
	return apply(name, x, when(linked, p), when(ends, s.tail.expr), args)
}

// rootParent returns what the parent link of the root holds.
func (s *shape) rootParent() string {
	switch {
	case s.kind == sentinelTree:
		return s.tail.expr
	case s.back != nil && s.head.expr == self:
		return s.back.of(self)
	}
	return "nil"
}

func (s *shape) treeFormula(facts []nodeFact) string {
	return star(when(s.kind == sentinelTree, own(s.tail.expr)), s.treePredicateAt(s.head.expr, s.rootParent(), facts))
}

// open says that the children of x are trees with some facts. Of those, only the order need hold at x.
func (s *shape) open(x string, facts []nodeFact) string {
	parts := []string{s.cell(x)}
	for _, f := range s.down {
		parts = append(parts, s.treePredicateAt(f.of(x), x, facts))
	}
	var order []string
	for _, f := range filter(facts, func(f nodeFact) bool { return f.orders }) {
		order = append(order, strings.ReplaceAll(at(f.text, x), compare+"(", f.compare+"("))
	}
	return and(star(parts...), and(order...))
}

func (s *shape) isBinary() bool { return s.kind == tree && len(s.down) == 2 && s.node.broods == nil }

// height returns the number of nodes on the longest path down from x.
func (s *shape) height(x string) string {
	return apply(s.measure("heightOf", "int", "0", "1 + max(@)", ", ", ""), x)
}

// stored returns the function that reads a field of a node, and gives a constant for nil. To
// say how that relates to the children takes no lemma, where a recursive measure would.
func (s *shape) stored(f field, empty string) func(x string) string {
	name := s.c.define(f.Name()+"At", "x "+s.node.spelling, "int", "x == nil ? "+empty+" : "+f.of("x"), "")
	return func(x string) string { return apply(name, x) }
}

// cachedFacts says that a field of each node holds a measure of its subtree.
func (s *shape) cachedFacts() (facts []*piece) {
	if !s.isBinary() {
		return nil
	}
	left, right := s.down[0].of(this), s.down[1].of(this)
	for _, f := range filter(s.node.values, func(f field) bool { return isInt(f.Type()) }) {
		add := func(what, value string, level level, usual bool) *piece {
			fact := nodeFact{text: f.of(this) + " == " + value}
			facts = append(facts, &piece{shape: s, node: fact, level: level, group: f.path, usual: usual, tolerant: true, what: what})
			return facts[len(facts)-1]
		}
		add("sizes", s.countBelow(this), essential, isSizeName(f))
		for _, empty := range []string{"0", "-1"} {
			value := s.stored(f, empty)
			step := func(choose string) string {
				return and("1 + "+apply(choose, value(left), value(right)), f.of(this)+" > "+empty)
			}
			heights := add("heights", step("max"), essential, f.called("height", "level"))
			add("ranks", step("min"), essential, false)
			facts = append(facts, s.avlFact(value, heights))
		}
		add("balance factors", s.height(left)+" - "+s.height(right), balancing, false)
		add("balance factors", s.height(right)+" - "+s.height(left), balancing, false)
	}
	return facts
}

// avlFact says that the heights of siblings differ by at most one. If they are stored, it needs the fact that says so.
func (s *shape) avlFact(height func(x string) string, stored *piece) *piece {
	skew := height(s.down[0].of(this)) + " - " + height(s.down[1].of(this))
	return &piece{
		shape: s, node: nodeFact{text: fmt.Sprintf("-1 <= %s && %[1]s <= 1", skew)}, height: height, needs: stored,
		level: balancing, group: "balance", tolerant: stored != nil, what: "AVL balance",
	}
}

// balanceFacts says that the tree is an AVL tree or a red-black one.
func (s *shape) balanceFacts() (facts []*piece) {
	if !s.isBinary() {
		return nil
	}
	left, right := s.down[0].of(this), s.down[1].of(this)
	facts = append(facts, s.avlFact(s.height, nil))
	for _, f := range s.node.values {
		for _, red := range s.c.pkg.colours(f) {
			isRed := s.c.define("isRedNode", "x "+s.node.spelling, "bool", "x != nil && "+at(red, "x"), "")
			blacks := s.measure("blackHeight", "int", "0", "max(@) + ("+at(red, "x")+" ? 0 : 1)", ", ", "")
			level := apply(blacks, left) + " == " + apply(blacks, right)
			apart := fmt.Sprintf("!(%s && (%s || %s))", red, apply(isRed, left), apply(isRed, right))
			facts = append(facts, &piece{
				shape: s, node: nodeFact{text: and(level, apart)},
				level: balancing, group: "balance", tolerant: f.called("colo", "red", "black"), what: "red-black balance",
			})
			facts = append(facts, &piece{fact: "!" + apply(isRed, s.head.expr), needs: facts[len(facts)-1], level: balancing})
		}
	}
	return facts
}

// colours returns the conditions on a field that may mean that a node is red.
func (p *pkg) colours(f field) (conditions []string) {
	if isBool(f.Type()) {
		return []string{f.of(this), "!" + f.of(this)}
	}
	for _, name := range p.types.Scope().Names() {
		c, ok := p.types.Scope().Lookup(name).(*types.Const)
		if ok && isInt(f.Type()) && c.Val().Kind() == constant.Int && f.called("colo") && len(conditions) < 4 {
			conditions = append(conditions, f.of(this)+" == "+name)
		}
	}
	return conditions
}
