package search

import (
	"slices"
	"time"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

// A Claim is a lemma or eqsp of the program's own package, and what became of it.
type Claim struct {
	Name fl.Name
	Pos  fl.Pos
	Eqsp *fl.Eqsp // nil for a lemma
	Outcome
	Time time.Duration

	proof  *lemmaProof
	used   []*defs.Def
	target refute.Target
}

func (c *Claim) done() bool { return c.failed() || c.Certificate.Covers(c.Name) }

// Lemmas checks the eqsps and the lemmas. Each may use those that are proved
// already, wherever they stand.
func (p *Prover) Lemmas() []*Claim {
	p.lemmas = loud(p.kernel.Imported()...)
	claims := p.claims()
	// Cheap attempts come first, since what is proved helps with the rest.
	for depth := range min(2, p.Rounds) {
		p.sweep(claims, func(c *Claim) (o Outcome) {
			proved := c.proof.attempt(p.round(c.used, depth, nil), true)
			if !proved && depth == 0 {
				o.Refutation = c.target.Quick()
			}
			return o
		})
	}
	p.together(claims)
	p.sweep(claims, func(c *Claim) Outcome { return p.strive(c.proof, c.used, c.target) })
	for _, c := range claims {
		if !c.done() {
			c.giveUp()
		}
	}
	return claims
}

func (p *Prover) claims() []*Claim {
	program := p.Index.Program
	var claims []*Claim
	add := func(l fl.Lemma, eqsp *fl.Eqsp, target refute.Target) {
		c := &Claim{Name: l.Name, Pos: l.Pos, Eqsp: eqsp, used: p.Index.Used(l.Body), target: target}
		c.proof = &lemmaProof{asker: p.asker(l.Name), lemma: l}
		c.proof.show("%s\n", l)
		c.Outcome = p.leansOnInvalid(c.Name, c.Pos, c.used)
		claims = append(claims, c)
	}
	for _, e := range program.Eqsps {
		if e.Name.Pkg == program.Pkg {
			add(p.kernel.Inclusions(e), &e, p.refuter.Eqsp(e))
		}
	}
	for _, l := range program.Lemmas {
		if l.Name.Pkg == program.Pkg {
			add(l, nil, p.refuter.Lemma(l))
		}
	}
	return claims
}

func (c *Claim) giveUp() {
	fault := "lemma " + c.Name.Local + " may be false"
	if c.Eqsp != nil {
		fault = "these definitions may have different supports"
	}
	if !c.proof.open {
		c.Outcome = failure(fl.CatSolver, c.Pos, "%s", outOfBudget(fault, "prove a part of it as another lemma"))
		return
	}
	advice := "it may need a more general claim to go through by induction, or another lemma"
	c.Outcome = failure(fl.CatLemma, c.Pos, "%s", notProved(fault, unrefuted(c.target.Sight())+advice))
}

// settle records that a claim is proved, and offers it to later proofs.
func (p *Prover) settle(c *Claim, theorem *kernel.Theorem) {
	c.Certificate = theorem.Certificate()
	if c.Eqsp != nil {
		p.lemmas = append(p.lemmas, loud(p.kernel.Equations(*c.Eqsp, theorem)...)...)
		return
	}
	p.lemmas = append(p.lemmas, lemma{Theorem: theorem})
}

// sweep tries the open claims, again and again while that proves any.
func (p *Prover) sweep(claims []*Claim, try func(*Claim) Outcome) {
	tried := map[*Claim]int{} // how many lemmas there were, plus 1
	for again := true; again; {
		again = false
		for _, c := range claims {
			if c.done() || tried[c] > len(p.lemmas) {
				continue
			}
			start := time.Now()
			tried[c] = len(p.lemmas) + 1
			c.proof.asker = c.proof.allowance(c.proof.Resource) // there is more to go on
			c.Outcome = guard(c.Name, c.Pos, func() Outcome { return try(c) })
			if c.proof.theorem != nil {
				p.settle(c, c.proof.theorem)
				again = true
			}
			c.Time += time.Since(start)
		}
	}
}

// together tries one induction for the open claims about mutual recursion.
func (p *Prover) together(claims []*Claim) {
	mutual := func(d *defs.Def) bool { return len(d.Group.Defs) > 1 }
	open := map[fl.Name]*Claim{}
	var lemmas []fl.Lemma
	var used []*defs.Def
	for _, c := range claims {
		if !c.done() && slices.ContainsFunc(c.used, mutual) {
			open[c.Name] = c
			lemmas = append(lemmas, c.proof.lemma)
			used = defs.AddNew(used, c.used...)
		}
	}
	// A failure here leaves the claims open, and their own attempts report it.
	guard(fl.Name{}, 0, func() Outcome {
		for _, theorem := range p.silent().jointly(p.round(used, 1, nil), lemmas) {
			p.settle(open[theorem.Lemma().Name], theorem)
		}
		return Outcome{}
	})
}
