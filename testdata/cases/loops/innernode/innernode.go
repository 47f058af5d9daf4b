// Package innernode: a local change at a node that is only known to be somewhere in a tree with parent links.
package innernode

type joint struct{ a, b, up *joint }

//@def linked(j, up *joint) bool = j == nil || (a := j.a; b := j.b; (own(j) ** linked(a, j) ** linked(b, j)) && j.up == up)

//@pre linked(top, nil) && j in sp(linked(top, nil))
//@post linked(top, nil)
func mirror(top, j *joint) { j.a, j.b = j.b, j.a }

// fault: post leak +input
//@pre linked(top, nil) && j in sp(linked(top, nil))
//@post linked(top, nil)
func double(top, j *joint) { j.a = j.b }
