//@terminates
//@relaxed
//@nooverflow

// Package idioms has the loops and recursions of container libraries, which all end.
package idioms

import "container/list"

type Node struct {
	next, prev *Node
	key        int
}

type Twig struct {
	l, r, up *Twig
	key      int
}

type Ring struct {
	root Node
	n    int
}

type Stack struct {
	top *Node
	n   int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
//@def Span(p, x, q, y *Node) bool = x == y ? p == q : own(x) ** x.prev == p ** Span(x, x.next, q, y)
//@def Closed(r *Ring) bool = own(r) ** own(&r.root) ** Span(&r.root, r.root.next, r.root.prev, &r.root)
//@def Tree(t, p *Twig) bool = t == nil || own(t) ** t.up == p ** Tree(t.l, t) ** Tree(t.r, t)
//@def Counted(s *Stack) bool = (own(s) ** List(s.top)) && s.n == Len(s.top)

// @pre own(s) ** List(s.top)
// @post own(s) ** List(s.top)
func Remove(s *Stack, k int) {
	for p := &s.top; *p != nil; p = &(*p).next {
		if (*p).key == k {
			*p = (*p).next
			return
		}
	}
}

// @pre Closed(r)
func Back(r *Ring) (n int) {
	for e := r.root.prev; e != &r.root; e = e.prev {
		n++
	}
	return
}

// @pre 0 <= i && n <= len(h)
func Down(h []int, i, n int) {
	for {
		j := 2*i + 1
		if j >= n || j < 0 {
			break
		}
		if j+1 < n && h[j+1] < h[j] {
			j++
		}
		if h[i] <= h[j] {
			break
		}
		h[i], h[j] = h[j], h[i]
		i = j
	}
}

// @pre 0 <= j && j < len(h)
func Up(h []int, j int) {
	for {
		i := (j - 1) / 2
		if i == j || h[i] <= h[j] {
			break
		}
		h[i], h[j] = h[j], h[i]
		j = i
	}
}

// @pre Counted(s) && s.n > 0
// @post Counted(s) && s.n == old(s.n) - 1
func (s *Stack) Pop() { s.top = s.top.next; s.n-- }

// @pre Counted(s)
// @post Counted(s)
func (s *Stack) Clear() {
	for s.n > 0 {
		s.Pop()
	}
}

// @pre Tree(root, nil) && n in sp(Tree(root, nil))
func Next(root, n *Twig) *Twig {
	if n.r != nil {
		n = n.r
		for n.l != nil {
			n = n.l
		}
		return n
	}
	p := n.up
	for p != nil && n == p.r {
		n, p = p, p.up
	}
	return p
}

// @pre Tree(root, nil) && n in sp(Tree(root, nil))
func Depth(root, n *Twig) int {
	if n.up == nil {
		return 0
	}
	return 1 + Depth(root, n.up)
}

// @pre list.Valid(l)
func Count(l *list.List) (n int) {
	for e := l.Front(); e != nil; e = e.Next() {
		n++
	}
	return
}

// @pre a >= 0 && b >= 0
func Gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// @pre 0 <= lo && hi <= len(s)
func Sum(s []int, lo, hi int) int {
	if hi-lo <= 1 {
		return 0
	}
	m := (lo + hi) / 2
	return Sum(s, lo, m) + Sum(s, m, hi)
}
