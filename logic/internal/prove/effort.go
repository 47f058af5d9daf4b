package prove

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/defs"
	"github.com/flvet/flvet/logic/internal/encode"
	"github.com/flvet/flvet/logic/internal/guess"
	"github.com/flvet/flvet/logic/internal/refute"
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

// strive spends more and more on a proof. It returns the theory of the last
// attempt, and whether that finished the proof.
func (p *Prover) strive(pr proof, used []*defs.Def, target refute.Target, o *Outcome) (cfg encode.Config, proved bool) {
	var inferred, mildest []encode.Lemma
	try := func(depth int, split bool) bool {
		if depth >= p.Rounds || p.Err() != nil {
			return false
		}
		cfg = p.config(used, depth, inferred)
		before := pr.snapshot()
		if !pr.attempt(cfg, split) {
			return false
		}
		for _, l := range p.trim(before, used, depth, inferred) {
			o.Inferred = append(o.Inferred, l.Lemma)
		}
		o.Invented = p.invented(o.Inferred)
		return true
	}
	cfg = p.config(used, 0, nil)
	if cfg.Thrifty = true; pr.attempt(cfg, false) {
		return cfg, true
	}
	if o.Refutation = target.Quick(); o.Refutation != nil {
		return cfg, false
	}
	// A proof that is too large is cut up, and one that lacks facts is given more.
	if large := pr.hopeless(); large && pr.attempt(cfg, true) || !large && try(0, false) || !pr.hopeless() && try(1, false) {
		return cfg, true
	}
	if try(0, true) || try(1, false) {
		return cfg, true
	}
	withTier := func(tier guess.Tier) bool {
		inferred = p.infer(used, tier)
		return len(inferred) > len(mildest) && (try(0, true) || try(1, false))
	}
	if withTier(guess.Basic) {
		return cfg, true
	}
	// Most proofs that get this far are of something false.
	var err error
	if o.Refutation, err = target.Thorough(p.solve); err != nil {
		p.fail(err)
	}
	if o.Refutation != nil {
		return cfg, false
	}
	mildest = inferred
	for tier := guess.Basic + 1; tier < guess.Tiers; tier++ {
		if withTier(tier) {
			return cfg, true
		}
	}
	deepen := func(lemmas []encode.Lemma) bool {
		inferred = lemmas
		for depth := 1; depth < p.Rounds; depth++ {
			if proved := try(depth, true); proved || pr.hopeless() {
				return proved
			}
		}
		return false
	}
	proved = deepen(nil) || len(mildest) > 0 && deepen(mildest)
	return cfg, proved
}
