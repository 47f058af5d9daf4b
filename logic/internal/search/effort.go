package search

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/search/guess"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

// A proof is the work on one procedure or lemma. It keeps what it has proved
// from one attempt to the next.
type proof interface {
	// attempt reports whether nothing is left to prove. With split, it narrows
	// down what is left when it cannot prove everything at once.
	attempt(cfg encode.Config, split bool) bool
	// hopeless reports whether the last attempt ran out of budget on all that is left,
	// as a deeper one would too.
	hopeless() bool
	// snapshot returns a copy that can make attempts of its own.
	snapshot() proof
}

// config returns the theory for a proof about some definitions: the lemmas that
// bear on them, and more.
func (p *Prover) config(used []*defs.Def, depth int, more []encode.Lemma) encode.Config {
	var lemmas []encode.Lemma
	used, waiting := slices.Clone(used), slices.Clone(p.lemmas)
	for _, l := range more {
		used = defs.AddNew(used, p.Index.Used(l.Body)...)
	}
	for n := -1; n < len(lemmas); {
		n = len(lemmas)
		waiting = slices.DeleteFunc(waiting, func(l encode.Lemma) bool {
			its := p.Index.Used(l.Body)
			bears := !p.Index.Recurses(l.Body) || slices.ContainsFunc(its, func(d *defs.Def) bool { return d.Group.Recursive && slices.Contains(used, d) })
			if bears {
				used, lemmas = defs.AddNew(used, its...), append(lemmas, l)
			}
			return bears
		})
	}
	return encode.Config{Walks: p.walks, Depth: depth, Lemmas: slices.Concat(p.shapeLemmas(used, nil), lemmas, more)}
}

// An effort is a series of attempts at one proof.
type effort struct {
	*Prover
	proof proof
	used  []*defs.Def
	cfg   encode.Config // of the last attempt

	unaided proof          // as it was before any inferred lemma was offered
	offered []encode.Lemma // since then; each may have proved a part
}

// strive spends more and more on a proof, and reports whether it is finished.
func (p *Prover) strive(pr proof, used []*defs.Def, target refute.Target, o *Outcome) (proved bool) {
	e := &effort{Prover: p, proof: pr, used: used, cfg: p.config(used, 0, nil)}
	if e.cfg.Thrifty = true; pr.attempt(e.cfg, false) {
		return true
	}
	if o.Refutation = target.Quick(); o.Refutation != nil {
		return false
	}
	if proved = e.plainly() || e.inferring(guess.Basic); !proved {
		// Most proofs that get this far are of something false.
		var err error
		if o.Refutation, err = target.Thorough(p.solve); err != nil {
			p.fail(err)
		}
		basic := p.infer(used, guess.Basic)
		proved = o.Refutation == nil &&
			(e.inferring(guess.Prefixes) || e.inferring(guess.Surgery) || e.deepen(nil) || len(basic) > 0 && e.deepen(basic))
	}
	if proved {
		for _, l := range p.trim(e.unaided, used, e.cfg.Depth, e.offered) {
			o.Inferred = append(o.Inferred, l.Lemma)
		}
		o.Invented = p.invented(o.Inferred)
	}
	return proved
}

func (e *effort) try(depth int, split bool, inferred []encode.Lemma) bool {
	if depth >= e.Rounds || e.Err() != nil {
		return false
	}
	if len(e.offered) == 0 {
		e.unaided = e.proof.snapshot()
	}
	e.cfg, e.offered = e.config(e.used, depth, inferred), addLemmas(e.offered, inferred...)
	return e.proof.attempt(e.cfg, split)
}

// plainly goes on from the thrifty attempt, without inferred lemmas. A proof that
// is too large is cut up, and one that lacks facts is given more.
func (e *effort) plainly() bool {
	large := e.proof.hopeless()
	return large && e.proof.attempt(e.cfg, true) || !large && e.try(0, false, nil) ||
		!e.proof.hopeless() && e.try(1, false, nil) || e.try(0, true, nil) || e.try(1, false, nil)
}

// inferring tries the lemmas of a tier, if it has any of its own.
func (e *effort) inferring(tier guess.Tier) bool {
	lemmas, basic := e.infer(e.used, tier), 0
	if tier != guess.Basic {
		basic = len(e.infer(e.used, guess.Basic))
	}
	return len(lemmas) > basic && (e.try(0, true, lemmas) || e.try(1, false, lemmas))
}

// deepen runs the later rounds, for as long as they stay within the budget.
func (e *effort) deepen(inferred []encode.Lemma) bool {
	for depth := 1; depth < e.Rounds; depth++ {
		if proved := e.try(depth, true, inferred); proved || e.proof.hopeless() {
			return proved
		}
	}
	return false
}
