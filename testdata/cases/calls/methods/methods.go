// Package methods states facts about the methods of interfaces and type parameters.
package methods

type Lesser[T any] interface{ Less(than T) bool }

//@pre order(T.Less)
//@post (ret == a || ret == b) && !a.Less(ret) && !b.Less(ret)
func Min[T Lesser[T]](a, b T) T {
	if b.Less(a) {
		return b
	}
	return a
}

//@pre order(E.Less)
//@post !a.Less(ret) && !b.Less(ret) && !c.Less(ret)
func Min3[E Lesser[E]](a, b, c E) E { return Min(Min(a, b), c) }

// fault: post +input ~ Less = func\{\(\d+, \d+\): true
//@pre pure(T.Less)
//@post !a.Less(ret) && !b.Less(ret)
func BadUnordered[T Lesser[T]](a, b T) T {
	if b.Less(a) {
		return b
	}
	return a
}

// fault: pre
//@pre order(K.Less)
func BadOtherParameter[K Lesser[K], V Lesser[V]](a, b V) V { return Min(a, b) }

// fault: unsupported ~ harmless\(T.Less\)
//@post true
func BadNoFact[T Lesser[T]](a, b T) bool { return a.Less(b) }

type Shape interface {
	Area() int
	Sides() int
}

//@pre pure(Shape.Area) && s != nil
//@post ret && s.Area() == Shape.Area(s)
func Steady(s Shape) bool { return s.Area() == s.Area() }

// fault: post +input
//@pre harmless(Shape.Area) && s != nil
//@post ret
func BadUnsteady(s Shape) bool { return s.Area() == s.Area() }

// fault: nil +input
//@pre pure(Shape.Area)
func BadNil(s Shape) int { return s.Area() }

// fault: unsupported ~ harmless\(Shape.Sides\)
//@pre pure(Shape.Area) && s != nil
func BadOtherMethod(s Shape) int { return s.Sides() }

type Hasher[K any] interface{ Hash(key K) uint64 }

type Listener[K, V any] interface{ Evicted(key K, value V) }

//@pre pure(Hasher[K].Hash) && harmless(l.Evicted) && h != nil && l != nil
//@post ret == h.Hash(k)
func Evict[K, V any](h Hasher[K], l Listener[K, V], k K, v V) uint64 {
	l.Evicted(k, v)
	return h.Hash(k)
}

// fault: unsupported ~ harmless\(Hasher\[string\].Hash\)
//@pre pure(Hasher[int].Hash) && h != nil
func BadOtherInstance(h Hasher[string]) uint64 { return h.Hash("") }
