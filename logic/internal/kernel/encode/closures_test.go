package encode_test

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A sample is what the body of a closure gives for one element.
type sample struct {
	k scalar
	value
}

// samples evaluates the body of a closure wherever its guard may hold. That of an
// interval is spelt out as two bounds, and need not go with the first argument.
func (w *world) samples(f *term.Func, args []value) []sample {
	body, vars := w.Closure(f)
	at := func(k scalar) instance { return bind(vars, append([]value{of(k)}, args...)) }
	var bounds []*term.Term
	probed := false
	term.Walk(func(x *term.Term) bool {
		probed = probed || encode.Is(x, encode.Member) && slices.Equal(x.Args, vars[:2])
		if x.Op == term.Le && x.Args[1] == vars[0] {
			bounds = append(bounds, x.Args[0])
		}
		return true
	}, body)
	elems := collect(term.IntSet, args[0].elems).elems
	if !probed && len(bounds) >= 2 {
		elems = interval(w.eval(bounds[0], at(zero)).n, w.eval(bounds[1], at(zero)).n).elems
	}
	var samples []sample
	for _, k := range elems {
		in := at(k)
		switch {
		case body.Sort == term.Bool:
			samples = append(samples, sample{k, w.eval(body, in)})
		case w.eval(body.Args[0], in).holds():
			samples = append(samples, sample{k, w.eval(body.Args[1], in)})
		}
	}
	return samples
}

func (w *world) closure(f *term.Func, args []value) value {
	samples := w.samples(f, args)
	switch encode.Role(f.Role) {
	case encode.ForAll, encode.ForRange:
		return truth(!slices.ContainsFunc(samples, func(s sample) bool { return !s.holds() }))
	case encode.Image:
		return unite(f.Result, samples)
	}
	return truth(overlap(samples) == nil)
}

func unite(sort term.Sort, samples []sample) value {
	var all value
	for _, s := range samples {
		all = collect(sort, all.elems, s.elems)
	}
	return all
}

// overlap returns two elements whose sets share a node, and that node, or nil.
func overlap(samples []sample) map[string]scalar {
	for i, a := range samples {
		for _, b := range samples[:i] {
			shared := a.meet(b.value).elems
			if len(shared) > 0 {
				return map[string]scalar{"one": a.k, "other": b.k, "shared": shared[0]}
			}
		}
	}
	return nil
}

// picked searches for the element that a closure's picker stands for.
func (w *world) picked(f *term.Func, args []value) value {
	closure := w.closures[f]
	samples := w.samples(closure, args[:len(closure.Params)])
	for _, s := range samples {
		switch {
		case f.Role == "except" && !s.holds():
			return of(s.k)
		case len(args) > len(closure.Params) && s.has(args[len(args)-1].n):
			return of(s.k)
		}
	}
	found := overlap(samples)[f.Role]
	if found == nil {
		return w.unspecified(f.Role, f.Result, args...)
	}
	return of(found)
}
