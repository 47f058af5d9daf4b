// The Dafny counterpart of testdata/suite/sl/sortedinsert.

class Node {
  var next: Node?
  var key: int
  ghost var keys: set<int>
  ghost var repr: set<Node>

  predicate Valid()
    reads this, repr
  {
    this in repr &&
    (next != null ==> next in repr && next.repr < repr && this !in next.repr && next.Valid()) &&
    repr == {this} + Repr(next) &&
    keys == {key} + Keys(next) &&
    (forall k :: k in Keys(next) ==> key <= k)
  }

  constructor (k: int, n: Node?)
    ensures key == k && next == n
    ensures keys == {k} + old(Keys(n)) && repr == {this} + old(Repr(n))
  {
    key, next := k, n;
    keys, repr := {k} + Keys(n), {this} + Repr(n);
  }
}

function Repr(x: Node?): set<Node>
  reads x
{ if x == null then {} else x.repr }

function Keys(x: Node?): set<int>
  reads x
{ if x == null then {} else x.keys }

predicate Sorted(x: Node?)
  reads x, Repr(x)
{ x != null ==> x.Valid() }

method Insert(x: Node?, k: int) returns (ret: Node)
  requires Sorted(x)
  modifies Repr(x)
  ensures Sorted(ret) && Keys(ret) == old(Keys(x)) + {k}
  ensures old(Repr(x)) <= Repr(ret) && fresh(Repr(ret) - old(Repr(x)))
  decreases Repr(x)
{
  if x == null || k <= x.key {
    ret := new Node(k, x);
    return;
  }
  x.next := Insert(x.next, k);
  x.keys, x.repr := {x.key} + Keys(x.next), {x} + Repr(x.next);
  return x;
}
