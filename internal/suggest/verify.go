package suggest

import (
	"cmp"
	"go/token"
	"slices"
	"strings"

	"github.com/flvet/flvet/internal/hook"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

// A verdict is the result of a function, which outlives the translation that it was reached in.
type verdict struct {
	logic.Result
	places []token.Position // of the failures, in the files as they were
}

// maxRounds bounds how often a draft is verified and mended.
const maxRounds = 4

// verify proves what it can of some functions. It takes out the guesses that are not proved.
func (d *draft) verify(stale []*function) error {
	for round := 1; stale != nil; round++ {
		t, err := d.prove(stale)
		if err == nil && !d.isTrial {
			err = d.insist(stale)
		}
		if err != nil || round == maxRounds {
			return err
		}
		var changed []*function
		for _, f := range filter(d.functions(), func(f *function) bool { return slices.Contains(stale, f) }) {
			changed = append(changed, d.review(t, f)...)
		}
		stale = d.affected(changed)
	}
	return nil
}

// A function gets a part of the budget that a check would give it. Those that are left
// unproved then share one whole budget for the package, which only failures use up.
const thrift = 8

// insist tries the unproved ones among some functions again, if there is much more to give
// each. More seldom helps a loop, which mostly lacks an invariant.
func (d *draft) insist(funcs []*function) error {
	p := d.pkg
	isOpen := func(f *function) bool { return d.verdictOf(f) == logic.Unproved }
	open := filter(funcs, func(f *function) bool {
		return isOpen(f) && !slices.ContainsFunc(f.reach(), func(g *function) bool { return g.loops })
	})
	share := min(p.options.Resource/2, (p.options.Resource-p.wasted)/max(len(open), 1))
	if open == nil || share < 2*p.options.Resource/thrift {
		return nil
	}
	t, err := d.translate()
	if err == nil {
		err = d.proveWith(t, open, share)
	}
	for _, f := range open {
		if p.hard[f] = !isOpen(f); isOpen(f) {
			p.wasted += share
		}
	}
	return err
}

// prove gives new verdicts to some functions and their iterators.
func (d *draft) prove(funcs []*function) (*translation, error) {
	t, err := d.translate()
	for _, hard := range []bool{false, true} {
		resource := d.pkg.options.Resource / map[bool]int{false: thrift, true: 2}[hard]
		if some := filter(funcs, func(f *function) bool { return d.pkg.hard[f] == hard }); some != nil && err == nil {
			err = d.proveWith(t, some, resource)
		}
	}
	return t, err
}

func (d *draft) proveWith(t *translation, funcs []*function, resource int) (err error) {
	wanted := map[fl.Name]bool{}
	for _, f := range funcs {
		for _, name := range []fl.Name{f.name, iteratorName(f)} {
			wanted[name] = true
			delete(d.verdicts, name.Local)
		}
	}
	opts := d.pkg.options
	opts.Resource = max(resource, 1)
	opts.Working = func(name fl.Name) func() {
		d.pkg.progress("proving " + name.Local)
		return func() {}
	}
	t.Results, err = logic.Verify(hook.Only(d.pkg.ctx, func(name fl.Name) bool { return wanted[name] }), t.Output.Program, opts)
	if err != nil {
		return err
	}
	for _, r := range t.Verdicts() {
		if r.Failures != nil && r.Kind != logic.KindFunc || r.Verdict == logic.Invalid {
			return obstacle("a draft would not be valid: " + r.Failures[0].Message)
		}
		v := &verdict{Result: r}
		for _, f := range r.Failures {
			v.places = append(v.places, t.original(t.Place(r, f)))
		}
		d.verdicts[r.Name.Local] = v
	}
	return nil
}

// review mends the contracts that the verdict of f shows to be poor guesses, and returns whose they are.
func (d *draft) review(t *translation, f *function) (changed []*function) {
	if v := d.verdicts[iteratorName(f).Local]; v != nil && v.Verdict != logic.Verified && !v.isFault() {
		d.iterators[f], d.pkg.hopeless[f] = nil, true
		delete(d.verdicts, iteratorName(f).Local)
		changed = append(changed, f)
	}
	v := d.verdicts[f.name.Local]
	if v == nil || t.problem(f.name) != nil {
		return changed
	}
	isModelled := func(failure logic.Failure) bool { return failure.Category != fl.CatUnsupported }
	switch {
	case v.Verdict == logic.Refuted:
		found := &hook.Refutation{Category: v.Failures[0].Category, Clause: v.Failures[0].Witness.Clause}
		return append(changed, d.mend(t, f, found)...)
	case v.Verdict == logic.Unsupported && !slices.ContainsFunc(v.Failures, isModelled):
		if d.giveUp(f, v.Failures[0].Message) {
			changed = append(changed, f)
		}
	case v.Verdict == logic.Unproved && !slices.ContainsFunc(v.Failures, func(failure logic.Failure) bool { return d.doubted(t, f, failure) == nil }):
		for _, failure := range v.Failures {
			d.doubted(t, f, failure).dropped = true
		}
		changed = append(changed, f)
	}
	return changed
}

// callsPanic reports whether an input leads to a call of panic, which may well be meant.
func (v *verdict) callsPanic() bool {
	return v.Verdict == logic.Refuted && v.Failures[0].Category == fl.CatPanic && strings.Contains(v.Failures[0].Message, "panic(")
}

// isFault reports whether an input makes the function panic or break its postcondition.
func (v *verdict) isFault() bool {
	return v.Verdict == logic.Refuted && slices.Contains([]fl.Category{fl.CatNil, fl.CatPanic, fl.CatPost}, v.Failures[0].Category)
}

// doubted returns the guess among the postconditions of f that a failure is about, or nil.
func (d *draft) doubted(t *translation, f *function, failure logic.Failure) *clause {
	for _, c := range t.proc(f.name).Post {
		if guess := t.clauses[c.Pos]; guess != nil && guess.optional && strings.Contains(failure.Message, c.Expr.String()) {
			return guess
		}
	}
	return nil
}

// verdictOf returns that of a function, which is empty if it has none.
func (d *draft) verdictOf(f *function) logic.Verdict {
	return cmp.Or(d.verdicts[f.name.Local], &verdict{}).Verdict
}

// failure returns the verdict of f or of its iterator, if either has failed.
func (d *draft) failure(f *function) *verdict {
	for _, name := range []fl.Name{f.name, iteratorName(f)} {
		if v := d.verdicts[name.Local]; v != nil && v.Failures != nil {
			return v
		}
	}
	return nil
}

// suspects returns the functions that fail on an input of which the runs gave no sign.
func (d *draft) suspects() []*function {
	return filter(d.functions(), func(f *function) bool {
		return d.verdictOf(f) == logic.Refuted && d.confirmation(f) == nil
	})
}
