package main

func boxed(n int8) *int8 { return &n }

// @pre own(at)
// @post *at == value
func Assign[E comparable](at *E, value E) { *at = value }

// @pre own(x) && own(y)
// @post *x == old(*y) && *y == old(*x)
func Exchange(x, y *int8) { *x, *y = *y, *x }

// @post ret == (first ? x : y)
func Either(first bool, x, y *int8) *int8 { return choose(first, x, y) }

// @pre p != nil
// @post ret == &p.tiny
func Tiny(p *Node) *int8 { return &p.tiny }
