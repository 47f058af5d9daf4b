// Package list has contracts for other packages to use.
package list

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

//@pre List(x)
//@post List(ret) && Keys(ret) == old(Keys(x)) | {k}
func Push(x *Node, k int) *Node { return &Node{next: x, key: k} }

type Counter struct{ N int }

//@pre own(c)
//@post own(c) && c.N == 0
func (c *Counter) Reset() { c.N = 0 }
