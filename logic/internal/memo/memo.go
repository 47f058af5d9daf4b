// Package memo computes values once, for any number of goroutines.
package memo

import "sync"

// A Table holds a value for each key. Its zero value is ready to use.
type Table[K comparable, V any] struct {
	mu     sync.Mutex
	values map[K]func() V
}

// Get returns the value of key, and computes it if nobody has yet. A panic is
// passed on to everyone who asks.
func (m *Table[K, V]) Get(key K, compute func() V) V {
	m.mu.Lock()
	if m.values == nil {
		m.values = map[K]func() V{}
	}
	if m.values[key] == nil {
		m.values[key] = sync.OnceValue(compute)
	}
	value := m.values[key]
	m.mu.Unlock()
	return value()
}
