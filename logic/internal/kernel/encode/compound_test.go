package encode_test

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A world pairs off the codes and the well-formed values of each shape as it meets them.

func zeroMembers(s fl.Shape) []value {
	switch s.Form {
	case fl.ArrayForm:
		return []value{{elems: slices.Repeat([]scalar{zero}, int(s.N))}}
	case fl.SliceForm:
		return slices.Repeat([]value{of(zero)}, 4)
	case fl.PointerForm:
		return slices.Repeat([]value{of(zero)}, 3)
	}
	return slices.Repeat([]value{of(zero)}, int(s.N))
}

func (w *world) pair(s fl.Shape, code scalar, members []value) {
	w.members[fmt.Sprint(s, code)] = members
	w.chosen[fmt.Sprint(s, members)] = of(code)
}

// pack gives code 0 to members that are not well formed.
func (w *world) pack(s fl.Shape, members []value) scalar {
	w.pair(s, zero, zeroMembers(s))
	members = slices.Clone(members)
	if s.Form == fl.SliceForm && !members[fl.Capacity].holds() {
		members[fl.Holder] = of(zero)
	}
	if !w.wellFormed(s, members) {
		return zero
	}
	key := fmt.Sprint(s, members)
	if w.chosen[key].n == nil {
		taken := func(code scalar) bool { return w.members[fmt.Sprint(s, code)] != nil }
		w.pair(s, w.newCode(w.youngest(s, members), taken), members)
	}
	return w.chosen[key].n
}

func (w *world) unpack(s fl.Shape, code scalar) []value {
	w.pair(s, zero, zeroMembers(s))
	key := fmt.Sprint(s, code)
	for spread := 3; w.members[key] == nil; spread++ {
		members := w.drawMembers(s, ageOf(code), spread)
		if w.chosen[fmt.Sprint(s, members)].n == nil {
			w.pair(s, code, members)
		}
	}
	return w.members[key]
}

func (w *world) youngest(s fl.Shape, members []value) int {
	switch s.Form {
	case fl.ArrayForm:
		return w.age(term.IntSeq, members[0])
	case fl.RecordForm:
		age := 0
		for _, m := range members {
			age = max(age, ageOf(m.n))
		}
		return age
	}
	return w.born(members[fl.Holder].n)
}

func (w *world) wellFormed(s fl.Shape, members []value) bool {
	switch s.Form {
	case fl.ArrayForm:
		return len(members[0].elems) == int(s.N)
	case fl.SliceForm:
		holder, offset := members[fl.Holder].n, members[fl.Offset].n
		length, capacity := members[fl.Length].n, members[fl.Capacity].n
		if length.Sign() < 0 || length.Cmp(capacity) > 0 || capacity.Cmp(new(big.Int).Lsh(one, uint(s.N-1))) >= 0 {
			return false
		}
		if capacity.Sign() == 0 {
			return offset.Sign() >= 0
		}
		return offset.Sign() > 0 && holder.Sign() != 0 && slices.ContainsFunc(w.holders(), func(n fl.Name) bool { return w.isA(holder, n) })
	}
	return true
}

// holders returns the types of the nodes that can lie behind a slice.
func (w *world) holders() []fl.Name {
	names := []fl.Name{fl.ArrayNode}
	for _, n := range w.Index.Nodes {
		if len(n.Arrays) > 0 {
			names = append(names, n.Name)
		}
	}
	return names
}

// drawMembers returns a well-formed value of the given age. Spread widens the choice.
func (w *world) drawMembers(s fl.Shape, age, spread int) []value {
	n := 1 + w.rand.IntN(spread)
	members := zeroMembers(s)
	switch s.Form {
	case fl.RecordForm, fl.ArrayForm:
		codes := []scalar{codeAt(age, n)}
		for range s.N - 1 {
			codes = slices.Insert(codes, w.rand.IntN(2), w.drawInt(fl.Generic, age))
		}
		if s.Form == fl.ArrayForm {
			return []value{{elems: codes}}
		}
		for i, code := range codes {
			members[i] = of(code)
		}
	case fl.PointerForm:
		holder := w.decode(w.rand.IntN(len(w.Index.Nodes)), w.someCode(age))
		members = []value{of(holder), of(num(n - 1)), of(num(w.rand.IntN(2)))}
	case fl.SliceForm:
		members[fl.Offset] = of(num(n))
		if age > 0 || w.rand.IntN(4) > 0 {
			capacity := 1 + w.rand.IntN(4)
			members[fl.Holder] = of(w.decode(w.tag(pick(w.rand, w.holders())), w.someCode(age)))
			members[fl.Length] = of(num(w.rand.IntN(capacity + 1)))
			members[fl.Capacity] = of(num(capacity))
		}
	}
	return members
}
