package main

type source[T any] interface{ Next() T }

type ones struct{}

func (ones) Next() int8 { return 1 }

func isSource[T any](x any) bool {
	_, ok := x.(source[T])
	return ok
}

type filler[T any] interface{ Fill(at *T) }

func filled[T any](f filler[T]) T {
	var x T
	f.Fill(&x)
	return x
}

type cellFiller int8

func (f cellFiller) Fill(at *int8) { *at = int8(f) }

type pairFiller int8

func (f pairFiller) Fill(at *[2]int8) { at[0] = int8(f) }
