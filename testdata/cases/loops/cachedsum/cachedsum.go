// Package cachedsum: that a cached total is not negative takes induction.
package cachedsum

type crate struct {
	a, b  *crate
	load  uint8
	total int
}

//@def packed(c *crate) bool = c.a == nil ? own(c) && c.total == c.load :
//@    (a := c.a; b := c.b; (own(c) ** packed(a) ** packed(b)) && c.total == a.total + b.total)

//@pre packed(c)
//@post ret >= 0
func weigh(c *crate) int { return c.total }

// fault: post +input
//@pre packed(c)
//@post ret > 0
func heavy(c *crate) int { return c.total }
