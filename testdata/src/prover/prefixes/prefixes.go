//@nooverflow

// Package prefixes needs lemmas about segments that it does not define.
package prefixes

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
//@def Seg(x, y *Node) bool = x == y || (n := x.next; own(x) ** Seg(n, y))
//@def Sorted(x *Node) bool = x == nil || (n := x.next; (own(x) ** Sorted(n)) && (n == nil || x.key <= n.key))
//@def Last(x *Node) *Node = x == nil ? nil : x.next == nil ? x : Last(x.next)
//@def At(x *Node, i int) int = i == 0 ? x.key : At(x.next, i-1)

// @pre List(x) && x != nil
// @post List(x) && Len(x) == old(Len(x)) + 1 && Keys(x) == old(Keys(x)) | {k}
func PushBack(x *Node, k int) {
	last := x
	//@inv last != nil && (Seg(x, last) ** List(last))
	for last.next != nil {
		last = last.next
	}
	last.next = &Node{key: k}
}

// @pre List(x) && x != nil
// @post List(x) && Len(x) == old(Len(x)) + 1
// @relaxed
func BadPushBack(x *Node, k int) {
	last := x
	//@inv last != nil && (Seg(x, last) ** List(last))
	for last.next != nil && last.key != k {
		last = last.next
	}
	last.next = &Node{key: k}
} // want `postcondition Len\(x\) == .* fails`

// @pre Sorted(x) && x.key < k
// @post Sorted(x) && Keys(x) == old(Keys(x)) | {k}
func Insert(x *Node, k int) {
	p := x
	//@inv p != nil && (Seg(x, p) ** Sorted(p)) && p.key < k
	for p.next != nil && p.next.key < k {
		p = p.next
	}
	p.next = &Node{p.next, k}
}

// @pre Sorted(x) && x.key < k
// @post Sorted(x)
func BadInsert(x *Node, k int) {
	p := x
	//@inv p != nil && (Seg(x, p) ** Sorted(p))
	for p.next != nil && p.key < k {
		p = p.next
	}
	p.next = &Node{p.next, k}
} // want `postcondition Sorted\(x\) fails`

// @pre List(x) && x != nil && tail == Last(x)
// @post List(x) && ret == Last(x) && Keys(x) == old(Keys(x)) | {k}
func Enqueue(x, tail *Node, k int) *Node {
	tail.next = &Node{key: k}
	return tail.next
}

// @pre List(x) && x != nil && tail == Last(x)
// @post List(x) && ret == Last(x)
func BadEnqueue(x, tail *Node, k int) *Node {
	tail.next = &Node{key: k}
	return tail // want `postcondition ret == Last\(x\) fails`
}

// @pre List(x) && 0 <= i && i < Len(x)
// @post ret == At(x, i)
func Nth(x *Node, i int) int {
	//@inv List(x) && 0 <= i && i < Len(x) && At(x, i) == old(At(x, i))
	for ; i > 0; i-- {
		x = x.next
	}
	return x.key
}

// @pre List(x) && 0 <= i && i <= Len(x)
// @post true
func BadNth(x *Node, i int) int {
	//@inv List(x) && 0 <= i && i <= Len(x)
	for ; i > 0; i-- {
		x = x.next
	}
	return x.key // want `nil`
}
