// Package storage tries what annotations say of slices, arrays, maps and pointers.
package storage

import "errors"

type Node struct {
	next *Node
	key  int
}

type Table struct {
	rows []*Node
	at   int
}

type Twig struct {
	kids  [2]*Twig
	key   int
	notes []string
}

var ErrEmpty, ErrFull = errors.New("empty"), errors.New("full")

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Rows(t *Table) bool = own(t) ** own(t.rows) ** sep(i in range(t.rows), List(t.rows[i]))
//@def Tree(t *Twig) bool = t == nil || own(t) ** Tree(t.kids[0]) ** Tree(t.kids[1])
//@def Sorted[S ~[]E, E ~int | ~string](s S) bool = own(s) && all(i in range(1, len(s)), s[i-1] <= s[i])
//@def Entries[M ~map[K]V, K comparable, V any](m M) dict[K, V] = dict(m)

// @pre own(s) && len(s) > 1
// @post s[1:][0] == s[1] && seq(s[1:]) == seq(s)[1:] && cap(s[:1:1]) == 1
func Cut(s []int) {}

// @pre own(s) && len(s) > 1
// @post s[1:][0] == s[0]
func BadCut(s []int) {} // want `fails`

// @pre s == nil && m == nil
// @post (own(s) ** own(s) ** own(m)) && seq(s) == {} && m[1] == 0
func NilSlice(s []int, m map[int]int) {}

// @pre s == nil && m == nil
// @post 1 in m
func BadNilSlice(s []int, m map[int]int) {} // want `fails`

// @pre own(s) && len(s) > 1
// @post own(s[:1]) && own(s[1:])
func OneArray(s []int) {}

// @pre own(s) && len(s) > 1
// @post own(s[:1]) ** own(s[1:])
func BadOneArray(s []int) {} // want `fails`

// @pre Rows(t) && len(t.rows) > 1
// @post own(t) ** own(t.rows) ** List(t.rows[0]) ** List(t.rows[1])
func Apart(t *Table) {}

// @pre Rows(t) && len(t.rows) > 1
// @post own(t) ** own(t.rows) ** List(t.rows[0]) ** List(t.rows[len(t.rows)-2])
func BadApart(t *Table) {} // want `fails`

// @pre own(s) ** t.at in range(s) && s[t.at] > 0
// @post own(t) && len(s) > 0
func IndexIsRead(s []int, t *Table) {}

// @pre own(s) ** t.at in range(s) && s[t.at] > 0
// @post own(t) && s[0] > 0
func BadIndexIsRead(s []int, t *Table) {} // want `fails`

// @pre Tree(t) && t != nil && all(n in sp(Tree(t)), n.key > len(n.notes))
// @post t.key > 0
func Nodes(t *Twig) {}

// @pre Tree(t) && t != nil && all(n in sp(Tree(t)), n.key > len(n.notes))
// @post t.key > 1
func BadNodes(t *Twig) {} // want `fails`

// @pre (own(s) ** own(n)) && len(s) > 1
// @post &s[1] == &s[1:][0] && &s[0] != &n.key && *&n.key == n.key
func Address(s []int, n *Node) {}

// @pre (own(s) ** own(n)) && len(s) > 1
// @post &s[0] == &s[1]
func BadAddress(s []int, n *Node) {} // want `fails`

// @pre (own(p) ** List(*p)) && *p != nil
// @post own(p) ** own(*p) ** List((**p).next)
func Link(p **Node) {}

// @pre (own(p) ** List(*p)) && *p != nil
// @post own(p) ** own(*p) ** own((**p).next)
func BadLink(p **Node) {} // want `fails`

// @pre Sorted(s) && len(s) > 2
// @post s[0] <= s[2]
func Core[S ~[]E, E ~int | ~string](s S) {}

// @pre Sorted(s) && len(s) > 2
// @post s[0] < s[2]
func BadCore[S ~[]E, E ~int | ~string](s S) {} // want `fails`

// @post ret == ErrEmpty && ret != ErrFull && ret != nil
func Errors() error { return ErrEmpty }

// @post ret == ErrFull
func BadErrors() error { return ErrEmpty } // want `fails`

// @nooverflow
// @pre own(m)
// @post n == len(m)
func Count(m map[string]int) (n int) {
	//@inv own(m) && n == len(visited) && visited <= range(m)
	for range m {
		n++
	}
	return n
}

// @nooverflow
// @pre own(m)
// @post n > 0
func BadCount(m map[string]int) (n int) {
	//@inv own(m) && n == len(visited) && visited <= range(m)
	for range m {
		n++
	}
	return n // want `fails`
}
