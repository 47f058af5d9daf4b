// Package supplied passes its own functions to contracts that state facts about them.
package supplied

import (
	"cmp"
	"os"
	"strings"
)

//@pre harmless(f)
func run(f func(int) int) { f(0) }

//@pre pure(f)
func memo(f func(int) int) { f(0) }

//@pre order(f)
func weak[T any](f func(a, b T) int) {}

//@pre totalorder(f)
func total[T any](f func(a, b T) int) {}

//@pre order(less)
//@post (ret == a || ret == b) && !less(a, ret) && !less(b, ret)
func first[T any](a, b T, less func(a, b T) bool) T {
	if less(b, a) {
		return b
	}
	return a
}

type point struct{ x, y int }

func byX(a, b point) int { return cmp.Compare(a.x, b.x) }

//@post true
func byBoth(a, b point) int {
	if c := byX(a, b); c != 0 {
		return c
	}
	return cmp.Compare(a.y, b.y)
}

//@post true
func Named() {
	weak(byX)
	total(byBoth)
	total(strings.Compare)
	weak(cmp.Compare[float64])
}

// fault: pre
//@post true
func BadTies() { total(byX) }

// fault: pre
//@post true
func BadZeros() { total(cmp.Compare[float64]) }

// fault: pre
//@post true
func BadWrapping() { weak(func(a, b int) int { return a - b }) }

// fault: pre
//@post true
//@nooverflow
func BadAssumedAway() { weak(func(a, b int) int { return a - b }) }

//@post true
func Widened() { total(func(a, b int8) int { return int(a) - int(b) }) }

// fault: pre
//@post true
func BadReflexive() { first(1, 2, func(a, b int) bool { return a <= b }) }

// fault: pre
//@post true
func BadPartial() { first(point{}, point{}, func(a, b point) bool { return a.x < b.x && a.y < b.y }) }

// fault: pre
//@post true
func BadNeverPositive() { weak(func(a, b int) int { return min(cmp.Compare(a, b), 0) }) }

//@post ret == min(a, b)
func Least(a, b int) int { return first(a, b, cmp.Less[int]) }

//@post ret == max(a, b)
func Greatest(a, b int) int { return first(a, b, func(a, b int) bool { return a > b }) }

// fault: post
//@post ret == min(a, b)
func BadGreatest(a, b int) int { return first(a, b, func(a, b int) bool { return a > b }) }

//@pre totalorder(f)
func Reversed[T any](f func(a, b T) int) { total(func(a, b T) int { return f(b, a) }) }

// fault: pre
//@pre order(f)
func BadReversed[T any](f func(a, b T) int) { total(func(a, b T) int { return f(b, a) }) }

//@pre d != 0
func Dividing(d int) { memo(func(n int) int { return n / d }) }

// fault: pre
//@post true
func BadDividing(d int) { run(func(n int) int { return d / n }) }

// fault: pre
//@pre d != 0
func BadReassigned(d int) {
	run(func(n int) int { return n / d })
	d = 0
}

// fault: pre
//@post true
func BadCounting() {
	count := 0
	memo(func(int) int { count++; return count })
}

var level int

// fault: pre
//@post true
func BadGlobal() { memo(func(int) int { return level }) }

// fault: pre
//@pre len(s) > 0
func BadWriting(s []int) { run(func(n int) int { s[0] = n; return n }) }

// A run that exits or does not end must not cut off the rest of the proof.

// fault: pre
//@post true
func BadExiting() { run(func(int) int { os.Exit(1); return 0 }) }

func forever(int) int {
	for {
	}
}

// fault: pre
//@post true
func BadEndless() { run(forever) }

// fault: pre
//@post true
func BadAssuming() { run(assuming) }

//@pre n != 0
func assuming(n int) int { return 1 / n }

type scale struct{ by int }

func (s scale) times(n int) int { return s.by * n }

func (s *scale) grow(n int) int { s.by += n; return n }

//@post true
func MethodValue(s scale) { run(s.times) }

// fault: pre
//@pre own(s)
func BadMethodValue(s *scale) { run(s.grow) }

type version int

func (v version) Less(w version) bool { return v < w }

type cycle int

func (c cycle) Less(d cycle) bool { return d == (c+1)%3 }

//@pre order(T.Less)
func sorted[T interface{ Less(T) bool }](a T) {}

//@post ret == min(a, b)
func Methods(a, b version) version {
	sorted(a)
	return first(a, b, version.Less)
}

// fault: pre
//@post true
func BadMethods(v version, c cycle) {
	sorted(v)
	sorted(c)
}

//@post true
func SharedVariable() {
	n := 0
	reset := func() { n = 1 }
	run(func(int) int { n = 0; reset(); return 1 / n })
}

// fault: pre
//@post true
func BadSharedVariable() {
	n := 1
	reset := func() { n = 0 }
	run(func(int) int { n = 1; reset(); return 1 / n })
}

// fault: pre
//@post true
func BadSharedByCallees() {
	n := 1
	get := func() int { return n }
	reset := func() { n = 0 }
	run(func(int) int {
		if get() == 0 {
			return 0
		}
		reset()
		return 1 / get()
	})
}

type ratio struct{ by int8 }

func (r ratio) Read(n int) int { return n * int(r.by) }

type holdsRatio struct {
	spare int
	ratio
}

type pointsToRatio struct{ *ratio }

//@pre harmless(T.Read)
func read[T interface{ Read(int) int }](a T) { a.Read(0) }

//@post true
func PromotedMethod(h holdsRatio) { read(h) }

// fault: pre
//@post true
func BadMethodThroughNil() { read[*ratio](nil) }

// fault: pre
//@post true
func BadPromotedThroughNil() { read(pointsToRatio{}) }

// zeroLast is a total order that is neither < nor >.
func zeroLast(a, b int) bool { return a != 0 && (b == 0 || a < b) }

//@pre a <= b && b <= c
//@post ret == a || ret == c
func FirstIsAnEnd(a, b, c int) int {
	above := func(a, b int) bool { return a > b }
	return firstOfThree(a, b, c, above)
}

// fault: post
//@pre a <= b && b <= c
//@post ret == a || ret == c
func BadFirstIsAnEnd(a, b, c int) int { return firstOfThree(a, b, c, zeroLast) }

//@pre order(less)
//@post (ret == a || ret == b || ret == c) && !less(a, ret) && !less(b, ret) && !less(c, ret)
func firstOfThree(a, b, c int, less func(a, b int) bool) int {
	return first(first(a, b, less), c, less)
}
