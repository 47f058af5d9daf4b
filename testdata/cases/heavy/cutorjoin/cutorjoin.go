// Package cutorjoin has one operation that cuts a circle or joins two.
// Each half of the contract is a case of its own.
package cutorjoin

type Seat struct{ left, right *Seat }

//@def arc(p, x, q, y *Seat) bool = x == y ? p == q : x != nil && (n := x.right; x.left == p ** arc(x, n, q, y))
//@def gap(x, y *Seat) int = x == y || x == nil ? 0 : 1 + gap(x.right, y)
//@def Table(s *Seat) bool = s != nil && (n := s.right; p := s.left; own(s) ** arc(s, n, p, s))
//@def Heads(s *Seat) int = 1 + gap(s.right, s)

//@pre b in sp(Heads(a)) ? Table(a) && b != a.right : Table(a) ** Table(b)
//@post old(b in sp(Heads(a))) ? (Table(a) ** Table(ret)) && Heads(ret) == old(gap(a.right, b)) && Heads(a) + Heads(ret) == old(Heads(a)) :
//@    Table(a) && Heads(a) == old(Heads(a) + Heads(b))
func Reseat(a, b *Seat) *Seat {
	afterA, beforeB := a.right, b.left
	a.right, b.left = b, a
	afterA.left, beforeB.right = beforeB, afterA
	return afterA
}

// fault: post +input
//@pre b in sp(Heads(a)) ? Table(a) && b != a.right : Table(a) ** Table(b)
//@post old(b in sp(Heads(a))) ? Table(a) ** Table(ret) : Table(a)
func BadReseat(a, b *Seat) *Seat {
	afterA, beforeB := a.right, b.left
	a.right, b.left = b, a
	beforeB.right = afterA
	return afterA
}
