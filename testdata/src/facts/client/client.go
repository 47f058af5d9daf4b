// Package client uses the contracts and definitions of package list.
package client

import "facts/list"

//@post list.List(ret) && list.Keys(ret) == {1, 2}
func Pair() *list.Node { return list.Push(list.Push(nil, 1), 2) }

//@post list.List(ret)
func Single() *list.Node {
	x := list.Push(nil, 1)
	//@assert 2 in list.Keys(x) // want `2 in (list\.)?Keys\(x\)`
	return x
}
