// Package lib is imported by the package under test.
package lib

type Cell[T any] struct {
	Next *Cell[T]
	val  T
}

type Ordered interface{ ~int | ~string }

const Limit = 8

var Global int

//@def Chain[T any](c *Cell[T]) bool = c == nil || (n := c.Next; own(c) ** Chain(n))
//@def Vals[T any](c *Cell[T]) set[T] = c == nil ? {} : {c.val} | Vals(c.Next)
//@def Table[T comparable](c *Cell[T]) dict[T, int] = c == nil ? {} : Table(c.Next) | {c.val: 1}
//@def Within[K comparable, V any](d dict[K, V], keys set[K]) bool = range(d) <= keys
//@def Subset[T any](a, b set[T]) bool = a <= b
//@def Head[T any](c *Cell[T]) T = c.val
//@def Below[T Ordered](a, b T) bool = a < b
//@def Takes(s []int, m map[string][2]bool, e error, f func()) bool = true
//@def hidden() bool = true
//@def Sorted[S ~[]E, E Ordered](s S) bool = all(i in range(1, len(s)), s[i-1] <= s[i])
//@def Size[M ~map[K]V, K comparable, V any](m M) int = len(m)
//@def First[T any](s []T) T = s[0]

var Fixed = 3
