// Package tables has maps that change under a range, and pointers that outlive their statement.
package tables

// @pre own(m)
// @post own(m) && ret == (k in m ? m[k] : fallback)
func Get(m map[int]int, k, fallback int) int {
	if v, ok := m[k]; ok {
		return v
	}
	return fallback
}

// @pre own(m)
// @post own(m) && all(k in range(m), k >= least)
func Prune(m map[int]int, least int) {
	//@inv own(m) && all(k in visited, k >= least || k !in m)
	for k := range m {
		if k < least {
			delete(m, k)
		}
	}
}

// @pre to != nil && (own(to) ** own(from))
// @post (own(to) ** own(from)) && range(from) <= range(to)
func Merge(to, from map[int]int) {
	//@inv (own(to) ** own(from)) && visited <= range(to) && range(from) == old(range(from))
	for k, v := range from {
		to[k] = v
	}
}

type Counter struct{ hits, misses int }

// @pre c != nil
// @post ret == (hit ? &c.hits : &c.misses)
func (c *Counter) slot(hit bool) *int {
	if hit {
		return &c.hits
	}
	return &c.misses
}

// @pre own(c)
// @post own(c) && (hit ? c.hits == n && c.misses == old(c.misses) : c.misses == n)
func (c *Counter) Set(hit bool, n int) { *c.slot(hit) = n }

type Cache struct{ reads, writes Counter }

// @pre own(c)
// @post own(c) && c.reads.hits == 0 && c.writes.hits == old(c.writes.hits)
func (c *Cache) Forget() { c.reads.Set(true, 0) }

// @pre own(rows) ** sep(i in range(rows), own(rows[i]))
// @pre len(rows) > 1
// @post rows[0].hits == n && rows[1].hits == old(rows[1].hits)
// @relaxed
func SetFirst(rows []*Counter, n int) { rows[0].hits = n }
