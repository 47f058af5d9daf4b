// Package indirect uses a contract from a package that it does not import.
package indirect

import "facts/middle"

//@pre own(c)
//@post own(c) && ret == 0
func Zero(c *middle.Counter) int {
	c.Reset()
	return c.N
}

//@pre own(c)
//@post own(c)
func One(c *middle.Counter) {
	c.Reset()
	//@assert c.N == 1 // want `c\.N == 1`
}
