package scale

type Node struct{ next *Node }

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))

// @pre List(x)
// @post List(ret) && ret != nil
func push(x *Node) *Node { return &Node{x} }

// @pre List(x)
// @post List(ret) && (c0 ==> ret != nil)
func Pushes(x *Node, c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15 bool) *Node {
	if c0 {
		x = push(x)
	}
	if c1 {
		x = push(x)
	}
	if c2 {
		x = push(x)
	}
	if c3 {
		x = push(x)
	}
	if c4 {
		x = push(x)
	}
	if c5 {
		x = push(x)
	}
	if c6 {
		x = push(x)
	}
	if c7 {
		x = push(x)
	}
	if c8 {
		x = push(x)
	}
	if c9 {
		x = push(x)
	}
	if c10 {
		x = push(x)
	}
	if c11 {
		x = push(x)
	}
	if c12 {
		x = push(x)
	}
	if c13 {
		x = push(x)
	}
	if c14 {
		x = push(x)
	}
	if c15 {
		x = push(x)
	}
	return x
}

// @pre List(x)
// @post List(ret)
func BadPushes(x *Node, a, b bool) *Node {
	if a {
		x = push(x)
	}
	if b {
		push(x)
	}
	return x // want `leak`
}
