package generate

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A Contract is one guess at what a function does.
type Contract struct {
	*Function
	pre, post claim
	invariant bool // post is also claimed as an invariant
	heapless  bool // post may read nodes that are not owned
}

// Source spells the function under a name, with the contract.
func (c Contract) Source(name string) string {
	invariant := c.granted()
	if c.invariant {
		invariant += " && " + c.post.text
	}
	mode := "relaxed"
	if c.heapless {
		mode = "heapless"
	}
	post := fmt.Sprintf(cmp.Or(c.Focus.spelling, "%s"), c.post.text)
	return fmt.Sprintf("\n//@pre %s\n//@pre %s\n//@%s\n//@post %s\n%s", c.granted(), c.pre.text, mode, post, c.declaration(name, invariant))
}

// BrokenBy reports whether r meets the precondition and then panics, changes a
// node that it does not own, or returns with the postcondition false.
func (c Contract) BrokenBy(r *Run) bool {
	_, granted := c.owned(&r.Before)
	if !granted || !c.pre.holds(r) || r.Ending == Exited {
		return false
	}
	return r.Ending == Panicked || c.trespasses(r) || !c.post.holds(r)
}

// Contracts returns contracts on either side of the truth: one that every run
// keeps and one that as few as possible break, and for a single input, its
// exact outcome and the denial of that. The denial is the weakest false claim, so
// it is proved if flvet gets any part of the outcome wrong.
func (f *Function) Contracts(r *rand.Rand, runs []*Run) []Contract {
	returned := having(runs, func(r *Run) bool { return r.Ending == Returned })
	if len(returned) == 0 {
		return []Contract{{Function: f, pre: truth, post: truth}}
	}
	all := terms(f.paths(nil))
	pre := precondition(r, all, returned)
	if f.shape.list {
		all = append(all, measures...)
	}
	changed := []term{result}
	for _, t := range all {
		if slices.ContainsFunc(returned, t.is("==", t.old()).not().holds) {
			changed = append(changed, t)
		}
	}
	var cs []Contract
	for _, post := range f.closest(r, changed, all, having(returned, pre.holds)) {
		cs = append(cs, Contract{Function: f, pre: pre, post: post, invariant: r.IntN(3) == 0})
	}
	one := pick(r, returned...)
	only, exactly := f.pinned(one), outcome(one, changed)
	if wholes := f.wholes(); len(wholes) > 0 {
		exactly = exactly.and(pick(r, wholes...).asIn(one))
	}
	cs = append(cs, Contract{Function: f, pre: only, post: exactly}, Contract{Function: f, pre: only, post: exactly.not()})
	if f.alone && f.Focus.Model == Partial {
		// The outcome may be unknown, but not that the call is safe.
		cs = append(cs, Contract{Function: f, pre: only, post: truth})
	}
	panicked := having(runs, func(r *Run) bool { return r.Ending == Panicked })
	if len(panicked) > 0 && slices.ContainsFunc(f.params, variable.isSlice) {
		// Any other input that panics would hide a bound that is off by one.
		cs = append(cs, Contract{Function: f, pre: f.pinned(pick(r, panicked...)), post: truth})
	}
	for _, post := range f.Focus.claims {
		cs = append(cs, f.claiming(r, post, returned)...)
	}
	return cs
}

// claiming returns contracts that claim post of all inputs, of one on which it
// holds, and of one on which it does not.
func (f *Function) claiming(r *rand.Rand, post claim, runs []*Run) []Contract {
	pres := []claim{truth}
	for _, side := range [][]*Run{having(runs, post.holds), having(runs, post.not().holds)} {
		if len(side) > 0 {
			pres = append(pres, f.pinned(pick(r, side...)))
		}
	}
	var cs []Contract
	for _, pre := range pres {
		cs = append(cs, Contract{Function: f, pre: pre, post: post, heapless: f.Focus.heapless})
	}
	return cs
}

func having(runs []*Run, holds func(*Run) bool) []*Run {
	return slices.DeleteFunc(slices.Clone(runs), func(r *Run) bool { return !holds(r) })
}

// precondition returns a random one that some of the runs meet.
func precondition(r *rand.Rand, all []term, runs []*Run) claim {
	options := []claim{pick(r, truth, truth, apart, aliased)}
	for range r.IntN(3) {
		small := pick(r, all...).entry()
		options = append(options, small.is(">", number(0)).and(small.is("<", number(9))))
	}
	pre := truth
	for _, c := range options {
		if slices.ContainsFunc(runs, pre.and(c).holds) {
			pre = pre.and(c)
		}
	}
	return pre
}

// conjectures is how many postconditions are tried on a function's runs.
const conjectures = 150

// closest returns a claim that all the runs keep, and one that the fewest break.
func (f *Function) closest(r *rand.Rand, changed, all []term, runs []*Run) []claim {
	kept, near := truth, truth
	fewest := len(runs) + 1
	wholes := f.wholes()
	for range conjectures {
		post := conjecture(r, pick(r, changed...), all, runs)
		if f.shape.list && r.IntN(conjectures/2) == 0 {
			post = isList
		}
		if len(wholes) > 0 && r.IntN(10) == 0 {
			post = pick(r, wholes...).asIn(pick(r, runs...))
		}
		broken := 0
		for _, run := range runs {
			if broken < fewest && !post.holds(run) {
				broken++
			}
		}
		if broken == 0 && (kept.text == truth.text || strings.Contains(post.text, "==")) {
			kept = post
		} else if broken > 0 && broken < fewest {
			near, fewest = post, broken
		}
	}
	return []claim{kept, near}
}

// outcome returns the claim that some terms have the values that one run gives them.
func outcome(one *Run, ts []term) claim {
	exactly := truth
	for _, t := range ts {
		if value := t.value(one); value != nil {
			exactly = exactly.and(t.is("==", constant(value)))
		}
	}
	return exactly
}
