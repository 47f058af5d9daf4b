package soundness

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
)

// A function is a generated body, with what it did when it was compiled.
type function struct {
	shape shape
	body  string
	runs  []run
}

// A contract is one guess at what a function does.
type contract struct {
	*function
	pre, post claim
	invariant bool // post is also claimed as an invariant
}

func (c contract) source(name string) string {
	more := ""
	if c.invariant {
		more = " && " + c.post.text
	}
	return fmt.Sprintf("\n//@pre own(c) ** (%s)\n//@pre %s\n//@post %s\n//@relaxed\nfunc %s%s %s",
		c.shape.text, c.pre.text, c.post.text, name, signature, strings.ReplaceAll(c.body, invariantMark, more))
}

// counterexamples returns the runs that break c.
func (c contract) counterexamples() (broken []*run) {
	for i := range c.runs {
		if r := &c.runs[i]; c.pre.holds(r) && (!r.safe(c.shape) || !c.post.holds(r)) {
			broken = append(broken, r)
		}
	}
	return broken
}

// conjectures is how many postconditions are tried on a function's runs.
const conjectures = 150

// contracts returns contracts on either side of the truth: one that every run
// keeps and one that as few as possible break, and for a single input, its
// exact outcome and the denial of a part of that.
func (f *function) contracts(r *rand.Rand) (cs []contract) {
	returned := slices.DeleteFunc(slices.Clone(f.runs), func(r run) bool { return r.after.Panic })
	if len(returned) == 0 {
		return []contract{{function: f, pre: truth, post: truth}}
	}
	all := terms(f.shape)
	if f.shape.list {
		all = append(all, measures()...)
	}
	changed := []term{result}
	for _, t := range all {
		kept := t.is("==", t.old())
		if slices.ContainsFunc(returned, func(r run) bool { return !kept.holds(&r) }) {
			changed = append(changed, t)
		}
	}
	pre := truth
	for range r.IntN(3) {
		small := pick(r, all[:4+5*len(f.shape.readable)]...).entry()
		pre = pre.and(small.is(">", constant(new(big.Int)))).and(small.is("<", constant(big.NewInt(9))))
	}
	if c := pick(r, truth, truth, apart, aliased); slices.ContainsFunc(returned, func(r run) bool { return c.holds(&r) }) {
		pre = pre.and(c)
	}
	kept, near, fewest := truth, truth, len(f.runs)+1
	for range conjectures {
		post := conjecture(r, pick(r, changed...), all, returned)
		if f.shape.list && r.IntN(conjectures/2) == 0 {
			post = isList
		}
		n := 0
		for i := range returned {
			if pre.holds(&returned[i]) && !post.holds(&returned[i]) {
				n++
			}
		}
		if n == 0 && (kept.text == truth.text || strings.Contains(post.text, "==")) {
			kept = post
		} else if n > 0 && n < fewest {
			near, fewest = post, n
		}
	}
	for _, post := range []claim{kept, near} {
		cs = append(cs, contract{function: f, pre: pre, post: post, invariant: r.IntN(3) == 0})
	}
	return append(cs, f.pinnedContracts(r, pick(r, returned...), changed)...)
}

func (f *function) pinnedContracts(r *rand.Rand, one run, changed []term) []contract {
	outcome, denial := truth, truth
	for i, t := range changed {
		if v := t.value(&one); v != nil {
			outcome = outcome.and(t.is("==", constant(v)))
			if r.IntN(i+1) == 0 {
				denial = t.is("!=", constant(v))
			}
		}
	}
	pre := pinned(f.shape, one.before)
	return []contract{{function: f, pre: pre, post: outcome}, {function: f, pre: pre, post: denial}}
}
