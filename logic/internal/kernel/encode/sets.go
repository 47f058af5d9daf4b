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
	union      Role = "union" // of any number of elements and collections; for bags, the sum
	intersect  Role = "inter"
	difference Role = "diff"
)

func isBag(s term.Sort) bool { return s == term.IntBag || s == term.RefBag }
func isSeq(s term.Sort) bool { return s == term.IntSeq || s == term.RefSeq }
func isEmpty(s *Term) bool   { return Is(s, union) && len(s.Args) == 0 }

// Nodes returns the union of some nodes and sets of nodes.
func (t *Theory) Nodes(parts ...*Term) *Term { return t.union(term.RefSet, parts...) }

func (t *Theory) union(sort term.Sort, parts ...*Term) *Term {
	var flat []*Term
	for _, p := range parts {
		if Is(p, union) {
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
	return t.builtin(union, 0, sort, t.unionAxioms, flat...)
}

// unionAxioms are also those of the empty sequence and the empty dict.
func (t *Theory) unionAxioms(s *Term) []Axiom {
	if s.Sort == term.IntDict {
		return t.dictAxioms(s)
	}
	return t.memberAxioms(s)
}

func (t *Theory) intersection(a, b *Term) *Term {
	return t.builtin(intersect, 0, a.Sort, t.memberAxioms, a, b)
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
		case Is(s, union):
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
func (t *Theory) memberAxioms(s *Term) []Axiom {
	k := t.Var(s.Sort.Elem())
	in := t.Probe(k, s)
	axioms := t.sizeAxioms(s)
	var operands []*Term
	for i, p := range s.Args {
		switch {
		case p.Sort != s.Sort:
			axioms = append(axioms, about(Listed, s, t.holds(p, s)))
		case isBag(s.Sort):
			operands = append(operands, p)
		case Is(s, union), Is(s, concat):
			axioms = append(axioms, about(MemberUp, s, t.Implies(t.Probe(k, p), in), k).relating(p))
		case i == 0:
			axioms = append(axioms, about(MemberUp, s, t.Implies(t.Mem(k, s), in), k).relating(p))
		}
	}
	if isBag(s.Sort) { // one equation does for both ways
		return append(axioms, about(MemberDown, s, t.Eq(in, t.count(k, s)), k).relating(operands...))
	}
	return append(axioms, about(MemberDown, s, t.Implies(in, t.Mem(k, s)), k))
}

// Probe applies the one symbol through which collections are observed: whether
// k is in s or, for a bag, how often.
func (t *Theory) Probe(k, s *Term) *Term {
	if !isBag(s.Sort) {
		return t.builtin(Member, 0, term.Bool, nil, k, s)
	}
	return t.builtin(Member, 0, term.Int, func(n *Term) []Axiom { return []Axiom{about(Count, n, t.Le(t.Num(0), n))} }, k, s)
}

// Member is the role of [Theory.Probe].
const Member Role = "in"

// holds is [Theory.Mem] with nothing spelt out but an interval.
func (t *Theory) holds(k, s *Term) *Term {
	if Is(s, Interval) {
		return t.Mem(k, s)
	}
	if isBag(s.Sort) {
		return t.Le(t.Num(1), t.Probe(k, s))
	}
	return t.Probe(k, s)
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
	case k == t.Nil() && Is(s, PartOf):
		return t.Mem(k, s.Args[0])
	case s.Sort == k.Sort:
		return t.Eq(k, s)
	case Is(s, Interval):
		return t.within(k, s.Args[0], s.Args[1])
	case Is(s, setOf):
		return t.Mem(k, s.Args[0])
	case k == t.Nil() && Is(s, Image) && term.NewDiagram().Form(t.Mem(k, t.bodies[s.Fn].Args[1])) == term.Never:
		return t.Bool(false)
	case s.Op == term.Ite:
		return t.Ite(s.Args[0], t.Mem(k, s.Args[1]), t.Mem(k, s.Args[2]))
	case Is(s, union), Is(s, concat), Is(s, unit):
		cases := make([]*Term, len(s.Args))
		for i, p := range s.Args {
			cases[i] = t.Mem(k, p)
		}
		return t.Or(cases...)
	case Is(s, intersect):
		return t.And(t.Mem(k, s.Args[0]), t.Mem(k, s.Args[1]))
	case Is(s, difference) && !isBag(s.Sort):
		return t.And(t.Mem(k, s.Args[0]), t.Not(t.Mem(k, s.Args[1])))
	case Is(s, DefSupport) && k == t.Nil() && t.Walks.of[t.meaning[s.Fn].def].AvoidsNil:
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
	case Is(s, difference):
		a, b := t.Probe(k, s.Args[0]), t.Probe(k, s.Args[1])
		return t.Ite(t.Le(a, b), n, t.minus(a, b))
	case !Is(s, union):
		return t.Probe(k, s)
	}
	for _, p := range s.Args {
		n = t.plus(n, t.count(k, p))
	}
	return n
}

// partsOf returns the elements and sets of which s is the union.
func partsOf(s *Term) []*Term {
	if Is(s, union) {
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
	case Is(s, union):
		for _, p := range s.Args {
			t.eachPart(p, when, visit)
		}
	default:
		visit(when, s)
	}
}
