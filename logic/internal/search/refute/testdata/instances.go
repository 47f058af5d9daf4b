package p

type Box[T any] struct{ val T }

type Pair[T any] struct{ box *Box[T] }

// @pre own(u) && own(c)
// @post own(u) && c.val == 1
func Apart(u *Box[int], c *Box[int8]) { c.val = 1; u.val = 2 }

// @pre own(u) && own(c)
// @post own(u) && c.val == 1
func Alike(u, c *Box[int8]) { c.val = 1; u.val = 2 }

// @pre own(p) && own(p.box) && own(c)
// @post own(p.box) && c.val == 1
func ApartInField(p *Pair[int], c *Box[int8]) { c.val = 1; p.box.val = 2 }

// @pre own(p) && own(p.box) && own(c)
// @post own(p.box) && c.val == 1
func AlikeInField(p *Pair[int8], c *Box[int8]) { c.val = 1; p.box.val = 2 }

// @pre own(g) && own(c)
// @post own(g) && c.val == 1
func AlikeInAnInstance[T any](g *Box[T], c *Box[int8]) {
	var zero T
	c.val = 1
	g.val = zero
}

// @pre own(g) && own(c)
// @post own(g) && c.val == 1
func ApartByConstraint[T ~int | ~int64](g *Box[T], c *Box[int8]) {
	var zero T
	c.val = 1
	g.val = zero
}

// @pre own(g) && own(u) && own(c)
// @post own(g) && own(u) && own(c) && (c.val == 1 || u.val == 1)
func NoInstanceForBoth[T any](g *Box[T], u *Box[int], c *Box[int8]) {
	var zero T
	c.val, u.val = 1, 1
	g.val = zero
}

type Link struct {
	older, newer *Link
	key          int
}

//@def Chain(x *Link) bool = x == nil || (own(x) ** Chain(x.newer)) && (x.newer != nil ==> x.newer.older == x)

// @pre Chain(x) && x != nil && x.newer != nil
// @post Chain(x)
func Unlink(x *Link) { x.newer.older = nil }
