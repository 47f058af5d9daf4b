// Package recent has a cache on a container/list, which it makes when it is first used.
package recent

import "container/list"

// A Cache is ready to use.
type Cache struct {
	Evicted func(key string)
	order   *list.List
	byKey   map[string]*list.Element
}

type pair struct {
	key   string
	value int
}

// Set gives key a value.
func (c *Cache) Set(key string, value int) {
	if c.byKey == nil {
		c.order, c.byKey = list.New(), map[string]*list.Element{}
	}
	if e, ok := c.byKey[key]; ok {
		e.Value.(*pair).value = value
		c.order.MoveToFront(e)
		return
	}
	c.byKey[key] = c.order.PushFront(&pair{key, value})
}

// Evict drops the oldest key.
func (c *Cache) Evict() {
	if c.byKey == nil || c.order.Len() == 0 {
		return
	}
	p := c.order.Remove(c.order.Back()).(*pair)
	delete(c.byKey, p.key)
	if c.Evicted != nil {
		c.Evicted(p.key)
	}
}
