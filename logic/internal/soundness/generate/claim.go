package generate

import (
	"math/rand/v2"
	"slices"
)

// A claim is a condition of an annotation, with its meaning in Go.
type claim struct {
	text  string
	holds func(*Run) bool
}

var comparisons = map[string][]int{"==": {0}, "!=": {-1, 1}, "<": {-1}, "<=": {-1, 0}, ">": {1}, ">=": {0, 1}}

func (t term) is(op string, u term) claim {
	signs := comparisons[op]
	return claim{t.text + " " + op + " " + u.text, func(r *Run) bool {
		x, y := t.value(r), u.value(r)
		return x != nil && y != nil && slices.Contains(signs, x.Cmp(y))
	}}
}

func (c claim) and(d claim) claim {
	return claim{c.text + " && " + d.text, func(r *Run) bool { return c.holds(r) && d.holds(r) }}
}

func (c claim) not() claim {
	return claim{"!(" + c.text + ")", func(r *Run) bool { return !c.holds(r) }}
}

// asIn returns c or its denial, whichever holds of a run.
func (c claim) asIn(one *Run) claim {
	if c.holds(one) {
		return c
	}
	return c.not()
}

// acyclic makes the claim that the links from a path lead to nil.
func acyclic(text, path string) claim {
	return claim{text, func(r *Run) bool {
		node, _ := r.After.at(path)
		_, ok := r.After.list(node)
		return ok
	}}
}

var (
	truth   = claim{"true", func(*Run) bool { return true }}
	null    = term{"nil", number(0).value}
	isList  = acyclic("List(a)", "a")
	aliased = pathTerm("a").entry().is("==", pathTerm("b").entry())
	apart   = pathTerm("a").entry().is("!=", pathTerm("b").entry())
)

// conjecture returns a random claim about t.
func conjecture(r *rand.Rand, t term, all []term, runs []*Run) claim {
	other := pick(r, all...).old()
	seen := t.value(pick(r, runs...))
	switch r.IntN(6) {
	case 0:
		other = other.plus(pick(r, all...).old())
	case 1:
		other = other.plus(number(r.Int64N(5) - 2))
	case 2:
		other = pick(r, all...)
	case 3:
		if seen != nil {
			other = constant(seen)
		}
	case 4:
		if t.text != result.text {
			other = t.old().plus(number(r.Int64N(3) - 1))
		}
	}
	if other.text == t.text {
		other = number(0)
	}
	return t.is(pick(r, "==", "==", "==", "!=", "<", "<=", ">", ">="), other)
}

// pinned returns a precondition that fixes the arguments of a run, and all that they let f read.
func (f *Function) pinned(one *Run) claim {
	pre := truth
	paths := f.paths(&one.Before)
	for at, p := range paths {
		if _, ok := p.target(); !ok {
			continue
		}
		pointer := pathTerm(p.name).entry()
		others := []term{null}
		for _, q := range paths[:at] {
			if q.typ == p.typ {
				others = append(others, pathTerm(q.name).entry())
			}
		}
		for _, other := range others {
			relation := pointer.is("==", other)
			if !relation.holds(one) {
				relation = pointer.is("!=", other)
			}
			pre = pre.and(relation)
		}
	}
	for _, t := range terms(paths) {
		pre = pre.and(t.entry().is("==", constant(t.entry().value(one))))
	}
	for _, relation := range overlaps(paths, one) {
		pre = pre.and(relation)
	}
	return pre
}
