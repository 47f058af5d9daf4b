// The Dafny counterpart of testdata/suite/sl/sllappend.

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
    keys == {key} + Keys(next)
  }
}

function Repr(x: Node?): set<Node>
  reads x
{ if x == null then {} else x.repr }

function Keys(x: Node?): set<int>
  reads x
{ if x == null then {} else x.keys }

predicate List(x: Node?)
  reads x, Repr(x)
{ x != null ==> x.Valid() }

method Append(x: Node?, y: Node?) returns (ret: Node?)
  requires List(x) && List(y) && Repr(x) !! Repr(y)
  modifies Repr(x)
  ensures List(ret) && Keys(ret) == old(Keys(x) + Keys(y))
  ensures Repr(ret) == old(Repr(x) + Repr(y))
  decreases Repr(x)
{
  if x == null {
    return y;
  }
  x.next := Append(x.next, y);
  x.keys, x.repr := {x.key} + Keys(x.next), {x} + Repr(x.next);
  return x;
}
