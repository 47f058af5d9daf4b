package p

import (
	"errors"
	"math/rand"
)

// @post true
func NilMap(m map[string]int) { m["a"] = 1 }

// @pre own(m) && len(m) == 2
// @post all(k in range(m), ret <= k)
func First(m map[int]bool) int {
	//@inv true
	for k := range m {
		return k
	}
	return 0
}

// @pre own(m) && len(m) == 2
// @post ret == 0
func AnyOrder(m map[int]bool) (n int) {
	//@inv true
	for range m {
		n++
	}
	return n
}

type Score int

// @pre a != nil && own(a) && own(b)
// @post own(a) && dict(b) == old(dict(b))
func OtherType(a map[int]int, b map[int]Score) { a[1] = 2 }

// @pre own(m) && k in m
// @post dict(m) == old(dict(m))
func AddAgain(m map[int]struct{}, k int) { m[k] = struct{}{} }

type Point struct{ x, y int }

// @pre own(m)
// @post ret == 0
func StructKey(m map[Point]int) int { return m[Point{1, 2}] }

// @pre own(m) && k in m
// @post ret > 0
func Lists(m map[string][]int, k string) int { return len(m[k]) }

type Node struct {
	next *Node
	key  int
}

// @pre own(p) && own(q)
// @post own(q) && *p == 1
func Pointers(p, q *int) { *p = 1; *q = 2 }

// @pre own(p) && own(q)
// @post *p <= *q
func TwoVariables(p, q *int) {}

// @pre own(n)
// @post ret != nil
func MakesVariable(n *Node) *int {
	key := n.key
	return &key
}

// @pre own(s) && own(p) && len(s) == 2
// @post own(p) && s[1] == old(s[1])
func IntoSlice(p *int, s []int) { *p = 0 }

// @pre own(s) && own(p) && len(s) == 1
// @post own(p) && s[0].y == old(s[0].y)
func IntoElement(s []Point, p *int) { *p = 0 }

// @pre own(link) && own(*link)
// @post own(link) && *link != nil
// @relaxed
func Pop(link **Node) { *link = (*link).next }

// @pre own(n)
// @post own(n) && ret == &n.key
func Address(n *Node) *int { return new(int) }

type Box[T any] struct{ val T }

// @pre own(b) && own(p)
// @post own(p) && b.val == old(b.val)
func OtherInstance(b *Box[int8], p *int) { *p = 0 }

// @pre own(p)
// @post ret == 0
func ToArray(p *[2]int) int { return p[1] }

var ErrEmpty = errors.New("empty")

// @post ret == nil
func Fails() error { return ErrEmpty }

// @post ret == nil
func Passes(err error) error {
	if err == ErrEmpty {
		return err
	}
	return nil
}

// @pre own(b)
// @post ret == len(b.val)
func HeldSlice(b *Box[[]int]) int { return 0 }

// @pre own(b)
// @post ret == b.val.y
func HeldStruct(b *Box[Point]) int { return 0 }

type Label struct {
	x string
	y bool
}

// @pre own(b)
// @post ret == b.val.y
func HeldLabel(b *Box[Label], _ []Label) bool { return false }

// @post ret < 5
func Roll() int { return rand.Intn(6) }
