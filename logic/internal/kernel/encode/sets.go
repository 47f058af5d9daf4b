package encode

import (
	"cmp"
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A set or bag is known by its members. Membership in a term that is built
// from the operations here is spelt out at once; axioms do the same for terms
// that turn out to equal one.
const (
	union      role = "union" // of any number of elements and collections; for bags, the sum
	intersect  role = "inter"
	difference role = "diff"
)

func isBag(s term.Sort) bool { return s == term.IntBag || s == term.RefBag }
func isSeq(s term.Sort) bool { return s == term.IntSeq || s == term.RefSeq }
func isEmpty(s *Term) bool   { return is(s, union) && len(s.Args) == 0 }

// Nodes returns the union of some nodes and sets of nodes.
func (t *Theory) Nodes(parts ...*Term) *Term { return t.union(term.RefSet, parts...) }

func (t *Theory) union(sort term.Sort, parts ...*Term) *Term {
	var flat []*Term
	for _, p := range parts {
		if is(p, union) {
			flat = append(flat, p.Args...)
		} else {
			flat = append(flat, p)
		}
	}
	slices.SortFunc(flat, func(a, b *Term) int { return cmp.Or(cmp.Compare(a.Sort, b.Sort), a.ID()-b.ID()) })
	if !isBag(sort) {
		flat = slices.Compact(flat)
		for i, p := range flat {
			if p.Op != term.Ite || p.Sort != sort {
				continue
			}
			if less := t.Ite(p.Args[0], t.without(p.Args[1], flat), t.without(p.Args[2], flat)); less != p {
				return t.union(sort, slices.Replace(flat, i, i+1, less)...)
			}
		}
	}
	if len(flat) == 1 && flat[0].Sort == sort {
		return flat[0]
	}
	return t.builtin(union, 0, sort, t.memberAxioms, flat...)
}

// without simplifies the set s for a union with the known parts.
func (t *Theory) without(s *Term, known []*Term) *Term {
	const maxDepth = 6 // s may share its subterms, and so be huge as a tree
	var prune func(s *Term, depth int) *Term
	prune = func(s *Term, depth int) *Term {
		switch {
		case slices.Contains(known, s):
			return t.union(s.Sort)
		case depth > maxDepth:
		case s.Op == term.Ite:
			return t.Ite(s.Args[0], prune(s.Args[1], depth+1), prune(s.Args[2], depth+1))
		case is(s, union):
			var rest []*Term
			for _, p := range s.Args {
				if p.Sort == s.Sort {
					rest = append(rest, prune(p, depth+1))
				} else if !slices.Contains(known, p) {
					rest = append(rest, p)
				}
			}
			if !slices.Equal(rest, s.Args) {
				return t.union(s.Sort, rest...)
			}
		}
		return s
	}
	return prune(s, 0)
}

// Minus returns the difference of two sets or bags.
func (t *Theory) Minus(a, b *Term) *Term {
	switch {
	case isEmpty(a) || isEmpty(b):
		return a
	case a == b:
		return t.union(a.Sort)
	}
	return t.builtin(difference, 0, a.Sort, t.memberAxioms, a, b)
}

// memberAxioms define s, an operation on variables, by its members. They reason
// from s down to its operands, and from the operands up to s. Only what is in an
// operand goes up, so that the solver need not place every element in every set.
func (t *Theory) memberAxioms(s *Term) []axiom {
	k := t.Var(s.Sort.Elem())
	in := t.probe(k, s)
	down := axiom{Vars: with(s, k), Body: t.Implies(in, t.Mem(k, s)), Triggers: [][]*Term{{in}}}
	var up []axiom
	for i, p := range s.Args {
		if p.Sort != s.Sort {
			up = append(up, about(s, t.holds(p, s)))
			continue
		}
		trigger := []*Term{s, t.probe(k, p)}
		switch {
		case isBag(s.Sort):
			down.Triggers = append(down.Triggers, trigger)
		case is(s, union), is(s, concat):
			up = append(up, axiom{Vars: down.Vars, Body: t.Implies(t.probe(k, p), in), Triggers: [][]*Term{trigger}})
		case i == 0:
			up = append(up, axiom{Vars: down.Vars, Body: t.Implies(t.Mem(k, s), in), Triggers: [][]*Term{trigger}})
		}
	}
	if isBag(s.Sort) {
		down.Body = t.Eq(in, t.count(k, s))
	}
	return append(up, down)
}

// probe applies the one symbol through which collections are observed: whether
// k is in s or, for a bag, how often.
func (t *Theory) probe(k, s *Term) *Term {
	if !isBag(s.Sort) {
		return t.builtin(member, 0, term.Bool, nil, k, s)
	}
	return t.builtin(member, 0, term.Int, func(n *Term) []axiom { return []axiom{about(n, t.Le(t.Num(0), n))} }, k, s)
}

const member role = "in"

// holds is [Theory.Mem] with nothing spelt out.
func (t *Theory) holds(k, s *Term) *Term {
	if isBag(s.Sort) {
		return t.Le(t.Num(1), t.probe(k, s))
	}
	return t.probe(k, s)
}

// Mem says that k is an element of the collection s.
func (t *Theory) Mem(k, s *Term) *Term {
	key := [2]*Term{k, s}
	if t.members[key] == nil {
		t.members[key] = t.mem(k, s)
	}
	return t.members[key]
}

func (t *Theory) mem(k, s *Term) *Term {
	switch {
	case s.Sort == k.Sort:
		return t.Eq(k, s)
	case s.Op == term.Ite:
		return t.Ite(s.Args[0], t.Mem(k, s.Args[1]), t.Mem(k, s.Args[2]))
	case is(s, union), is(s, concat), is(s, unit):
		cases := make([]*Term, len(s.Args))
		for i, p := range s.Args {
			cases[i] = t.Mem(k, p)
		}
		return t.Or(cases...)
	case is(s, intersect):
		return t.And(t.Mem(k, s.Args[0]), t.Mem(k, s.Args[1]))
	case is(s, difference) && !isBag(s.Sort):
		return t.And(t.Mem(k, s.Args[0]), t.Not(t.Mem(k, s.Args[1])))
	case is(s, support) && k == t.Nil() && t.Walks.of[t.meaning[s.Fn].def].AvoidsNil:
		return t.Bool(false)
	}
	return t.holds(k, s)
}

// count returns how often k is in the bag s.
func (t *Theory) count(k, s *Term) *Term {
	n := t.Num(0)
	switch {
	case s.Sort == k.Sort:
		return t.Ite(t.Eq(k, s), t.Num(1), n)
	case is(s, difference):
		a, b := t.probe(k, s.Args[0]), t.probe(k, s.Args[1])
		return t.Ite(t.Le(a, b), n, t.minus(a, b))
	case !is(s, union):
		return t.probe(k, s)
	}
	for _, p := range s.Args {
		n = t.plus(n, t.count(k, p))
	}
	return n
}

// partsOf returns the elements and sets of which s is the union.
func partsOf(s *Term) []*Term {
	if is(s, union) {
		return s.Args
	}
	return []*Term{s}
}

// eachPart visits the elements and other collections that make up s, each with
// the condition under which it belongs to s.
func (t *Theory) eachPart(s, when *Term, visit func(when, part *Term)) {
	switch {
	case s.Op == term.Ite && s.Sort > term.Ref:
		t.eachPart(s.Args[1], t.And(when, s.Args[0]), visit)
		t.eachPart(s.Args[2], t.And(when, t.Not(s.Args[0])), visit)
	case is(s, union):
		for _, p := range s.Args {
			t.eachPart(p, when, visit)
		}
	default:
		visit(when, s)
	}
}
