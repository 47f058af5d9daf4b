//@nooverflow

// Package relink checks loops that relink a list.
package relink

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Seg(x, y *Node) bool = x == y || (n := x.next; own(x) ** Seg(n, y))
//@def SegKeys(x, y *Node) set[int] = x == y ? {} : {x.key} | SegKeys(x.next, y)

// @pre List(head)
// @post List(ret) && Keys(ret) == old(Keys(head)) - {k}
func RemoveAll(head *Node, k int) *Node {
	dummy := &Node{next: head}
	prev := dummy
	//@inv prev != nil && (Seg(dummy, prev) ** List(prev))
	//@inv prev == dummy ? Keys(prev.next) - {k} == old(Keys(head)) - {k} : prev.key != k && k !in SegKeys(dummy.next, prev) && SegKeys(dummy.next, prev) | (Keys(prev) - {k}) == old(Keys(head)) - {k}
	for prev.next != nil {
		if cur := prev.next; cur.key == k {
			prev.next = cur.next
			//@free cur
		} else {
			prev = cur
		}
	}
	return dummy.next
}

// BadRemoveAll skips the node after a removed one.
//
// @pre List(head)
// @post List(ret) && Keys(ret) == old(Keys(head)) - {k}
func BadRemoveAll(head *Node, k int) *Node {
	dummy := &Node{next: head}
	prev := dummy
	//@inv prev != nil && (Seg(dummy, prev) ** List(prev))
	//@inv prev == dummy ? Keys(prev.next) - {k} == old(Keys(head)) - {k} : prev.key != k && k !in SegKeys(dummy.next, prev) && SegKeys(dummy.next, prev) | (Keys(prev) - {k}) == old(Keys(head)) - {k}
	for prev.next != nil { // want `invariant prev.* fails for`
		if cur := prev.next; cur.key == k {
			prev.next = cur.next
			//@free cur
			if prev.next != nil {
				prev = prev.next
			}
		} else {
			prev = cur
		}
	}
	return dummy.next
}

// @pre List(head)
// @post List(ret) && Keys(ret) - {k} == old(Keys(head)) - {k}
func RemoveFirst(head *Node, k int) *Node {
	var prev *Node
	//@inv prev == nil ? cur == head && List(cur) : Seg(head, prev) ** prev.next == cur ** List(cur)
	//@inv Keys(head) == old(Keys(head))
	for cur := head; cur != nil; prev, cur = cur, cur.next {
		if cur.key != k {
			continue
		}
		if prev == nil {
			head = cur.next
		} else {
			prev.next = cur.next
		}
		//@free cur
		break
	}
	return head
}

// BadRemoveFirst forgets that the first node has no predecessor.
//
// @pre List(head)
// @post List(ret) && Keys(ret) - {k} == old(Keys(head)) - {k}
func BadRemoveFirst(head *Node, k int) *Node {
	var prev *Node
	//@inv prev == nil ? cur == head && List(cur) : Seg(head, prev) ** prev.next == cur ** List(cur)
	//@inv Keys(head) == old(Keys(head))
	for cur := head; cur != nil; prev, cur = cur, cur.next {
		if cur.key != k {
			continue
		}
		prev.next = cur.next // want `nil dereference for`
		//@free cur
		break
	}
	return head
}

// @pre List(x)
// @post (List(lo) ** List(hi)) && Keys(lo) | Keys(hi) == old(Keys(x))
// @post all(k in Keys(lo), k < p) && all(k in Keys(hi), k >= p)
func Partition(x *Node, p int) (lo, hi *Node) {
	//@inv (List(x) ** List(lo) ** List(hi)) && Keys(x) | Keys(lo) | Keys(hi) == old(Keys(x))
	//@inv all(k in Keys(lo), k < p) && all(k in Keys(hi), k >= p)
	for x != nil {
		next := x.next
		if x.key < p {
			x.next, lo = lo, x
		} else {
			x.next, hi = hi, x
		}
		x = next
	}
	return lo, hi
}

// BadPartition puts the pivot on the wrong side.
//
// @pre List(x)
// @post (List(lo) ** List(hi)) && Keys(lo) | Keys(hi) == old(Keys(x))
// @post all(k in Keys(lo), k < p) && all(k in Keys(hi), k >= p)
func BadPartition(x *Node, p int) (lo, hi *Node) {
	//@inv (List(x) ** List(lo) ** List(hi)) && Keys(x) | Keys(lo) | Keys(hi) == old(Keys(x))
	//@inv all(k in Keys(lo), k < p) && all(k in Keys(hi), k >= p)
	for x != nil { // want `invariant all\(k in Keys\(lo\), k < p\) fails for`
		next := x.next
		if x.key <= p {
			x.next, lo = lo, x
		} else {
			x.next, hi = hi, x
		}
		x = next
	}
	return lo, hi
}

// @pre List(a) ** List(b)
// @post List(ret)
func Merge(a, b *Node) *Node {
	var dummy Node
	tail := &dummy
	//@inv Seg(&dummy, tail) ** own(tail) ** List(a) ** List(b)
	for a != nil && b != nil {
		if a.key <= b.key {
			tail.next, a = a, a.next
		} else {
			tail.next, b = b, b.next
		}
		tail = tail.next
	}
	if a != nil {
		tail.next = a
	} else {
		tail.next = b
	}
	return dummy.next
}

// BadMerge drops the rest of b.
//
// @pre List(a) ** List(b)
// @post List(ret)
func BadMerge(a, b *Node) *Node {
	var dummy Node
	tail := &dummy
	//@inv Seg(&dummy, tail) ** own(tail) ** List(a) ** List(b)
	for a != nil && b != nil {
		if a.key <= b.key {
			tail.next, a = a, a.next
		} else {
			tail.next, b = b, b.next
		}
		tail = tail.next
	}
	tail.next = a
	return dummy.next // want `leak for`
}

// @pre List(x)
// @post (List(x) ** List(ret)) && Keys(ret) == Keys(x)
func Clone(x *Node) *Node {
	if x == nil {
		return nil
	}
	head := &Node{key: x.key}
	tail := head
	//@inv (List(x) ** Seg(head, tail) ** tail.next == nil) && List(c) && sp(List(c)) <= sp(List(x))
	//@inv SegKeys(head, tail) | {tail.key} | Keys(c) == Keys(x)
	for c := x.next; c != nil; c = c.next {
		tail.next = &Node{key: c.key}
		tail = tail.next
	}
	return head
}

// BadClone copies the first key each time.
//
// @pre List(x)
// @post (List(x) ** List(ret)) && Keys(ret) == Keys(x)
func BadClone(x *Node) *Node {
	if x == nil {
		return nil
	}
	head := &Node{key: x.key}
	tail := head
	//@inv (List(x) ** Seg(head, tail) ** tail.next == nil) && List(c) && sp(List(c)) <= sp(List(x))
	//@inv SegKeys(head, tail) | {tail.key} | Keys(c) == Keys(x)
	for c := x.next; c != nil; c = c.next { // want `invariant SegKeys\(head,.* fails for`
		tail.next = &Node{key: x.key}
		tail = tail.next
	}
	return head
}
