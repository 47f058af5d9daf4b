package main

type sized interface{ size() int8 }

type stick int8

func (s stick) size() int8 { return int8(s) + 1 }

type rope struct{ end *Node }

func (r rope) size() int8 { return r.end.tiny }

type envelope struct{ inner any }

func hideSlice(n int8) any { return []int8{n} }

func notANumber() any {
	zero := 0.0
	return zero / zero
}

func inBox[T any](v T) any { return v }

// @post ret == any(v)
func InBox[T any](v T) any { return v }

func holdsA[T any](x any) bool {
	_, ok := x.(T)
	return ok
}
