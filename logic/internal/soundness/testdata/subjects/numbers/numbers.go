// Package numbers has sized integers, nested structs and inlined helpers.
package numbers

import "cmp"

type Range struct{ lo, hi int16 }

type Gauge struct {
	limits, seen Range
	level        int16
	misses       uint8
}

func (r Range) holds(n int16) bool { return r.lo <= n && n <= r.hi }

func (r *Range) widen(n int16) {
	r.lo = min(r.lo, n)
	r.hi = max(r.hi, n)
}

// @pre lo <= hi
// @post ret == max(lo, min(n, hi))
func Clamp[T cmp.Ordered](n, lo, hi T) T {
	if n < lo {
		return lo
	}
	if n > hi {
		return hi
	}
	return n
}

// @pre g.limits.lo <= g.limits.hi
// @post g.limits.lo <= g.level && g.level <= g.limits.hi && g.seen.lo <= n && n <= g.seen.hi
// @post ok == (g.level == n) && g.misses == (ok ? old(g.misses) : min(255, old(g.misses) + 1))
func (g *Gauge) Set(n int16) (ok bool) {
	g.seen.widen(n)
	g.level = Clamp(n, g.limits.lo, g.limits.hi)
	ok = g.limits.holds(n)
	if !ok && g.misses < 255 {
		g.misses++
	}
	return ok
}

// @pre own(g) && own(h)
// @post g.limits.lo == old(h.limits.lo) && h.limits.hi == old(g.limits.hi)
func Trade(g, h *Gauge) {
	g.limits, h.limits = h.limits, g.limits
}

// @pre 0 <= lo && lo <= hi
// @post ret == (lo + hi) / 2
func Middle(lo, hi int32) int32 {
	return lo + (hi-lo)/2
}

// @post ret == (a < b ? b - a : a - b)
func Distance(a, b int8) uint8 {
	if a < b {
		a, b = b, a
	}
	return uint8(a - b)
}

// @post q*10 + r == n && r < 10
func Split(n uint16) (q, r uint16) {
	//@inv q*10 + r == n
	for r = n; r >= 10; r -= 10 {
		q++
	}
	return q, r
}
