//@nooverflow

// Package doubly has loops over doubly linked lists, with and without a sentinel.
package doubly

type Node struct {
	next, prev *Node
	key        int
}

//@def Links(x, p *Node) bool = x == nil || (own(x) ** Links(x.next, x)) && x.prev == p
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)

//@pre Links(x, nil)
//@post Links(ret, nil) && Keys(ret) == old(Keys(x))
func Reverse(x *Node) *Node {
	var done *Node
	for x != nil {
		next := x.next
		x.next, x.prev = done, next
		done, x = x, next
	}
	return done
}

//@pre Links(x, nil) && x != nil
//@post Links(x, nil) && Len(x) == old(Len(x)) + 1
func Append(x *Node, k int) {
	n := x
	for n.next != nil {
		n = n.next
	}
	n.next = &Node{prev: n, key: k}
}

type Ring struct {
	root Node
	size int
}

//@def Run(p, x, q, y *Node) bool = x == y ? p == q : x != nil && (own(x) ** Run(x, x.next, q, y)) && x.prev == p
//@def Gap(x, y *Node) int = x == y ? 0 : 1 + Gap(x.next, y)
//@def Held(x, y *Node) set[int] = x == y ? {} : {x.key} | Held(x.next, y)
//@def Closed(r *Ring) bool = (own(r) ** own(&r.root) ** Run(&r.root, r.root.next, r.root.prev, &r.root)) && r.size == Gap(r.root.next, &r.root)

//@pre Closed(r)
//@post ret == r.size
func (r *Ring) Count() (n int) {
	for e := r.root.next; e != &r.root; e = e.next {
		n++
	}
	return n
}

//@pre Closed(r)
//@post ret == (k in Held(r.root.next, &r.root))
func (r *Ring) Has(k int) bool {
	for e := r.root.next; e != &r.root; e = e.next {
		if e.key == k {
			return true
		}
	}
	return false
}

//@pre Closed(r)
//@post ret == r.size
func (r *Ring) CountDown() (n int) {
	for e := r.root.prev; e != &r.root; e = e.prev {
		n++
	}
	return n
}

//@pre Closed(r)
//@post Closed(r) && r.size == 0
//@relaxed
func (r *Ring) Drain() {
	for r.root.next != &r.root {
		e := r.root.next
		e.prev.next = e.next
		e.next.prev = e.prev
		e.next, e.prev = nil, nil
		r.size--
	}
}

//@def Seg(x, y *Node) bool = x == y || own(x) ** Seg(x.next, y)
//@def Cycle(x *Node) bool = own(x) ** Seg(x.next, x)

//@pre Cycle(x)
//@post ret == 1 + Gap(x.next, x)
func DoWhile(x *Node) (n int) {
	for p := x; ; {
		n++
		if p = p.next; p == x {
			return n
		}
	}
}

//@pre Cycle(x)
//@post ret.next == x && ret in sp(Cycle(x))
func Before(x *Node) *Node {
	p := x
	for p.next != x {
		p = p.next
	}
	return p
}

//@pre n > 0
//@post Cycle(ret) && 1 + Gap(ret.next, ret) == n
func New(n int) *Node {
	r := new(Node)
	p := r
	for i := 1; i < n; i++ {
		p.next = &Node{prev: p}
		p = p.next
	}
	p.next = r
	r.prev = p
	return r
}

// fault: post +input
//@pre Links(x, nil)
//@post Links(ret, nil)
func BadReverse(x *Node) (done *Node) {
	for x != nil {
		x.next, done, x = done, x, x.next
	}
	return done
}
