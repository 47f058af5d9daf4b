//@nooverflow

// Package trie checks a trie of bits.
package trie

type Trie struct {
	zero, one *Trie
	end       bool
}

//@def Ok(t *Trie) bool = t == nil || (a := t.zero; b := t.one; own(t) ** Ok(a) ** Ok(b))
//@def Has(t *Trie, k uint) bool = t != nil && (k == 0 ? t.end : k%2 == 0 ? Has(t.zero, k/2) : Has(t.one, k/2))

// @pre Ok(t)
// @post Ok(ret) && Has(ret, k)
func Add(t *Trie, k uint) *Trie {
	if t == nil {
		t = new(Trie)
	}
	switch {
	case k == 0:
		t.end = true
	case k&1 == 0:
		t.zero = Add(t.zero, k>>1)
	default:
		t.one = Add(t.one, k>>1)
	}
	return t
}

// BadAdd shifts too far.
//
// @pre Ok(t)
// @post Ok(ret) && Has(ret, k)
func BadAdd(t *Trie, k uint) *Trie {
	if t == nil {
		t = new(Trie)
	}
	switch {
	case k == 0:
		t.end = true
	case k&1 == 0:
		t.zero = Add(t.zero, k>>1)
	default:
		t.one = Add(t.one, k>>2)
	}
	return t // want `postcondition Has\(ret, k\) fails for`
}

// @pre Ok(t)
// @post ret == Has(t, k)
func Contains(t *Trie, k uint) bool {
	//@inv Ok(t) && Has(t, k) == old(Has(t, k))
	for ; t != nil && k != 0; k /= 2 {
		if k%2 == 0 {
			t = t.zero
		} else {
			t = t.one
		}
	}
	return t != nil && t.end
}

// BadContains takes a prefix for a member.
//
// @pre Ok(t)
// @post ret == Has(t, k)
func BadContains(t *Trie, k uint) bool {
	//@inv Ok(t) && Has(t, k) == old(Has(t, k))
	for ; t != nil && k != 0; k /= 2 {
		if k%2 == 0 {
			t = t.zero
		} else {
			t = t.one
		}
	}
	return t != nil // want `postcondition ret == Has\(t, k\) fails for`
}
