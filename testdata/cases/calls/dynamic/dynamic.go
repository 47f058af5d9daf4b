// Package dynamic looks inside interfaces.
package dynamic

import "errors"

type (
	score int
	point struct{ x, y int }
	shape interface{ area() int }

	square struct{ side int }
	cell   struct{ n int }
)

func (s square) area() int { return s.side }
func (c *cell) area() int  { return c.n }

//@post is[int](ret) && ret.(int) == n && ret == n && !is[score](ret)
func wrap(n int) any { return n }

// fault: post +input
//@post is[int](ret)
func badNamed(n score) any { return n }

// fault: post +input
//@post is[[]uint](ret)
func badElements(s []int) any { return s }

//@post ret == p.y
func roundTrip(p point) int {
	var x any = p
	return x.(point).y
}

//@post ret1 == is[bool](x) && (ret0 ==> ret1)
func flag(x any) (bool, bool) {
	b, ok := x.(bool)
	return b, ok
}

//@post 0 <= ret && ret < 256
func small(x any) int {
	b, _ := x.(byte)
	return int(b)
}

// The range of a byte says nothing of an interface that holds an int.

// fault: post +input
//@post is[int](x) ==> x.(int) < 256
func badSmall(x any) { _, _ = x.(byte) }

//@pre comparable(x)
//@post ret == (x == y)
func same(x, y any) bool { return x == y }

// fault: panic +input ~ comparable\(x\)
//@post true
func badSame(x, y any) bool { return x == y }

// NaN is not equal to itself.

// fault: post
//@pre is[float64](x)
//@post ret
func badFloat(x any) bool { y := x; return x == y }

//@post ret == (is[int](x) && x.(int) == 3)
func isThree(x any) bool { return x == 3 }

type labelled struct {
	label int
	value any
}

//@pre a.label != b.label
//@post !ret
func differ(a, b labelled) bool { return a == b }

// fault: panic
//@post true
func badDiffer(a, b labelled) bool { return a == b }

//@pre own(m) && k in m
//@post k !in m
func drop(m map[any]int, k any) { delete(m, k) }

// fault: panic ~ comparable\(k\)
//@pre own(m)
func badLookup(m map[any]int, k any) int { return m[k] }

//@pre own(m) && m != nil
//@post m[1] == 1 && m["1"] == 2
func twoKeys(m map[any]int) {
	m[1] = 1
	m["1"] = 2
}

//@pre own(m)
//@post own(m)
func count(m map[any]int, x any) (n int) {
	for k := range m {
		if k == x {
			n = 1
		}
	}
	return n
}

// fault: nil +input
//@post true
func badThroughNil() int {
	var p *square
	var s shape = p
	return s.area()
}

//@post ret
func isShape(n int) bool {
	var x any = square{n}
	_, ok := x.(shape)
	return ok
}

// fault: panic
//@post true
func badShape(n int) shape {
	var x any = cell{n}
	return x.(shape)
}

// fault: panic +input
//@post true
func badWiden(s shape) any { return s.(any) }

// An error is never an int, so no failing input may say that it is.

// fault: post ~ not proved
//@post !ret
func oddError(err error) bool {
	_, ok := any(err).(int)
	return ok
}

var errEmpty = errors.New("empty")

//@post ret == (err == errEmpty)
func isEmpty(err error) bool { return err == errEmpty }

//@post true
func local() {
	type key int
	var x any = key(1)
	//@assert is[key](x) && !is[int](x)
	{
		type key int
		//@assert !is[key](x)
		_ = key(0)
	}
	_ = x
}

//@pre is[square](s) || is[*cell](s) && own(s.(*cell))
//@post ret == (is[square](s) ? s.(square).side : s.(*cell).n)
func measure(s shape) int { return s.area() }

// fault: nil +input
//@pre is[*cell](s)
func badMeasure(s shape) int { return s.area() }

// fault: unsupported ~ harmless
//@pre s != nil && !is[square](s) && !is[*cell](s)
func badOtherShape(s shape) int { return s.area() }

type source[T any] interface{ Next() T }

type ones struct{}

func (ones) Next() int { return 1 }

func isSource[T any](x any) bool {
	_, ok := x.(source[T])
	return ok
}

//@post ret
func IsInstance() bool {
	_, ok := any(ones{}).(source[int])
	return ok
}

// fault: post
//@post !ret
func BadIsInstanceInHelper() bool { return isSource[int](ones{}) }

type filler[T any] interface{ Fill(p *T) }

func filled[T any](f filler[T]) T {
	var x T
	f.Fill(&x)
	return x
}

type intFiller int

func (f intFiller) Fill(p *int) { *p = int(f) }

type pairFiller int

func (f pairFiller) Fill(p *[2]int) { p[0] = int(f) }

//@post ret == 1
func FillsInt() int { return filled[int](intFiller(1)) }

// fault: unsupported ~ with an array as a type argument
//@post ret == 0
func BadFillsArray() int { return filled[[2]int](pairFiller(1))[0] }
