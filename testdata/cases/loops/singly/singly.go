//@nooverflow

// Package singly has loops over a list with a header, as libraries write them.
package singly

type Node struct {
	next *Node
	key  int
}

type List struct {
	head, tail *Node
	size       int
}

//@def Chain(x *Node) bool = x == nil || own(x) ** Chain(x.next)
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
//@def Sum(x *Node) int = x == nil ? 0 : x.key + Sum(x.next)
//@def Times(x *Node, k int) int = x == nil ? 0 : (x.key == k ? 1 : 0) + Times(x.next, k)
//@def Last(x *Node) *Node = x == nil ? nil : x.next == nil ? x : Last(x.next)
//@def At(x *Node, i int) int = i == 0 ? x.key : At(x.next, i-1)
//@def Sorted(x *Node) bool = x == nil || (own(x) ** Sorted(x.next)) && all(k in Keys(x.next), x.key <= k)
//@def Sized(l *List) bool = (own(l) ** Chain(l.head)) && l.size == Len(l.head)
//@def Valid(l *List) bool = Sized(l) && l.tail == Last(l.head)

//@pre Chain(x)
//@post ret == Sum(x)
func Total(x *Node) int {
	sum := 0
	for n := x; n != nil; n = n.next {
		sum += n.key
	}
	return sum
}

//@pre Chain(x)
//@post ret == Times(x, k)
func Count(x *Node, k int) (n int) {
	for ; x != nil; x = x.next {
		if x.key == k {
			n++
		}
	}
	return n
}

//@pre Chain(x)
//@post ret == (k in Keys(x))
func Flagged(x *Node, k int) bool {
	found := false
	for n := x; n != nil && !found; n = n.next {
		found = n.key == k
	}
	return found
}

//@pre Chain(x)
//@post ret == all(k in Keys(x), k > 0)
func Positive(x *Node) bool {
	ok := true
	for n := x; n != nil; n = n.next {
		if n.key <= 0 {
			ok = false
		}
	}
	return ok
}

//@pre Sized(l)
//@post ok == (0 <= index && index < l.size) && (ok ==> key == At(l.head, index))
func (l *List) Get(index int) (key int, ok bool) {
	if index < 0 || index >= l.size {
		return 0, false
	}
	n := l.head
	for e := 0; e != index; e, n = e+1, n.next {
	}
	return n.key, true
}

//@pre Sized(l)
//@post Sized(l) && Keys(l.head) == old(Keys(l.head))
func (l *List) Reverse() {
	var prev *Node
	cur := l.head
	for cur != nil {
		next := cur.next
		cur.next = prev
		prev = cur
		cur = next
	}
	l.head = prev
}

//@pre Sized(l)
//@post Sized(l) && l.size == old(l.size) - (ret ? 1 : 0) && ret == old(k in Keys(l.head))
//@relaxed
func (l *List) Remove(k int) bool {
	var prev *Node
	for cur := l.head; cur != nil; prev, cur = cur, cur.next {
		if cur.key == k {
			if prev == nil {
				l.head = cur.next
			} else {
				prev.next = cur.next
			}
			l.size--
			return true
		}
	}
	return false
}

//@pre Sized(l) && 0 < index && index <= l.size
//@post Sized(l) && l.size == old(l.size) + 1 && Keys(l.head) == old(Keys(l.head)) | {k}
func (l *List) InsertAt(index, k int) {
	before := l.head
	for i := 1; i < index; i++ {
		before = before.next
	}
	before.next = &Node{before.next, k}
	l.size++
}

//@pre Valid(l) && l.size > 1
//@post Valid(l) && l.size == old(l.size) - 1
//@relaxed
func (l *List) DropLast() {
	n := l.head
	for n.next != l.tail {
		n = n.next
	}
	n.next = nil
	l.tail = n
	l.size--
}

//@pre Sized(l)
//@post Sized(l) && l.size == 0
//@relaxed
func (l *List) Clear() {
	for l.head != nil {
		n := l.head
		l.head = n.next
		n.next = nil
		l.size--
	}
}

