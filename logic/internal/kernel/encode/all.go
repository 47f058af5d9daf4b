package encode

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// all reads what its body reads for no element in particular, and the image of
// what it reads for each.
func (t *Theory) all(e fl.All, env Env) Value {
	in := t.eval(e.In, env)
	domain := t.domain(in.Term)
	k := t.Var(domain.Sort.Elem())
	elem := t.from(k)
	body := t.eval(e.Body, env.bind(e.Var, e.In, elem))
	elem.varies = true
	fixed := t.eval(e.Body, env.bind(e.Var, e.In, elem))
	fixed.varies = body.varies
	value := t.quantify(e.Quantifier, k, domain, body)
	// In a well-formed definition, what the recursion returns steers no read.
	if in.varies || env.taint.Depends(e.In) {
		return t.from(value, in, fixed)
	}
	each := t.from(nil)
	each.Support = t.image(k, domain, t.without(body.Support, partsOf(fixed.Whole())))
	each.Clouded = t.image(k, domain, t.without(body.Clouded, partsOf(fixed.Clouded)))
	if len(body.Spots) > 0 && body.Support == fixed.Support && body.whole == fixed.whole {
		each.Support = t.Nodes() // the same spots for every element
	}
	if body.calls != fixed.calls {
		each.calls = t.every(k, domain, body.calls)
	}
	v := t.from(value, in, fixed, each)
	if len(v.Spots) > 0 && !isEmpty(each.Support) {
		// The spots that vary give their nodes whole, unless those have a fixed spot too. This
		// must not go by the form of the terms, which a caller and its callee see differently.
		v.whole = t.Nodes(in.Whole(), fixed.Whole(), t.image(k, domain, body.Whole()), t.Minus(each.Support, fixed.Support))
	}
	return v
}

func (t *Theory) quantify(q fl.Quantifier, k, s *Term, body Value) *Term {
	switch q {
	case fl.Every:
		return t.every(k, s, body.Term)
	case fl.Some:
		return t.Not(t.every(k, s, t.Not(body.Term)))
	case fl.Sep:
		return t.And(t.every(k, s, body.Term), t.apart(k, s, body.Support))
	case fl.Union:
		return t.image(k, s, body.Term)
	}
	panic("unknown quantifier")
}

// every says that claim, a formula about k, holds of each element of s.
func (t *Theory) every(k, s, claim *Term) *Term {
	return t.Forall(s, func(x *Term) *Term { return t.at(claim, k, x) })
}

// at returns body with x in the place of k.
func (t *Theory) at(body, k, x *Term) *Term { return t.Subst(body, []*Term{k}, []*Term{x}) }

// image returns the union of the sets, one for each element k of s.
func (t *Theory) image(k, s, sets *Term) *Term {
	mentions, none := term.Mentions(k), t.union(sets.Sort)
	var all []*Term
	if elems, ok := t.few(s); ok {
		for _, x := range elems {
			all = append(all, t.at(sets, k, x))
		}
		return t.union(sets.Sort, all...)
	}
	t.eachPart(sets, t.Bool(true), func(when, part *Term) {
		set := t.union(sets.Sort, part)
		switch {
		case !mentions(part):
			all = append(all, t.Ite(t.every(k, s, t.Not(when)), none, set))
		case part == k && !mentions(when) && s.Sort == sets.Sort:
			all = append(all, t.Ite(when, s, none))
		default:
			all = append(all, t.quantifier(Image, k, s, t.Ite(when, set, none)))
		}
	})
	return t.union(sets.Sort, all...)
}

func (t *Theory) imageAxioms(set, k, body *Term) []Axiom {
	inside, body := body.Args[0], body.Args[1]
	u := t.Var(set.Sort.Elem())
	source := t.picker("source", k.Sort, with(set, u))
	comesFrom := t.at(t.And(inside, t.Mem(u, body)), k, source)
	return []Axiom{
		about(ImageUp, set, t.Implies(inside, t.Subset(body, set)), k).relating(inside),
		about(ImageDown, set, t.Implies(t.Probe(u, set), comesFrom), u),
	}
}

// apart says that the sets of nodes, one for each element k of s, do not meet.
func (t *Theory) apart(k, s, nodes *Term) *Term {
	if isEmpty(nodes) {
		return t.Bool(true)
	}
	elems, ok := t.few(s)
	if !ok {
		return t.quantifier(apart, k, s, nodes)
	}
	var pairs []*Term
	for i, x := range elems {
		for _, y := range elems[:i] {
			pairs = append(pairs, t.Disjoint(t.at(nodes, k, x), t.at(nodes, k, y)))
		}
	}
	return t.And(pairs...)
}

// apartAxioms give each node the one element whose set holds it. That takes an
// instance for each element, where comparing the sets would take one for each pair.
func (t *Theory) apartAxioms(apart, k, body *Term) []Axiom {
	inside, nodes := body.Args[0], body.Args[1]
	owner := t.Func("owner", "", k.Sort, append(term.Sorts(apart.Args), term.Ref)...)
	owned := t.Forall(nodes, func(u *Term) *Term { return t.Eq(t.App(owner, with(apart, u)...), k) })
	a, b := t.picker("one", k.Sort, apart.Args), t.picker("other", k.Sort, apart.Args)
	u := t.picker("shared", term.Ref, apart.Args)
	holds := t.And(inside, t.Mem(u, nodes))
	return []Axiom{
		about(Owner, apart, t.Implies(t.And(apart, inside), owned), k).relating(inside),
		about(Overlap, apart, t.Or(apart, t.And(t.Not(t.Eq(a, b)), t.at(holds, k, a), t.at(holds, k, b)))),
	}
}

// picker applies a new symbol that picks an element.
func (t *Theory) picker(r Role, sort term.Sort, args []*Term) *Term {
	return t.App(t.Func(string(r), "", sort, term.Sorts(args)...), args...)
}
