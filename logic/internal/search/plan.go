package search

import (
	"fmt"
	"io"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/search/trigger"
)

// A lemma is a theorem with advice on its use.
type lemma struct {
	*kernel.Theorem
	quiet    bool              // it is of use only in a proof that has all its symbols
	focused  bool              // see [trigger.Focus]
	scaffold bool              // see [guess.Step]
	basis    []*kernel.Theorem // the inferred lemmas that its proof was given, if it has to have them
}

func (l lemma) body() fl.Expr { return l.Lemma().Body }

func loud(theorems ...*kernel.Theorem) []lemma {
	var lemmas []lemma
	for _, t := range theorems {
		lemmas = append(lemmas, lemma{Theorem: t})
	}
	return lemmas
}

// A round is what one attempt at a proof has to go on.
type round struct {
	depth   int
	thrifty bool // see [trigger.Reach]
	veiled  bool // likewise
	lemmas  []lemma
	trees   trigger.Focus
	ends    map[string]int // see [trigger.Reach]
}

// round returns a round for a proof about some definitions, with the lemmas that
// bear on them and more.
func (p *Prover) round(used []*defs.Def, depth int, more []lemma) round {
	var lemmas []lemma
	used, waiting := slices.Clone(used), slices.Clone(p.lemmas)
	for _, l := range more {
		used = defs.AddNew(used, p.Index.Used(l.body())...)
	}
	inPlay := func(d *defs.Def) bool { return d.Group.Recursive && slices.Contains(used, d) }
	for n := -1; n < len(lemmas); {
		n = len(lemmas)
		waiting = slices.DeleteFunc(waiting, func(l lemma) bool {
			its := p.Index.Used(l.body())
			bears := !p.Index.Recurses(l.body()) || slices.ContainsFunc(its, inPlay) && !p.awaits(l, used)
			if bears {
				used = defs.AddNew(used, its...)
				lemmas = append(lemmas, l)
			}
			return bears
		})
	}
	return round{depth: depth, lemmas: slices.Concat(p.shapeLemmas(used, nil), p.countingLemmas(used), lemmas, more)}
}

// awaits reports whether l supposes an opaque predicate that is not among the used
// definitions. Only a lemma could bring one in, and l would cost the laws that it needs.
func (p *Prover) awaits(l lemma, used []*defs.Def) bool {
	premise := l.body()
	if rule, ok := premise.(fl.Binary); ok && rule.Op == fl.Implies {
		premise = rule.X
	}
	absent := func(d *defs.Def) bool { return d.Opaque && d.Group.Inductive && !slices.Contains(used, d) }
	return slices.ContainsFunc(p.Index.Used(premise), absent)
}

// An asker puts the claims of one declaration to the kernel.
type asker struct {
	*Prover
	resource int // for one query
	purse    *purse
	dump     io.Writer // may be nil
}

// broke reports whether the asker's purse is empty.
func (a asker) broke() bool { return a.purse.empty() }

// asker returns an asker with the whole budget.
func (p *Prover) asker(name fl.Name) asker {
	a := p.silent()
	a.dump = p.Dump(name)
	return a
}

// blindPurse is how many times the usual a purse holds if false claims are to go through every round.
const blindPurse = 20

// silent returns one that dumps nothing.
func (p *Prover) silent() asker {
	a := asker{Prover: p, resource: p.Resource}
	if p.Blind {
		return a.allowance(blindPurse * p.Resource)
	}
	return a.allowance(p.Resource)
}

// modest returns an asker for what is worth only a short try.
func (p *Prover) modest() asker {
	a := p.silent()
	a.resource = max(p.Resource/10, 1)
	return a
}

func (a asker) show(format string, args ...any) {
	if a.dump != nil {
		_, _ = fmt.Fprintf(a.dump, format, args...)
	}
}

func (a asker) showLemmas(r round) {
	for _, l := range r.lemmas {
		a.show("; round %d uses %s\n", r.depth+1, l.body())
	}
}

var answers = map[solver.Status]string{solver.Unsat: "unsat", solver.Exhausted: "out of budget", solver.Sat: "open", solver.Unknown: "open"}

func (a asker) plan(r round) kernel.Plan {
	plan := kernel.Plan{Resource: a.resource, Meter: a.purse}
	reach := trigger.Reach{Depth: r.depth, Thrifty: r.thrifty, Veiled: r.veiled, Trees: r.trees, Ends: r.ends}
	for i, l := range r.lemmas {
		plan.Lemmas = append(plan.Lemmas, l.Theorem)
		reach.Quiet = append(reach.Quiet, l.quiet || r.trees.Has(i))
	}
	plan.Guide = reach.Guide
	if a.dump != nil {
		plan.Watch = func(about, script string, answer solver.Status) {
			a.show("\n; round %d, %s: %s\n%s(check-sat)\n", r.depth+1, about, answers[answer], script)
		}
	}
	return plan
}

// solve answers a query of the search for a failing input.
func (p *Prover) solve(q solver.Query) (solver.Answer, error) { return p.Pool.Check(p.ctx, q) }
