// Package order checks loads and calls that Go may evaluate in either order.
package order

type Node struct {
	next *Node
	key  int
}

type Outer struct{ *Node }

//@pre own(n)
//@post n.key == 9 && n.next == old(n.next) && ret == 0
func set(n *Node) int {
	n.key = 9
	return 0
}

func cut(n *Node) int {
	n.next = nil
	return 0
}

func bump(p *int) int {
	*p = 9
	return 0
}

func first(a, _ int) int { return a }

func (n Node) plus(int) int { return n.key }

//@pre own(a) ** own(b)
//@post own(a) && own(b) && ret == a.key
func OtherNode(a, b *Node) int { return a.key + set(b) }

//@pre own(n)
//@post own(n) && ret.next == n.next && ret != n
func OtherField(n *Node) *Node { return &Node{next: n.next, key: set(n)} }

//@pre own(n)
//@post own(n) && ret == old(n.key)
func ArgumentOfEarlierCall(n *Node) int { return first(n.key, 0) + set(n) }

//@pre n.key == 1
//@post own(n) && ret
func Logical(n *Node) bool { return n.key == 1 && set(n) == 0 && n.key == 9 }

//@pre n.key == 1
//@post own(n) && ret
func Header(n *Node) bool {
	if k := set(n); n.key == 9 {
		return k == 0
	}
	return false
}

//@pre own(n)
//@post own(n)
func BadLoadFirst(n *Node) int { return n.key + set(n) } // want `set may change n\.key`

//@pre own(n)
//@post own(n)
func BadCallFirst(n *Node) int { return set(n) + n.key } // want `set may change n\.key`

//@pre own(n)
//@post own(n)
func BadOperator(n *Node) { n.key += set(n) } // want `set may change n\.key`

//@pre own(n)
//@post own(n)
func BadArguments(n *Node) int { return first(n.key, set(n)) } // want `set may change n\.key`

//@pre own(n)
//@post own(n)
func BadResults(n *Node) (int, int) { return n.key, set(n) } // want `set may change n\.key`

//@pre own(n)
//@post own(n)
func BadLiteral(n *Node) Node { return Node{next: n.next, key: cut(n)} } // want `cut may change n\.next`

//@pre own(n) && own(n.next)
//@relaxed
func BadTarget(n *Node) { n.next.key = cut(n) } // want `cut may change n\.next`

//@pre own(n)
//@post own(n)
func BadReceiver(n *Node) int { return n.plus(set(n)) } // want `set may change \*n`

//@pre own(o) && own(o.Node)
//@relaxed
func BadEmbedded(o *Outer) int { return set(o.Node) + o.key } // want `set may change o\.key`

//@post true
func BadVariable(k int) int { return k + bump(&k) } // want `bump may change k`

func relink(n, to *Node) *Node {
	n.next = to
	return n
}

//@pre (own(n) && n.next == m) ** own(m)
//@post own(n) ** own(m)
func RangeTargets(n, m *Node, s []int) {
	for n.next.key, relink(n, m).key = range s {
		break
	}
}

//@pre (own(n) && n.next == m) ** own(m)
//@post own(n) ** own(m)
func BadRangeTargets(n, m, other *Node, s []int) {
	for n.next.key, relink(n, other).key = range s { // want `relink may change n\.next`
		break
	}
}

func test(n *Node) bool { return set(n) == 0 }

func pick(_ bool, k int) int { return k }

func same(n *Node) *Node { return n }

//@pre own(n)
//@post own(n)
func BadAfterLogical(n *Node, c bool) int { return pick(test(n) && c, n.key) } // want `test may change n\.key`

//@pre own(n)
//@post own(n)
func BadAfterRightOperand(n *Node, c bool) int { return pick(c && test(n), n.key) } // want `test may change n\.key`

//@pre own(n)
//@post own(n)
func BadBeforeLogical(n *Node, c bool) (int, bool) { return n.key, c || test(n) } // want `test may change n\.key`

//@pre own(n)
//@post own(n)
func BadArgumentOfLaterCall(n *Node) int { return set(n) + first(n.key, 0) } // want `set may change n\.key`

//@pre own(n)
//@post own(n)
func BadInBuiltin(n *Node) int { return min(n.key, 1) + set(n) } // want `set may change n\.key`

//@pre own(n)
//@post own(n)
func BadDeclaration(n *Node) int {
	var a, b = n.key, set(n) // want `set may change n\.key`
	return a + b
}

//@post true
func BadUpdatedVariable(k int) { k -= bump(&k) } // want `bump may change k`

//@pre own(n)
//@post own(n)
func BadThroughLiteral(n *Node) int { return set(n) + Outer{n}.key } // want `set may change`

//@pre own(n)
//@post own(n)
func BadThroughEarlierCall(n *Node) int { return same(n).key + set(n) } // want `set may change same\(n\)\.key`

//@pre own(n)
//@post own(n) && ret == 9
func ThroughLaterCall(n *Node) int { return set(n) + same(n).key }

//@pre own(n)
//@post own(n) && ret
func RightOperand(n *Node, c bool) bool { return c && !test(n) || !c || n.key == 9 }

//@post r == 0
func NamedResult() (r int) { return bump(&r) }

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)

//@pre List(n)
//@post List(n)
func Sum(n *Node) int {
	if n == nil {
		return 0
	}
	return n.key + Sum(n.next)
}

//@pre List(n)
//@post List(ret)
func Append(n *Node, k int) *Node {
	if n == nil {
		return &Node{key: k}
	}
	n.next = Append(n.next, k)
	return n
}
