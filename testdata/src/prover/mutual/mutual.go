//@nooverflow

// Package mutual has definitions that recur through one another.
package mutual

type Tree struct{ kids *Forest }

type Forest struct {
	tree *Tree
	rest *Forest
}

//@def IsTree(t *Tree) bool = k := t.kids; own(t) ** IsForest(k)
//@def IsForest(f *Forest) bool = f == nil || (t := f.tree; r := f.rest; own(f) ** IsTree(t) ** IsForest(r))
//@def Size(t *Tree) int = 1 + Sizes(t.kids)
//@def Sizes(f *Forest) int = f == nil ? 0 : Size(f.tree) + Sizes(f.rest)

// Neither of these two can be proved without the other.

//@lemma Positive(t *Tree) = IsTree(t) ==> Size(t) > 0
//@lemma Natural(f *Forest) = IsForest(f) ==> Sizes(f) >= 0

//@lemma Large(t *Tree) = IsTree(t) ==> Size(t) > 1 // want `lemma Large`
//@lemma Crowded(f *Forest) = IsForest(f) ==> Sizes(f) > 0 // want `lemma Crowded`

// @pre IsTree(t)
// @post ret == Size(t) && ret > 0
func Count(t *Tree) int {
	n := 1
	//@inv IsForest(f) && n + Sizes(f) == Size(t)
	for f := t.kids; f != nil; f = f.rest {
		n += Count(f.tree)
	}
	return n
}

// @pre IsTree(t) ** IsTree(kid)
// @post IsTree(t) && Size(t) == old(Size(t) + Size(kid))
func Adopt(t, kid *Tree) { t.kids = &Forest{kid, t.kids} }

// @pre IsTree(t) && IsTree(kid)
// @post IsTree(t)
func BadAdopt(t, kid *Tree) { t.kids = &Forest{kid, t.kids} } // want `postcondition IsTree\(t\) fails`
