// Package supports stores to fields that steer a support only from inside an all.
package supports

type Node struct {
	next, other *Node
	key         int
}

//@def Nodes(x *Node) set[*Node] = x == nil ? {} : {x} | Nodes(x.next)
//@def Others(x *Node) bool = x == nil || all(n in Nodes(x), own(n.other)) && Others(x.next)
//@def Gated(x *Node, s set[*Node]) bool = x == nil || (all(n in s, n.key > 0) ? own(x) && Gated(x.next, s) : true)

//@pre x != nil && Others(x)
//@relaxed
func poke(x *Node) { x.other.key = 1 }

//@pre x != nil && x.next == nil && Others(x)
//@relaxed
func Pokes(x *Node) {
	x.key = 2
	poke(x)
}

//@pre x != nil && x.next == nil && Others(x) && y != nil
//@relaxed
func BadPokes(x, y *Node) {
	x.other = y
	poke(x) // want `precondition`
}

//@pre y.key == 0
//@post own(y)
func KeepsGate(x, y *Node) {
	y.other = x
	//@assert sp(Gated(x, {y})) == old(sp(Gated(x, {y})))
}

//@pre y.key == 0
//@post own(y)
func BadKeepsGate(x, y *Node) {
	y.key = 1
	//@assert sp(Gated(x, {y})) == old(sp(Gated(x, {y}))) || x != nil && x.next != nil // want `assertion`
}
