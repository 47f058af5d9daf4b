// Package trust calls trusted functions whose contracts have a slip in them.
package trust

type Node struct{ key int }

//@trusted
//@pre own(x)
//@post x.key == old(x.key) + 1
func bump(x *Node) { x.key++ }

//@trusted
//@post x.key == 5
func lacksPre(x *Node) { x.key = 5 }

//@trusted
//@pre own(x)
//@post x.key == x.key + 1
func lacksOld(x *Node) { x.key++ }

//@trusted
//@pre own(x)
//@post x.key == y.key
func lacksNode(x, y *Node) { x.key = y.key }

//@trusted
//@post false
func quit() { panic("quit") }

//@pre own(x)
//@post x.key > 0
func Bumps(x *Node) {
	if x.key < 0 {
		quit()
		lacksPre(x) // not reached
	}
	bump(x)
}

//@pre own(x)
//@post x.key == 7
func BadPre(x *Node) {
	lacksPre(x) // want `postcondition of lacksPre, which is trusted, can never hold`
}

//@pre own(x)
//@post x.key == 7
func BadOld(x *Node) {
	lacksOld(x) // want `postcondition of lacksOld, which is trusted, can never hold`
}

//@pre own(x) ** own(y)
//@post x.key == 7 && own(y)
func BadNode(x, y *Node) {
	lacksNode(x, y) // want `postcondition of lacksNode, which is trusted, can never hold`
}
