package term

import "slices"

// Walk calls visit once on each distinct subterm of the roots, outermost
// first. It skips the arguments of a term for which visit returns false.
func Walk(visit func(*Term) bool, roots ...*Term) {
	seen := map[*Term]bool{}
	var walk func(*Term)
	walk = func(t *Term) {
		if seen[t] {
			return
		}
		seen[t] = true
		if visit(t) {
			for _, a := range t.Args {
				walk(a)
			}
		}
	}
	for _, t := range roots {
		walk(t)
	}
}

// Mentions returns a test for whether a term contains the bound variable v.
func Mentions(v *Term) func(*Term) bool {
	memo := map[*Term]bool{v: true}
	var has func(*Term) bool
	has = func(t *Term) bool {
		found, ok := memo[t]
		if !ok && t.Open {
			for _, a := range t.Args {
				found = found || has(a)
			}
			memo[t] = found
		}
		return found
	}
	return has
}

// Rewrite replaces each outermost subterm of t for which f does not return nil.
func (tb *Table) Rewrite(t *Term, f func(*Term) *Term) *Term {
	memo := map[*Term]*Term{}
	var rewrite func(*Term) *Term
	rewrite = func(t *Term) *Term {
		if r, ok := memo[t]; ok {
			return r
		}
		r := f(t)
		switch {
		case r != nil:
		case len(t.Args) == 0:
			r = t
		default:
			args := make([]*Term, len(t.Args))
			for i, a := range t.Args {
				args[i] = rewrite(a)
			}
			r = tb.intern(Term{Op: t.Op, Sort: t.Sort, Fn: t.Fn, Args: args})
		}
		memo[t] = r
		return r
	}
	return rewrite(t)
}

// Subst replaces each of the terms from by the term at its index in to.
func (tb *Table) Subst(t *Term, from, to []*Term) *Term {
	return tb.Rewrite(t, func(x *Term) *Term {
		if i := slices.Index(from, x); i >= 0 {
			return to[i]
		}
		return nil
	})
}

// Conjuncts returns the formulas of which t is the conjunction.
func (tb *Table) Conjuncts(t *Term) []*Term {
	var all []*Term
	switch {
	case t.Op == And:
		for _, a := range t.Args {
			all = append(all, tb.Conjuncts(a)...)
		}
	case t.Op == Not && t.Args[0].Op == Or:
		for _, a := range t.Args[0].Args {
			all = append(all, tb.Conjuncts(tb.Not(a))...)
		}
	default:
		all = append(all, t)
	}
	return all
}

// Deny negates t so that a conjunction fails at its first false conjunct. The
// solver then has the conjuncts before that one as facts, and their terms as
// triggers.
func (tb *Table) Deny(t *Term) *Term {
	memo := map[*Term]*Term{}
	var deny func(*Term) *Term
	deny = func(t *Term) *Term {
		if memo[t] != nil {
			return memo[t]
		}
		denied := tb.Bool(t.Op == Or)
		switch t.Op {
		case Ite:
			denied = tb.Ite(t.Args[0], deny(t.Args[1]), deny(t.Args[2]))
		case Or:
			for _, a := range t.Args {
				denied = tb.And(denied, deny(a))
			}
		case And:
			for _, a := range slices.Backward(t.Args) {
				denied = tb.Or(deny(a), tb.And(a, denied))
			}
		default:
			denied = tb.Not(t)
		}
		memo[t] = denied
		return denied
	}
	return deny(t)
}
