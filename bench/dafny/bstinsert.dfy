// The Dafny counterpart of testdata/suite/sl/bstinsert.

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

  constructor (k: int)
    ensures Valid() && keys == {k} && repr == {this}
  {
    left, right, key := null, null, k;
    keys, repr := {k}, {this};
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

method Insert(x: Node?, k: int) returns (ret: Node)
  requires BST(x)
  modifies Repr(x)
  ensures BST(ret) && Keys(ret) == old(Keys(x)) + {k}
  ensures old(Repr(x)) <= Repr(ret) && fresh(Repr(ret) - old(Repr(x)))
  decreases Repr(x)
{
  if x == null {
    ret := new Node(k);
    return;
  } else if k < x.key {
    x.left := Insert(x.left, k);
  } else if k > x.key {
    x.right := Insert(x.right, k);
  }
  x.keys, x.repr := Keys(x.left) + {x.key} + Keys(x.right), Repr(x.left) + {x} + Repr(x.right);
  return x;
}
