package main

//@def Chain(x *Node) bool = x == nil || own(x) ** Chain(x.next)
