package main

// @pre own(p)
// @post p.lo == max(old(p.lo), least) && p.hi == old(p.hi)
func (p *Pair) Raise(least int8) { p.lo = max(p.lo, least) }
