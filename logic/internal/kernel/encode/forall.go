package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A quantifier over a collection becomes a symbol, its closure, that takes the
// collection and the other terms of the body as arguments. So no axiom nests a
// quantifier, and quantifiers of one shape share their symbol.
const (
	ForAll   Role = "all"
	ForRange Role = "allrange" // over an interval
	Image    Role = "image"
	apart    Role = "apart"
	// guarded pairs "k is an element" with a set about k, to make one body of the two.
	guarded Role = "guarded"
)

type closure struct {
	role   Role
	body   *Term // about the slots
	params string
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

// quantifier applies the closure for a set about the element k of s.
func (t *Theory) quantifier(r Role, k, s, set *Term) *Term {
	return t.close(r, k, s, t.builtin(guarded, 0, set.Sort, nil, t.holds(k, s), set))
}

// close applies the closure for body, a term about the element k of s.
func (t *Theory) close(r Role, k, s, body *Term) *Term {
	mentions := term.Mentions(k)
	args := []*Term{s}
	body = t.Rewrite(body, func(x *Term) *Term {
		switch {
		case x == k:
			return t.slot(0, k.Sort)
		case mentions(x) || x.Op == term.Num || isEmpty(x) || x == t.Nil():
			return nil
		}
		args = defs.AddNew(args, x)
		return t.slot(1+slices.Index(args, x), x.Sort)
	})
	return t.applyClosure(r, body, args)
}

func (t *Theory) applyClosure(r Role, body *Term, args []*Term) *Term {
	c := closure{r, body, signature(args)}
	if t.closures[c] == nil {
		result, axioms := term.Bool, t.forallAxioms
		switch r {
		case Image:
			result, axioms = body.Sort, t.imageAxioms
		case apart:
			axioms = t.apartAxioms
		}
		params := make([]*Term, len(args))
		for i, x := range args {
			params[i] = t.slot(1+i, x.Sort)
		}
		f := t.Func(string(r), "", result, term.Sorts(args)...)
		k := t.slot(0, args[0].Sort.Elem())
		t.describe(f, func() *Term { return t.App(f, params...) }, func(app *Term) []Axiom { return axioms(app, k, body) })
		t.closures[c] = f
		t.bodies[f] = body
	}
	return t.App(t.closures[c], args...)
}

// rewriteAll is like Rewrite, but also reaches into the bodies of closures. For that,
// f must treat a variable as it would any term.
func (t *Theory) rewriteAll(x *Term, f func(*Term) *Term) *Term {
	return t.Rewrite(x, func(x *Term) *Term {
		body, ok := t.bodies[x.Fn]
		if !ok {
			return f(x)
		}
		args := make([]*Term, len(x.Args))
		for i, a := range x.Args {
			args[i] = t.rewriteAll(a, f)
		}
		return t.applyClosure(Role(x.Fn.Role), t.rewriteAll(body, f), args)
	})
}

// Forall says that claim holds of each element of the collection s.
func (t *Theory) Forall(s *Term, claim func(k *Term) *Term) *Term {
	var all []*Term
	t.eachPart(s, t.Bool(true), func(when, part *Term) {
		all = append(all, t.Implies(when, t.forallOfPart(part, claim)))
	})
	return t.And(all...)
}

func (t *Theory) forallOfPart(part *Term, claim func(k *Term) *Term) *Term {
	if elems, ok := t.few(part); ok {
		for i, x := range elems {
			elems[i] = claim(x)
		}
		return t.And(elems...)
	}
	switch {
	case part.Sort <= term.Ref:
		return claim(part)
	case t.domain(part) != part:
		return t.Forall(t.domain(part), claim)
	case Is(part, intersect):
		return t.Forall(part.Args[0], func(k *Term) *Term { return t.Implies(t.Mem(k, part.Args[1]), claim(k)) })
	case Is(part, difference) && !isBag(part.Sort):
		return t.Forall(part.Args[0], func(k *Term) *Term { return t.Or(t.Mem(k, part.Args[1]), claim(k)) })
	}
	k := t.Var(part.Sort.Elem())
	body := t.Implies(t.holds(k, part), claim(k))
	if body.Op == term.True {
		return body
	}
	if Is(part, Interval) {
		return t.close(ForRange, k, part, body)
	}
	return t.close(ForAll, k, part, body)
}

func (t *Theory) forallAxioms(all, k, body *Term) []Axiom {
	exception := t.picker("except", k.Sort, all.Args)
	holds := all
	if Is(all, ForRange) { // taking the least exception gives induction over indexes
		holds = t.Or(all, t.Lt(k, exception))
	}
	return []Axiom{
		about(Instance, all, t.Implies(holds, body), k).relating(body),
		about(Exception, all, t.Or(all, t.Not(t.at(body, k, exception)))).relating(exception),
	}
}
