//@nooverflow

// Package nested checks a list of lists.
package nested

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

type Row struct {
	items *Node
	next  *Row
}

//@def Rows(r *Row) bool = r == nil || (i := r.items; n := r.next; own(r) ** List(i) ** Rows(n))
//@def All(r *Row) set[int] = r == nil ? {} : Keys(r.items) | All(r.next)

// @pre Rows(rows)
// @post ret == (k in All(rows))
func Find(rows *Row, k int) bool {
	//@inv Rows(r) && (k in All(r)) == (k in All(rows))
	for r := rows; r != nil; r = r.next {
		//@inv List(n) && (k in Keys(n)) == (k in Keys(r.items))
		for n := r.items; n != nil; n = n.next {
			if n.key == k {
				return true
			}
		}
	}
	return false
}

// BadFind gives up after one row.
//
// @pre Rows(rows)
// @post ret == (k in All(rows))
func BadFind(rows *Row, k int) bool {
	//@inv Rows(r) && (k in All(r)) == (k in All(rows))
	for r := rows; r != nil; r = r.next {
		//@inv List(n) && (k in Keys(n)) == (k in Keys(r.items))
		for n := r.items; n != nil; n = n.next {
			if n.key == k {
				return true
			}
		}
		if r.items != nil {
			break
		}
	}
	return false // want `postcondition ret == \(k in All\(rows\)\) fails for`
}

// @pre Rows(r)
// @post List(out) && Keys(out) == old(All(r))
// @relaxed
func Flatten(r *Row) (out *Node) {
	//@inv (Rows(r) ** List(out)) && All(r) | Keys(out) == old(All(r))
	for ; r != nil; r = r.next {
		n := r.items
		//@inv (List(n) ** List(out)) && Keys(n) | Keys(out) | cloud(All(r.next)) == old(All(r))
		for n != nil {
			n.next, out, n = out, n, n.next
		}
	}
	return out
}

// BadFlatten follows a link that it has just changed.
//
// @pre Rows(r)
// @post List(out) && Keys(out) == old(All(r))
// @relaxed
func BadFlatten(r *Row) (out *Node) {
	//@inv (Rows(r) ** List(out)) && All(r) | Keys(out) == old(All(r))
	for ; r != nil; r = r.next {
		n := r.items
		//@inv (List(n) ** List(out)) && Keys(n) | Keys(out) | cloud(All(r.next)) == old(All(r))
		for n != nil { // want `invariant Keys\(n\).* fails for`
			n.next, out = out, n
			n = n.next
		}
	}
	return out
}
