package refute

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A Fate is what small heaps say about a conjectured lemma.
type Fate uint8

// The fates.
const (
	Idle     Fate = iota // its hypothesis never held, or it never had a known value
	Survived             // it was true wherever it was tried
	Refuted              // it is false
)

const (
	sieveFuel  = 1500      // for each lemma, in the first pass
	filterFuel = 1_500_000 // shared by the lemmas that are left, in the second
)

// Filter tries each lemma on small heaps. Most false ones fall at once, so that
// most of the work goes to the rest.
func (r *Refuter) Filter(lemmas []fl.Lemma) []Fate {
	fates := make([]Fate, len(lemmas))
	routines := make([]*concrete.Routine, len(lemmas))
	left := 0
	for i, l := range lemmas {
		routines[i] = r.program().Lemma(l)
		if fates[i] = r.try(routines[i], budget{fuel: sieveFuel, run: 500, size: 2}); fates[i] != Refuted {
			left++
		}
	}
	for i, routine := range routines {
		if fates[i] != Refuted {
			fuel := min(max(filterFuel/left, 2*sieveFuel), filterFuel/50)
			fates[i] = max(fates[i], r.try(routine, budget{fuel: fuel, run: 500, size: 4}))
		}
	}
	return fates
}

func (r *Refuter) try(lemma *concrete.Routine, b budget) Fate {
	s := r.newSearch(lemma, nil)
	defer s.release()
	switch {
	case s.find(concrete.Violated, b) != nil:
		return Refuted
	case s.passed:
		return Survived
	}
	return Idle
}
