package encode

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A least fixpoint is the limit of stages, each of which applies the definition
// to the stage before. If a claim is false, there is a first stage whose
// hypothesis lets it be false. So a step of induction assumes the claim wherever
// the hypothesis holds at one stage, the staged symbol, and denies it at the next.

// A claim is a conjunct of a lemma.
type claim struct {
	formula      *Term
	vars, consts []*Term // its variables, and unknown values for them
	marks        *Term
	inductions   []induction
}

// An induction is on one of a claim's hypotheses.
type induction struct {
	assumed *Term // the claim, at one stage
	next    *Term // the hypothesis, at the next
}

// Steps returns, for each conjunct of a lemma, goals of which it is enough to
// show one unsatisfiable: a step of induction on each hypothesis that is a least
// fixpoint or, if there is none, the plain negation.
func (t *Theory) Steps(l fl.Lemma) [][]*Term {
	var goals [][]*Term
	for _, c := range t.split(l) {
		var steps []*Term
		for _, in := range c.inductions {
			steps = append(steps, t.deny(c, in.assumed, in.next))
		}
		if steps == nil {
			steps = []*Term{t.deny(c)}
		}
		goals = append(goals, steps)
	}
	return goals
}

// MeasuredSteps is like Steps, but by induction on a measure, an integer about the
// lemma's parameters. If a conjunct is false, take values for which it is, with the
// least measure that is not negative, or any if all are negative.
func (t *Theory) MeasuredSteps(l fl.Lemma, measure fl.Expr) [][]*Term {
	var goals [][]*Term
	for _, c := range t.split(l) {
		m := t.eval(measure, Env{State: Bind(t.Entry, l.Params, c.vars)}).Term
		smaller := t.within(m, t.Num(0), t.Subst(m, c.vars, c.consts))
		assumed := t.Implies(smaller, c.formula)
		special := t.suppose(t.closed(Descent, c.vars, t.keepOthers(c, assumed, m), nil))
		general := t.suppose(t.closed(Descent, c.vars, assumed, nil))
		goals = append(goals, []*Term{t.deny(c, special), t.deny(c, general)})
	}
	return goals
}

// suppose hangs axioms on a symbol of their own, so that no other goal's script has them.
func (t *Theory) suppose(axioms ...Axiom) *Term {
	var stated []term.Axiom
	for _, a := range axioms {
		stated = append(stated, t.state(nil, a)...)
	}
	hook := t.Const("induction", "", term.Bool)
	hook.Fn.Axioms = func() []term.Axiom { return stated }
	return hook
}

// JointSteps returns a goal for each lemma. If all are unsatisfiable, then all
// the lemmas hold, by one induction on the first hypothesis of every conjunct.
func (t *Theory) JointSteps(lemmas []fl.Lemma) []*Term {
	var assumed []*Term
	goals := make([]*Term, len(lemmas))
	for i, l := range lemmas {
		var steps []*Term
		for _, c := range t.split(l) {
			next := t.Bool(true)
			if len(c.inductions) > 0 {
				assumed, next = append(assumed, c.inductions[0].assumed), c.inductions[0].next
			}
			steps = append(steps, t.deny(c, next))
		}
		goals[i] = t.Or(steps...)
	}
	for i := range goals {
		goals[i] = t.And(t.And(assumed...), goals[i])
	}
	return goals
}

func (t *Theory) deny(c claim, given ...*Term) *Term {
	return t.Subst(t.And(c.marks, t.And(given...), t.Deny(c.formula)), c.vars, c.consts)
}

func (t *Theory) split(l fl.Lemma) []claim {
	c := claim{vars: t.vars(l.Params)}
	formulas, reads := t.claims(l, t.Entry, c.vars)
	c.marks = t.MarkReads(reads)
	for i, v := range c.vars {
		c.consts, c.marks = append(c.consts, t.Const("v", l.Params[i].Name, v.Sort)), t.And(c.marks, t.Mark(v))
	}
	var claims []claim
	for _, c.formula = range formulas {
		c.inductions = nil
		for _, hypothesis := range t.Conjuncts(t.Not(c.formula)) {
			if in, ok := t.induct(c, hypothesis); ok {
				c.inductions = append(c.inductions, in)
			}
		}
		claims = append(claims, c)
	}
	return claims
}

