// Package lib has contracts for another package to trip over.
package lib

type Node struct {
	Next *Node
	Key  int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.Next)

//@pre List(x) && x != nil
func First(x *Node) int { return x.Key }

//@post ret >= 0
func Same(n uint8) uint8 { return n }
