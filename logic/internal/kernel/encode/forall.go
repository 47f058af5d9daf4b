package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A quantifier over a collection becomes a symbol that takes the collection and
// the other terms of the body as arguments. So no axiom nests a quantifier, and
// quantifiers of one shape share their symbol.
const (
	ForAll Role = "all"
	Image  Role = "image"
)

type closureKey struct {
	role Role
	body *Term
	over term.Sort
}

// A slot identifies a variable of a closure's body: 0 is the quantified one,
// and the others are the closure's parameters.
type slot struct {
	index int
	sort  term.Sort
}

func (t *Theory) slot(index int, sort term.Sort) *Term {
	key := slot{index, sort}
	if t.slots[key] == nil {
		t.slots[key] = t.Var(sort)
	}
	return t.slots[key]
}

// closure applies the symbol for body, a term about the element k of s. The
// axioms are given the symbol's application to variables, and k and body in
// terms of those variables.
func (t *Theory) closure(r Role, result term.Sort, k, s, body *Term, axioms func(app, k, body *Term) []Axiom) *Term {
	mentions := term.Mentions(k)
	args, params, elem := []*Term{s}, []*Term{t.slot(1, s.Sort)}, t.slot(0, k.Sort)
	body = t.Rewrite(body, func(x *Term) *Term {
		switch {
		case x == k:
			return elem
		case mentions(x) || x.Op == term.Num:
			return nil
		case !slices.Contains(args, x):
			args = append(args, x)
			params = append(params, t.slot(len(args), x.Sort))
		}
		return params[slices.Index(args, x)]
	})
	key := closureKey{r, body, s.Sort}
	if t.closures[key] == nil {
		f := t.Func(string(r), "", result, term.Sorts(args)...)
		t.describe(f, func() *Term { return t.App(f, params...) }, func(app *Term) []Axiom { return axioms(app, elem, body) })
		t.closures[key], t.bodies[f] = f, body
	}
	return t.App(t.closures[key], args...)
}

// Forall says that claim holds of each element of the collection s.
func (t *Theory) Forall(s *Term, claim func(k *Term) *Term) *Term {
	var all []*Term
	t.eachPart(s, t.Bool(true), func(when, part *Term) {
		switch {
		case part.Sort != s.Sort:
			all = append(all, t.Implies(when, claim(part)))
		case Is(part, intersect), Is(part, difference) && !isBag(s.Sort):
			all = append(all, t.Implies(when, t.Forall(part.Args[0], func(k *Term) *Term {
				if in := t.Mem(k, part.Args[1]); Is(part, difference) {
					return t.Or(in, claim(k))
				}
				return t.Implies(t.Mem(k, part.Args[1]), claim(k))
			})))
		default:
			k := t.Var(s.Sort.Elem())
			body := t.Implies(t.holds(k, part), claim(k))
			if body.Op != term.True {
				all = append(all, t.Implies(when, t.closure(ForAll, term.Bool, k, part, body, t.forallAxioms)))
			}
		}
	})
	return t.And(all...)
}

func (t *Theory) forallAxioms(all, k, body *Term) []Axiom {
	exception := t.App(t.Func("except", "", k.Sort, all.Fn.Params...), all.Args...)
	fails := t.Not(t.Subst(body, []*Term{k}, []*Term{exception}))
	return []Axiom{
		about(Instance, all, t.Implies(all, body), k),
		about(Exception, all, t.Or(all, fails)),
	}
}

// image returns the union of the sets of nodes, one for each element k of s.
func (t *Theory) image(k, s, nodes *Term) *Term {
	mentions := term.Mentions(k)
	var all []*Term
	t.eachPart(nodes, t.Bool(true), func(when, part *Term) {
		switch {
		case !mentions(part):
			never := t.Forall(s, func(x *Term) *Term { return t.Not(t.Subst(when, []*Term{k}, []*Term{x})) })
			all = append(all, t.Ite(never, t.Nodes(), t.Nodes(part)))
		case part == k && !mentions(when) && s.Sort == term.RefSet:
			all = append(all, t.Ite(when, s, t.Nodes()))
		default:
			all = append(all, t.closure(Image, term.RefSet, k, s, t.Ite(when, t.Nodes(part), t.Nodes()), t.imageAxioms))
		}
	})
	return t.Nodes(all...)
}

func (t *Theory) imageAxioms(set, k, nodes *Term) []Axiom {
	s, u := set.Args[0], t.Var(term.Ref)
	source := t.App(t.Func("source", "", k.Sort, append(slices.Clone(set.Fn.Params), term.Ref)...), with(set, u)...)
	comesFrom := t.Subst(t.And(t.holds(k, s), t.Mem(u, nodes)), []*Term{k}, []*Term{source})
	return []Axiom{
		about(ImageUp, set, t.Implies(t.holds(k, s), t.Subset(nodes, set)), k),
		about(ImageDown, set, t.Implies(t.Probe(u, set), comesFrom), u),
	}
}
