// Package tagclient uses instances of generic code that boxes.
package tagclient

import "cases/calls/tagged"

//@post ret == 7
//@relaxed
func Seven() int { return tagged.NewSlot("seven", 7).Get() }

//@post is[int](ret0) && is[uint](ret1) && ret0 != ret1
func Two() (any, any) { return tagged.Wrap(1), tagged.Plain[uint](1) }

// fault: post
//@post ret0 == ret1
func BadTwo() (any, any) { return tagged.Wrap(1), tagged.Wrap[uint](1) }

//@post ret == x
func Through(x any) any { return tagged.Wrap(x) }

//@post ret == n
func Back(n int) int { return tagged.Unwrap[int](n) }

// fault: pre +input
//@post true
func BadBack(n int) uint { return tagged.Unwrap[uint](n) }

//@post ret0 && !ret1
func Marks() (bool, bool) {
	return tagged.Own[int]() == tagged.Own[int](), tagged.Own[int]() == tagged.Own[uint]()
}
