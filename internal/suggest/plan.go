package suggest

import (
	"errors"
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic"
)

// An omission is something that gets no annotation, or that an invariant does not say.
type omission struct{ what, why string }

// plan returns the best draft of the package, or nil if it has no container.
func (p *pkg) plan() (*draft, error) {
	p.findContainers()
	if err := p.fit(); err != nil {
		return nil, err
	}
	for p.containers != nil {
		d, err := p.choose()
		if m, ok := errors.AsType[*misfit](err); ok {
			p.abandon(m.c, m.why)
			continue
		}
		return d, err
	}
	return nil, nil
}

// fit finds the invariant of each container, and abandons those that have none.
func (p *pkg) fit() error {
	for _, c := range slices.Clone(p.containers) {
		c.linked, c.trouble = c.nodes(), map[*function]*trace{}
		inline := func(f *function) bool { return !p.startsLine(f.decl.Pos()) }
		if !p.startsLine(c.docNode().Pos()) || slices.ContainsFunc(slices.Concat(c.api(), c.helpers()), inline) {
			p.abandon(c, "a declaration of it does not start its line; run gofmt")
		}
	}
	if p.containers == nil {
		return nil
	}
	pr, err := p.probeSheet().probe()
	if err != nil {
		return err
	}
	p.noteEffects(pr.translation)
	for _, c := range slices.Clone(p.containers) {
		if !slices.Contains(p.containers, c) {
			continue
		}
		p.progress("running " + c.String())
		c.findOperations(pr)
		err := c.fitLayout()
		if err == nil {
			err = c.fitFacts()
		}
		if why, ok := errors.AsType[obstacle](err); ok {
			p.abandon(c, string(why))
		} else if err != nil {
			return err
		}
	}
	return nil
}

// abandon leaves a container without annotations, and with it those that hold it.
func (p *pkg) abandon(c *container, why string) {
	p.omissions = append(p.omissions, omission{c.String(), why})
	p.containers = filter(p.containers, func(other *container) bool { return other != c })
	for _, outer := range p.containers {
		if slices.Contains(p.containers, outer) && outer.holds(c.named) {
			p.abandon(outer, fmt.Sprintf("it holds a %s, which has no invariant", c))
		}
	}
}

// offers reports whether some fact is stated only from a level on.
func (p *pkg) offers(l level) bool {
	return slices.ContainsFunc(p.containers, func(c *container) bool {
		takesNew := slices.ContainsFunc(c.operations, func(op *operation) bool { return op.fresh != 0 })
		return l == bounded && takesNew || slices.ContainsFunc(c.facts, func(fact *piece) bool { return fact.level == l })
	})
}

// choose returns a verified draft. The more an invariant says, the harder it is to prove
// and to read. So a draft says more only where that rules out states on which a method fails,
// or where it is the order of the keys, and costs no proof.
func (p *pkg) choose() (*draft, error) {
	p.drafts = map[level]*draft{}
	best, err := p.attempt(essential)
	for _, more := range []level{bounded, ordered | balancing, balancing} {
		if err == nil && best.doubts > 0 && p.offers(more&-more) && best.level&more == 0 {
			best, err = p.better(best, best.level|more, func(d *draft) (bool, error) { return d.doubts < best.doubts, nil })
		}
	}
	if err == nil {
		err = best.verify(best.functions())
	}
	for _, more := range []level{bounded, balancing, ordered} {
		if err == nil && best.level&more == 0 && p.offers(more) && (best.suspects() != nil || more == ordered && best.isWhole()) {
			best, err = p.better(best, best.level|more, best.isBeatenBy)
		}
	}
	if err == nil {
		err = best.check()
	}
	if err != nil {
		return nil, err
	}
	return best, best.proveEnding()
}

// attempt returns a draft that has been sifted.
func (p *pkg) attempt(l level) (*draft, error) {
	if d := p.drafts[l]; d != nil {
		return d, nil
	}
	p.progress("drafting contracts")
	if l&bounded != 0 {
		if err := p.siftBounds(); err != nil {
			return nil, err
		}
	}
	d := p.newDraft(l)
	if err := d.complete(); err != nil {
		return nil, err
	}
	if err := d.sift(); err != nil {
		return nil, err
	}
	if d.outdated {
		return p.attempt(l)
	}
	p.drafts[l] = d
	return d, nil
}

// better returns the draft of another level if that wins, and otherwise best.
func (p *pkg) better(best *draft, l level, wins func(*draft) (bool, error)) (*draft, error) {
	d, err := p.attempt(l)
	won := false
	if err == nil {
		won, err = wins(d)
	}
	_, invalid := errors.AsType[obstacle](err)
	_, unfit := errors.AsType[*misfit](err)
	switch {
	case invalid || unfit:
		return best, nil
	case won:
		return d, err
	}
	return best, err
}

// isWhole reports whether each function that changes the nodes is proved, unless it is refuted.
func (d *draft) isWhole() bool {
	return len(filter(d.helpers, func(h *helper) bool { return h.assigns && d.withdrawn[h.function] != "" })) == 0 && !slices.ContainsFunc(d.functions(), func(f *function) bool {
		return f.stores && (d.verdictOf(f) == logic.Unproved || d.verdictOf(f) == logic.Unsupported)
	})
}

// isBeatenBy verifies a draft that says more, and reports whether that has fewer suspects or,
// if it orders the keys, loses no proof.
func (d *draft) isBeatenBy(other *draft) (bool, error) {
	if other.doubts > d.doubts {
		return false, nil
	}
	other.isTrial = true
	// What was too hard will not have become easier.
	wanted := filter(other.functions(), func(f *function) bool { return d.verdictOf(f) != logic.Unproved })
	for _, f := range other.functions() {
		other.verdicts[f.name.Local] = d.verdicts[f.name.Local]
	}
	if err := other.verify(wanted); err != nil {
		return false, err
	}
	lost := slices.ContainsFunc(d.functions(), func(f *function) bool {
		return d.verdictOf(f) == logic.Verified && other.verdictOf(f) != logic.Verified
	})
	fewer := len(d.suspects()) - len(other.suspects())
	return fewer > 0 || fewer == 0 && other.level&^d.level == ordered && !lost, nil
}

// check rejects a container if most of its methods fail in ways that no run showed. Its
// invariant has then missed something that the code relies on.
func (d *draft) check() error {
	for _, c := range d.pkg.containers {
		refuted := filter(d.suspects(), func(f *function) bool { return !d.failure(f).callsPanic() && slices.Contains(c.methods, f) })
		if len(refuted) > 1 && 2*len(refuted) > len(c.methods) {
			return &misfit{c, "most of its methods rely on something that no known invariant says"}
		}
	}
	return nil
}

// finish makes the files, and a translation of them for importers.
func (d *draft) finish() (err error) {
	s := d.sheet()
	if _, err := s.translate(); err != nil { // it may drop clauses, which must not be joined to others
		return err
	}
	s.tidy = true
	if d.final, err = s.translate(); err != nil {
		return err
	}
	for _, f := range d.functions() {
		if v := d.verdicts[f.name.Local]; v != nil {
			d.final.Results = append(d.final.Results, v.Result)
		}
	}
	return nil
}
