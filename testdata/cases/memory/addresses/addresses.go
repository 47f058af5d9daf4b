// Package addresses uses pointers to fields, elements and variables as values.
package addresses

type Node struct {
	next     *Node
	key, val int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)

//@pre own(p)
//@post *p == v
func Set(p *int, v int) { *p = v }

//@pre own(p)
//@post *p == v
func Put[T comparable](p *T, v T) { *p = v }

//@pre own(n)
//@post n.key == 1 && n.val == old(n.val)
func KeepsTheRest(n *Node) { Set(&n.key, 1) }

//@pre own(s) && len(s) == 2
//@post s[1] == 1 && s[0] == old(s[0])
func Element(s []int) { Set(&s[1], 1) }

type tally struct{ hits, misses int }

//@pre own(s) && len(s) == 1
//@post s[0].hits == 1
func Member(s []tally) { Set(&s[0].hits, 1) }

// fault: post +input
//@pre own(s) && len(s) == 1
//@post s[0].hits == old(s[0].hits)
func BadMember(s []tally) { Set(&s[0].hits, 1) }

type flags struct{ on bool }

//@pre own(f)
//@post f.on
func Generic(f *flags) { Put(&f.on, true) }

//@pre own(n)
//@post own(n) && ret == &n.val && ret != &n.key
func Returned(n *Node) *int { return &n.val }

//@pre own(n)
//@post n.val == 3
func Follows(n *Node) { *Returned(n) = 3 }

//@pre own(n)
//@post first ? n.key == 1 && n.val == old(n.val) : n.val == 1
func Merged(n *Node, first bool) {
	p := &n.val
	if first {
		p = &n.key
	}
	*p = 1
}

// fault: access +input
//@pre p != nil
func BadUnowned(p *int) int { return *p }

// fault: post +input
//@pre own(p) && own(q)
//@post *p == 1 && *q == 2
func BadSame(p, q *int) { *p, *q = 1, 2 }

type cursor struct{ at *int }

//@post ret == 2
func Stored() int {
	k := 1
	c := &cursor{&k}
	*c.at++
	//@assert k == 2 && c.at == &k
	return k
}

//@post own(ret) && *ret == 0
func Fresh() *int { return new(int) }

//@pre own(a) ** own(b)
//@post own(a) ** own(b) && (a.next == nil || b.next == nil)
func Walk(a, b *Node, n int) {
	link := &a.next
	//@inv link == &a.next || link == &b.next
	for range n {
		link = &b.next
	}
	*link = nil
}

//@post ret
func LoopVariables() bool {
	var first *int
	//@inv first == nil || own(first)
	for i := range 2 {
		if first != nil {
			return first != &i
		}
		first = &i
	}
	return true
}

//@post ret == 3
func CounterInTheHeap() int {
	n := 0
	//@inv i == n && n <= 3
	for i := 0; i < 3; i++ {
		Set(&i, i)
		n++
	}
	return n
}

type Dial struct{ Notch int }

//@pre own(d)
//@post d.Notch == to
func (d *Dial) Turn(to int) { d.Notch = to }

type Panel struct {
	Volume Dial
	Spare  Dial
	Lamp   int
}

//@pre own(p)
//@post p.Volume.Notch == 1 && p.Lamp == old(p.Lamp)
func (p *Panel) Louder() { p.Volume.Turn(1) }

//@pre own(p) && own(d)
//@post own(d) && p.Volume.Notch == old(p.Volume.Notch)
func Other(p *Panel, d *Dial) { d.Notch = 2 }

// fault: pre +input
//@pre own(p)
//@post own(p)
func BadTwice(p *Panel) { Other(p, &p.Volume) }

//@pre own(p)
//@post ret.Volume.Notch == old(p.Volume.Notch) && p.Volume.Notch == 5
func Copied(p *Panel) Panel {
	before := *p
	p.Volume.Turn(5)
	return before
}

// Both reports whether each store changes the first element.
//
//@pre own(s) && own(p) && own(q) && p != q && len(s) > 0
//@post own(s) && own(p) && own(q)
func Both[T comparable](s []T, p, q *int) bool {
	a := s[0]
	*p = 1
	b := s[0]
	*q = 1
	return a != b && b != s[0]
}

// CallBoth has no contract, so importers inline it.
func CallBoth[T comparable](s []T, p, q *int) bool { return Both(s, p, q) }

//@pre own(p) && own(q) && p != q
//@post own(p) && own(q) && *q == old(*q)
func Distinct(p, q *int) { *p = 1 }

//@pre own(p) && own(q) && q != &p.Lamp
//@post own(p) && own(q) && p.Lamp == old(p.Lamp)
func NotThatField(p *Panel, q *int) { *q = 1 }

// fault: post +input
//@pre own(p) && own(q) && q != &p.Lamp
//@post own(p) && own(q) && p.Spare.Notch == old(p.Spare.Notch)
func BadAnotherField(p *Panel, q *int) { *q = 1 }

func reset[T any](p *T) { *p = *new(T) }

// fault: unsupported ~ is a node
//@pre own(p)
//@post own(p)
func BadNodeAsTypeArgument(p *Panel) { reset(p) }
