package prove

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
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
	var inferred []encode.Lemma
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
		return true
	}
	cfg = p.config(used, 0, nil)
	if cfg.Thrifty = true; pr.attempt(cfg, false) {
		return cfg, true
	}
	if o.Refutation = target.Quick(); o.Refutation != nil {
		return cfg, false
	}
	if !pr.hopeless() && (try(0, false) || !pr.hopeless() && try(1, false)) || try(0, true) || try(1, false) {
		return cfg, true
	}
	withTier := func(tier int) bool {
		known := len(inferred)
		inferred = p.infer(used, tier)
		return len(inferred) > known && (try(0, true) || try(1, false))
	}
	if withTier(0) {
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
	mildest := inferred
	for tier := 1; tier < guess.Tiers; tier++ {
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

// trim returns the inferred lemmas without which pr cannot be finished, if the
// prover is to find that out.
func (p *Prover) trim(pr proof, used []*defs.Def, depth int, inferred []encode.Lemma) []encode.Lemma {
	if !p.Trim {
		return inferred
	}
	for i := len(inferred) - 1; i >= 0; i-- {
		if fewer := slices.Concat(inferred[:i], inferred[i+1:]); pr.snapshot().attempt(p.config(used, depth, fewer), true) {
			inferred = fewer
		}
	}
	return inferred
}

// infer returns the conjectures about some definitions, up to a tier, that small
// heaps do not refute and that induction proves.
func (p *Prover) infer(used []*defs.Def, tier int) []encode.Lemma {
	if !p.Infer || tier < 0 {
		return nil
	}
	var inPlay, all []*defs.Def
	key := []byte{byte(tier)}
	for _, d := range p.Index.Defs {
		if d.Group.Recursive && !p.invalid[d] {
			all, key = append(all, d), append(key, 0)
			if slices.Contains(used, d) {
				inPlay, key[len(key)-1] = append(inPlay, d), 1
			}
		}
	}
	return p.inferred.get(string(key), func() []encode.Lemma {
		proved := slices.Clip(p.infer(used, tier-1))
		families := guess.Conjectures(p.walks, inPlay, all, tier)
		fates := p.refuter.Filter(slices.Concat(families...))
		for _, family := range families {
			for i, l := range family {
				if fates[i] == refute.Survived && p.follows(l, proved) {
					proved = append(proved, encode.Lemma{Lemma: l})
					break
				}
			}
			fates = fates[len(family):]
		}
		return proved
	})
}

// follows reports whether a short effort proves a conjecture, with the help of
// the earlier ones if need be.
func (p *Prover) follows(l fl.Lemma, earlier []encode.Lemma) bool {
	pr, used := &lemmaProof{asker: p.modest(), lemma: l}, p.Index.Used(l.Body)
	earlier = slices.DeleteFunc(slices.Clone(earlier), func(e encode.Lemma) bool {
		return slices.ContainsFunc(p.Index.Used(e.Body), func(d *defs.Def) bool { return !slices.Contains(used, d) })
	})
	// The lemmas about one shape alone are cheap to use, and the most often needed.
	plain := slices.DeleteFunc(slices.Clone(earlier), func(e encode.Lemma) bool { return guess.Relates(e.Lemma) })
	return pr.attempt(p.config(used, 0, plain), true) || pr.attempt(p.config(used, 1, plain), true) ||
		len(plain) < len(earlier) && pr.attempt(p.config(used, 0, earlier), true)
}
