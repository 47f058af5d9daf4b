package search

import (
	"slices"
	"time"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

// A Claim is a lemma or eqsp of the program's own package, and what became of it.
type Claim struct {
	Name fl.Name
	Pos  fl.Pos
	Eqsp bool
	Outcome
	Time time.Duration

	proof  *lemmaProof
	yields []encode.Lemma // once it is proved
	used   []*defs.Def
	target refute.Target
	done   bool
}

// Lemmas checks the eqsps and the lemmas. Each may use those that are proved
// already, wherever they stand.
func (p *Prover) Lemmas() []*Claim {
	var claims []*Claim
	add := func(c *Claim, l fl.Lemma) {
		c.Name, c.Pos, c.used = l.Name, l.Pos, p.Index.Used(l.Body)
		if c.Name.Pkg != p.Index.Program.Pkg {
			p.lemmas = append(p.lemmas, c.yields...)
			return
		}
		c.proof = &lemmaProof{asker: asker{p, p.Resource, p.Dump(l.Name)}, lemma: l}
		c.proof.show("%s\n", l)
		c.Outcome = p.leansOnInvalid(c.Name, c.Pos, c.used)
		c.done, claims = !c.passed(), append(claims, c)
	}
	for _, e := range p.Index.Program.Eqsps {
		l, yields := p.eqsp(e)
		add(&Claim{Eqsp: true, yields: yields, target: p.refuter.Eqsp(e)}, l)
	}
	for _, l := range p.Index.Program.Lemmas {
		add(&Claim{yields: []encode.Lemma{{Lemma: l}}, target: p.refuter.Lemma(l)}, l)
	}
	// Cheap attempts come first, since what is proved helps with the rest.
	for depth := range min(2, p.Rounds) {
		p.sweep(claims, func(c *Claim) (o Outcome, proved bool) {
			if proved = c.proof.attempt(p.config(c.used, depth, nil), true); !proved && depth == 0 {
				o.Refutation = c.target.Quick()
			}
			return o, proved
		})
	}
	p.together(claims)
	p.sweep(claims, func(c *Claim) (o Outcome, proved bool) {
		proved = p.strive(c.proof, c.used, c.target, &o)
		return o, proved
	})
	for _, c := range claims {
		fault := "lemma " + c.Name.Local + " may be false"
		if c.Eqsp {
			fault = "these definitions may have different supports"
		}
		switch {
		case c.done:
		case c.proof.open:
			c.Outcome = failure(fl.CatLemma, c.Pos, "%s", notProved(fault, []string{"it needs a stronger claim to go through by induction", "another lemma"}))
		default:
			c.Outcome = failure(fl.CatSolver, c.Pos, "%s", outOfBudget(fault))
		}
	}
	return claims
}

// sweep tries the open claims, again and again while that proves any.
func (p *Prover) sweep(claims []*Claim, try func(*Claim) (o Outcome, proved bool)) {
	tried := map[*Claim]int{} // how many lemmas there were, plus 1
	for again := true; again; {
		again = false
		for _, c := range claims {
			if c.done || tried[c] > len(p.lemmas) {
				continue
			}
			start, proved := time.Now(), false
			tried[c] = len(p.lemmas) + 1
			c.Outcome = guard(c.Name, c.Pos, func() (o Outcome) {
				o, proved = try(c)
				return o
			})
			if c.done = proved || !c.passed(); proved {
				p.lemmas, again = append(p.lemmas, c.yields...), true
			}
			c.Time += time.Since(start)
		}
	}
}

// together tries one induction for the open claims about mutual recursion.
func (p *Prover) together(claims []*Claim) {
	claims = slices.DeleteFunc(slices.Clone(claims), func(c *Claim) bool {
		return c.done || !slices.ContainsFunc(c.used, func(d *defs.Def) bool { return len(d.Group.Defs) > 1 })
	})
	var lemmas []fl.Lemma
	var used []*defs.Def
	for _, c := range claims {
		lemmas, used = append(lemmas, c.proof.lemma), defs.AddNew(used, c.used...)
	}
	// A failure here leaves the claims open, and their own attempts report it.
	guard(fl.Name{}, 0, func() Outcome {
		for i, proved := range (asker{Prover: p, resource: p.Resource}).jointly(p.config(used, 1, nil), lemmas) {
			if c := claims[i]; proved {
				c.done, p.lemmas = true, append(p.lemmas, c.yields...)
			}
		}
		return Outcome{}
	})
}

// eqsp returns the lemma that proves e, and the equations that follow.
func (p *Prover) eqsp(e fl.Eqsp) (fl.Lemma, []encode.Lemma) {
	ds := make([]*defs.Def, len(e.Defs))
	for i, name := range e.Defs {
		ds[i] = p.Index.Def(name)
	}
	l, supports := encode.SameSupports(ds, func(d *defs.Def, i int) bool { return d.Params[i].Sort.Kind == fl.Ref })
	l.Name, l.Pos = e.Name, e.Pos
	var yields []encode.Lemma
	for i := 1; i < len(supports); i++ {
		a, b := supports[0], supports[i]
		for _, pair := range [][2]fl.Expr{{a, b}, {b, a}} {
			yields = append(yields, encode.Lemma{Lemma: fl.Lemma{Params: l.Params, Body: fl.Binary{Op: fl.Eq, X: pair[0], Y: pair[1]}}})
		}
	}
	return l, yields
}
