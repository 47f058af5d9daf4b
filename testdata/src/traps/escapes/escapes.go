// Package escapes lets a new node out of the model's sight, and back in.
package escapes

type Node struct {
	next *Node
	key  int
}

type Pair struct{ a, b *Node }

type Box[T any] struct{ val T }

var global *Node

//@post true
func get() *Node { return global }

//@post true
func same[T any](v T) T { return v }

func wrap[T any](v T) any { return v }

//@post ret
func Kept() bool {
	m := get()
	n := &Node{}
	global = n
	return m != n
}

//@post ret
func BadGlobal() bool {
	n := &Node{}
	global = n
	return get() != n // want `postcondition ret`
}

//@post ret
func BadSlice() bool {
	n := &Node{}
	s := []*Node{n}
	return s[0] != n // want `postcondition ret`
}

//@post ret
func BadInterface() bool {
	n := &Node{}
	m, _ := any(n).(*Node)
	return m != n // want `postcondition ret`
}

//@post ret
func BadGenericInterface() bool {
	n := &Node{}
	m, _ := wrap(n).(*Node)
	return m != n // want `postcondition ret`
}

//@post ret
func BadMap() bool {
	n := &Node{}
	t := map[int]*Node{1: n}
	return t[1] != n // want `postcondition ret`
}

//@post ret
func BadTypeArgument() bool {
	n := &Node{}
	return same(Pair{n, n}).a != n // want `postcondition ret`
}

//@post ret
func BadBox() bool {
	n := &Node{}
	b := &Box[Pair]{Pair{n, n}}
	return b.val.a != n // want `postcondition ret`
}
