// Package lib states facts about functions, for its importers to meet.
package lib

//@def Before[T any](a, b T, f func(a, b T) int) bool = totalorder(f) && f(a, b) <= 0

//@pre totalorder(f) && harmless(visit)
//@post calls(visit) == (Before(a, b, f) ? {a, b} : {b, a})
func InOrder[T any](a, b T, f func(a, b T) int, visit func(T)) {
	if f(a, b) > 0 {
		a, b = b, a
	}
	visit(a)
	visit(b)
}

func Downward(a, b int8) int { return int(b) - int(a) }

func Wrapping(a, b int8) int { return int(b - a) }
