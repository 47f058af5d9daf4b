// Package typesets checks what a constraint says of the values of a type parameter.
package typesets

type Unsigned interface{ ~uint8 | ~uint16 }

type Box[T any] struct{ v T }

//@pre own(b)
//@post own(b) && 0 <= ret && ret <= 65535
func Field[T Unsigned](b *Box[T]) T { return b.v }

//@pre own(b)
//@post own(b) && ret <= 255
func BadField[T Unsigned](b *Box[T]) T { return b.v } // want `postcondition`

//@post ret >= 0
func Sum[T Unsigned](a, b T) T { return a + b }

//@post true
func Both[T interface {
	~int | ~uint8
	Unsigned
}](n T) int {
	return 1 << n
}

//@post true
func BadSigned[T ~int8 | ~uint](n T) int { return 1 << n } // want `n may be negative`

//@post ret
func Text[T ~string](s T) bool {
	var empty T
	return s >= empty
}

func ratio[T ~int | ~float64](a, b T) T { return a / b }

//@post true
func Floats(a, b float64) float64 { return ratio(a, b) }

//@post true
func BadInts(a, b int) int { return ratio(a, b) } // want `b may be zero`

//@post true
func BadMixed[T ~int | ~float64](a, b T) T { return a / b } // want `b may be zero`
