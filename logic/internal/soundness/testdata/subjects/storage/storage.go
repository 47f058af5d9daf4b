// Package storage keeps its values in slices and maps, and behind pointers.
package storage

type Stack struct{ items []int }

//@def Valid(s *Stack) bool = own(s) ** own(s.items)

// @pre Valid(s)
// @post Valid(s) && seq(s.items) == old(seq(s.items)) + {v}
func (s *Stack) Push(v int) { s.items = append(s.items, v) }

// @pre Valid(s) && len(s.items) > 0
// @post Valid(s) && old(seq(s.items)) == seq(s.items) + {ret}
func (s *Stack) Pop() int {
	v := s.items[len(s.items)-1]
	s.items = s.items[:len(s.items)-1]
	return v
}

type point struct{ x, y int }

// @pre own(s) && i in range(s) && j in range(s)
// @post own(s) && s[i].x == old(s[j].x) && s[j].y == old(s[i].y)
func swap(s []point, i, j int) { s[i], s[j] = s[j], s[i] }

// @pre m != nil && own(m) && from != to && from in m
// @post dict(m) == (old(dict(m)) - {from}) | {to: old(m[from])}
func move(m map[int]int, from, to int) {
	m[to] = m[from]
	delete(m, from)
}

type cell struct{ lo, hi int }

// @pre own(p)
// @post own(p) && *p == to
func set(p *int, to int) { *p = to }

// @pre own(c)
// @post own(c) && c.lo == 0 && c.hi == old(c.hi)
func (c *cell) reset() { set(&c.lo, 0) }
