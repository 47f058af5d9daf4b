// Package client meets the facts that another package states.
package client

import "cases/calls/ordered/lib"

//@pre harmless(visit)
//@post calls(visit) == {2, 1}
func Down(visit func(int8)) { lib.InOrder(1, 2, lib.Downward, visit) }

// fault: post
//@pre harmless(visit)
//@post calls(visit) == {1, 2}
func BadDown(visit func(int8)) { lib.InOrder(1, 2, lib.Downward, visit) }

// fault: pre
//@pre harmless(visit)
func BadWrapping(visit func(int8)) { lib.InOrder(1, 2, lib.Wrapping, visit) }

//@pre lib.Before(a, b, f) && harmless(visit)
//@post calls(visit)[0] == a
func Known(a, b string, f func(a, b string) int, visit func(string)) { lib.InOrder(a, b, f, visit) }
