// Package elements checks each operation on slices, arrays and maps, and a wrong claim about it.
package elements

import (
	"bytes"
	"math/rand"
	"os"
	"strconv"
)

//@post seq(ret) == {0, 7, 0, 9} && cap(ret) == 4
func Literal() []int { return []int{1: 7, 3: 9} }

//@post ret == 0
func BeyondLength() int { return make([]int, 1, 3)[:3][2] }

// fault: panic +input
//@post true
func BadBeyondCapacity() []int { return make([]int, 1, 3)[:1:2][:3] }

// fault: panic +input
//@pre len(s) == 1 && cap(s) == 3
func BadLowPastLength(s []int) []int { return s[2:] }

//@post ret == nil
func NilStaysNil() []int { return append([]int(nil)[:0], []int{}...) }

// fault: post +input
//@post ret == nil
func BadEmptyIsNil() []int { return []int{} }

//@post ret == 5
func SharedAppend() int {
	s := make([]int, 0, 2)
	a := append(s, 4)
	_ = append(s, 5)
	return a[0]
}

// fault: post +input
//@post ret == 2
func BadCapacity() int { return cap(append([]int{1}, 2)) }

//@post seq(ret) == {1, 1, 2}
func Overlap() []int {
	s := []int{1, 2, 3}
	copy(s[1:], s)
	return s
}

//@post seq(ret) == {1, 0, 3}
func Clear() []int {
	s := []int{1, 2, 3}
	clear(s[1:2])
	return s
}

//@post len(ret) >= 1 && ret[0] == 1
func AppendString(s string) []byte { return append([]byte{1}, s...) }

// fault: post
//@post len(ret) > 1 ==> ret[1] == 0
func BadAppendString(s string) []byte { return append([]byte{1}, s...) }

//@pre len(s) > 0
//@post 0 <= ret && ret < 256
func InRange(s []byte) int { return int(s[0]) }

//@post ret0 == 1 && ret1 == 2 && !ret2
func ArraysAreCopied() (int, int, bool) {
	a := [2]int{1, 1}
	b := a
	b[0] = 2
	return a[0], b[0], a == b
}

//@post ret == 2
func SlicedArray() int {
	var a [3]int
	a[1:][0] = 2
	return a[1]
}

// fault: post +input
//@post ret == 1
func BadArrayPointer() int {
	s := []int{1, 1}
	(*[2]int)(s)[1] = 2
	return s[1]
}

// fault: panic +input
//@post true
func BadShortSlice(s []int) [2]int { return [2]int(s) }

type grid struct {
	cells [2][2]int
	marks [2]int
	more  [2]int
}

//@pre own(g) && 0 <= i && i < 2
//@post g.cells[i][1] == 5 && g.cells[i][0] == old(g.cells[i][0]) && g.marks[1] == 6 && g.more == old(g.more)
func Nested(g *grid, i int) {
	g.cells[i][1] = 5
	g.marks[:][1] = 6
}

//@post ret.more[1] == 0
func NewGrid() *grid { return &grid{} }

// fault: access +input
//@pre g != nil
func BadUnownedArray(g *grid) int { return g.marks[0] }

// fault: post +input
//@pre own(g) && own(s) && len(s) > 0
//@post own(s) && g.marks[0] == old(g.marks[0])
func BadSliceOfField(g *grid, s []int) { s[0]++ }

type pair[K, V any] struct {
	key K
	val V
}

type point struct {
	x, y int
	seen bool
}

//@post own(ret) && len(ret) == 1 && ret[0].key == k && ret[0].val == v
func single[K, V comparable](k K, v V) []pair[K, V] { return []pair[K, V]{{k, v}} }

//@post ret == 2
func StructArgument() int { return single("a", point{1, 2, true})[0].val.y }

// fault: post +input
//@post ret == 1
func BadStructArgument() int { return single("a", point{1, 2, true})[0].val.y }

//@pre own(s) && len(s) > 0
//@post own(s) && ret == s[len(s)-1]
func last[S ~[]E, E any](s S) E { return s[len(s)-1] }

type row []bool

//@post ret
func CoreType() bool { return last(row{false, true}) }

//@post ret0 == 3 && ret1 == 1
func StructKeys() (int, int) {
	m := map[point]int{{1, 2, false}: 1}
	m[point{x: 1, y: 2}] += 2
	return m[point{1, 2, false}], len(m)
}

//@post ret == 0
func NilMap() int {
	var m map[int]int
	delete(m, 1)
	clear(m)
	return len(m) + m[1]
}

// fault: post
//@post ret == 1
func BadFloatKey(x float64) int { return map[float64]int{x: 1}[x] }

//@pre own(s) && len(s) > 0
//@post own(s) && ret == 0
func bump(s []int) int {
	s[0]++
	return 0
}

// fault: unsupported
//@pre own(s) && len(s) > 0
//@post own(s)
func BadOrder(s []int) int { return s[0] + bump(s) }

//@pre own(s) ** own(t) && len(s) > 0 && len(t) > 0
//@post own(s) ** own(t)
func Order(s, t []int) int { return s[0] + bump(t) }

func put(m map[int]int) int {
	m[1] = 1
	return 0
}

// fault: unsupported
//@pre m != nil
func BadLookupOrder(m map[int]int) int { return m[1] + put(m) }

// fault: unsupported
//@pre m != nil
func BadLengthOrder(m map[int]int) int { return len(m) + put(m) }

// fault: post
//@post ret == 0
func BadLibraryAppends() byte {
	b := make([]byte, 4)
	strconv.AppendBool(b[:0], true)
	return b[0]
}

// fault: post
//@post ret == 1
func BadLibraryKeeps() byte {
	b := make([]byte, 4)
	buf := bytes.NewBuffer(b[:0])
	b[0] = 1
	buf.WriteString("a")
	return b[0]
}

// fault: post +input
//@post ret
func BadIgnoresError() bool {
	_, err := os.Getwd()
	return err == nil
}

// fault: post +input ~ rand.Intn returns
//@post ret != 2
func BadDice() int { return rand.Intn(6) }
