// Package generics checks type parameters and the values that have no arithmetic.
package generics

import "cmp"

type Cell[T any] struct {
	next *Cell[T]
	val  T
}

type Pair struct{ a, b int }

func same[T comparable](a, b T) bool { return a == b }

//@pre own(c)
//@post c.val == v && ret == old(c.val)
func Swap[T any](c *Cell[T], v T) T {
	c.val, v = v, c.val
	return v
}

//@pre own(c) && c.val
//@post !c.val && ret
func Booleans(c *Cell[bool]) bool { return Swap(c, false) }

//@pre own(c) && c.val == p
//@post c.val == nil && ret == p
func Pointers(c *Cell[*Pair], p *Pair) *Pair { return Swap(c, nil) }

//@pre own(c)
//@post own(c) && ret <= 255
func Bytes(c *Cell[uint8]) int { return int(Swap(c, 0)) }

//@pre own(c)
//@post c.next == old(c.next)
func Structs(c *Cell[Pair]) { c.val.a = c.val.b }

//@pre own(c)
//@post own(c) && ret == 0
func BadStructs(c *Cell[Pair]) int {
	c.val = Pair{1, 2}
	return c.val.a // want `postcondition ret == 0`
}

//@post ret <= a && ret <= b
func Least[T cmp.Ordered](a, b T) T {
	if cmp.Compare(a, b) < 0 {
		return a
	}
	return min(a, b)
}

//@post ret <= a && ret <= b
func BadLeast[T cmp.Ordered](a, b T) T {
	if cmp.Less(b, a) {
		return a // want `postcondition ret <= b`
	}
	return b
}

//@post ret
func Constant[T ~int8 | ~int](k T) bool { return k > 1 || k < 2 }

//@post ret
func BadConstant[T ~int8 | ~float64](k T) bool { return k <= 1 || k >= 2 } // want `postcondition ret`

//@post ret
func Strings(s string) bool { return Least("b", "a") < "ab" && (len(s) > 0) == (s != "") }

//@post ret
func BadStrings(s string) bool { return s+"a" == s } // want `postcondition ret`

//@post ret
func SameInt(k int) bool { return same(k, k) }

//@post ret
func BadSameFloat(f float64) bool { return same(f, f) } // want `in same.*comparing values of type T is not supported`

//@post ret
func BadFloatInStruct(p struct{ f float64 }) bool { return p == p } // want `postcondition ret`

//@post ret
func BadInterface(v any) bool { return v == v } // want `v == v panics unless comparable\(v\)`

//@post ret
func BoxedNil(p *Pair) bool { return any(p) != nil }

//@post ret
func BadBoxedZero[T any]() bool {
	var zero T
	return any(zero) == nil // want `postcondition ret`
}
