package main

// These are not recursive, but have no value on a cycle.

//@def Rest(x *Node) int = Len(x.next)
//@def Twice(x *Node) int = 2 + 2*Rest(x)
