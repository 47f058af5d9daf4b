// Package p holds what the annotations under test refer to.
package p

import "lib"

type Node struct {
	next *Node
	key  int
	u8   uint8
	name string
	ok   bool
	f    float64
	val  any
	pt   Point
	Embedded
}

type (
	Point    struct{ x, y int }
	Embedded struct{ depth int }
	Ring     struct {
		root Node
		size int
	}
	Pair[A, B any] struct {
		a A
		b B
	}
)

func (*Node) Key() int { return 0 }

func helper(*Node) bool { return true }

const (
	Size  = 4
	Label = "a"
	Half  = 0.5
)

var global lib.Cell[int]

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Bag(x *Node) bag[int] = x == nil ? {} : {x.key} + Bag(x.next)
//@def Seq(x *Node) seq[int] = x == nil ? {} : {x.key} + Seq(x.next)
//@def Pairs(x *Node) dict[int, *Node] = x == nil ? {} : Pairs(x.next) | {x.key: x}
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
//@def Pos(k int) bool = k > 0
//@def Origin(p Point) bool = p.x == 0 && p.y == 0
//@def Twice[T any](x T) *Pair[T, T] = nil
//@lemma Long(x *Node) = List(x) ==> Len(x) >= 0

type Store struct {
	items  []int
	nodes  []*Node
	points []Point
	flags  []bool
	byName map[string]*Node
	byPos  map[Point]bool
	kids   [2]*Store
	link   **Node
	count  int
}

type Twig struct {
	next  *Twig
	kids  [2]*Twig
	notes []string
}

//@def twigs(t *Twig) bool = t == nil || own(t) ** twigs(t.next)
//@def bushy(t *Twig) bool = t == nil || own(t) ** bushy(t.kids[0]) ** bushy(t.kids[1])
//@def noted(t *Twig) bool = hasNote(t)
//@def hasNote(t *Twig) bool = "" in set(t.notes)
