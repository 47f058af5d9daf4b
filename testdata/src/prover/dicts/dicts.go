// Package dicts tries finite maps as values.
package dicts

type Node struct {
	next     *Node
	key, val int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Pairs(x *Node) dict[int, int] = x == nil ? {} : Pairs(x.next) | {x.key: x.val}
//@def Nodes(x *Node) dict[int, *Node] = x == nil ? {} : Nodes(x.next) | {x.key: x}
//@def Marks(x *Node) dict[*Node, bool] = x == nil ? {} : Marks(x.next) | {x: x.val > 0}

// @post ({a: 1} | {b: 2})[b] == 2 && {a: 1, a: 2} == {a: 2}
func LastWins(a, b int) {}

// @post ({a: 1} | {b: 2})[a] == 1
func BadLastWins(a, b int) {} // want `fails`

// @pre List(x) && k !in Pairs(x)
// @post Pairs(x)[k] == 0 && Pairs(x) - {k} == Pairs(x)
func Absent(x *Node, k int) {}

// @pre List(x) && k !in Pairs(x)
// @post Pairs(x) | {k: 0} == Pairs(x)
func BadAbsent(x *Node, k int) {} // want `fails`

// @pre List(x) && j != k
// @post k !in Pairs(x) - {k} && (Pairs(x) - {k})[j] == Pairs(x)[j]
func Without(x *Node, k, j int) {}

// @pre List(x) && j != k
// @post (Pairs(x) - {k})[k] == Pairs(x)[k]
func BadWithout(x *Node, k, j int) {} // want `fails`

// @pre List(x)
// @post List(ret) && Pairs(ret) == old(Pairs(x)) | {k: v}
func Put(x *Node, k, v int) *Node { return &Node{x, k, v} }

// @pre List(x)
// @post List(ret) && Pairs(ret) == {k: v} | old(Pairs(x))
func BadPut(x *Node, k, v int) *Node { return &Node{x, k, v} } // want `fails`

// @pre List(x)
// @post List(ret) && len(Pairs(ret)) == old(len(Pairs(x)) + (k in Pairs(x) ? 0 : 1))
func Size(x *Node, k, v int) *Node { return &Node{x, k, v} }

// @pre List(x)
// @post List(ret) && len(Pairs(ret)) == old(len(Pairs(x))) + 1
func BadSize(x *Node, k, v int) *Node { return &Node{x, k, v} } // want `fails`

// @pre List(x) && x != nil
// @post range(Pairs(x)) == range(Pairs(x.next)) | {x.key}
func Domain(x *Node) {}

// @pre List(x) && x != nil
// @post range(Pairs(x)) == range(Pairs(x.next)) | {x.val}
func BadDomain(x *Node) {} // want `fails`

// @pre List(x)
// @post range(Pairs(x)) == Keys(x)
func SameKeys(x *Node) {}

// @pre List(x)
// @post range(Pairs(x)) < Keys(x)
func BadSameKeys(x *Node) {} // want `fails`

// @pre List(x) && x != nil
// @post Nodes(x)[x.key] == x && Marks(x)[x] == (x.val > 0) && x in Marks(x)
func References(x *Node) {}

// @pre List(x) && x != nil
// @post Marks(x)[x]
func BadReferences(x *Node) {} // want `fails`

// @pre List(x)
// @post v == Pairs(x)[k] && ok == (k in Pairs(x))
func Get(x *Node, k int) (v int, ok bool) {
	if x == nil {
		return 0, false
	}
	if x.key == k {
		return x.val, true
	}
	return Get(x.next, k)
}

// @pre List(x) && x != nil
// @post ret == Pairs(x.next)[x.key]
func BadGet(x *Node) int { return x.val } // want `fails`
