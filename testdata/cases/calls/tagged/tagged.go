// Package tagged puts the values of type parameters into interfaces.
package tagged

// An Entry is a key with its value.
type Entry[K comparable, V any] struct {
	Key   K
	Value V
}

// A Slot holds one entry.
type Slot[K comparable, V any] struct{ held any }

//@def Holds[K comparable, V any](x any) bool = is[*Entry[K, V]](x) && own(x.(*Entry[K, V]))
//@def Full[K comparable, V any](s *Slot[K, V]) bool = own(s) ** Holds[K, V](s.held)
//@def Value[K comparable, V any](s *Slot[K, V]) V = s.held.(*Entry[K, V]).Value

//@post Full(ret) && Value(ret) == v
func NewSlot[K comparable, V any](k K, v V) *Slot[K, V] {
	return &Slot[K, V]{&Entry[K, V]{k, v}}
}

//@pre Full(s)
//@post Full(s) && ret == Value(s)
func (s *Slot[K, V]) Get() V { return s.held.(*Entry[K, V]).Value }

// fault: panic
//@pre Full(s)
//@post Full(s)
func (s *Slot[K, V]) BadGet() V { return s.held.(*Entry[int, V]).Value }

//@post ret == any(v)
func Wrap[T any](v T) any { return v }

// Plain has no contract, and so is inlined.
func Plain[T any](v T) any { return v }

//@pre is[T](x)
//@post ret == x.(T)
func Unwrap[T any](x any) T { return x.(T) }

// T may be an interface, and v nil.

// fault: panic
//@post true
func BadRoundTrip[T any](v T) T { return any(v).(T) }

// fault: post
//@post ret != nil
func BadNotNil[T any](v T) any { return v }

//@post ret == v
func RoundTrip[T ~int | ~string](v T) T { return Plain(v).(T) }

// fault: panic +input
//@pre x != nil
func BadUnwrap[T any](x any) T { return x.(T) }

//@pre comparable(k) && own(m) && m != nil
//@post any(k) in m
func Mark[K comparable](m map[any]bool, k K) { m[k] = true }

// Own gives a value of a type that each instance has for itself.
func Own[T any]() any {
	type mark struct{}
	return mark{}
}
