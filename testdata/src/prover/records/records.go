// Package records tries collections whose elements are codes: structs, and pointers in generic code.
package records

type Point struct {
	x, y int
	seen bool
}

type Node struct {
	next *Node
	at   Point
}

type Cell[T any] struct {
	next *Cell[T]
	val  T
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Places(x *Node) set[Point] = x == nil ? {} : {x.at} | Places(x.next)
//@def Route(x *Node) seq[Point] = x == nil ? {} : {x.at} + Route(x.next)
//@def Chain[T any](c *Cell[T]) bool = c == nil || own(c) ** Chain(c.next)
//@def Vals[T any](c *Cell[T]) set[T] = c == nil ? {} : {c.val} | Vals(c.next)
//@def Within[T any](a, b set[T]) bool = a <= b

// @pre p.x == q.x && p.y == q.y && p.seen == q.seen
// @post p in {q}
func Same(p, q Point) {}

// @pre p.x == q.x && p.y == q.y
// @post p in {q}
func BadSame(p, q Point) {} // want `fails`

// @pre List(x) && x != nil && all(p in Places(x), p.x < p.y)
// @post x.at.x < x.at.y
func Member(x *Node) {}

// @pre List(x) && x != nil && all(p in Places(x), p.x < p.y)
// @post x.at.x < 0
func BadMember(x *Node) {} // want `fails`

// @pre List(x)
// @post List(ret) && Places(ret) == old(Places(x)) | {p}
func Push(x *Node, p Point) *Node { return &Node{x, p} }

// @pre List(x)
// @post List(ret) && Places(ret) == old(Places(x))
func BadPush(x *Node, p Point) *Node { return &Node{x, p} } // want `fails`

// @pre List(x) && x != nil
// @post Route(x)[0] == x.at && Route(x)[0] in Route(x)
func First(x *Node) {}

// @pre List(x) && x != nil
// @post Route(x)[0].x == x.at.y
func BadFirst(x *Node) {} // want `fails`

// @pre p.x != q.x
// @post {p: 1, q: 2}[p] == 1 && {1: p}[1].seen == p.seen
func Keyed(p, q Point) {}

// @pre p.x != q.x
// @post {p: 1, q: 2}[q] == 1
func BadKeyed(p, q Point) {} // want `fails`

// @pre Chain(c) && c != nil && all(p in Vals(c), p.seen)
// @post c.val.seen
func Argument(c *Cell[Point]) {}

// @pre Chain(c) && c != nil && all(p in Vals(c), p.seen)
// @post c.val.x == 0
func BadArgument(c *Cell[Point]) {} // want `fails`

// @pre (Chain(c) ** List(x)) && c != nil && Vals(c) <= sp(List(x))
// @post c.val in sp(List(x))
func ToReferences(c *Cell[*Node], x *Node) {}

// @pre (Chain(c) ** List(x)) && c != nil && Vals(c) <= sp(List(x))
// @post c.val == x
func BadToReferences(c *Cell[*Node], x *Node) {} // want `fails`

// @pre (Chain(c) ** List(x)) && x != nil && Within(sp(List(x)), Vals(c))
// @post x in Vals(c)
func ToCodes(c *Cell[*Node], x *Node) {}

// @pre (Chain(c) ** List(x)) && x != nil && Within(sp(List(x)), Vals(c))
// @post x == c.val
func BadToCodes(c *Cell[*Node], x *Node) {} // want `fails`
