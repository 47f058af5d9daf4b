// Package lib has exported helpers that use an unexported field.
package lib

type Box[T any] struct {
	value T
	set   bool
}

//@post ret.value == v
func New[T any](v T) *Box[T] { return &Box[T]{value: v} }

func (b *Box[T]) Get() T { return b.value }

func (b *Box[T]) Set(v T) { b.value, b.set = v, true }
