// Package chains has a hash table with a list in each bucket.
package chains

type entry struct {
	key  uint
	next *entry
}

// A Set holds numbers.
type Set struct{ buckets []*entry }

// New returns an empty set.
func New() *Set { return &Set{make([]*entry, 4)} }

// Add puts key in the set.
func (s *Set) Add(key uint) {
	i := key % uint(len(s.buckets))
	s.buckets[i] = &entry{key, s.buckets[i]}
}

// Has reports whether key is in the set.
func (s *Set) Has(key uint) bool {
	for e := s.buckets[key%uint(len(s.buckets))]; e != nil; e = e.next {
		if e.key == key {
			return true
		}
	}
	return false
}
