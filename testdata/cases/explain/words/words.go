// Package words has wrong code. Each message must speak in the words of that code.
package words

import (
	"container/list"
	"sort"

	"cases/explain/lib"
)

type Node struct {
	next *Node
	key  int
	hot  bool
}

type Tree struct {
	root *Node
	size int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
//@def Sorted(x *Node) bool = x == nil || (n := x.next; (own(x) ** Sorted(n)) && (n != nil ==> x.key <= n.key))
//@def Valid(h *Tree) bool = r := h.root; (own(h) ** List(r)) && h.size == Len(r)
//@def Hot(n, end *Node) bool = n != end && n.hot

// fault: post +input ~ : t.size is 0, want 1$
//@pre Valid(t)
//@post Valid(t)
func Grow(t *Tree) { t.root = &Node{next: t.root} }

// fault: post +input ~ : x.next.key is \S+, want <= \S+ when x = 
//@pre Sorted(x) && x != nil && x.next != nil && x.next.next != nil
//@post Sorted(x)
func Bump(x *Node) { x.next.key = 9 }

//@pre Sorted(first)
func peek(first *Node) {}

// fault: pre +input ~ ^peek's precondition Sorted\(t.root\) fails .*: t.root.key is
//@pre Valid(t)
func Look(t *Tree) { peek(t.root) }

// fault: pre +input ~ ^lib.First's precondition lib.List\(n\) fails
//@pre own(n)
func Abroad(n *lib.Node) int { n.Next = n; return lib.First(n) }

// fault: post +input ~ it reads end, which is not owned, in end.hot, inside Hot\(end, end\); && reads its right side even though end != end is false
//@pre end != nil
//@post !Hot(end, end)
func Sentinel(end *Node) {}

// fault: post +input ~ x.next is nil in x.next.hot, inside Hot\(x.next, end\)
//@pre own(x) && x.next == end
//@post !Hot(x.next, end)
func Last(x, end *Node) {}

// fault: post +input ~ ^postcondition k == 1000002 \? .* : true fails
//@post k == 1000001 ? ret == 1000001 && k != 1000002 : k == 1000002 ? ret == 1000002 && k != 1000003 : k > 2000000 ? ret == 3 : true
func Cases(k int) int { return k }

// fault: leak ~ add //@post List\(x\)$
//@pre List(x)
//@post List(ret)
func Copy(x *Node) *Node {
	if x == nil {
		return nil
	}
	return &Node{key: x.key}
}

// fault: leak ~ missing from the postcondition$
//@pre List(x) && x != nil
//@post List(ret)
func Pop(x *Node) *Node {
	rest := x.next
	x.next = nil
	return rest
}

// fault: unsupported ~ ^sort.Sort has no contract and may reach verified nodes; call it in
//@post true
func Sort(s sort.Interface) { sort.Sort(s) }

// fault: leak ~ add //@post own\(a\) \*\* own\(b\)$
//@pre own(a) ** own(b)
func Both(a, b *Node) { a.key, b.key = 1, 2 }

// fault: leak ~ add //@post own\(a\)$
//@pre a.key > 0
func Reset(a *Node) { a.key = 0 }

// fault: leak ~ add //@post list.Valid\(l\)$
//@pre list.Valid(l)
func Add(l *list.List) { l.PushBack(1) }
