package search

import (
	"reflect"
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
	"github.com/flvet/flvet/logic/internal/search/guess"
	"github.com/flvet/flvet/logic/internal/search/invariant"
	"github.com/flvet/flvet/logic/internal/search/measure"
	"github.com/flvet/flvet/logic/internal/search/refute"
	"github.com/flvet/flvet/logic/internal/search/trigger"
)

// A help gives a round for the checks of some measures, which use the given definitions. It
// reports false if that round has nothing that the earlier ones lack.
type help func(s *shrinker, used []*defs.Def) (round, bool)

// helps lists what is tried with each measure. All measures get one before any gets the next.
var helps = []help{
	func(s *shrinker, used []*defs.Def) (round, bool) { return s.round(used, 0, nil), true },
	(*shrinker).asForContract,
	func(s *shrinker, used []*defs.Def) (round, bool) { return s.round(used, 1, nil), true },
	inferred(0, guess.Basic),
	inferred(0, guess.Members),
	inferred(1, guess.Members),
	inferred(0, guess.Surgery),
	inferred(1, guess.Basic),
	inferred(0, guess.Views),
	inferred(1, guess.Surgery),
}

func inferred(depth int, tier guess.Tier) help {
	return func(s *shrinker, used []*defs.Def) (round, bool) {
		var lemmas []lemma
		switch {
		case tier != guess.Members:
			lemmas = s.infer(used, tier)
		case s.picksNodes(s.claims()...):
			lemmas = s.treeLemmas(used, tier)
		}
		r := s.round(used, depth, lemmas)
		r.trees = s.focus(used, r.lemmas, false)
		r.trees.Cuts = trigger.Cuts{Read: true}
		return r, len(lemmas) > 0 && (tier == guess.Basic || tier == guess.Members || len(lemmas) > len(s.infer(used, guess.Basic)))
	}
}

// A shrinker checks measures in a procedure, on top of a proof of its contract.
type shrinker struct {
	*procProof
	proc *defs.Proc // with the proposed invariants
}

// shrinker returns one for a procedure of the package, or nil if its contract could not be taken up.
func (p *Prover) shrinker(proc *defs.Proc) *shrinker {
	if proc.Name.Pkg != p.Index.Program.Pkg {
		return nil
	}
	o := p.keptContract(proc)
	if o.proof == nil {
		return nil
	}
	pr := *o.proof
	pr.asker = p.asker(proc.Name)
	pr.resource = max(pr.Resource/10, 1)
	if !o.Certificate.Covers(proc.Name) { // it has a finding, and answers only for what is written
		latest := pr.latest
		pr = procProof{asker: pr.asker, name: proc.Name, books: p.kernel.Begin(proc.Name), open: map[int]bool{}}
		pr.settleGuesses(latest)
	}
	return &shrinker{&pr, proc.Strengthened(pr.proposal.Clauses())}
}

// asForContract repeats the round that finished the contract, if that had more than the first.
func (s *shrinker) asForContract(used []*defs.Def) (round, bool) {
	r, plain := s.latest, s.round(used, 0, nil)
	more := len(addLemmas(slices.Clone(plain.lemmas), r.lemmas...)) > len(plain.lemmas)
	r.lemmas = addLemmas(slices.Clone(r.lemmas), plain.lemmas...)
	r.thrifty = false
	r.depth = min(r.depth, 1)
	return r, more
}

// try asks whether some measures get smaller. It returns nil if the help has nothing to add.
func (s *shrinker) try(m vc.Measures, h help) *kernel.Descent {
	own := slices.Concat(m.Procs[s.name], claimsOfLoops(m))
	claims := slices.Concat(s.claims(), own)
	for _, callee := range s.proc.Callees {
		claims = append(claims, m.Procs[callee.Name]...)
	}
	if s.purse.empty() || s.Err() != nil {
		return nil
	}
	r, worthwhile := h(s, s.Index.Used(claims...))
	if !worthwhile || r.depth >= s.Rounds {
		return nil
	}
	r.veiled = true
	s.show("; round %d guesses: decreases %s\n", r.depth+1, measure.Text(own))
	d := s.books.Descend(s.plan(r), m)
	if checks := d.Pending(); d.Prove(checks) == solver.Exhausted && len(checks) > 1 {
		for check := range slices.Chunk(checks, 1) {
			if d.Prove(check) != solver.Unsat {
				break
			}
		}
	}
	return d
}

// claimsOfLoops returns the measure of the one loop that m is about, if any.
func claimsOfLoops(m vc.Measures) (parts vc.Measure) {
	for _, its := range m.Loops {
		parts = append(parts, its...)
	}
	return parts
}

func proved(d *kernel.Descent) bool { return d != nil && len(d.Pending()) == 0 }

// loopsOf finds a measure for each loop of proc.
func (p *Prover) loopsOf(proc *defs.Proc) ending {
	return p.loops.Get(proc, func() (e ending) {
		if e.open = heads(proc); len(e.open) == 0 {
			return e
		}
		if s := p.shrinker(proc); s != nil {
			s.loops(&e)
			s.loopsWithInvariants(&e)
		}
		e.failed = len(e.open) > 0
		return e
	})
}

func (s *shrinker) examples() invariant.Examples {
	target := s.refuter.Proc(s.name)
	return invariant.Examples{Routine: target.Routine(), Inputs: target.Examples, Fuel: refute.ExampleFuel}
}

// loops closes what it can of the open loops.
func (s *shrinker) loops(e *ending) {
	e.open = slices.DeleteFunc(e.open, func(head int) bool {
		d := s.loop(head)
		if d != nil {
			e.descents = append(e.descents, d)
		}
		return d != nil
	})
}

func (s *shrinker) loop(head int) *kernel.Descent {
	l := s.proc.Blocks[head].Loop
	measures := []vc.Measure{measure.Written(l.Decreases)}
	if len(l.Decreases) == 0 && l.Over == nil {
		measures = measure.OfLoop(s.Index, s.proc, head, s.examples())
	}
	for i, h := range helps {
		for _, m := range measures {
			if d := s.try(vc.Measures{Loops: map[int]vc.Measure{head: m}}, h); proved(d) {
				return d
			}
		}
		if i == 1 && s.runsForever(s.Index.Proc(s.name)) != nil {
			break
		}
	}
	return nil
}

// loopsWithInvariants goes on from inferred invariants, where the contract was proved
// without: a loop that ends at i == n needs i <= n for that alone.
func (s *shrinker) loopsWithInvariants(e *ending) {
	proc := s.Index.Proc(s.name)
	if len(e.open) == 0 || !s.Infer || !s.books.Certificate().Covers(s.name) || s.runsForever(proc) != nil {
		return
	}
	usable := func(d *defs.Def) bool { return !s.invalid[d] }
	base := &procProof{asker: s.Prover.asker(s.name), name: s.name}
	effort := &effort{Prover: s.Prover, proof: base, used: s.Index.Used(proc.Annotations()...), patience: s.Resource}
	for _, proposal := range invariant.Propose(s.Index, proc, usable, s.examples()) {
		pr := *base
		news := len(proposal.Exprs()) > 0 && !reflect.DeepEqual(proposal, s.proposal)
		if len(e.open) > 0 && news && effort.climb(&pr, proposal, ladders[0]) {
			pr.resource = s.resource
			(&shrinker{&pr, proc.Strengthened(pr.proposal.Clauses())}).loops(e)
		}
	}
}
