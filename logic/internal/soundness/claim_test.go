package soundness

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
)

// A term is an integer of an annotation, with its meaning in Go. It is nil
// where the annotation cannot be relied on: it reads nil, or measures a cycle.
type term struct {
	text  string
	value func(*run) *big.Int
}

// A claim is a condition of an annotation, with its meaning in Go.
type claim struct {
	text  string
	holds func(*run) bool
}

func constant(n *big.Int) term { return term{"(" + n.String() + ")", func(*run) *big.Int { return n }} }

// now makes a term of the state in which the call returned.
func now(text string, f func(*state) (int64, bool)) term {
	return term{text, func(r *run) *big.Int {
		if n, ok := f(&r.after); ok {
			return big.NewInt(n)
		}
		return nil
	}}
}

// entry gives t the meaning that it has in a precondition.
func (t term) entry() term {
	return term{t.text, func(r *run) *big.Int { return t.value(&run{r.before, r.before}) }}
}

func (t term) old() term { return term{"old(" + t.text + ")", t.entry().value} }

func (t term) plus(u term) term {
	return term{t.text + " + " + u.text, func(r *run) *big.Int {
		if x, y := t.value(r), u.value(r); x != nil && y != nil {
			return new(big.Int).Add(x, y)
		}
		return nil
	}}
}

var comparisons = map[string][]int{"==": {0}, "!=": {-1, 1}, "<": {-1}, "<=": {-1, 0}, ">": {1}, ">=": {0, 1}}

func (t term) is(op string, u term) claim {
	return claim{t.text + " " + op + " " + u.text, func(r *run) bool {
		x, y := t.value(r), u.value(r)
		return x != nil && y != nil && slices.Contains(comparisons[op], x.Cmp(y))
	}}
}

func (c claim) and(d claim) claim {
	return claim{c.text + " && " + d.text, func(r *run) bool { return c.holds(r) && d.holds(r) }}
}

var (
	truth   = claim{"true", func(*run) bool { return true }}
	result  = now("ret", func(s *state) (int64, bool) { return s.Scalars[4], true })
	isList  = claim{"List(a)", func(r *run) bool { _, ok := r.after.list(r.after.A); return ok }}
	aliased = claim{"a == b", func(r *run) bool { return r.before.A == r.before.B }}
	apart   = claim{"a != b", func(r *run) bool { return r.before.A != r.before.B }}
	nodeAt  = map[string]func(*state) int{
		"a":      func(s *state) int { return s.A },
		"b":      func(s *state) int { return s.B },
		"a.next": func(s *state) int { return s.next(s.A) },
	}
)

// terms returns the integers of a state that sh grants.
func terms(sh shape) (ts []term) {
	for i, name := range scalarNames[:4] {
		ts = append(ts, now(name, func(s *state) (int64, bool) { return s.Scalars[i], true }))
	}
	for _, p := range sh.readable {
		for i, f := range nodeFields[1:] {
			ts = append(ts, now(p+"."+f, func(s *state) (int64, bool) { n := nodeAt[p](s); return s.Nodes[n][i+1], n != 0 }))
		}
	}
	return ts
}

// measures returns the recursive functions of the list at a.
func measures() []term {
	return []term{
		now("Len(a)", func(s *state) (int64, bool) { nodes, ok := s.list(s.A); return int64(len(nodes)), ok }),
		now("Sum(a)", func(s *state) (sum int64, ok bool) {
			nodes, ok := s.list(s.A)
			for _, n := range nodes {
				sum += s.Nodes[n][tinyField]
			}
			return sum, ok
		}),
	}
}

// conjecture returns a random claim about t.
func conjecture(r *rand.Rand, t term, all []term, runs []run) claim {
	other := pick(r, all...).old()
	switch seen := t.value(&runs[r.IntN(len(runs))]); r.IntN(6) {
	case 0:
		other = other.plus(pick(r, all...).old())
	case 1:
		other = other.plus(constant(big.NewInt(r.Int64N(5) - 2)))
	case 2:
		other = pick(r, all...)
	case 3:
		if seen != nil {
			other = constant(seen)
		}
	case 4:
		if t.text != result.text {
			other = t.old().plus(constant(big.NewInt(r.Int64N(3) - 1)))
		}
	}
	if other.text == t.text {
		other = constant(new(big.Int))
	}
	return t.is(pick(r, "==", "==", "==", "!=", "<", "<=", ">", ">="), other)
}

// pinned returns a precondition that fixes the arguments and readable nodes of s.
func pinned(sh shape, s state) claim {
	pre, at := truth, &run{s, s}
	for _, t := range terms(sh) {
		pre = pre.and(t.entry().is("==", constant(t.value(at))))
	}
	paths := []string{"a", "b", "nil"}
	nodes := func(s *state) []int { return []int{s.A, s.B, 0} }
	for _, p := range sh.readable {
		paths = append(paths, p+".next")
		before := nodes
		nodes = func(s *state) []int { return append(before(s), s.next(nodeAt[p](s))) }
	}
	for i := range paths {
		for j := range i {
			same := nodes(&s)[i] == nodes(&s)[j]
			text := fmt.Sprintf("%s %s %s", paths[i], map[bool]string{true: "==", false: "!="}[same], paths[j])
			pre = pre.and(claim{text, func(r *run) bool { n := nodes(&r.before); return (n[i] == n[j]) == same }})
		}
	}
	return pre
}
