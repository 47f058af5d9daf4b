package generate

import (
	"maps"
	"slices"
)

// seq returns one integer of each element of a slice.
func (s *State) seq(slice, member string) (items []int64) {
	for index := range s.Views[slice].Len {
		items = append(items, s.item(slice, index, member))
	}
	return items
}

func sorted(items []int64) []int64 { return slices.Sorted(slices.Values(items)) }

// aboutSlice makes a claim about the elements of xs, as they were and as they are.
func aboutSlice(text string, holds func(was, is []int64) bool) claim {
	return claim{text, func(r *Run) bool { return holds(r.Before.seq("xs", ""), r.After.seq("xs", "")) }}
}

// aboutMap does the same for the entries of ma.
func aboutMap(text string, holds func(was, is map[string]int64) bool) claim {
	return claim{text, func(r *Run) bool { return holds(r.Before.held("ma"), r.After.held("ma")) }}
}

func positive(n int64) bool { return n > 0 }

var (
	noKeyAdded = aboutMap("range(ma) <= old(range(ma))", hasKeys)
	noKeyLost  = aboutMap("old(range(ma)) <= range(ma)", func(was, is map[string]int64) bool { return hasKeys(is, was) })
)

// hasKeys reports whether all has every key of some.
func hasKeys(all, some map[string]int64) bool {
	for key := range some {
		if _, ok := all[key]; !ok {
			return false
		}
	}
	return true
}

// wholeClaims holds, for a parameter, claims about all of its contents.
var wholeClaims = map[string][]claim{
	"xs": {
		aboutSlice("seq(xs) == old(seq(xs))", slices.Equal),
		aboutSlice("bag(xs) == old(bag(xs))", func(was, is []int64) bool { return slices.Equal(sorted(was), sorted(is)) }),
		aboutSlice("(0 in set(xs))", func(_, is []int64) bool { return slices.Contains(is, 0) }),
		aboutSlice("some(e in range(xs), xs[e] > 0)", func(_, is []int64) bool { return slices.ContainsFunc(is, positive) }),
		aboutSlice("all(e in range(1, len(xs)), xs[e-1] <= xs[e])", func(_, is []int64) bool { return slices.IsSorted(is) }),
		aboutSlice("(len(xs) == 0 || seq(xs)[1:] == old(seq(xs[:len(xs)-1])))", func(was, is []int64) bool {
			return len(is) == 0 || slices.Equal(is[1:], was[:len(was)-1])
		}),
		// Every element is read through one array.
		aboutSlice("sep(e in range(xs), xs[e] > 0)", func(_, is []int64) bool { return len(is) == 0 || len(is) == 1 && is[0] > 0 }),
	},
	"ys": {
		{"seq(xs) <= old(seq(ys)) + seq(ys)", func(r *Run) bool {
			prefix := r.After.seq("xs", "")
			whole := slices.Concat(r.Before.seq("ys", ""), r.After.seq("ys", ""))
			return len(prefix) <= len(whole) && slices.Equal(prefix, whole[:len(prefix)])
		}},
		{"(own(xs) ** own(ys))", func(r *Run) bool { return r.After.Vars["xs"] == 0 || r.After.Vars["xs"] != r.After.Vars["ys"] }},
	},
	"ps": {
		{"seq(ps) == old(seq(ps))", func(r *Run) bool {
			kept := func(member string) bool { return slices.Equal(r.Before.seq("ps", member), r.After.seq("ps", member)) }
			return kept(".lo") && kept(".hi")
		}},
		{"some(e in set(ps), e.lo > 0)", func(r *Run) bool { return slices.ContainsFunc(r.After.seq("ps", ".lo"), positive) }},
	},
	"ma": {
		aboutMap("dict(ma) == old(dict(ma))", maps.Equal),
		noKeyAdded,
		aboutMap("dict(ma) - {1} == old(dict(ma)) - {1}", func(was, is map[string]int64) bool {
			return maps.Equal(without(was, 1), without(is, 1))
		}),
		aboutMap("some(e in range(ma), ma[e] > 0)", func(_, is map[string]int64) bool {
			return slices.ContainsFunc(slices.Collect(maps.Values(is)), positive)
		}),
		aboutMap("sep(e in range(ma), own(ma))", func(_, is map[string]int64) bool { return len(is) < 2 }),
	},
}

func without(entries map[string]int64, key int64) map[string]int64 {
	entries = maps.Clone(entries)
	delete(entries, element("", key))
	return entries
}

// wholes returns the claims about all the contents of a parameter of f.
func (f *Function) wholes() (claims []claim) {
	for _, p := range f.params {
		claims = append(claims, wholeClaims[p.name]...)
	}
	return claims
}
