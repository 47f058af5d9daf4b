// Package listlru is a cache that drops the least recently used entry when it is full.
// It is built in the usual way, from a map and a container/list.
package listlru

import "container/list"

// A Cache maps a bounded number of keys to values.
//
// @inv Valid(self)
type Cache[K comparable, V any] struct {
	capacity int
	order    *list.List // of *entry[K, V], the latest first
	items    map[K]*list.Element
	onEvict  func(K, V)
}

type entry[K comparable, V any] struct {
	key   K
	value V
}

//@def Valid[K comparable, V any](c *Cache[K, V]) bool = (own(c) ** own(c.items) ** list.Valid(c.order)) && c.items != nil &&
//@    0 < c.capacity && len(c.items) <= c.capacity && len(c.items) == len(list.Order(c.order)) &&
//@    (c.onEvict == nil || harmless(c.onEvict)) &&
//@    all(e in list.Elements(c.order), is[*entry[K, V]](e.Value) && (x := e.Value.(*entry[K, V]); own(x) && x.key in c.items && c.items[x.key] == e)) &&
//@    all(k in range(c.items), c.items[k] in list.Elements(c.order) && c.items[k].Value.(*entry[K, V]).key == k)

//@def Keys[K comparable, V any](c *Cache[K, V]) set[K] = range(c.items)
//@def Value[K comparable, V any](c *Cache[K, V], k K) V = c.items[k].Value.(*entry[K, V]).value

// The age of a key is the number of keys that were used after it.
//@def Age[K comparable, V any](c *Cache[K, V], k K) int = list.Index(c.order, c.items[k])

// New returns an empty cache. It calls onEvict, unless that is nil, with each entry that
// it drops to make room.
//
// @pre capacity > 0 && (onEvict == nil || harmless(onEvict))
// @post Keys(ret) == {} && ret.capacity == capacity
func New[K comparable, V any](capacity int, onEvict func(K, V)) *Cache[K, V] {
	return &Cache[K, V]{capacity: capacity, order: list.New(), items: map[K]*list.Element{}, onEvict: onEvict}
}

// Len returns the number of entries.
//
// @post ret == len(Keys(c)) && ret <= c.capacity
func (c *Cache[K, V]) Len() int { return c.order.Len() }

// Get returns the value of a key, and makes that key the latest.
//
// @pre comparable(key)
// @post Keys(c) == old(Keys(c)) && ok == (key in Keys(c)) && (ok ==> value == Value(c, key) && Age(c, key) == 0)
// @post all(k in Keys(c) - {key}, Age(c, k) == old(ok && Age(c, k) < Age(c, key) ? Age(c, k) + 1 : Age(c, k)))
func (c *Cache[K, V]) Get(key K) (value V, ok bool) {
	e, ok := c.items[key]
	if !ok {
		return value, false
	}
	c.order.MoveToFront(e)
	return e.Value.(*entry[K, V]).value, true
}

// Put sets the value of a key, and makes that key the latest. If the key is new and the
// cache is full, the oldest entry goes.
//
// @pre comparable(key)
// @post key in Keys(c) && Keys(c) <= old(Keys(c)) | {key} && Value(c, key) == value && Age(c, key) == 0
// @post all(k in old(Keys(c)), k in Keys(c) || old(key !in Keys(c) && Age(c, k) == c.capacity - 1))
// @post all(k in Keys(c) - {key}, Value(c, k) == old(Value(c, k)))
// @post all(k in Keys(c) - {key}, Age(c, k) == old(key !in Keys(c) || Age(c, k) < Age(c, key) ? Age(c, k) + 1 : Age(c, k)))
func (c *Cache[K, V]) Put(key K, value V) {
	if e, ok := c.items[key]; ok {
		e.Value.(*entry[K, V]).value = value
		c.order.MoveToFront(e)
		return
	}
	if c.order.Len() == c.capacity {
		c.evict()
	}
	c.items[key] = c.order.PushFront(&entry[K, V]{key, value})
}

// @pre Valid(c) && len(Keys(c)) > 0
// @post Valid(c) && Keys(c) <= old(Keys(c)) && len(Keys(c)) == old(len(Keys(c))) - 1
// @post all(k in old(Keys(c)), k in Keys(c) || old(Age(c, k) == len(Keys(c)) - 1))
// @post all(k in Keys(c), Value(c, k) == old(Value(c, k)) && Age(c, k) == old(Age(c, k)))
// @relaxed
func (c *Cache[K, V]) evict() {
	oldest := c.order.Remove(c.order.Back()).(*entry[K, V])
	delete(c.items, oldest.key)
	if c.onEvict != nil {
		c.onEvict(oldest.key, oldest.value)
	}
}
