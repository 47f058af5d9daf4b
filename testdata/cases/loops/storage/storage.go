//@nooverflow

// Package storage has loops over slices and maps, and walks by a pointer to a link.
package storage

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
//@def Ascending(s []int) bool = all(i in range(s), all(j in range(i, len(s)), s[i] <= s[j]))

//@pre own(s)
//@post ret == -1 ? all(j in range(s), s[j] != k) : 0 <= ret && ret < len(s) && s[ret] == k
func Index(s []int, k int) int {
	for i := range s {
		if s[i] == k {
			return i
		}
	}
	return -1
}

//@pre own(s)
//@post ret == (k in set(s))
func Contains(s []int, k int) bool {
	for _, x := range s {
		if x == k {
			return true
		}
	}
	return false
}

//@pre own(s) && len(s) > 0
//@post all(j in range(s), s[j] <= ret) && some(j in range(s), s[j] == ret)
func Max(s []int) int {
	best := s[0]
	for i := 1; i < len(s); i++ {
		if s[i] > best {
			best = s[i]
		}
	}
	return best
}

//@pre own(s) && len(s) > 0
//@post 0 <= ret && ret < len(s) && all(j in range(s), s[ret] <= s[j])
func ArgMin(s []int) int {
	at := 0
	for i := range s {
		if s[i] < s[at] {
			at = i
		}
	}
	return at
}

//@pre own(s)
//@post own(s) && all(j in range(s), s[j] == old(s[j]) + 1)
func Bump(s []int) {
	for i := len(s) - 1; i >= 0; i-- {
		s[i]++
	}
}

//@pre own(s)
//@post own(s) && all(j in range(s), s[j] == old(s[len(s)-1-j]))
func Reverse(s []int) {
	for i, j := 0, len(s)-1; i < j; i, j = i+1, j-1 {
		s[i], s[j] = s[j], s[i]
	}
}

//@pre own(s) && Ascending(s)
//@post 0 <= ret && ret <= len(s) && all(j in range(ret), s[j] < k) && all(j in range(ret, len(s)), s[j] >= k)
func Search(s []int, k int) int {
	lo, hi := 0, len(s)
	for lo < hi {
		mid := lo + (hi-lo)/2
		if s[mid] < k {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	return lo
}

//@pre own(s)
//@post own(ret) && len(ret) == len(s) && all(j in range(s), ret[j] == 2*s[j])
func Doubled(s []int) []int {
	out := make([]int, len(s))
	for i, x := range s {
		out[i] = 2 * x
	}
	return out
}

//@pre own(m)
//@post ret == some(k in range(m), m[k] == v)
func HasValue(m map[int]int, v int) bool {
	for _, x := range m {
		if x == v {
			return true
		}
	}
	return false
}

//@pre own(m)
//@post own(ret) && range(ret) == range(m) && all(k in range(m), ret[k] == m[k])
func Clone(m map[int]int) map[int]int {
	out := map[int]int{}
	for k, v := range m {
		out[k] = v
	}
	return out
}

//@pre m != nil && (own(m) ** own(s))
//@post (own(m) ** own(s)) && range(m) == old(range(m)) | set(s)
func AddAll(m map[int]bool, s []int) {
	for _, k := range s {
		m[k] = true
	}
}

type Queue struct{ head *Node }

//@pre own(q) ** List(q.head)
//@post (own(q) ** List(q.head)) && Keys(q.head) == old(Keys(q.head)) - {k}
//@relaxed
func (q *Queue) RemoveAll(k int) {
	for link := &q.head; *link != nil; {
		if (*link).key == k {
			*link = (*link).next
		} else {
			link = &(*link).next
		}
	}
}

//@pre List(x)
//@post List(ret) && Len(ret) == old(Len(x)) + 1
func Append(x *Node, k int) *Node {
	link := &x
	for *link != nil {
		link = &(*link).next
	}
	*link = &Node{key: k}
	return x
}

// fault: post +input
//@pre own(s)
//@post own(s) && all(j in range(s), s[j] == old(s[j]) + 1)
func BadBump(s []int) {
	for i := len(s) - 1; i > 0; i-- {
		s[i]++
	}
}

func drain(m map[int]int) (turns int) {
	for range m {
		clear(m)
		turns++
	}
	return turns
}

func size(m map[int]int) (turns int) {
	for range m {
		turns++
	}
	return turns
}

//@pre own(m)
//@post ret == len(m)
func Size(m map[int]int) int { return size(m) }

// A helper's range allows for what its body does to the map.

// fault: post
//@pre own(m)
//@post own(m) && ret == old(len(m))
func BadDrain(m map[int]int) int { return drain(m) }