// induct returns the induction on hypothesis, if that is a least fixpoint: a
// predicate, an ends, or membership in a support.
func (t *Theory) induct(c claim, hypothesis *Term) (induction, bool) {
	app, at := hypothesis, func(x *Term) *Term { return x }
	if Is(hypothesis, Member) && Is(hypothesis.Args[1], DefSupport) {
		app, at = hypothesis.Args[1], func(set *Term) *Term { return t.Mem(hypothesis.Args[0], set) }
	}
	s, ok := t.meaning[app.Fn]
	if !ok || s.role == DefValue && !s.def.Group.Inductive {
		return induction{}, false
	}
	earlier := at(t.staged(app))
	assumed := t.Implies(earlier, c.formula)
	special := t.closed(Hypothesis, c.vars, t.keepOthers(c, assumed, earlier), earlier)
	hook := t.suppose(special, t.closed(Hypothesis, c.vars, assumed, earlier))
	next := []*Term{at(t.nextStage(s, app.Args))}
	for _, x := range app.Args {
		next = append(next, t.Mark(x))
	}
	return induction{hook, t.And(next...)}, true
}

// keepOthers returns the case of a hypothesis in which the variables that are not in
// subject, which the induction is on, keep their values. Most often they do.
func (t *Theory) keepOthers(c claim, hypothesis, subject *Term) *Term {
	var fixed, values []*Term
	for i, v := range c.vars {
		if !term.Mentions(v)(subject) {
			fixed = append(fixed, v)
			values = append(values, c.consts[i])
		}
	}
	return t.Subst(hypothesis, fixed, values)
}

func (t *Theory) staged(app *Term) *Term {
	s := t.meaning[app.Fn]
	s.staged = true
	return t.App(t.function(s), app.Args...)
}

// nextStage returns the body of s, with staged symbols where it recurs.
func (t *Theory) nextStage(s symbol, args []*Term) *Term {
	vars := t.Vars(term.Sorts(args)) // so that nothing in args is staged
	body := t.body(s.def, s.heap, t.arguments(s, vars))
	var next *Term
	switch s.role {
	case DefEnds:
		next = t.resolve(body.calls, true)
	case DefSupport:
		next = t.stagedParts(body.Support)
	default:
		next = t.rewriteAll(body.Term, func(x *Term) *Term {
			if Is(x, DefValue) && t.meaning[x.Fn].def.Group == s.def.Group {
				return t.staged(x)
			}
			return nil
		})
	}
	return t.Subst(next, vars, args)
}

// stagedParts stages the supports that make up a set, and none that its conditions test.
func (t *Theory) stagedParts(set *Term) *Term {
	staged := t.Nodes()
	t.eachPart(set, t.Bool(true), func(when, part *Term) {
		switch {
		case Is(part, DefSupport):
			part = t.staged(part)
		case Is(part, Image):
			body := t.bodies[part.Fn]
			part = t.applyClosure(Image, t.App(body.Fn, body.Args[0], t.stagedParts(body.Args[1])), part.Args)
		}
		staged = t.Nodes(staged, t.Ite(when, t.Nodes(part), t.Nodes()))
	})
	return staged
}

// stageAxioms say that a stage lies below the next, and below the fixpoint.
func (t *Theory) stageAxioms(s symbol, app *Term) []Axiom {
	below := t.Implies
	if s.role == DefSupport {
		below = t.Subset
	}
	s.staged = false
	return []Axiom{
		about(StageBelow, app, below(app, t.App(t.function(s), app.Args...))),
		about(StageGrows, app, below(app, t.nextStage(s, app.Args))),
	}
}
