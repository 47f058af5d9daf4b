// Package tailappend: appending to a nil-ended doubly linked list through its tail pointer,
// with the tail described by a function and not by a segment.
package tailappend

type car struct{ ahead, behind *car }

type Train struct{ first, final *car }

//@def coupled(c *car) bool = c == nil || (b := c.behind; (own(c) ** coupled(b)) && (b != nil ==> b.ahead == c))
//@def end(c *car) *car = c == nil ? nil : c.behind == nil ? c : end(c.behind)
//@def Whole(t *Train) bool = f := t.first; (own(t) ** coupled(f)) && t.final == end(f)

//@pre Whole(t) && t.first != nil
//@post Whole(t)
func (t *Train) Extend() {
	c := &car{ahead: t.final}
	t.final.behind = c
	t.final = c
}

// fault: post +input
//@pre Whole(t) && t.first != nil
//@post Whole(t)
func (t *Train) Uncoupled() {
	c := &car{}
	t.final.behind = c
	t.final = c
}
