package p

// @pre len(s) == 2 && len(t) == 1
// @post true
func Tail(s, t []int) {
	s[1], t[0] = 1, 2
	//@assert s[1] == 1
}

// @pre len(s) == 1 && len(t) == 2
// @post true
func Head(s, t []int) {
	s[0], t[1] = 1, 2
	//@assert s[0] == 1
}

// @pre len(s) == 2 && cap(s) == 2 && len(t) == 2
// @post true
func Overlap(s, t []int) {
	s[0], s[1] = 1, 1
	t[0], t[1] = 2, 3
	//@assert s[1] != 2
}

type Score int

// @pre len(s) > 0 && len(t) > 0
// @post true
func OtherType(s []int, t []Score) {
	s[0], t[0] = 1, 2
	//@assert s[0] == 1
}

// @pre own(s) && len(s) == 1
// @post own(s) && s[0] == old(s[0])
func Spare(s []int) { append(s, 1)[0] = 7 }

// @pre own(s) && len(s) == 1 && cap(s) == 2
// @post ret == 0
func Hidden(s []int) int { return s[:2][1] }

// @post ret == 1
func Roomy() int {
	s := append([]int(nil), 0)
	a := append(s, 1)
	_ = append(s, 2)
	return a[1]
}

// @post ret == 2
func AnyRoom() int { return len(append([]int(nil), 0)) }

// @pre len(s) == 0
// @post ret
func EmptyIsNil(s []string) bool { return s == nil }

// @post ret < 1000
func Long(s []byte) int { return len(s) }

// @pre own(s) && len(s) == 20
// @post ret == 0
func Sparse(s []int) int { return s[11] }

// @pre own(g) && len(g) == 2 && len(g[0]) == 1 && len(g[1]) == 1
// @post true
func Rows(g [][]int) {
	g[0][0], g[1][0] = 1, 2
	//@assert g[0][0] == 1
}

type Buffer struct {
	small [3]int
	data  []int
}

// @pre own(b) && len(b.data) > 0
// @post own(b) && b.small[1] == old(b.small[1])
func (b *Buffer) Inline() { b.data[0] = 5 }

type Node struct {
	kids []*Node
	key  int
}

//@def Tree(n *Node) bool = own(n) ** own(n.kids) ** sep(i in range(n.kids), Tree(n.kids[i]))

// @pre Tree(n) && len(n.kids) == 2
// @post Tree(n)
func Twice(n *Node) { n.kids[1] = n.kids[0] }

// @pre own(s) && len(s) > 1 && sep(i in range(s), own(cloud(s[i])))
// @post own(s) && sep(i in range(s), own(cloud(s[i])))
func Repeat(s []*Node) { s[1] = s[0] }

// @pre own(s) && all(i in range(s), own(s[i]))
// @post own(s) && all(i in range(s), s[i].key == old(s[i].key))
func Forget(s []*Node) { clear(s) }

// @pre own(n) && own(s)
// @post own(n)
func DropsArray(n *Node, s []int) { n.key = 1 }

// @pre own(s) && len(s) > 0 && own(s[0])
// @post own(s)
func DropsNode(s []*Node) { s[0].key = 1 }

// @post own(s)
func NotGiven(s []int) {}

// @pre own(s) && len(s) == 3
// @post own(s) && seq(s) == old({s[0], s[0], s[1]})
func Shift(s []int) { copy(s[1:], s) }

type Point struct{ x, y int }

type Stack[T any] struct{ items []T }

// @pre own(s) && own(s.items) && len(s.items) == 1
// @post ret == 0
func Instance(s *Stack[Point]) int { return s.items[0].y }

// @pre own(s) && own(s.items) && len(s.items) == 1 && own(s.items[0])
// @post ret == 0
func OfNodes(s *Stack[*Node]) int { return s.items[0].key }

// @pre own(s) && own(s.items) && len(s.items) == 1
// @post ret == ""
func OfStrings(s *Stack[string]) string { return s.items[0] }

// @post ret == (a[0] == b[0])
func Arrays(a, b [2]Point) bool { return a == b }

// @pre own(s)
// @post own(s) && all(i in range(1, len(s)), s[i-1] <= s[i])
func OnePass(s []int) {
	//@inv own(s)
	for i := 1; i < len(s); i++ {
		if s[i] < s[i-1] {
			s[i], s[i-1] = s[i-1], s[i]
		}
	}
}

// @pre own(s) && all(i in range(1, len(s)), s[i-1] < s[i])
// @post ret == (k in set(s))
func Skips(s []int, k int) bool {
	lo, hi := 0, len(s)
	//@inv 0 <= lo && hi <= len(s)
	for lo < hi {
		switch mid := (lo + hi) / 2; {
		case s[mid] < k:
			lo = mid + 1
		case s[mid] > k:
			hi = mid - 1
		default:
			return true
		}
	}
	return false
}
