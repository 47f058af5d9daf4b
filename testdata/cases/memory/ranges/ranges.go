// Package ranges checks what a range loop sees of a container that changes meanwhile.
package ranges

//@post ret == 2
func SliceIsEvaluatedOnce() int {
	s := []int{1, 2}
	n := 0
	//@inv n == len(visited)
	for range s {
		s = nil
		n++
	}
	return n
}

//@post ret == 1
func ArrayIsCopied() int {
	a := [2]int{1, 1}
	last := 1
	//@inv last == 1
	for _, v := range a {
		a[1] = 2
		last = v
	}
	return last
}

// fault: inv +input
//@post true
func BadPointerIsCopied() {
	a := [2]int{1, 1}
	last := 1
	//@inv last == 1
	for _, v := range &a {
		a[1] = 2
		last = v
	}
	_ = last
}

//@pre own(m)
//@post ret == len(m)
func Count(m map[string]int) int {
	n := 0
	//@inv own(m) && n == len(visited)
	for range m {
		n++
	}
	return n
}

//@pre own(m)
//@post len(m) == 0
func Drain(m map[int]int) {
	//@inv range(m) & visited == {}
	for k := range m {
		delete(m, k)
	}
}

// fault: post +input
//@pre own(m) && 1 in m && 2 in m
//@post own(m) && ret == 1
func BadFirst(m map[int]int) int {
	for k := range m {
		return k
	}
	return 1
}

//@pre own(m)
//@post own(m)
func drop(m map[int]int, k int) { delete(m, k) }

// An entry that a callee deletes has no turn.
//
// fault: post
//@pre own(m) && 2 in m
//@post own(m) && ret
func BadCalleeDeletes(m map[int]int) bool {
	seen := false
	//@inv own(m) && (2 in visited ==> seen)
	for k := range m {
		seen = seen || k == 2
		drop(m, 2)
	}
	return seen
}

// An entry that is added may have no turn.
//
// fault: post
//@pre own(m) && 1 in m
//@post own(m) && ret
func BadAddedIsVisited(m map[int]int) bool {
	seen := false
	//@inv own(m) && (2 in visited ==> seen) && (1 in visited ==> 2 in m)
	for k := range m {
		seen = seen || k == 2
		m[2] = 0
	}
	return seen
}

// A key that is deleted and added again may have a second turn.
//
// fault: assert
//@pre own(m) && m != nil
//@post own(m)
func BadOnce(m map[int]int) {
	seen := false
	//@inv own(m) && (seen ==> 1 in visited)
	for k := range m {
		//@assert k != 1 || !seen
		seen = seen || k == 1
		delete(m, k)
		m[k] = 0
	}
}

// A NaN key cannot be deleted.
//
// fault: post
//@pre own(m)
//@post len(m) == 0
func BadDrainFloats(m map[float64]int) {
	//@inv own(m)
	for k := range m {
		delete(m, k)
	}
}

//@pre len(s) > 0
//@post ret != nil
func Boxed(s []int) (v any) {
	for _, v = range s {
		return v
	}
	return nil
}

//@pre (own(a) ** own(b)) && b != nil
//@post (own(a) ** own(b)) && len(a) == 0
func Move(a, b map[int]int) {
	//@inv (own(a) ** own(b)) && range(a) == old(range(a)) - visited
	for k, v := range a {
		b[k] = v
		delete(a, k)
	}
}

// fault: post
//@pre own(m) && 2 in m
//@post own(m) && ret
func BadReplaced(m map[int]int) bool {
	seen := false
	//@inv own(m) && 2 in m && (2 in visited ==> seen)
	for k := range m {
		seen = seen || k == 2
		delete(m, 2)
		m[2] = 0
	}
	return seen
}

//@post true
func Bytes(s string) (sum int) {
	//@inv i >= 0
	for i := 0; i < len(s); i++ {
		sum += int(s[i])
	}
	return sum
}

// fault: panic
//@post true
func BadReassigned(s, t string) byte {
	if len(s) < 2 {
		return 0
	}
	s = t
	return s[1]
}

// fault: post
//@post ret
func BadRunesAreBytes(s string) bool { return len([]rune(s)) == len(s) }

// Go may visit the new entries or not, and the message must say that it chose.
//
// fault: post +input ~ when
//
//@pre own(m) && len(m) == 2 && 0 in m && 3 in m
//@post n == 4
func BadVisitsNewEntries(m map[int8]int8) (n int) {
	for key := range m {
		n++
		m[key^1] = 1
	}
	return n
}
