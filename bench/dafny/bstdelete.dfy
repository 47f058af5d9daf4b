// The Dafny counterpart of testdata/suite/sl/bstdelete.

class Node {
  var left: Node?
  var right: Node?
  var key: int
  ghost var keys: set<int>
  ghost var repr: set<Node>

  predicate Valid()
    reads this, repr
    ensures Valid() ==> this in repr
  {
    this in repr &&
    (left != null ==>
      left in repr && left.repr <= repr && this !in left.repr && left.Valid() &&
      forall k :: k in left.keys ==> k < key) &&
    (right != null ==>
      right in repr && right.repr <= repr && this !in right.repr && right.Valid() &&
      forall k :: k in right.keys ==> key < k) &&
    (left != null && right != null ==> left.repr !! right.repr) &&
    repr == (if left == null then {} else left.repr) + {this} + (if right == null then {} else right.repr) &&
    keys == (if left == null then {} else left.keys) + {key} + (if right == null then {} else right.keys)
  }
}

function Repr(x: Node?): set<Node>
  reads x
{ if x == null then {} else x.repr }

function Keys(x: Node?): set<int>
  reads x
{ if x == null then {} else x.keys }

predicate BST(x: Node?)
  reads x, Repr(x)
{ x != null ==> x.Valid() }

method Delete(x: Node?, k: int) returns (ret: Node?)
  requires BST(x)
  modifies Repr(x)
  ensures BST(ret) && Keys(ret) == old(Keys(x)) - {k}
  ensures Repr(ret) <= old(Repr(x))
  decreases Repr(x)
{
  if x == null {
    return null;
  } else if k < x.key {
    x.left := Delete(x.left, k);
  } else if k > x.key {
    x.right := Delete(x.right, k);
  } else {
    ret := RemoveRoot(x);
    return;
  }
  x.keys, x.repr := Keys(x.left) + {x.key} + Keys(x.right), Repr(x.left) + {x} + Repr(x.right);
  return x;
}

method RemoveRoot(x: Node) returns (ret: Node?)
  requires BST(x)
  modifies Repr(x)
  ensures BST(ret) && Keys(ret) == old(Keys(x) - {x.key})
  ensures Repr(ret) == old(Repr(x)) - {x}
  decreases Repr(x)
{
  var l, r := x.left, x.right;
  if l == null {
    return r;
  }
  if r == null {
    return l;
  }
  assert r.Valid();
  x.right := r.left;
  x.keys, x.repr := Keys(x.left) + {x.key} + Keys(x.right), Repr(x.left) + {x} + Repr(x.right);
  r.left := RemoveRoot(x);
  r.keys, r.repr := Keys(r.left) + {r.key} + Keys(r.right), Repr(r.left) + {r} + Repr(r.right);
  return r;
}
