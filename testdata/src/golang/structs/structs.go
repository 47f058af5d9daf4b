// Package structs checks struct values, nested structs and parts.
package structs

type Point struct{ x, y int }

func (p Point) flipped() Point { return Point{p.y, p.x} }

func (p *Point) move(dx int) { p.x = dx }

type Base struct{ id int }

type Node struct {
	*Base
	Point
	corner Point
}

type Link struct{ next *Link }

type Ring struct {
	root Link
	size int
}

//@post ret.x == p.y && ret.y == p.x
func Flip(p Point) Point { return p.flipped() }

//@post ret == p
func BadFlip(p Point) Point { return p.flipped() } // want `postcondition ret\.x == p\.x`

//@post ret == (p.x == q.x && p.y == q.y)
func Equal(p, q Point) bool { return p == q }

//@post ret == (p.x != q.x)
func BadEqual(p, q Point) bool { return p != q } // want `postcondition ret == \(p\.x != q\.x\)`

//@pre own(n)
//@post n.x == 1 && n.corner.x == 2 && n.y == old(n.y)
func Move(n *Node) {
	n.move(1)
	n.corner.move(2)
}

//@pre own(n)
//@post n.x == 1
func BadMoveCopy(n *Node) {
	p := n.Point
	p.move(1)
} // want `postcondition n\.Point\.x == 1`

//@pre own(n) && own(n.Base)
//@post own(n) && n.Base.id == 1
func Embedded(n *Node) { n.id = 1 }

//@pre own(n)
func BadEmbedded(n *Node) int { return n.id } // want `nil`

//@post ret == 3
func Local() int {
	var p Point
	q := &p
	q.x = 3
	//@assert p.x == 3 && q == &p
	return p.x
}

//@post ret == 0
func BadLocal() int {
	var p Point
	q := &p
	q.x = 3
	return p.x // want `postcondition ret == 0`
}

//@post ret == p.y
func AddressOfParameter(p Point) int {
	p.move(4)
	//@assert p.x == 4 && p.y == old(p.y)
	return p.y
}

//@post own(ret) && ret.root.next == &ret.root
func NewRing() *Ring {
	r := new(Ring)
	r.root.next = &r.root
	return r
}

//@post true
func BadPartOfNil(r *Ring) *Link { return &r.root } // want `r may be nil`

//@pre own(a) ** own(&a.root) ** own(b) ** own(&b.root)
//@post a.size == b.size && a.root.next == b.root.next
func CopyRing(a, b *Ring) { *a = *b }

//@pre own(a) ** own(b) ** own(&b.root)
//@post own(a) ** own(b) ** own(&b.root)
func BadCopyRing(a, b *Ring) { *a = *b } // want `own`

//@pre own(p)
//@post own(p)
func Touch(p *Point) {}

//@pre own(n)
//@post own(n)
func FieldAsNode(n *Node) { Touch(&n.corner) }
