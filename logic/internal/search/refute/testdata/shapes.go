package p

import "cmp"

type Tree[T cmp.Ordered] struct {
	left, right *Tree[T]
	key         T
}

//@def IsTree[T cmp.Ordered](x *Tree[T]) bool = x == nil || (l := x.left; r := x.right; own(x) ** IsTree(l) ** IsTree(r))

// @pre IsTree(x) && x != nil && x.left != nil && x.right != nil
// @post IsTree(x)
func Share[T cmp.Ordered](x *Tree[T]) { x.right = x.left }

type Elem struct {
	prev, next *Elem
	name       string
}

//@def Dll(x *Elem) bool = x == nil || (n := x.next; own(x) ** Dll(n)) && (x.next != nil ==> x.next.prev == x)

// @pre Dll(x) && x != nil && x.next != nil && x.name > "m" && x.next.name < "m"
// @post Dll(x)
func Unlink(x *Elem) { x.next.prev = nil }

type Cell struct {
	next *Cell
	key  int
}

type Queue struct {
	head, tail *Cell
	len        int
}

//@def Chain(x *Cell) bool = x == nil || (n := x.next; own(x) ** Chain(n))
//@def Count(x *Cell) int = x == nil ? 0 : 1 + Count(x.next)
//@def Valid(q *Queue) bool = (h := q.head; (own(q) ** Chain(h)) && q.len == Count(h))

// @pre Valid(q) && q.len > 1 && q.tail == q.head.next
// @post Valid(q)
func (q *Queue) Push() { q.head = &Cell{next: q.head} }

type Ring struct {
	root Elem
	len  int
}

// @pre own(r) && own(&r.root) && r.root.next != &r.root && r.root.next.next == &r.root && r.root.name == ""
// @pre r.root.next.prev == &r.root && r.root.prev == r.root.next
// @post ret == &r.root
func (r *Ring) Front() *Elem { return r.root.next }

// @pre own(a) && own(b)
// @post a.key == 1 && b.key == 2
func Alias(a, b *Cell) { a.key, b.key = 1, 2 }

// @pre IsTree(x) && x != nil && x.key > "m" && x.left != nil
// @post IsTree(x) && x.key == old(x.key)
func Rename(x *Tree[string]) { x.key = "k" }

//@def Size[T cmp.Ordered](x *Tree[T]) int = x == nil ? 0 : 1 + Size(x.left) + Size(x.right)

// @pre IsTree(x)
// @post Size(x) < 9
func Large(x *Tree[int]) {}
