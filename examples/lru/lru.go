// Package lru provides a cache that forgets the key which was used longest ago. It keeps
// its entries in a ring, in the order of their use, and finds them through a map.
package lru

// A Cache maps at most a fixed number of keys to values.
//
// @inv Valid(self)
type Cache[K comparable, V any] struct {
	root     entry[K, V] // root.next is the newest entry, and root.prev the oldest
	index    map[K]*entry[K, V]
	capacity int
}

type entry[K comparable, V any] struct {
	prev, next *entry[K, V]
	key        K
	val        V
}

// The entries from x up to y are linked both ways. The one before x is p, and the one before y is q.
//
//@def span[K comparable, V any](p, x, q, y *entry[K, V]) bool = x == y ? p == q : x != nil && x.prev == p && (own(x) ** span(x, x.next, q, y))
//@def keys[K comparable, V any](x, y *entry[K, V]) seq[K] = x == y || x == nil ? {} : {x.key} + keys(x.next, y)
//@def entries[K comparable, V any](c *Cache[K, V]) set[*entry[K, V]] = first := c.root.next; sp(keys(first, &c.root))
//@def ring[K comparable, V any](c *Cache[K, V]) bool = own(&c.root) ** span(&c.root, c.root.next, c.root.prev, &c.root)
//@def indexed[K comparable, V any](c *Cache[K, V]) bool = all(e in entries(c), e.key in c.index && c.index[e.key] == e) &&
//@    all(k in range(c.index), c.index[k] in entries(c) && c.index[k].key == k)

//@def Valid[K comparable, V any](c *Cache[K, V]) bool = (own(c) ** own(c.index) ** ring(c)) && c.index != nil && indexed(c) &&
//@    len(c.index) <= c.capacity && c.capacity > 0
//@def Keys[K comparable, V any](c *Cache[K, V]) set[K] = range(c.index)
//@def Value[K comparable, V any](c *Cache[K, V], k K) V = c.index[k].val
//@def Others[K comparable, V any](c *Cache[K, V], k K) seq[K] = e := c.index[k]; keys(c.root.next, e) + keys(e.next, &c.root)
//@def Oldest[K comparable, V any](c *Cache[K, V]) K = c.root.prev.key
//@def Order[K comparable, V any](c *Cache[K, V]) seq[K] = keys(c.root.next, &c.root)

// New returns an empty cache for up to capacity keys.
//
// @pre capacity > 0
// @post Keys(ret) == {} && ret.capacity == capacity
func New[K comparable, V any](capacity int) *Cache[K, V] {
	c := &Cache[K, V]{index: map[K]*entry[K, V]{}, capacity: capacity}
	c.root.next = &c.root
	c.root.prev = &c.root
	return c
}

// Len returns the number of keys in c.
//
// @post ret == len(Keys(c)) && ret <= c.capacity
func (c *Cache[K, V]) Len() int {
	return len(c.index)
}

// Get returns the value of key, and makes it the newest. If c has none, ok is false.
//
// @post Keys(c) == old(Keys(c)) && ok == (key in Keys(c)) && (ok ==> val == Value(c, key))
// @post Order(c) == old(ok ? {key} + Others(c, key) : Order(c))
func (c *Cache[K, V]) Get(key K) (val V, ok bool) {
	e, ok := c.index[key]
	if !ok {
		return val, false
	}
	c.unlink(e)
	c.pushFront(e)
	return e.val, true
}

// Put makes val the value of key, and key the newest. If that takes more room than there
// is, the oldest key goes.
//
// @post Value(c, key) == val && all(k in Keys(c), k == key || Value(c, k) == old(Value(c, k)))
// @post old(key in Keys(c)) ? Keys(c) == old(Keys(c)) && Order(c) == {key} + old(Others(c, key)) :
// @    old(len(Keys(c)) < c.capacity) ? Keys(c) == old(Keys(c)) | {key} && Order(c) == {key} + old(Order(c)) :
// @    Keys(c) == old(Keys(c) - {Oldest(c)}) | {key} && Order(c) + {old(Oldest(c))} == {key} + old(Order(c))
func (c *Cache[K, V]) Put(key K, val V) {
	if e, ok := c.index[key]; ok {
		e.val = val
		c.unlink(e)
		c.pushFront(e)
		return
	}
	if len(c.index) == c.capacity {
		c.evict()
	}
	e := &entry[K, V]{key: key, val: val}
	c.pushFront(e)
	c.index[key] = e
}

// Remove takes key out of c, if it is there.
//
// @post Keys(c) == old(Keys(c)) - {key} && all(k in Keys(c), Value(c, k) == old(Value(c, k)))
// @post Order(c) == old(key in Keys(c) ? Others(c, key) : Order(c))
func (c *Cache[K, V]) Remove(key K) {
	if e, ok := c.index[key]; ok {
		c.unlink(e)
		delete(c.index, key)
	}
}

// @pre Valid(c) && Keys(c) != {}
// @post Valid(c) && old(Oldest(c) in Keys(c)) && dict(c.index) == old(dict(c.index) - {Oldest(c)})
// @post Order(c) + {old(Oldest(c))} == old(Order(c))
func (c *Cache[K, V]) evict() {
	e := c.root.prev
	c.unlink(e)
	delete(c.index, e.key)
	//@free e
}

// @pre ring(c) && e in entries(c)
// @post (ring(c) ** own(e)) && entries(c) == old(entries(c)) - {e}
// @post Order(c) == old(keys(c.root.next, e) + keys(e.next, &c.root)) && old(Order(c) == keys(c.root.next, e) + {e.key} + keys(e.next, &c.root))
func (c *Cache[K, V]) unlink(e *entry[K, V]) {
	e.prev.next = e.next
	e.next.prev = e.prev
}

// @pre ring(c) ** own(e)
// @post ring(c) && entries(c) == old(entries(c)) | {e} && Order(c) == {e.key} + old(Order(c))
func (c *Cache[K, V]) pushFront(e *entry[K, V]) {
	e.prev = &c.root
	e.next = c.root.next
	e.next.prev = e
	c.root.next = e
}