//@pre Sized(l)
//@post Sized(l) && Keys(l.head) == old(Keys(l.head)) | {k} && l.size == old(l.size) + 1
func (l *List) Push(k int) {
	l.head = &Node{l.head, k}
	l.size++
}

//@pre Sized(l) ** Chain(x)
//@post (Sized(l) ** Chain(x)) && Keys(l.head) == old(Keys(l.head)) | Keys(x) && l.size == old(l.size) + Len(x)
func (l *List) PushAll(x *Node) {
	for n := x; n != nil; n = n.next {
		l.Push(n.key)
	}
}

//@pre Chain(x)
//@post Chain(x) && all(j in Keys(x), j == k) && Len(x) == old(Len(x))
func Fill(x *Node, k int) {
	for n := x; n != nil; n = n.next {
		n.key = k
	}
}

//@pre Sorted(x)
//@post Sorted(ret) && Keys(ret) == old(Keys(x)) | {k}
func InsertSorted(x *Node, k int) *Node {
	var prev *Node
	cur := x
	for cur != nil && cur.key < k {
		prev, cur = cur, cur.next
	}
	n := &Node{cur, k}
	if prev == nil {
		return n
	}
	prev.next = n
	return x
}

//@pre Chain(x) && 0 < k && k <= Len(x)
//@post ret != nil && Len(ret) == k
func FromEnd(x *Node, k int) *Node {
	lead := x
	for i := 0; i < k; i++ {
		lead = lead.next
	}
	trail := x
	for lead != nil {
		lead, trail = lead.next, trail.next
	}
	return trail
}

// The written invariant says nothing of the sum, and is strengthened.

//@pre Chain(x)
//@post ret == Sum(x)
func Weak(x *Node) (sum int) {
	//@inv Chain(n)
	for n := x; n != nil; n = n.next {
		sum += n.key
	}
	return sum
}

// A written invariant is checked, even if the proof could do without it.

// fault: inv
//@pre n >= 0
//@post ret == n
func BadWritten(n int) (i int) {
	//@inv i < 1000
	for i < n {
		i++
	}
	return i
}

// Every small run keeps sum == i. The finding is about the contract, and not about that guess.

// fault: post +once ~ postcondition sum == n
//@pre n >= 0
//@post sum == n
func BadLate(n int) (sum int) {
	for i := 0; i < n; i++ {
		if i != 5000 {
			sum++
		}
	}
	return sum
}

// fault: post +input
//@pre Sized(l)
//@post Sized(l)
//@relaxed
func (l *List) BadRemove(k int) {
	for prev := l.head; prev != nil && prev.next != nil; prev = prev.next {
		if prev.next.key == k {
			prev.next = prev.next.next
		}
	}
}

//@trusted
//@post true
func wanted(k int) bool { return k%3 == 0 }

// The runs go on past a call that they cannot make.

//@pre Sized(l)
//@post Sized(l) && 0 <= n && n <= l.size
func (l *List) Tally() (n int) {
	for e := l.head; e != nil; e = e.next {
		if wanted(e.key) {
			n++
		}
	}
	return n
}

// The reads in the loop are not blamed, since an invariant for them is found.

// fault: post +once
//@pre Chain(x)
//@post ret == Len(x)
func BadCapped(x *Node) (ret int) {
	for ; x != nil && ret < 1000; x = x.next {
		ret++
	}
	return ret
}

// A store that ends the loop by its flag is no part of the loop.

//@pre Chain(x) && x != nil
//@post Chain(x) && Len(x) == old(Len(x)) + 1
func Flag(x *Node) {
	for n, more := x, true; more; {
		if n.next == nil {
			n.next = &Node{}
			more = false
		} else {
			n = n.next
		}
	}
}

// fault: post +input
//@post n == 1
func BadFlag() (n int) {
	for done := false; !done; {
		n++
		if n == 1 {
			done = false
		} else {
			done = true
		}
	}
	return n
}
