package invariant

// Linear algebra is done modulo a prime, where it is exact and needs no fractions.
const (
	prime = 1<<31 - 1
	// The factors of a relation are small, once they are multiplied by at most maxScale.
	maxFactor = 1 << 12
	maxScale  = 8
)

// A span holds columns in echelon form.
type span struct {
	rows  []row
	added int
}

// A row is a combination of the columns that were added.
type row struct {
	values  []int64
	factors []int64
	pivot   int // its first value that is not 0; that value is 1
}

func residue(n int64) int64 { return (n%prime + prime) % prime }

func inverse(n int64) int64 {
	result := int64(1)
	for power := prime - 2; power > 0; power >>= 1 {
		if power&1 == 1 {
			result = result * n % prime
		}
		n = n * n % prime
	}
	return result
}

// addTimes adds n times from to into.
func addTimes(into, from []int64, n int64) {
	for i, x := range from {
		into[i] = (into[i] + x*n) % prime
	}
}

// add takes in a column. If small multiples of it and of the earlier ones add up to
// zero, it returns their factors, of which its own is last and positive.
func (s *span) add(c column) []int64 {
	s.added++
	r := row{values: make([]int64, len(c)), factors: make([]int64, s.added)}
	r.factors[s.added-1] = 1
	for i, x := range c {
		r.values[i] = residue(x.n)
	}
	for _, earlier := range s.rows {
		n := residue(-r.values[earlier.pivot])
		addTimes(r.values, earlier.values, n)
		addTimes(r.factors, earlier.factors, n)
	}
	for i, x := range r.values {
		if x != 0 {
			scaled := row{make([]int64, len(c)), make([]int64, s.added), i}
			addTimes(scaled.values, r.values, inverse(x))
			addTimes(scaled.factors, r.factors, inverse(x))
			s.rows = append(s.rows, scaled)
			return nil
		}
	}
	return smallMultiple(r.factors)
}

// smallMultiple returns the least multiple of the factors in which all are near zero, or nil.
func smallMultiple(factors []int64) []int64 {
	for scale := int64(1); scale <= maxScale; scale++ {
		var small []int64
		for _, f := range factors {
			if n := residue(f*scale+maxFactor) - maxFactor; n <= maxFactor {
				small = append(small, n)
			}
		}
		if len(small) == len(factors) {
			return small
		}
	}
	return nil
}
