//@nooverflow

// Package hashmap provides a map from unsigned integers to values, as a hash table with
// a chain in each bucket. The table doubles when it is full.
package hashmap

// A Map maps keys to values of type V.
//
// @inv Valid(self)
type Map[V any] struct {
	buckets []*entry[V]
	len     int
}

type entry[V any] struct {
	next *entry[V]
	key  uint
	val  V
}

//@def pairs[V any](e *entry[V]) dict[uint, V] = e == nil ? {} : pairs(e.next) | {e.key: e.val}
//@def chain[V any](e *entry[V]) bool = e == nil || (own(e) ** chain(e.next)) && e.key !in pairs(e.next)

// In a table, each key lies in the bucket that slot gives. The buckets from a given one on may be all that is left of it.

//@def slot[V any](t []*entry[V], k uint) int = k % len(t)
//@def table[V any](t []*entry[V], from int) bool = len(t) > 0 && (own(t) ** sep(i in range(from, len(t)), chain(t[i]))) &&
//@    all(i in range(from, len(t)), all(k in pairs(t[i]), k >= 0 && slot(t, k) == i))
//@def keys[V any](t []*entry[V], from int) set[uint] = union(i in range(from, len(t)), range(pairs(t[i])))
//@def value[V any](t []*entry[V], k uint) V = pairs(t[slot(t, k)])[k]

//@def Valid[V any](m *Map[V]) bool = (own(m) ** table(m.buckets, 0)) && m.len == len(Keys(m))
//@def Keys[V any](m *Map[V]) set[uint] = keys(m.buckets, 0)
//@def Value[V any](m *Map[V], k uint) V = value(m.buckets, k)

// New returns an empty map.
//
// @post Keys(ret) == {}
func New[V any]() *Map[V] {
	return &Map[V]{buckets: make([]*entry[V], 8)}
}

// Len returns the number of keys in m.
//
// @post ret == len(Keys(m))
func (m *Map[V]) Len() int {
	return m.len
}

// Get returns the value of key. If m has none, ok is false.
//
// @post ok == (key in Keys(m)) && (ok ==> val == Value(m, key))
func (m *Map[V]) Get(key uint) (val V, ok bool) {
	first := m.buckets[key%uint(len(m.buckets))]
	//@inv chain(e) && (key in pairs(e)) == (key in pairs(first)) && pairs(e)[key] == pairs(first)[key]
	for e := first; e != nil; e = e.next {
		if e.key == key {
			return e.val, true
		}
	}
	return val, false
}

// Put makes val the value of key.
//
// @post Keys(m) == old(Keys(m)) | {key} && all(k in Keys(m), Value(m, k) == (k == key ? val : old(Value(m, k))))
func (m *Map[V]) Put(key uint, val V) {
	if m.len >= len(m.buckets) {
		m.grow()
	}
	m.put(key, val)
}

// @pre Valid(m)
// @post Keys(m) == old(Keys(m)) | {key} && Valid(m)
// @post all(k in Keys(m), Value(m, k) == (k == key ? val : old(Value(m, k))))
func (m *Map[V]) put(key uint, val V) {
	i := key % uint(len(m.buckets))
	if !replace(m.buckets[i], key, val) {
		m.buckets[i] = &entry[V]{next: m.buckets[i], key: key, val: val}
		m.len++
	}
}

// Delete removes key from m, if it is there.
//
// @post Keys(m) == old(Keys(m)) - {key} && all(k in Keys(m), Value(m, k) == old(Value(m, k)))
func (m *Map[V]) Delete(key uint) {
	if unlink(&m.buckets[key%uint(len(m.buckets))], key) {
		m.len--
	}
	//@assert Keys(m) == old(Keys(m)) - {key}
}

// grow moves the entries to a table of twice the size.
//
// @pre Valid(m)
// @post Keys(m) == old(Keys(m)) && Valid(m) && all(k in Keys(m), Value(m, k) == old(Value(m, k)))
func (m *Map[V]) grow() {
	entries := gather(m.buckets)
	m.buckets = make([]*entry[V], 2*len(m.buckets))
	scatter(entries, m.buckets)
}

// gather joins the chains of t into one.
//
// @pre table(t, 0)
// @post (own(t) ** chain(e)) && range(pairs(e)) == old(keys(t, 0)) && all(k in pairs(e), k >= 0 && pairs(e)[k] == old(value(t, k)))
func gather[V any](t []*entry[V]) (e *entry[V]) {
	//@inv (table(t, i) ** chain(e)) && keys(t, i) | range(pairs(e)) == old(keys(t, 0))
	//@inv all(k in pairs(e), k >= 0 && slot(t, k) < i && pairs(e)[k] == old(value(t, k)))
	//@inv all(k in keys(t, i), value(t, k) == old(value(t, k)))
	for i := range t {
		e = join(t[i], e)
	}
	return e
}

// @pre (chain(a) ** chain(b)) && all(k in pairs(a), k !in pairs(b))
// @post chain(ret) && pairs(ret) == old(pairs(b) | pairs(a))
func join[V any](a, b *entry[V]) *entry[V] {
	if a == nil {
		return b
	}
	a.next = join(a.next, b)
	return a
}

// scatter links each entry of a chain into its bucket in t.
//
// @pre (chain(e) ** table(t, 0)) && all(k in pairs(e), k >= 0 && k !in keys(t, 0))
// @post table(t, 0) && keys(t, 0) == old(keys(t, 0) | range(pairs(e)))
// @post all(k in keys(t, 0), value(t, k) == old(k in pairs(e) ? pairs(e)[k] : value(t, k)))
func scatter[V any](e *entry[V], t []*entry[V]) {
	if e == nil {
		return
	}
	scatter(e.next, t)
	i := e.key % uint(len(t))
	e.next = t[i]
	t[i] = e
}

// replace gives key a new value if the chain has it, and reports whether it does.
//
// @pre chain(e)
// @post chain(e) && ret == old(key in pairs(e)) && pairs(e) == old(ret ? pairs(e) | {key: val} : pairs(e))
func replace[V any](e *entry[V], key uint, val V) bool {
	if e == nil {
		return false
	}
	if e.key == key {
		e.val = val
		return true
	}
	return replace(e.next, key, val)
}

// unlink takes key out of a chain, and reports whether it was there.
//
// @pre own(link) ** chain(*link)
// @post (own(link) ** chain(*link)) && ret == old(key in pairs(*link)) && pairs(*link) == old(pairs(*link)) - {key}
func unlink[V any](link **entry[V], key uint) bool {
	e := *link
	if e == nil {
		return false
	}
	if e.key == key {
		*link = e.next
		//@free e
		return true
	}
	return unlink(&e.next, key)
}
