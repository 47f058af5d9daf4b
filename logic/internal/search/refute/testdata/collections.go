package p

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Values(x *Node) seq[int] = x == nil ? {} : {x.key} + Values(x.next)

//@lemma UnionSize(a, b set[int]) = len(a | b) == len(a) + len(b)
//@lemma UnionBound(a, b set[int]) = len(a | b) <= len(a) + len(b)
//@lemma BagSize(q seq[int]) = len(set(q)) == len(bag(q))
//@lemma Commutes(p, q seq[string]) = p + q == q + p
//@lemma Prefix(p, q seq[int]) = q <= p + q
//@lemma Rejoin(q seq[int], i int) = 0 <= i && i <= len(q) ==> q[:i] + q[i:] == q
//@lemma OutOfRange(q seq[int]) = q[len(q)] == 0
//@lemma Overlay(a, b dict[string, int]) = a | b == b | a
//@lemma Absent(d dict[int, int], k int) = (d - {k})[k] == 0
//@lemma Nodes(s set[*Node]) = all(n in s, n != nil ==> n.key > 0)
//@lemma SomeZero(q seq[int]) = len(q) > 1 ==> some(i in range(q), q[i] == 0)
//@lemma Lists(x, y *Node) = List(x) && List(y) ==> sep(n in {x, y}, List(n))
//@lemma Gather(s set[int]) = union(k in s, {k + 1}) == s
//@lemma Sorted(x *Node) = List(x) ==> all(i in range(1, len(Values(x))), Values(x)[i-1] <= Values(x)[i])
//@lemma Huge(k int) = k in range(1 << 60) ==> all(i in range(1 << 60), i != 2)
//@lemma HugeSize(n int) = n >= 0 ==> len(range(n)) == n && range(n) <= range(n + 1)
