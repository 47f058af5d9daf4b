package main

import (
	"cmp"
	"sync"
)

type Pair struct {
	lo int8
	hi uint8
}

type Node struct {
	next *Node
	key  int
	wide uint32
	tiny int8
	pair Pair
}

type Box[T any] struct{ val T }

type level int8

type tagged struct {
	Pair
	tag bool
}

type wrapped struct{ *Node }

type row struct{ cells [3]int8 }

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
//@def Sum(x *Node) int = x == nil ? 0 : x.tiny + Sum(x.next)

// These helpers are inlined.

func bump(p *Node) int8 {
	p.tiny++
	return p.tiny
}

func choose[T any](first bool, x, y T) T {
	if first {
		return x
	}
	return y
}

func (p Pair) flipped() Pair {
	p.lo, p.hi = int8(p.hi), uint8(p.lo)
	return p
}

func (p *Pair) clear() { *p = Pair{} }

func (n Node) plus(k int8) int8 { return n.tiny + k }

func halves(p Pair) (int8, uint8) { return p.lo, p.hi }

func first(x int8, _ bool) int8 { return x }

func second(_ bool, x int8) int8 { return x }

func count(xs ...int8) int { return len(xs) }

func increment(at *int8) int8 {
	*at++
	return 1
}

func unlink(p, q *Node) int8 {
	p.next = q
	return 1
}

func (w *wrapped) rewrap(p *Node) int8 {
	w.Node = p
	return 1
}

func locked(p *Node) int8 {
	var mu sync.Mutex
	mu.Lock()
	defer mu.Unlock()
	return bump(p)
}

func table() [256]byte { return [256]byte{} }

func narrowLength[A ~[256]byte](a A) int { return int(uint8(len(a))) }

func doubled[T ~int8 | ~uint8 | ~uint32 | ~int](x T) T { return x + x }

func reflexive(x float64) bool { return x == x }

// These are known by their contracts.

// @pre own(b)
// @post b.val == v && ret == old(b.val)
func (b *Box[T]) Swap(v T) T {
	was := b.val
	b.val = v
	return was
}

// @post ret >= x && ret >= y && (ret == x || ret == y)
func Larger[T cmp.Ordered](x, y T) T {
	if x < y {
		return y
	}
	return x
}

// @pre own(p)
// @post p.tiny == v
func Set(p *Node, v int8) { p.tiny = v }

// @pre List(p)
// @post List(p) && Sum(p) == 0 && Len(p) == old(Len(p)) && sp(List(p)) == old(sp(List(p)))
func Wipe(p *Node) {
	if p != nil {
		p.tiny = 0
		Wipe(p.next)
	}
}
