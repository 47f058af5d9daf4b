package p

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Seg(x, y *Node) bool = x == y || x != nil && (n := x.next; own(x) ** Seg(n, y))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Items(x *Node) seq[int] = x == nil ? {} : {x.key} + Items(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
//@def Sorted(x *Node) bool = x == nil || (x.next != nil ==> x.key <= x.next.key) && Sorted(x.next)
//@def Second(x *Node) bool = x == nil || x.next == nil || Second(x.next.next)
//@def Head(x *Node) bool = x == nil || own(x)

//@eqsp List, Keys, Second
//@eqsp List, Head

//@lemma Short(x *Node) = List(x) ==> Len(x) < 3
//@lemma Join(x, y, z *Node) = Seg(x, y) && Seg(y, z) ==> sp(Seg(x, z)) == sp(Seg(x, y)) | sp(Seg(y, z))
//@lemma AllSorted(x *Node) = List(x) ==> Sorted(x)
//@lemma Positive(x *Node) = List(x) ==> Len(x) >= 0
//@lemma JoinApart(x, y *Node) = Seg(x, y) ** List(y) ==> List(x)
//@lemma Never(x *Node) = List(x) && x != nil && x.next == x ==> false

// @pre List(x)
// @post List(ret) && Keys(ret) == old(Keys(x)) - {k}
// @relaxed
func DeleteFirst(x *Node, k int) *Node {
	if x != nil && x.key == k {
		return x.next
	}
	//@assume k !in Keys(x)
	return x
}

// @pre List(x) && x != nil
// @post List(ret) && Len(ret) == old(Len(x)) + 1
func PushTwice(x *Node) *Node { return &Node{next: &Node{next: x}} }

// @pre List(x) && x != nil
// @post List(ret)
func Pop(x *Node) *Node {
	next := x.next
	x.next = nil
	return next
}

// @pre List(x) && Len(x) > 1
// @post List(x)
func Cycle(x *Node) { x.next.next = x }

// @pre List(x) && x != nil
func NilField(x *Node) int { return x.next.key }

// @pre own(x) && x.next != nil
func NotOwned(x *Node) int { return x.next.key }

// @pre List(x) && List(y)
// @post List(x) ** List(y)
func Shared(x, y *Node) {}

// @pre List(x)
// @post x.key == x.key
func ReadsNil(x *Node) {}

// @pre own(x) && y != nil
// @post own(y)
func Overreach(x, y *Node) {}

// @pre List(x)
func BadCall(x *Node) { PushTwice(x) }

// @pre List(x)
// @post ret == Len(x)
func SixNodes(x *Node) int {
	n := 0
	//@inv List(p) && n >= 0
	for p := x; p != nil; p = p.next {
		if n < 5 {
			n++
		}
	}
	return n
}

// @pre List(x)
func BadInvariant(x *Node) {
	//@inv List(p) && all(k in Keys(p), k != 7)
	for p := x; p != nil; p = p.next {
	}
}

// @pre List(x) && Len(x) == 2
// @post List(x) && Items(x) == old(Items(x))
func Swap(x *Node) { x.key, x.next.key = x.next.key, x.key }

// @pre List(x)
// @post ret ==> k in Keys(x)
func Contains(x *Node, k int) bool { return x != nil }
